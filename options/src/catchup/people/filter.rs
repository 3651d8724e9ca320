//! Which people the user has chosen to see, and in which order.

use std::borrow::Cow;
use std::collections::HashSet;

use inner_circle::journal::Activities;
use inner_circle::roster::{Roster, Row, RowId, Search};
use inner_circle::{CircleId, Rhythms, fold};

use crate::parts::person::overdue_since;

/// The filters and the search.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct PeopleFilter {
    pub search: String,
    pub circle: Option<CircleId>,
    pub only_overdue: bool,
}

impl PeopleFilter {
    /// The rows that fit, in their order. Of those overdue, the longest come first.
    pub fn rows<'a>(
        &self,
        all: impl Iterator<Item = &'a Row>,
        activities: &Activities,
        rhythms: &Rhythms,
        now: u32,
    ) -> Vec<RowId> {
        let search = Some(Search::new(&self.search)).filter(|_| !self.search.trim().is_empty());
        let is_found = |row: &&Row| {
            self.circle.is_none_or(|circle| row.is_in(circle))
                && search
                    .as_ref()
                    .is_none_or(|search| search.finds(row, shown_name(row, activities)))
        };
        let found = all.filter(is_found);
        if !self.only_overdue {
            return found.map(Row::id).collect();
        }
        let mut overdue: Vec<(u32, RowId)> = found
            .filter_map(|row| Some((overdue_since(row, activities, rhythms, now)?, row.id())))
            .collect();
        overdue.sort_by_key(|(since, _)| *since);
        overdue.into_iter().map(|(_, id)| id).collect()
    }
}

/// The name that a page showed, where the row has none of its own.
fn shown_name<'a>(row: &Row, activities: &'a Activities) -> Option<&'a str> {
    row.named().is_none().then(|| activities.of(row).shown_name).flatten()
}

/// The places of the rows: those just `added`, the latest first, then by name, then the links without one.
/// Neither a move nor a note changes that order.
pub fn alphabetical(roster: &Roster, activities: &Activities, added: &[RowId]) -> Vec<usize> {
    let key = |(place, row)| {
        let typed = Row::named(row).map(|line| Cow::Borrowed(line.folded_name()));
        let name = typed.or_else(|| Some(fold(shown_name(row, activities)?).into()));
        let is_nameless = name.is_none();
        let name =
            name.unwrap_or_else(|| row.profile().map(|link| link.url()).unwrap_or_default().into());
        let recency = added.iter().rev().position(|&id| id == row.id()).unwrap_or(usize::MAX);
        ((recency, is_nameless, name, row.id()), place)
    };
    let mut keys: Vec<_> = roster.rows().iter().enumerate().map(key).collect();
    keys.sort_unstable();
    keys.into_iter().map(|(_, place)| place).collect()
}

/// The rows that are on screen, and then those of `found` that are not.
pub fn keeping_places(on_screen: &[RowId], found: &[RowId]) -> Vec<RowId> {
    if on_screen == found {
        return found.to_vec();
    }
    let known: HashSet<&RowId> = on_screen.iter().collect();
    on_screen.iter().chain(found.iter().filter(|id| !known.contains(id))).copied().collect()
}
