//! Undoes the mistake of taking another device's `icNames` for a write from outside.
//!
//! Sync carries keys one by one, so a send's `icNames` can arrive long before the rest of it. If the
//! user edits that list meanwhile, this device *adopts* it and sends it as its own. But that list
//! lacks the lines that the other device had not seen, and has those that it did not know were
//! deleted. So each adoption is recorded, and is put right when the real send arrives.

use serde::{Deserialize, Serialize};

use super::lines;
use super::things::Owner;
use super::version::Version;
use crate::storage::format::history::LoggedSend;
use crate::storage::format::json::{integer, or_default};
use crate::storage::format::revision::{Seen, SendId, Stamp};
use crate::{Circle, Settings};

/// What changed in the first circle when this device adopted an `icNames`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Adoption {
    /// A hash of the adopted `icNames`.
    #[serde(deserialize_with = "integer")]
    pub names: u32,
    /// The send that adopted it.
    pub send: SendId,
    /// The first circle, with the lines that it gained as its list.
    pub gained: Settings,
    /// The lines that the circle lost, each with the sends that had brought it.
    pub lost: Vec<(String, Seen)>,
    /// When that `icNames` arrived, in seconds since 1970.
    #[serde(default, deserialize_with = "or_default")]
    pub since: Option<u32>,
}

/// Makes `settings`, which were written from outside, the send `stamp`. `names` is the hash of their
/// `icNames` if that is among the adopted keys, and the adoption is then recorded.
pub(crate) fn adopt(
    before: Version,
    settings: &Settings,
    names: Option<u32>,
    stamp: Stamp,
    since: u32,
) -> (Version, Option<Adoption>) {
    let record = names.and_then(|names| Adoption::new(names, &before, settings, stamp, since));
    let mut after = before.edited(settings, stamp);
    for logged in after.log.iter_mut().filter(|logged| logged.id == stamp.id()) {
        (logged.is_adoption, logged.names) = (names.is_some(), names.unwrap_or(logged.names));
    }
    (after, record)
}

/// What the sends that have arrived say of an adoption.
enum Verdict {
    /// The adopted `icNames` was part of this send.
    WrittenBy(LoggedSend),
    /// It may have been part of a send that the log lacks, or whose list another adoption changed.
    InDoubt,
}

impl Adoption {
    /// An `icNames` whose send has not arrived after so long really was written from outside.
    const KEPT_SECONDS: u32 = 30 * 86_400;

    /// The record of `send`, which gives the first circle of `before` its list in `after`.
    fn new(
        names: u32,
        before: &Version,
        after: &Settings,
        send: Stamp,
        since: u32,
    ) -> Option<Self> {
        let (old, new) = (before.settings.circles.first()?, after.circles.first()?);
        let gained = lines::missing(&old.list, &new.list).collect::<Vec<_>>().join("\n").into();
        let with_sends = |line: &str| {
            (line.to_owned(), before.sends_that_brought(Owner::circle(old.id).line(line)))
        };
        Some(Self {
            names,
            send: send.id(),
            gained: Settings {
                circles: vec![Circle { list: gained, ..old.clone() }],
                ..Settings::default()
            },
            lost: lines::missing(&new.list, &old.list).map(with_sends).collect(),
            since: Some(since),
        })
    }

    pub fn has_expired(&self, now: u32) -> bool {
        self.since.is_some_and(|since| now.abs_diff(since) > Self::KEPT_SECONDS)
    }

    /// `merged` is `before` with the sends that have just arrived. `None` if they tell nothing.
    fn verdict(&self, before: &Version, merged: &Version) -> Option<Verdict> {
        let first_circle = self.gained.circles.first()?.id.0;
        let (mut new_sends, is_complete) = merged.sends_since(&before.seen());
        new_sends.retain(|send| !send.seen.has(self.send));
        // Another device may have adopted the same `icNames`. Its sends from then on did not write it.
        let adopts_the_same = |send: &LoggedSend| {
            send.is_adoption && (send.names, send.first_circle) == (self.names, first_circle)
        };
        let follows_same_adoption = |send: &LoggedSend| {
            merged
                .log
                .iter()
                .any(|other| adopts_the_same(other) && (other == send || send.seen.has(other.id)))
        };
        if !is_complete || new_sends.iter().any(|send| send.is_adoption && !adopts_the_same(send)) {
            return Some(Verdict::InDoubt);
        }
        let writer = new_sends
            .into_iter()
            .find(|send| send.names == self.names && !follows_same_adoption(send));
        writer.cloned().map(Verdict::WrittenBy)
    }

    /// Brings back the lines that were lost, unless `writer` had seen them and so deleted them.
    fn restore_lost(&self, settings: &mut Settings, writer: Option<&LoggedSend>) {
        let Some(circle) = self.gained.circles.first() else { return };
        let was_deleted = |sends| {
            writer.is_some_and(|send| send.first_circle == circle.id.0 && send.seen.has_all(sends))
        };
        let lost: Vec<&str> = self
            .lost
            .iter()
            .filter(|(_, sends)| !was_deleted(sends))
            .map(|(line, _)| &line[..])
            .collect();
        let lost = lost.join("\n");
        match settings.circles.iter_mut().find(|own| own.id == circle.id) {
            Some(own) => own.list = lines::append(&own.list, &lost),
            None if lost.is_empty() => {}
            None => settings.circles.push(Circle { list: lost[..].into(), ..circle.clone() }),
        }
    }

    /// A line that was gained stays only if its real send brings it, and no one here has removed it since.
    fn drop_gained(&self, before: &Version, merged: &mut Version, settings: &mut Settings) {
        for gained in &self.gained.circles {
            let (owner, mut stale) = (Owner::circle(gained.id), lines::set_of(&gained.list));
            stale.retain(|line| {
                let Some(sources) = merged.sources.get_mut(&owner.line(line)) else { return false };
                sources.retain(|source| *source != Some(self.send));
                sources.is_empty() || !before.sources.contains_key(&owner.line(line))
            });
            for own in settings.circles.iter_mut().filter(|own| own.id == gained.id) {
                own.list = lines::retain(&own.list, |line| !stale.contains(line));
            }
        }
    }
}

/// Undoes in `merged`, as the new send `stamp`, the adoptions that the arrived sends show to be
/// mistakes. Returns whether there were any: a line that was deleted elsewhere may then be back.
pub(super) fn take_back(
    adoptions: &mut Vec<Adoption>,
    before: &Version,
    merged: &mut Version,
    stamp: Stamp,
) -> bool {
    let (mut settings, count) = (merged.settings.clone(), adoptions.len());
    adoptions.retain(|adoption| {
        match adoption.verdict(before, merged) {
            None => return true,
            Some(Verdict::InDoubt) => adoption.restore_lost(&mut settings, None),
            Some(Verdict::WrittenBy(writer)) => {
                adoption.drop_gained(before, merged, &mut settings);
                adoption.restore_lost(&mut settings, Some(&writer));
            }
        }
        false
    });
    if adoptions.len() < count {
        *merged = std::mem::take(merged).edited(&settings, stamp);
    }
    adoptions.len() < count
}
