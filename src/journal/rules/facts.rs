//! What the journal keeps of a person beyond their posts, and for how long.

use std::collections::{HashMap, HashSet};

use super::dates::Dates;
use super::records::Record;
use crate::Person;
use crate::journal::entries::{self, Dated, Event, Fact, Tick};
use crate::journal::lines::{DAY, Entry, fields};
use crate::journal::{Journal, Part, is_old};

/// A name is kept for as long as a member id is.
const DAYS_FOR_NAMES: u32 = 365;

impl Journal {
    /// The batch that notes that the user has answered each of these people at that time.
    pub fn of_answers<'a>(answers: impl IntoIterator<Item = (&'a Person, u32)>) -> Self {
        let answered = |(who, time)| entries::answer_entry(time, who);
        Self::with(Part::People, answers.into_iter().filter_map(answered))
    }

    /// The batch with these notes of when the user was in touch.
    #[doc(hidden)]
    pub fn of_dates(notes: impl IntoIterator<Item = (Person, Dated)>) -> Self {
        Self::with(Part::People, notes.into_iter().filter_map(|(who, one)| one.entry(&who)))
    }

    /// Whether it has neither a date nor an answer.
    #[doc(hidden)]
    pub fn has_no_dates(&self) -> bool {
        self.part(Part::People).is_empty() && !self.has_ticks()
    }

    /// The notes of when the user was in touch, with the answers on the posts in `records`.
    pub(crate) fn dates_in(&self, records: &[Record]) -> Vec<(Person, Dated)> {
        let noted =
            |entry: &Entry| Some((entries::person(entry), Dated::read(entry.time, &entry.text)?));
        let answers = records.iter().flat_map(Record::answers);
        let answers = answers.map(|(seen, time)| (seen.who(), Dated::answer(time)));
        self.part(Part::People).iter().filter_map(noted).chain(answers).collect()
    }

    /// The posts, unless none can have an answer.
    pub(crate) fn answered_records(&self) -> Vec<Record<'_>> {
        if self.has_ticks() { self.records() } else { Vec::new() }
    }

    /// Notes the answers on posts as dates, so that they outlast them. One given after `until` is left
    /// out, as it may yet be taken back.
    pub(crate) fn keep_answers(&mut self, until: u32) {
        let mut answers = Self::default().dates_in(&self.answered_records());
        answers.retain(|(_, answer)| answer.date <= until);
        self.append(Self::of_dates(answers));
        self.drop_repeats();
    }

    /// Whether this batch takes a reaction back.
    #[doc(hidden)]
    pub fn takes_a_reaction_back(&self) -> bool {
        let mut events = self.part(Part::Done).iter().map(|entry| Tick::read(entry).event);
        events.any(|event| matches!(event, Event::Reaction { is_given: false, .. }))
    }

    /// The batch that undoes the dates which `batch` takes away, as other devices may have them by now.
    #[doc(hidden)]
    pub fn dates_lost_by(mut self, batch: &Self) -> Self {
        let mut before = self.dates_in(&self.answered_records());
        self.append(batch.clone());
        let after = self.dates_in(&self.answered_records());
        let left: HashSet<_> = after.iter().map(|(who, one)| (&who.name, one)).collect();
        before.retain(|(who, one)| !left.contains(&(&who.name, one)));
        Self::of_dates(before.into_iter().map(|(who, one)| (who, one.undone())))
    }

    pub(crate) fn facts(&self) -> impl Iterator<Item = (Person, Fact, u32)> {
        let entries = self.part(Part::People).iter();
        entries.filter_map(|entry| {
            let fact = Fact::read(&entry.text)?;
            Some((entries::person(entry), fact, entry.time))
        })
    }

    /// Keeps what lasts and fits: the dates before the facts, and of each the latest. Returns their bytes.
    pub(crate) fn trim_facts(&mut self, max_bytes: usize, now: u32) -> usize {
        let all = std::mem::take(self.part_mut(Part::People));
        let mut by_person = HashMap::<[&str; 2], Vec<Dated>>::new();
        for entry in &all {
            by_person
                .entry(fields(&entry.text))
                .or_default()
                .extend(Dated::read(entry.time, &entry.text));
        }
        for notes in by_person.values_mut() {
            *notes = Dates::from_iter(notes.drain(..)).needed(now).collect();
        }
        let lasts = |entry: &&Entry| match Fact::read(&entry.text) {
            Some(Fact::Posted(_)) => !is_old(entry.time, now),
            Some(Fact::Named) => now.saturating_sub(entry.time) <= DAYS_FOR_NAMES * DAY,
            None => Dated::read(entry.time, &entry.text)
                .is_some_and(|one| by_person[&fields(&entry.text)].contains(&one)),
        };
        let mut lasting: Vec<&Entry> = all.iter().filter(lasts).collect();
        lasting.sort_by_cached_key(|entry| Fact::read(&entry.text).is_none());
        self.add_within(Part::People, lasting.into_iter().rev().cloned(), max_bytes)
    }
}
