//! Which people the user has chosen to see, and in which order.

use std::borrow::Cow;
use std::collections::HashSet;

use inner_circle::journal::Activities;
use inner_circle::roster::{Roster, Row, RowId, Search};
use inner_circle::{CircleId, fold};

/// The filters and the search.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct PeopleFilter {
    pub search: String,
    pub circle: Option<CircleId>,
    /// Without one, everyone is shown by name.
    pub short_list: Option<ShortList>,
}

/// Some people, in the order of their need.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ShortList {
    ThisWeek,
    Overdue,
}

impl PeopleFilter {
    /// The rows that fit the circle and the search, in their order.
    pub fn rows<'a>(
        &self,
        all: impl Iterator<Item = &'a Row>,
        activities: &Activities,
    ) -> Vec<RowId> {
        let search = Some(Search::new(&self.search)).filter(|_| !self.search.trim().is_empty());
        let is_found = |row: &&Row| {
            self.circle.is_none_or(|circle| row.is_in(circle))
                && search
                    .as_ref()
                    .is_none_or(|search| search.finds(row, shown_name(row, activities)))
        };
        all.filter(is_found).map(Row::id).collect()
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

/// The rows that are on screen, and then those of `found` that are not. Of a row's two ids from before
/// and after it was `corrected`, the one that is found takes the place of the other.
pub fn keeping_places(
    on_screen: &[RowId],
    found: &[RowId],
    corrected: &[[RowId; 2]],
) -> Vec<RowId> {
    if on_screen == found {
        return found.to_vec();
    }
    let successor = |id: RowId| {
        let ids = corrected.iter().rfind(|ids| ids.contains(&id)).filter(|_| !found.contains(&id));
        ids.and_then(|ids| ids.iter().copied().find(|other| found.contains(other))).unwrap_or(id)
    };
    let mut known = HashSet::new();
    let all = on_screen.iter().copied().map(successor).chain(found.iter().copied());
    all.filter(|&id| known.insert(id)).collect()
}

/// The folded names that several rows have.
pub fn shared_names(roster: &Roster) -> HashSet<String> {
    let mut known = HashSet::with_capacity(roster.rows().len());
    let names = roster.rows().iter().filter_map(|row| Some(row.named()?.folded_name()));
    names.filter(|&name| !known.insert(name)).map(str::to_owned).collect()
}
