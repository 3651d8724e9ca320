//! What a card's markup says.

use inner_circle::{Card, Person};
use web_sys::Element;

use super::names;
use super::people::{self, Named, Wanted};

#[derive(Default)]
pub struct Reading {
    /// Of the commenters it has only those who are wanted.
    pub card: Card,
    /// The page's own name for the post, or the start of its text where it has none.
    pub key: String,
    /// The last element whose words were read. Beyond it only people's links matter.
    pub boundary: Option<Element>,
    /// In a slot, the element to paint.
    pub face: Option<Element>,
    /// Only the shape made out the post.
    pub guessed: bool,
    /// Each place where someone wanted is named.
    pub named: Vec<Named>,
    /// Someone on the card is wanted, in a link or not.
    pub has_wanted: bool,
    /// The header line, which the hooks only find. It is read if it can matter.
    pub(super) header: Option<Element>,
    /// The link with the author's name. A stranger's may be left unread until someone is wanted.
    pub(super) author_link: Option<Element>,
    /// Its hooks say that it suggests people or jobs, and is no post.
    pub(super) is_module: bool,
    /// The link and the element of each comment that was found by shape.
    pub(super) comments: Vec<(Element, Element)>,
}

impl Reading {
    /// Adds the wanted people in the links under `root`, commenters among them.
    pub(super) fn with_people(mut self, root: &Element, wanted: Wanted) -> Self {
        // A group's post names its author without a link.
        let is_wanted = |person: &Option<Person>| {
            person.iter().any(|person| wanted.circle_of(person).is_some())
        };
        let author_is_wanted = is_wanted(&self.card.author);
        let stranger = self.author_link.as_ref().filter(|_| !author_is_wanted);
        self.named = people::in_card(root, wanted, stranger);
        self.has_wanted =
            author_is_wanted || !self.named.is_empty() || is_wanted(&self.card.quoted);
        let unlinked = self.card.author.as_mut().filter(|author| author.profile.is_none());
        if let Some((author, link)) = unlinked.zip(stranger).filter(|_| self.has_wanted) {
            author.profile = names::profile(link);
        }
        for named in &mut self.named {
            let by_shape =
                || self.comments.iter().find(|(link, _)| link.contains(Some(&named.name)));
            named.comment = named.comment.take().or_else(|| Some(by_shape()?.1.clone()));
            if named.comment.is_some() {
                self.card.commenters.push(named.person.clone());
            }
        }
        self
    }
}
