//! The people whom the popup offers to add: those on screen, and never the viewer.

use inner_circle::labels::is_sentence;
use inner_circle::{Person, Reason};
use inner_circle_protocol::PersonOnScreen;
use web_sys::{Document, Element};

use crate::cards::state::CardState;
use crate::dom::guard::{attempt, search_in_parts};
use crate::dom::{Dom, frames, shadows};
use crate::linkedin::{self, Named, Reading, Viewer, Wanted};

const MAX_PEOPLE: usize = 100;

struct Offer<'a> {
    people: Vec<PersonOnScreen>,
    viewer: &'a Viewer,
    /// How the page names the viewer.
    own_names: Vec<Person>,
}

/// The page's owner, then the people of the cards on screen, then anyone else on screen.
pub fn people(
    subject: Option<Person>,
    posts: &[Element],
    documents: &[Document],
    viewer: &Viewer,
) -> Vec<PersonOnScreen> {
    let owner = subject.map(|person| PersonOnScreen { person, part: None, owns_page: true });
    let mut offer = Offer { people: Vec::from_iter(owner), viewer, own_names: Vec::new() };
    for card in posts {
        attempt(|| offer.add_card(card));
    }
    let roots = shadows::all().into_iter().flat_map(|root| shadows::parts(&root));
    for root in documents.iter().filter_map(Document::document_element).chain(roots) {
        search_in_parts(&root, |part| offer.add_others(part, posts.first()));
    }
    let Offer { mut people, own_names, .. } = offer;
    people.retain(|one| {
        !viewer.has_link_of(&one.person) && !own_names.iter().any(|own| own.is(&one.person))
    });
    people
}

impl Offer<'_> {
    fn add_card(&mut self, card: &Element) {
        let is_shown = frames::is_on_screen(&CardState::mark_target(card));
        if is_shown || frames::is_on_screen(card) {
            let Reading { card: mut read, named, .. } = linkedin::read(card, Wanted::Everyone);
            self.note_own(&named);
            let shown = named
                .into_iter()
                .filter(|named| named.comment.as_ref().is_some_and(frames::is_on_screen));
            read.commenters = shown.map(|named| named.person).collect();
            let parts = read.parts().filter(|(_, part)| is_shown || *part == Reason::Comment);
            parts.for_each(|(person, part)| self.add(person, Some(part)));
        }
    }

    fn add_others(&mut self, root: &Element, first_post: Option<&Element>) {
        let named = linkedin::outside_cards(root, Wanted::Everyone);
        self.note_own(&named);
        for Named { person, name, comment, .. } in named {
            let is_own = first_post.is_some_and(|post| linkedin::is_in_own_column(&name, post));
            if !is_own
                && !is_sentence(&person.name)
                && !name.is_blank()
                && frames::is_on_screen(&name)
            {
                self.add(&person, comment.map(|_| Reason::Comment));
            }
        }
    }

    fn note_own(&mut self, named: &[Named]) {
        self.own_names.extend(
            named.iter().filter(|named| self.viewer.is(named)).map(|named| named.person.clone()),
        );
    }

    fn add(&mut self, person: &Person, part: Option<Reason>) {
        let is_full = self.people.len() >= MAX_PEOPLE;
        match self.people.iter_mut().find(|known| known.person.is(person)) {
            // A page's owner is known by its address even where no heading names them.
            Some(known) if known.person.name.is_empty() => {
                known.person.name.clone_from(&person.name)
            }
            None if !is_full => {
                self.people.push(PersonOnScreen { person: person.clone(), part, owns_page: false })
            }
            _ => {}
        }
    }
}
