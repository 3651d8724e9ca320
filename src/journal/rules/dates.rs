//! When the user was last in touch with someone: the latest date, of those noted since one was last
//! set by hand.
//!
//! Nothing that was noted is ever changed, and an undoing is noted like anything else. So devices and
//! backups agree once they have the same notes, in whatever order those came.

use crate::journal::entries::{DateKind, Dated};
use crate::journal::lines::DAY;

/// A week's list goes by the dates as they were on Monday, so what is outdated is kept for this long.
const KEPT_OUTDATED: u32 = 8 * DAY;

/// All that is noted of one person, in the order of noting. Times are in seconds since 1970.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dates(Vec<Dated>);

impl FromIterator<Dated> for Dates {
    fn from_iter<I: IntoIterator<Item = Dated>>(notes: I) -> Self {
        let mut all = Vec::from_iter(notes);
        all.sort_unstable();
        all.dedup();
        let is_undone = |one: &Dated| all.binary_search(&one.undone()).is_ok();
        let stays = |one: &Dated| one.kind == DateKind::Undone || !is_undone(one);
        Self(all.iter().copied().filter(stays).collect())
    }
}

impl Dates {
    /// Each note, but for those that are taken back.
    pub fn iter(&self) -> impl Iterator<Item = Dated> {
        self.0.iter().copied()
    }

    /// When the user was last in touch.
    pub fn last(&self) -> Option<u32> {
        self.last_before(u32::MAX)
    }

    /// The same, leaving out the dates from `time` on.
    pub fn last_before(&self, time: u32) -> Option<u32> {
        let then = |last: u32, one: Dated| match one.kind {
            DateKind::Set => one.date,
            DateKind::Contact => last.max(one.date),
            DateKind::Undone => last,
        };
        Some(self.iter().filter(|one| one.date < time).fold(0, then)).filter(|&date| date > 0)
    }

    /// A note that comes after all of these, also within one second.
    pub fn next(&self, kind: DateKind, date: Option<u32>, now: u32) -> Dated {
        let noted = self.0.last().map_or(now, |last| now.max(last.noted.saturating_add(1)));
        Dated { noted, kind, date: date.unwrap_or(0).min(now) }
    }

    /// `note` from a backup, made anew if restoring it was undone before.
    pub fn restoring(&self, mut note: Dated) -> Dated {
        while note.noted < u32::MAX && self.0.contains(&note.undone()) {
            note.noted += 1;
        }
        note
    }

    /// Those that can still matter at `now`. A date that was cleared is not kept.
    pub fn needed(&self, now: u32) -> impl Iterator<Item = Dated> {
        let is_settled =
            move |one: Dated| one.date == 0 || now.saturating_sub(one.noted) > KEPT_OUTDATED;
        let is_outdated = move |old| self.iter().any(|new| is_settled(new) && outdates(new, old));
        self.iter().filter(move |&one| !is_outdated(one))
    }
}

fn outdates(new: Dated, old: Dated) -> bool {
    match new.kind {
        DateKind::Set => new > old,
        DateKind::Contact => new > old && new.date >= old.date && old.kind != DateKind::Set,
        DateKind::Undone => false,
    }
}
