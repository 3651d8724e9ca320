//! What a card's markup says.

use inner_circle::{Card, Person};
use web_sys::Element;

use super::comments::Place;

/// What was read from one card.
#[derive(Default)]
pub struct Reading {
    /// Who plays which part. Of the commenters it has only those who are wanted.
    pub card: Card,
    /// The page's own name for the post, or the start of its text where it has none.
    pub key: String,
    /// The last element whose words were read. Beyond it only people's links matter.
    pub boundary: Option<Element>,
    /// The element that takes the mark, where the card is a slot around it.
    pub target: Option<Element>,
    /// Whether only the shape rules made out the post.
    pub by_shape: bool,
    /// Whether the gate found no one wanted, so that no more than the author's name was read.
    pub is_skipped: bool,
    /// Each place where someone wanted is named.
    pub named: Vec<Named>,
    /// Whether someone on the card is wanted, in a link or not.
    pub has_wanted: bool,
    /// The header line, which the hooks only find. It is read if it can matter.
    pub(super) header: Option<Element>,
    /// The link with the author's name.
    pub author_link: Option<Element>,
    /// Whether its hooks say that it suggests people or jobs, and is no post.
    pub(super) is_module: bool,
    /// The comments that were found by shape.
    pub(super) comments: Vec<Place>,
    /// Where the shape has found the post's parts, if it was asked and someone is wanted.
    pub(super) layout: Option<Layout>,
}

/// The parts of a post, as its shape shows them.
pub(super) struct Layout {
    pub header: Option<Element>,
    pub has_author: bool,
    /// The author's row.
    pub head: Element,
    /// What lies between that and the bar, less the quoted author's row.
    pub content: Vec<Element>,
    /// The action bar.
    pub bar: Element,
    pub comments: Vec<Place>,
}

/// Someone whom the page shows.
pub struct Named {
    pub person: Person,
    /// The earliest circle that lists them.
    pub circle: usize,
    /// The element with their name. Failing that, their avatar.
    pub name: Element,
    /// The comment that they wrote, if this is its head.
    pub comment: Option<Element>,
}
