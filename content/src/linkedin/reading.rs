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
    /// The element with the author's name. Where it is in that link, the link is not read again.
    pub(super) author_name: Option<Element>,
    /// Its hooks say that it suggests people or jobs, and is no post.
    pub(super) is_module: bool,
    /// The link and the element of each comment that was found by shape.
    pub(super) comments: Vec<(Element, Element)>,
}

impl Reading {
    /// Adds the wanted people in the links under `root`, commenters among them.
    pub(super) fn with_people(mut self, root: &Element, wanted: Wanted) -> Self {
        let circle_of = |person: &Option<Person>| wanted.circle_of(person.as_ref()?);
        let circle = circle_of(&self.card.author);
        let author = circle.and_then(|circle| self.named_author(circle));
        let stranger = self.author_link.as_ref().filter(|_| circle.is_none());
        let read = self.author_link.as_ref().filter(|_| circle.is_none() || author.is_some());
        self.named = people::in_card(root, wanted, read);
        self.named.extend(author);
        // A group's post names its author without a link.
        self.has_wanted =
            circle.is_some() || !self.named.is_empty() || circle_of(&self.card.quoted).is_some();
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

    fn named_author(&self, circle: usize) -> Option<Named> {
        let link = self.author_link.as_ref()?;
        let name = self.author_name.clone().filter(|name| link.contains(Some(name)))?;
        let person = self.card.author.clone().filter(|author| author.profile.is_some())?;
        Some(Named { person, circle, name, comment: None })
    }
}
