//! Notes the ids that a page shows beside listed people.
//!
//! A line with only a name could mean any of its namesakes, so it learns an id only from a page
//! that shows just one. A page is drawn bit by bit: when a second turns up, the first's id is withdrawn.

use std::collections::BTreeMap;

use super::{Pending, Recorder};
use crate::fingerprint::Fingerprint;
use crate::journal::entries;
use crate::journal::lines::Entry;
use crate::journal::{Journal, Part};
use crate::people::Match;
use crate::{Classifier, Person, Profile};

/// Who has matched by name alone since the tab came to its address.
#[derive(Debug, Default)]
pub(super) struct PageVisit {
    path: String,
    /// By the index of the circle and the number of the line.
    lines: BTreeMap<(usize, u32), Namesakes>,
}

/// The people on the page who have the name that is on one line.
#[derive(Debug)]
enum Namesakes {
    /// Only one so far, with the entry that was made for their id, if any.
    One(Profile, Option<Entry>),
    Several,
}

impl PageVisit {
    pub fn forget_lines(&mut self) {
        self.lines.clear();
    }
}

impl Recorder {
    /// Says at which path the tab is. Namesakes count only while that stays the same.
    pub fn enter_page(&mut self, path: &str) {
        if self.page.path != path {
            self.page = PageVisit { path: path.to_owned(), ..PageVisit::default() };
        }
    }

    /// Notes the id of a listed member, if their link has it beside their chosen address. Call it
    /// for those without an id too, as they may be namesakes.
    pub fn note_member(&mut self, now: u32, person: &Person, classifier: &Classifier) {
        let entry = entries::member_entry(now, person);
        let is_new = entry.is_some() && classifier.known_profile(person) != person.profile.as_ref();
        self.note_id(person, entry, is_new, classifier);
    }

    /// Notes the number of a listed organisation.
    pub fn note_number(
        &mut self,
        now: u32,
        organisation: &Person,
        number: &str,
        classifier: &Classifier,
    ) {
        let entry = entries::number_entry(now, organisation, number);
        self.note_id(organisation, entry, true, classifier);
    }

    /// The ids that the journal has to drop again, as a namesake has turned up since they were
    /// handed over. Send them before the next batch.
    pub fn take_withdrawn(&mut self) -> Option<Journal> {
        Some(std::mem::take(&mut self.withdrawn)).filter(|batch| !batch.is_empty())
    }

    /// Notes `entry` if `person` is surely the one listed. `is_new` says that the journal lacks it.
    fn note_id(
        &mut self,
        person: &Person,
        entry: Option<Entry>,
        is_new: bool,
        classifier: &Classifier,
    ) {
        let Some(profile) = &person.profile else { return };
        let taught = entry.clone().filter(|_| is_new);
        let is_sure = match classifier.how_it_lists(person) {
            Some((circle, Match::Name(line))) => {
                self.has_no_namesake((circle, line), profile, taught)
            }
            Some((_, Match::Link { .. })) => true,
            None => false,
        };
        if let Some(entry) = entry.filter(|_| is_sure) {
            let source = Fingerprint::of(&entry.text).and(&self.page.path);
            if !is_new {
                self.handed_over.insert(source);
            }
            self.note(Pending { source, listed: Some(person.clone()), part: Part::Ids, entry });
        }
    }

    /// Whether `profile` is the only one on this page that matches `line`. When a second one does,
    /// the entry that was made for the first is taken back.
    fn has_no_namesake(
        &mut self,
        line: (usize, u32),
        profile: &Profile,
        entry: Option<Entry>,
    ) -> bool {
        let namesakes =
            self.page.lines.entry(line).or_insert_with(|| Namesakes::One(profile.clone(), None));
        let Namesakes::One(first, taught) = namesakes else { return false };
        if first.is_same(profile) != Some(false) {
            *taught = taught.take().or(entry);
            return true;
        }
        if let Some(entry) = taught.take() {
            match self.batch.iter().position(|note| note.entry.text == entry.text) {
                Some(waiting) => _ = self.batch.remove(waiting),
                None => self.withdrawn.add(Part::Ids, Some(entry)),
            }
        }
        *namesakes = Namesakes::Several;
        false
    }
}
