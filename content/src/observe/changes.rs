//! The work that a batch of mutations leaves for the scanner.

use web_sys::{Document, Element};

use super::element_set::ElementSet;
use crate::cards::state::CardState;
use crate::cards::unreadable::attempt_card;
use crate::dom::guard::attempt;
use crate::dom::{Dom, shadows};
use crate::linkedin::{CARD, HOOKED, LIKELY_HOST, NAMED, OUTSIDE_CARDS, card_around};
use crate::marks;

/// How many elements around a change are searched for a post: a few cards' worth.
pub const MAX_SCOPE_ELEMENTS: u32 = 600;
/// How many elements around a change are searched for a name and its avatar: a row of a list.
pub const MAX_ROW_ELEMENTS: u32 = 80;

/// What has to be read again.
#[derive(Default)]
pub struct Changes {
    /// Cards with hooks, to be read.
    pub cards: ElementSet,
    /// Parts of the page to be searched for posts that have no hooks. Some are slots already.
    pub scopes: ElementSet,
    /// Elements that were added to a card below its author, such as comments, each with its card.
    pub additions: Vec<(Element, Element)>,
    /// Parts of the page in which names outside cards may have changed.
    pub name_areas: ElementSet,
    /// Cards and names whose marks the page takes off as fast as they are put on.
    pub contested: ElementSet,
}

impl Changes {
    pub fn is_empty(&self) -> bool {
        let sets = [&self.cards, &self.scopes, &self.name_areas, &self.contested];
        self.additions.is_empty() && sets.iter().all(|set| set.as_slice().is_empty())
    }

    /// Adds everything in `document`.
    pub fn add_document(&mut self, document: &Document) {
        if let Some(root) = document.document_element() {
            attempt(|| shadows::look_under(&root, OUTSIDE_CARDS(), LIKELY_HOST()));
            self.name_areas.add(root.clone());
            self.add_scope(root);
        }
    }

    /// Has `root`, which is in no card, searched for posts, and the cards with hooks under it read.
    pub fn add_scope(&mut self, root: Element) {
        if self.scopes.has(&root) {
            return;
        }
        let mut outer: Option<Element> = None;
        for card in root.all(HOOKED) {
            let holds_it = |outer: &Element| attempt(|| outer.contains(Some(&card))) == Some(true);
            if !outer.as_ref().is_some_and(holds_it) {
                outer = Some(card.clone());
                self.add_card(card);
            }
        }
        self.scopes.add(root);
    }

    /// Adds a card with hooks to be read, or a slot to be searched.
    pub fn add_card(&mut self, card: Element) {
        attempt_card(&card, || {
            if card.is(HOOKED) {
                // Another card may have been moved into it, with its mark.
                card.all(marks::TOUCHED).for_each(|nested| marks::release(&nested));
                self.cards.add(card.clone());
            } else {
                self.add_scope(card.clone());
            }
        });
    }

    /// Adds the card that holds `element`, or else the area around it to be searched for names.
    pub fn add_card_or_names(&mut self, element: &Element) {
        attempt(|| match card_around(element) {
            Some(card) => self.add_card(card),
            None => self.add_name_area(element),
        });
    }

    /// An element outside the cards may be the last piece of a post without hooks. So this has its
    /// largest ancestor searched that is small and holds no card.
    pub fn add_surroundings(&mut self, element: &Element) {
        let covers_it = |scope: &Element| scope != element && scope.contains(Some(element));
        if self.scopes.as_slice().last().is_some_and(covers_it) {
            return;
        }
        let fits = |outer: &Element| {
            !outer.is_larger_than(MAX_SCOPE_ELEMENTS) && outer.first(CARD).is_none()
        };
        self.scopes
            .add(element.ancestors().take_while(fits).last().unwrap_or_else(|| element.clone()));
    }

    /// Has an element that was added outside the cards searched for names and for shadow roots.
    pub fn add_new_element(&mut self, element: &Element) {
        attempt(|| shadows::look_under(element, OUTSIDE_CARDS(), LIKELY_HOST()));
        self.add_name_area(element);
    }

    /// Whether to put back a mark that the page took off `element`. If the page keeps doing so, that
    /// is left for later.
    pub fn may_restore(&mut self, element: &Element, state: &CardState) -> bool {
        let is_calm = state.may_restore();
        if !is_calm {
            self.contested.add(element.clone());
        }
        is_calm
    }

    /// Adds as much around `element` as a row of a list has, if anyone is or was named in that.
    pub fn add_name_area(&mut self, element: &Element) {
        if self.name_areas.as_slice().last().is_some_and(|row| row.contains(Some(element))) {
            return;
        }
        let start = element.within(NAMED).unwrap_or_else(|| element.clone());
        let fits = |outer: &Element| !outer.is_larger_than(MAX_ROW_ELEMENTS);
        let row = start.ancestors().take_while(fits).last().unwrap_or(start);
        if row.holds(NAMED) || row.holds(marks::MARKED_PERSON) {
            self.name_areas.add(row);
        }
    }
}
