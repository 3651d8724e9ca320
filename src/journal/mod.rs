//! What this browser has seen of listed people: their posts, which are done, and their member ids.
//!
//! A tab's [`Recorder`] collects entries, and a [`Writer`] stores each batch under a key of its own,
//! which is never written again. A [`Journal`] is those keys read together.
//! `docs/storage.md` describes the stored format.

mod entries;
mod keys;
mod people;
mod posts;
mod recorder;
mod searches;
mod shelf;

pub use crate::compat::renamed::Deed;
pub use keys::{Edition, Part};
pub use people::Listed;
pub use posts::{Interaction, Post};
pub use recorder::Recorder;
pub use searches::{CircleFeed, Search};
pub use shelf::{Writer, clear};

use crate::fingerprint::{Fingerprint, Fingerprints};
use crate::{Classifier, Person};
use entries::{Entry, Sighting, Tick};

const DAY: u32 = 86_400;

/// Entries of each [`Part`], the oldest first. What is damaged is left out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Journal {
    parts: [Vec<Entry>; 3],
}

impl Journal {
    /// How long a post is kept after it was last seen.
    pub const DAYS: u32 = 30;
    /// The most entries in each part. The oldest goes first.
    pub const MAX_ENTRIES: usize = 2000;
    /// The most bytes in each part.
    pub const MAX_BYTES: usize = 400_000;
    /// How long a member id is kept. It does not change, and takes a visit to learn.
    const DAYS_FOR_IDS: u32 = 365;

    /// Whether it has no entry.
    pub fn is_empty(&self) -> bool {
        self.parts.iter().all(Vec::is_empty)
    }

    fn part(&self, part: Part) -> &[Entry] {
        &self.parts[part as usize]
    }

    /// Entries of one time stay in the order they came.
    fn add(&mut self, part: Part, entry: Entry) {
        let entries = &mut self.parts[part as usize];
        entries.insert(entries.partition_point(|other| other.time <= entry.time), entry);
    }

    fn sightings(&self) -> impl Iterator<Item = (u32, Sighting<'_>)> {
        let entries = self.part(Part::Posts).iter();
        entries.filter_map(|entry| Some((entry.time, Sighting::read(&entry.text)?)))
    }

    /// The people whose member id was learned.
    fn members(&self) -> impl Iterator<Item = Person> {
        self.part(Part::Ids).iter().filter_map(|entry| entries::member(&entry.text))
    }

    /// The latest word on the post with these names.
    fn tick(&self, names: &[&str]) -> Option<(u32, Tick<'_>)> {
        let mut ticks = self.part(Part::Done).iter().rev();
        ticks.find_map(|entry| {
            let tick = Tick::read(&entry.text).filter(|tick| names.contains(&tick.post))?;
            Some((entry.time, tick))
        })
    }

    /// Drops everyone whom `classifier` does not list.
    pub fn forget_unlisted(&mut self, classifier: &Classifier) {
        let [posts, _, ids] = &mut self.parts;
        posts.retain(|entry| {
            Sighting::read(&entry.text).is_some_and(|seen| classifier.lists(&seen.who()))
        });
        ids.retain(|entry| entries::member(&entry.text).is_some_and(|who| classifier.lists(&who)));
    }

    /// Keeps the latest of equal entries, within the bounds. A tick lasts as long as its post.
    fn trim(&mut self, now: u32) {
        let mut posts = Fingerprints::default();
        for part in Part::ALL {
            let days = if part == Part::Ids { Self::DAYS_FOR_IDS } else { Self::DAYS };
            let (mut known, mut kept, mut bytes) = (Fingerprints::default(), Vec::new(), 0);
            let entries = &mut self.parts[part as usize];
            while let Some(entry) = entries.pop() {
                let is_due = match part {
                    Part::Done => Tick::read(&entry.text)
                        .is_some_and(|tick| posts.has(Fingerprint::of(tick.post))),
                    _ => now.saturating_sub(entry.time) <= days * DAY,
                };
                if !is_due || !known.add(Fingerprint::of(&entry.text)) {
                    continue;
                }
                bytes += entry.bytes();
                if kept.len() == Self::MAX_ENTRIES || bytes > Self::MAX_BYTES {
                    break;
                }
                if let Some(seen) = Sighting::read(&entry.text).filter(|_| part == Part::Posts) {
                    posts.add(Fingerprint::of(seen.address));
                    posts.add(Fingerprint::of(seen.card));
                }
                kept.push(entry);
            }
            kept.reverse();
            *entries = kept;
        }
    }
}
