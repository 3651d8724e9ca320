//! When the user was last in touch with whom, in their calendar days, and the changes to that.

use inner_circle::journal::{DateKind, Dated, Dates, Journal};
use inner_circle::roster::Row;
use inner_circle::storage::Storage;
use inner_circle::{Due, Person};
use inner_circle_browser::storage::BrowserStorage;
use leptos::prelude::*;

use super::JournalView;
use crate::text::{day_of, time_on};

/// New dates for some people, with what it takes to undo them.
#[derive(Clone, Default)]
pub struct DateChange {
    new: Vec<(Person, Dated)>,
    /// What the new ones outdate may have been dropped by the time of the undoing.
    old: Vec<(Person, Dated)>,
}

impl DateChange {
    /// Gives `who`, who has these `dates`, that `day` or none.
    pub fn push(&mut self, who: Person, dates: &Dates, kind: DateKind, day: Option<i64>) {
        let now = BrowserStorage.now();
        // Noon falls on the same day in most other time zones.
        let time =
            day.and_then(|day| if day == day_of(now) { Some(now) } else { time_on(day, 12) });
        self.old.extend(dates.iter().map(|one| (who.clone(), one)));
        self.new.push((who, dates.next(kind, time, now)));
    }

    pub fn extend(&mut self, later: Self) {
        self.new.extend(later.new);
        self.old.extend(later.old);
    }

    pub fn is_empty(&self) -> bool {
        self.new.is_empty()
    }

    pub fn batch(&self) -> Journal {
        Journal::of_dates(self.new.iter().cloned())
    }

    pub fn undoing(&self) -> Journal {
        let undone = self.new.iter().map(|(who, one)| (who.clone(), one.undone()));
        Journal::of_dates(self.old.iter().cloned().chain(undone))
    }
}

impl JournalView {
    pub fn dates_of(self, row: &Row) -> Dates {
        self.activities.read().dates.of(row)
    }

    /// The day on which the user was last in touch.
    pub fn last_day(self, row: &Row) -> Option<i64> {
        self.dates_of(row).last().map(day_of)
    }

    /// `None` where no circle of `row` has a rhythm.
    pub fn due(self, row: &Row) -> Option<Due> {
        self.store.rhythms.read().due_after(row, self.last_day(row))
    }

    pub fn is_overdue(self, row: &Row) -> bool {
        self.due(row).is_some_and(|due| due.is_overdue(self.today.get()))
    }

    /// Gives that `day`, or none, to those of `rows` who have another.
    pub fn set_dates(self, rows: &[Row], kind: DateKind, day: Option<i64>) -> DateChange {
        let mut change = DateChange::default();
        for row in rows {
            let dates = untrack(|| self.dates_of(row));
            if dates.last().map(day_of) != day {
                change.push(row.person(), &dates, kind, day);
            }
        }
        self.add(change.batch());
        change
    }

    /// Says `text`, and offers to undo `change`, unless that is none.
    pub fn offer_to_undo(self, text: String, change: DateChange) {
        if !change.is_empty() {
            self.store.offer_undo(text, move || self.add(change.undoing()));
        }
    }
}
