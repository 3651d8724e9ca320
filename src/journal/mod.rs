//! What this browser has seen of listed people: their posts, which are done, and their member ids.
//!
//! A tab's [`Recorder`] collects entries, and the [`JournalStore`] stores each batch under keys of
//! its own. A [`Journal`] is those keys read together, or one such batch.
//! `docs/storage.md` describes the stored format.

mod entries;
pub(crate) mod keys;
mod links;
mod people;
mod posts;
mod recorder;
mod searches;
pub(crate) mod store;
mod unlisted;

pub use crate::compat::journal::{Edition, Writer, clear};
pub use crate::compat::renamed::Deed;
pub use keys::Part;
pub use people::Listed;
pub use posts::{Interaction, Post};
pub use recorder::Recorder;
pub use searches::{CircleFeed, Search};
pub use store::JournalStore;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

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

    /// Adds the entries in `lines` that are sound.
    fn add_lines(&mut self, part: Part, lines: &str, now: u32) {
        for entry in lines.split('\n').filter_map(|line| Entry::read(part, line, now)) {
            self.add(part, entry);
        }
    }

    fn lines(&self, part: Part) -> String {
        self.part(part).iter().map(Entry::line).collect()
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
        self.retain_people(|person| classifier.lists(person));
    }

    /// Keeps the posts and the ids of those for whom `stays` is true.
    fn retain_people(&mut self, mut stays: impl FnMut(&Person) -> bool) {
        let [posts, _, ids] = &mut self.parts;
        posts.retain(|entry| Sighting::read(&entry.text).is_some_and(|seen| stays(&seen.who())));
        ids.retain(|entry| entries::member(&entry.text).is_some_and(|who| stays(&who)));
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

/// Writes each part's lines, as storage has them.
impl Serialize for Journal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Part::ALL.map(|part| self.lines(part)).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Journal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut journal = Self::default();
        for (part, lines) in Part::ALL.into_iter().zip(Vec::<String>::deserialize(deserializer)?) {
            // Times are held against the clock once they are read from storage.
            journal.add_lines(part, &lines, u32::MAX);
        }
        Ok(journal)
    }
}
