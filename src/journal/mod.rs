//! What this browser has seen of listed people: their posts, which are done, and their member ids.
//!
//! A tab's [`Recorder`] collects entries, and the [`JournalStore`] stores each batch under keys of
//! its own. A [`Journal`] is those keys read together, or one such batch.
//!
//! The code is in four layers, each of which uses only those before it: the stored `keys` and
//! `lines`, the `entries` that those spell, the `rules`, and the `views`. `docs/journal.md` has the
//! rules in words, and the stored format.

mod entries;
pub(crate) mod keys;
mod lines;
pub(crate) mod recorder;
mod rules;
pub(crate) mod store;
pub(crate) mod views;

pub use crate::compat::journal::*;
pub use keys::Part;
pub use recorder::Recorder;
pub use rules::ticks::Answer;
pub use store::JournalStore;
pub use views::activity::{Activities, Activity, Appearance};
pub use views::ids::{LearnedId, LearnedIds};
pub use views::interaction::Interaction;
pub use views::posts::Post;
pub use views::searches::{CircleFeed, Search};
#[doc(hidden)]
pub use {
    entries::{DateKind, Dated},
    rules::dates::Dates,
    views::dates::AllDates,
    views::links::CONNECTIONS,
};

use std::collections::HashSet;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Classifier, Person, Reason};
use entries::Sighting;
use lines::{DAY, Entry};

/// Entries of each [`Part`], the oldest first. What is damaged is left out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Journal {
    parts: [Vec<Entry>; Part::ALL.len()],
}

impl Journal {
    /// How long a post is to answer after it was posted, and is kept after it was last seen.
    pub const DAYS: u32 = 30;
    /// The most posts.
    pub const MAX_ENTRIES: usize = 5000;
    /// The most bytes in all parts together, beside the user's own ticks.
    pub const MAX_BYTES: usize = 2_000_000;

    /// Whether it has no entry.
    pub fn is_empty(&self) -> bool {
        self.parts.iter().all(Vec::is_empty)
    }

    /// Whether it has anything but dates and other facts of people.
    #[doc(hidden)]
    pub fn has_posts_or_ids(&self) -> bool {
        !self.part(Part::Posts).is_empty() || !self.part(Part::Ids).is_empty()
    }

    /// Whether it has a tick or an answer.
    #[doc(hidden)]
    pub fn has_ticks(&self) -> bool {
        !self.part(Part::Done).is_empty()
    }

    /// Adds the entries of `batch`.
    pub fn append(&mut self, batch: Self) {
        for (part, entries) in Part::ALL.into_iter().zip(batch.parts) {
            self.add(part, entries);
        }
    }

    /// Removes the entries that `other` has too.
    pub fn subtract(&mut self, other: &Self) {
        let pairs = self.parts.iter_mut().zip(&other.parts);
        for (own, others) in pairs.filter(|(own, _)| !own.is_empty()) {
            let others: HashSet<&Entry> = others.iter().collect();
            own.retain(|entry| !others.contains(entry));
        }
    }

    /// Its entries that say what one of `batch` says, at whatever time.
    pub fn entries_like(&self, batch: &Self) -> Self {
        let alike = |part: Part| {
            let texts: HashSet<&str> =
                batch.part(part).iter().map(|entry| &entry.text[..]).collect();
            let own = self.part(part).iter();
            own.filter(|entry| texts.contains(&entry.text[..])).cloned().collect()
        };
        Self { parts: Part::ALL.map(alike) }
    }

    /// Drops the first words of all posts.
    pub fn forget_excerpts(&mut self) {
        self.part_mut(Part::Excerpts).clear();
    }

    /// Drops everyone whom `classifier` does not list.
    pub fn forget_unlisted(&mut self, classifier: &Classifier) {
        self.retain_people(|person| classifier.lists(person));
    }

    /// A batch that has only these entries.
    fn with(part: Part, entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut batch = Self::default();
        batch.add(part, entries);
        batch
    }

    fn part(&self, part: Part) -> &[Entry] {
        &self.parts[part as usize]
    }

    fn part_mut(&mut self, part: Part) -> &mut Vec<Entry> {
        &mut self.parts[part as usize]
    }

    /// Entries of one time stay in the order they came.
    fn add(&mut self, part: Part, new: impl IntoIterator<Item = Entry>) {
        let entries = self.part_mut(part);
        let last = entries.len().saturating_sub(1);
        entries.extend(new);
        if !entries[last..].is_sorted_by_key(|entry| entry.time) {
            entries.sort_by_key(|entry| entry.time);
        }
    }

    /// Adds the entries in `lines` that are sound.
    #[doc(hidden)]
    pub fn add_lines(&mut self, part: Part, lines: &str, now: u32) {
        let all = lines.split('\n').filter_map(|line| Entry::read(line, now));
        self.add(part, all.filter(|entry| entries::is_sound(part, &entry.text)));
    }

    fn lines(&self, part: Part) -> String {
        self.part(part).iter().map(Entry::line).collect()
    }

    /// Who did what, and when that was seen.
    pub(crate) fn seen_people(&self) -> impl Iterator<Item = (Person, Reason, u32)> {
        self.sightings().map(|(time, seen)| (seen.who(), seen.reason, time))
    }

    fn sightings(&self) -> impl Iterator<Item = (u32, Sighting<'_>)> {
        let entries = self.part(Part::Posts).iter();
        entries.filter_map(|entry| Some((entry.time, Sighting::read(&entry.text)?)))
    }

    /// The people whose member id was learned.
    pub(crate) fn members(&self) -> impl Iterator<Item = Person> {
        self.part(Part::Ids).iter().filter_map(|entry| entries::member(&entry.text))
    }

    /// Keeps the posts, their excerpts, the ids and the facts of those for whom `stays` is true.
    fn retain_people(&mut self, mut stays: impl FnMut(&Person) -> bool) {
        let [posts, _, ids, excerpts, _, facts] = &mut self.parts;
        facts.retain(|entry| stays(&entries::person(entry)));
        posts.retain(|entry| Sighting::read(&entry.text).is_some_and(|seen| stays(&seen.who())));
        ids.retain(|entry| {
            entries::viewer(&entry.text).is_some() || stays(&entries::person(entry))
        });
        let sightings = posts.iter().filter_map(|entry| Sighting::read(&entry.text));
        let words: HashSet<&str> =
            sightings.flat_map(|seen| [seen.words, seen.comment_words]).collect();
        excerpts.retain(|entry| words.contains(entry.subject()));
    }
}

/// Whether a post from `time` is too old to answer.
fn is_old(time: u32, now: u32) -> bool {
    now.saturating_sub(time) > Journal::DAYS * DAY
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
