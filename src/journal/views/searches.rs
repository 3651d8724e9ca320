//! Links to the pages on which LinkedIn shows a circle's posts.

use std::collections::HashSet;

use super::ids::LearnedIds;
use super::links::{SEARCH, encode};
use crate::CircleId;
use crate::roster::Roster;

/// The links that show one circle's newest posts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CircleFeed {
    /// Whose posts they show.
    pub circle: CircleId,
    /// The members' links, then the organisations'.
    pub searches: Vec<Search>,
    /// How many of its people have no id, and are in no link.
    pub left_out: usize,
    /// Those people, as places among the roster's rows.
    pub missing_rows: Vec<usize>,
}

/// One search for the posts of several members, or of several organisations.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Search {
    /// The link.
    pub url: String,
    /// How many it covers.
    pub count: usize,
    /// Those people, as places among the roster's rows.
    pub rows: Vec<usize>,
}

impl Search {
    /// How many ids LinkedIn takes in one address is not known.
    pub const MAX_IDS: usize = 20;

    fn new(facet: &str, people: &[(usize, &str)]) -> Self {
        let (rows, ids): (Vec<usize>, Vec<&str>) = people.iter().copied().unzip();
        let list = |items: &str| encode(&format!(r#"["{items}"]"#));
        let (who, order, age) =
            (list(&ids.join(r#"",""#)), list("date_posted"), list("past-month"));
        let query = format!("origin=FACETED_SEARCH&{facet}={who}&sortBy={order}&datePosted={age}");
        Self { url: format!("{SEARCH}content/?{query}"), count: ids.len(), rows }
    }
}

impl LearnedIds {
    /// The searches for those in `circle` whose id is on its list or was learned.
    pub fn circle_feed(&self, roster: &Roster, circle: CircleId) -> CircleFeed {
        let (mut people, mut known, mut missing_rows) =
            ([Vec::new(), Vec::new()], HashSet::new(), Vec::new());
        for (place, row) in roster.rows().iter().enumerate().filter(|(_, row)| row.is_in(circle)) {
            match self.sure_id(row) {
                Some((is_organisation, id)) if known.insert(id) => {
                    people[usize::from(is_organisation)].push((place, id))
                }
                Some(_) => {}
                None => missing_rows.push(place),
            }
        }
        let searches = ["fromMember", "fromOrganization"].into_iter().zip(&people).flat_map(
            |(facet, people)| {
                people.chunks(Search::MAX_IDS).map(move |people| Search::new(facet, people))
            },
        );
        CircleFeed {
            circle,
            searches: searches.collect(),
            left_out: missing_rows.len(),
            missing_rows,
        }
    }
}
