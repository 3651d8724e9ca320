//! Gives each row its place, so that nothing moves under the pointer.
//!
//! A row stays in the list that is shown even once it is ticked, until the user chooses a list or a
//! filter again. A post that arrives while the pointer is over the list waits at its end.

use std::collections::{HashMap, HashSet};

use super::filter::{ShownPost, State};
use crate::text::day_of;

/// What a run of rows stands under.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Heading {
    /// A day in the user's time zone, counted from 1970.
    Day(i64),
    JustIn,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Place {
    /// The post's id.
    pub id: String,
    pub heading: Heading,
}

/// The three lists, in the order of [`State::ALL`].
pub type Lists = [Vec<Place>; 3];

/// Places `rows`. `earlier` is the shown list as it stands on screen, if it is to be kept.
pub fn arrange(rows: &[ShownPost], shown: State, earlier: &[Place], is_pointed_at: bool) -> Lists {
    let kept: HashSet<&str> = earlier.iter().map(|place| &place.id[..]).collect();
    let mut lists = Lists::default();
    for ShownPost { post, state, .. } in rows {
        let list = if kept.contains(&post.id[..]) { shown } else { *state };
        lists[list as usize]
            .push(Place { id: post.id.clone(), heading: Heading::Day(day_of(post.time)) });
    }
    if is_pointed_at && !earlier.is_empty() {
        let order: HashMap<&str, usize> =
            earlier.iter().map(|place| &place.id[..]).zip(0..).collect();
        let list = &mut lists[shown as usize];
        for place in list.iter_mut() {
            place.heading =
                order.get(&place.id[..]).map_or(Heading::JustIn, |&old| earlier[old].heading);
        }
        list.sort_by_key(|place| order.get(&place.id[..]).copied().unwrap_or(usize::MAX));
    }
    lists
}
