//! When the user was in touch with each person on the lists.

use std::collections::BTreeMap;

use super::by_line::{ByLine, Lists};
use crate::journal::entries::{self, Dated};
use crate::journal::rules::records::Record;
use crate::journal::{Dates, Journal};
use crate::roster::{Roster, Row};
use crate::{Classifier, Person};

/// The dates of everyone on the lists.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct AllDates(ByLine<Dated>);

impl AllDates {
    /// Those of the person in `row`.
    pub fn of(&self, row: &Row) -> Dates {
        self.0.of(row).copied().collect()
    }

    /// A journal with nothing but the dates that still matter, each under its row's name and link.
    pub fn to_journal(&self, roster: &Roster, now: u32) -> Journal {
        let of_row =
            |row: &Row| Vec::from_iter(self.of(row).needed(now).map(|one| (row.person(), one)));
        Journal::of_dates(roster.rows().iter().flat_map(of_row))
    }
}

impl Journal {
    /// The dates of the people whom `classifier` lists.
    #[doc(hidden)]
    pub fn dates(&self, classifier: &Classifier) -> AllDates {
        self.all_dates(&self.answered_records(), &Lists::new(classifier))
    }

    pub(super) fn all_dates(&self, records: &[Record], lists: &Lists) -> AllDates {
        AllDates(ByLine::where_sure(lists, self.dates_in(records)))
    }

    /// When the user was last in touch with whom. [`of_answers`](Self::of_answers) takes it back in.
    pub fn answers(&self) -> Vec<(Person, u32)> {
        let mut by_person = BTreeMap::new();
        for (who, one) in self.dates_in(&self.answered_records()) {
            let key = (who.name.clone(), entries::link(who.profile.as_ref()));
            by_person.entry(key).or_insert((who, Vec::new())).1.push(one);
        }
        let last = |(who, notes)| Some((who, Dates::from_iter::<Vec<_>>(notes).last()?));
        let mut answers: Vec<_> = by_person.into_values().filter_map(last).collect();
        answers.sort_by_key(|(_, time)| *time);
        answers
    }
}
