//! Tells the changes that deserve a restore point from ordinary typing.

use crate::Settings;
use crate::storage::merge;

/// A page that has seen no edit for so long asks again whether a routine point is due.
const QUIET_MS: f64 = 3_600_000.0;

/// How many lines a change took out, unless it only added, or changed one character.
pub fn lines_removed(old: &str, new: &str) -> usize {
    let same_start = old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count();
    let same_end = old.bytes().rev().zip(new.bytes().rev()).take_while(|(a, b)| a == b).count();
    // One character has at most four bytes.
    if old.len() > same_start + same_end + 4 { merge::missing(new, old).count() } else { 0 }
}

/// Whether a circle with anyone in it has gone, or has lost three lines or half of them.
pub(crate) fn loses_much(before: &Settings, after: &Settings) -> bool {
    before.circles.iter().any(|old| match after.circle(old.id) {
        Some(new) if new.list == old.list => false,
        Some(new) => {
            let gone = lines_removed(&old.list, &new.list);
            gone >= 3 || gone > 0 && 2 * gone >= lines(&old.list)
        }
        None => lines(&old.list) > 0,
    })
}

fn lines(list: &str) -> usize {
    list.lines().filter(|line| !line.trim().is_empty()).count()
}

pub(super) fn size(settings: &Settings) -> usize {
    settings.lists().map(lines).sum()
}

/// Follows one page's edits.
#[derive(Debug, Default)]
pub(crate) struct LossDetector {
    slide: Slide,
    last_edit: Option<f64>,
}

/// A held key deletes a list by letters, none of which is much.
#[derive(Debug, Default)]
enum Slide {
    #[default]
    None,
    From(Settings),
    Kept,
}

impl LossDetector {
    /// The settings to keep before this edit, if it loses much on its own or with those before it.
    pub fn loss(&mut self, before: &Settings, after: &Settings) -> Option<Settings> {
        let bytes = |settings: &Settings| settings.lists().map(str::len).sum::<usize>();
        let start = match std::mem::take(&mut self.slide) {
            _ if loses_much(before, after) => return Some(before.clone()),
            _ if bytes(after) >= bytes(before) => return None,
            Slide::None => before.clone(),
            Slide::From(start) => start,
            Slide::Kept => {
                self.slide = Slide::Kept;
                return None;
            }
        };
        let is_much = size(&start) > size(after) && loses_much(&start, after);
        self.slide = if is_much { Slide::Kept } else { Slide::From(start.clone()) };
        is_much.then_some(start)
    }

    /// Whether an edit at `now`, in milliseconds, is the first for a while.
    pub fn is_first(&mut self, now: f64) -> bool {
        self.last_edit.replace(now).is_none_or(|last| now - last > QUIET_MS)
    }
}
