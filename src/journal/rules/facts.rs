//! Which facts about a person the journal keeps, and for how long.

use super::records::Record;
use crate::Person;
use crate::journal::entries::{self, Fact};
use crate::journal::lines::DAY;
use crate::journal::{Journal, Part, is_old};

/// A name is kept for as long as a member id is.
const DAYS_FOR_NAMES: u32 = 365;

impl Journal {
    /// The batch that notes that the user has answered each of these people at that time.
    pub fn of_answers<'a>(answers: impl IntoIterator<Item = (&'a Person, u32)>) -> Self {
        let answered = |(who, time)| Fact::Answered.entry(time, who);
        Self::with(Part::People, answers.into_iter().filter_map(answered))
    }

    /// Makes facts of the answers on posts, so that they outlast them. One given after `until` is left
    /// out, as it may yet be taken back.
    pub(crate) fn keep_answers(&mut self, until: u32) {
        let records = if self.part(Part::Done).is_empty() { Vec::new() } else { self.records() };
        let answers = records.iter().flat_map(Record::answers).filter(|(_, time)| *time <= until);
        let answers: Vec<_> = answers.map(|(seen, time)| (seen.who(), time)).collect();
        self.append(Self::of_answers(answers.iter().map(|(who, time)| (who, *time))));
        self.drop_repeats();
    }

    pub(crate) fn facts(&self) -> impl Iterator<Item = (Person, Fact, u32)> {
        let entries = self.part(Part::People).iter();
        entries.filter_map(|entry| {
            Some((entries::person(entry), Fact::read(&entry.text)?, entry.time))
        })
    }

    /// Keeps the facts that last and fit: the answers before the others, and of each the latest.
    /// Returns their bytes.
    pub(crate) fn trim_facts(&mut self, max_bytes: usize, now: u32) -> usize {
        let mut entries = std::mem::take(self.part_mut(Part::People));
        entries.retain(|entry| match Fact::read(&entry.text) {
            Some(Fact::Posted(_)) => !is_old(entry.time, now),
            Some(Fact::Named) => now.saturating_sub(entry.time) <= DAYS_FOR_NAMES * DAY,
            fact => fact == Some(Fact::Answered),
        });
        entries.sort_by_cached_key(|entry| Fact::read(&entry.text) == Some(Fact::Answered));
        self.add_within(Part::People, entries.into_iter().rev(), max_bytes)
    }
}
