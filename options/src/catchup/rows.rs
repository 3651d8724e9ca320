//! Everyone on the lists, with what the journal knows of them. Both views get it from context.

use std::collections::HashMap;

use inner_circle::journal::{Activities, Activity};
use inner_circle::roster::{Roster, Row, RowId};
use leptos::prelude::*;

use crate::parts::person::short_link;
use crate::store::{journal, store};

#[derive(Clone, Copy)]
pub struct Rows {
    pub roster: Memo<Roster>,
    pub activities: Memo<Activities>,
    /// Each row's place in the roster.
    places: Memo<HashMap<RowId, usize>>,
}

/// The page's rows.
pub fn rows() -> Rows {
    expect_context()
}

impl Rows {
    pub fn new() -> Self {
        let (store, journal) = (store(), journal());
        let roster = Memo::new_owning(move |old: Option<Roster>| {
            (old.unwrap_or_default().updated(&store.settings.read().circles), true)
        });
        let places = Memo::new_owning(move |_| {
            (roster.read().rows().iter().map(Row::id).zip(0..).collect(), true)
        });
        Self { roster, activities: journal.activities, places }
    }

    /// The row with this id, unless it has left the lists.
    pub fn get(self, id: RowId) -> Option<Row> {
        let place = *self.places.read().get(&id)?;
        self.roster.read().rows().get(place).cloned()
    }

    pub fn activity<T>(self, row: &Row, read: impl FnOnce(Activity) -> T) -> T {
        read(self.activities.read().of(row))
    }

    /// The name on their line. For a link alone, the name that a page showed, or else the link.
    pub fn name(self, row: &Row) -> String {
        let typed = row.named().map(|line| line.person().name.clone());
        let shown = || self.activity(row, |one| one.shown_name.map(str::to_owned));
        typed.or_else(shown).or_else(|| row.profile().map(short_link)).unwrap_or_default()
    }
}
