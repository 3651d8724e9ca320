//! Gives each row its place in a list, so that nothing moves under the pointer.
//!
//! A row stays where it is once it is ticked or put off, until the user chooses a list or a filter
//! again. A post that arrives while the pointer is over the list waits at its end.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::filter::{ShownPost, State};
use crate::text::day_of;

/// What a run of rows stands under, in the order of the page.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Heading {
    /// They were put off, and their morning has come.
    Back,
    /// A day in the user's time zone, counted from 1970.
    Day(Reverse<i64>),
    Later,
    JustIn,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Place {
    /// The post's id.
    pub id: String,
    pub heading: Heading,
    time: u32,
    /// The name of the person whom the row was about when it got its place.
    pub who: String,
}

impl Place {
    fn of(row: &ShownPost) -> Self {
        let heading = match row.state {
            State::Later => Heading::Later,
            _ if row.is_back() => Heading::Back,
            _ => Heading::Day(Reverse(day_of(row.time()))),
        };
        Self {
            id: row.post.id.clone(),
            heading,
            time: row.time(),
            who: row.lead().who.name.clone(),
        }
    }
}

/// Places the rows of one `list`. `earlier` is that list as it stands on screen, if it is to be kept.
pub fn arrange(
    rows: &[ShownPost],
    list: State,
    earlier: &[Place],
    is_pointed_at: bool,
) -> Vec<Place> {
    let indexes: HashMap<&str, usize> =
        earlier.iter().map(|place| &place.id[..]).zip(0..).collect();
    let is_held = is_pointed_at && !earlier.is_empty();
    let place = |row: &ShownPost| match indexes.get(&row.post.id[..]) {
        Some(&index) if is_held || row.state != list => Some((earlier[index].clone(), index)),
        _ if row.state.list() != list => None,
        _ if is_held => Some((Place { heading: Heading::JustIn, ..Place::of(row) }, usize::MAX)),
        index => Some((Place::of(row), index.copied().unwrap_or_default())),
    };
    let mut places: Vec<(Place, usize)> = rows.iter().filter_map(place).collect();
    places.sort_by_key(|(place, index)| (place.heading, Reverse(place.time), *index));
    places.into_iter().map(|(place, _)| place).collect()
}
