//! One change to the settings, small enough to hand to whoever stores them.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::storage::merge;
use crate::{Circle, CircleId, Settings};

/// About how much of a list an edit keeps on each side of what it changes.
const CONTEXT_BYTES: usize = 2000;

/// A change that a user has made. It can be applied to settings that have changed meanwhile.
///
/// Of a long list it holds only the passage that changes, as storage has no room for a second copy.
///
/// ```
/// use inner_circle::{Circle, Settings, storage::Edit};
///
/// let listing = |list: &str| Settings {
///     circles: vec![Circle { list: list.into(), ..Circle::default() }],
///     ..Settings::default()
/// };
/// let edit = Edit::between(&listing("Ann\nBo"), &listing("Ann\nCy"));
/// assert_eq!(edit.apply(&listing("Dee\nAnn\nBo")), listing("Dee\nAnn\nCy"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Edit {
    /// In `before` and `after`, the list of a circle that both have is cut down to the passage that
    /// changes. It is empty if nothing does.
    before: Settings,
    after: Settings,
    passages: Vec<Passage>,
    pub(crate) is_replacement: bool,
}

/// Where a run of whole lines stood in a circle's list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Passage {
    circle: CircleId,
    /// Its offset in the list, in bytes.
    start: usize,
    /// Whether it reached the end of the list.
    is_last: bool,
}

impl Edit {
    /// About how much text it brings.
    #[doc(hidden)]
    pub fn bytes(&self) -> usize {
        let names: usize = self.after.circles.iter().map(|circle| circle.name.len()).sum();
        self.after.list_bytes() + names + self.after.watch_words.len()
    }

    /// The change of `before` into `after`. With the two swapped, it undoes that change.
    pub fn between(before: &Settings, after: &Settings) -> Self {
        let (mut before, mut after, mut passages) = (before.clone(), after.clone(), Vec::new());
        for old in &mut before.circles {
            let Some(new) = circle_mut(&mut after, old.id) else { continue };
            if old.list == new.list {
                (old.list, new.list) = ("".into(), "".into());
                continue;
            }
            let (head, tail) = unchanged_ends(&old.list, &new.list);
            old.list = old.list[head..old.list.len() - tail].into();
            new.list = new.list[head..new.list.len() - tail].into();
            passages.push(Passage { circle: old.id, start: head, is_last: tail == 0 });
        }
        Self { before, after, passages, is_replacement: false }
    }

    /// As [`between`](Self::between), where `after` is a backup or a restore point. The settings
    /// that it replaces always get a restore point.
    pub fn replacing(before: &Settings, after: &Settings) -> Self {
        Self { is_replacement: true, ..Self::between(before, after) }
    }

    /// `settings` with this change, and with whatever else has changed in them since it was made.
    /// A circle that was deleted meanwhile comes back with the passage that was edited.
    pub fn apply(&self, settings: &Settings) -> Settings {
        let (mut before, mut after) = (self.before.clone(), self.after.clone());
        for passage in &self.passages {
            if let Some(Circle { list, .. }) = settings.circle(passage.circle)
                && let Some(old) = circle_mut(&mut before, passage.circle)
                && let Some(new) = circle_mut(&mut after, passage.circle)
            {
                let range = passage.find(&old.list, list);
                let merged = merge::pages::list(&old.list, &new.list, &list[range.clone()].into());
                new.list = [&list[..range.start], &merged, &list[range.end..]].concat().into();
                old.list = list.clone();
            }
        }
        merge::settings(&before, &after, settings)
    }
}

impl Passage {
    /// The part of `list` that now stands for this passage, which read `text`. If it has moved or
    /// changed, that is from its first line to its last, or to the list's end where one has gone.
    fn find(&self, text: &str, list: &str) -> Range<usize> {
        let unmoved = self.start..self.start.saturating_add(text.len());
        let is_break = |offset: usize| list.as_bytes().get(offset) == Some(&b'\n');
        if list.get(unmoved.clone()) == Some(text)
            && (self.start == 0 || is_break(self.start - 1))
            && if self.is_last { unmoved.end == list.len() } else { is_break(unmoved.end) }
        {
            return unmoved;
        }
        let first = text.split('\n').next().filter(|_| self.start > 0);
        let last = text.rsplit('\n').next().filter(|_| !self.is_last);
        let start = line_ranges(first, list).next().map_or(0, |line| line.start);
        let end = line_ranges(last, list).last().map_or(list.len(), |line| line.end);
        if start <= end { start..end } else { 0..list.len() }
    }
}

/// Where `wanted` stands in `list` as a whole line.
fn line_ranges(wanted: Option<&str>, list: &str) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    list.split('\n').filter_map(move |line| {
        let range = start..start + line.len();
        start = range.end + 1;
        (Some(line) == wanted).then_some(range)
    })
}

/// How many bytes can be left out at the start and at the end of both texts. The cuts are beside
/// line breaks, and leave context around the change.
fn unchanged_ends(old: &str, new: &str) -> (usize, usize) {
    let (old, new) = (old.as_bytes(), new.as_bytes());
    let same_start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let ends = old[same_start..].iter().rev().zip(new[same_start..].iter().rev());
    let same_end = ends.take_while(|(a, b)| a == b).count();
    let head = &old[..same_start.saturating_sub(CONTEXT_BYTES)];
    let tail = &old[old.len() - same_end.saturating_sub(CONTEXT_BYTES)..];
    let is_break = |byte: &u8| *byte == b'\n';
    (
        head.iter().rposition(is_break).map_or(0, |offset| offset + 1),
        tail.iter().position(is_break).map_or(0, |offset| tail.len() - offset),
    )
}

fn circle_mut(settings: &mut Settings, id: CircleId) -> Option<&mut Circle> {
    settings.circles.iter_mut().find(|circle| circle.id == id)
}
