//! Sorts a page's mutations into the few that can change a mark and the many that cannot.

use js_sys::{Array, Set};
use wasm_bindgen::JsCast;
use web_sys::{Document, Element, MutationRecord, Node};

use crate::dom::{Dom, as_element, unwrapped};
use crate::guard::{attempt, search_in_parts};
use crate::linkedin::{
    self, CARD, HOOKED, INERT, NAME_HOLDER, NAMED, POST_ID, POST_TEXT, SHAPER, card_around,
};
use crate::marks;
use crate::memo::Memo;
use crate::records::{added, moves, removed};
use crate::sift::{LARGEST_ROW, is_beyond, row_around};
use crate::unreadable::attempt_card;

/// How many elements around a change are searched for a post: a few cards' worth.
const LARGEST_SCOPE: u32 = 600;

/// What needs another look.
#[derive(Default)]
pub struct Changes {
    /// Cards with hooks, to be read.
    pub cards: Cards,
    /// Slots, and parts of the page outside any card, to be searched for posts by shape.
    pub scopes: Cards,
    /// What came into a card beyond its head, such as comments, each with the card.
    pub arrivals: Vec<(Element, Element)>,
    /// Parts of the page in which names outside cards may have changed.
    pub names: Cards,
    /// Cards whose text changed. Collected only while there are watch words.
    pub texts: Cards,
}

/// Elements in the order they came, each once.
#[derive(Default)]
pub struct Cards {
    pub list: Vec<Element>,
    seen: Option<Set>,
}

impl Cards {
    fn has(&self, card: &Element) -> bool {
        self.seen.as_ref().is_some_and(|seen| seen.has(card))
    }

    fn add(&mut self, card: Element) {
        if !self.has(&card) {
            self.seen.get_or_insert_default().add(&card);
            self.list.push(card);
        }
    }
}

impl Changes {
    pub fn of(records: &Array, watching_words: bool) -> Self {
        let mut changes = Self::default();
        for record in records.iter().map(MutationRecord::unchecked_from_js) {
            let Some(target) = record.target() else { continue };
            if attempt(|| changes.record(&target, &record, watching_words)).is_none() {
                let element = || as_element(&target).cloned().or_else(|| target.parent_element());
                attempt(element).flatten().inspect(|element| changes.add_holder(element));
            }
        }
        changes
    }

    fn record(&mut self, target: &Node, record: &MutationRecord, watching_words: bool) {
        match (as_element(target), record.attribute_name()) {
            (Some(element), Some(name)) => self.attribute(element, &name),
            (Some(parent), None) => self.content(parent, Some(record), watching_words),
            (None, _) if target.node_type() == Node::DOCUMENT_NODE => {
                self.add_document(target.unchecked_ref())
            }
            (None, _) => target
                .parent_element()
                .iter()
                .for_each(|parent| self.content(parent, None, watching_words)),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.arrivals.is_empty()
            && [&self.cards, &self.scopes, &self.names, &self.texts]
                .iter()
                .all(|cards| cards.list.is_empty())
    }

    pub fn add_document(&mut self, document: &Document) {
        if let Some(root) = document.document_element() {
            self.names.add(root.clone());
            self.add_scope(root);
        }
    }

    /// Adds the outermost cards under `root`, which is in no card itself, and all around them.
    fn add_scope(&mut self, root: Element) {
        if self.scopes.has(&root) {
            return;
        }
        let mut outer: Option<Element> = None;
        for card in root.all(HOOKED) {
            if !outer
                .as_ref()
                .is_some_and(|outer| attempt(|| outer.contains(Some(&card))) == Some(true))
            {
                outer = Some(card.clone());
                self.add_card(card);
            }
        }
        self.scopes.add(root);
    }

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

    /// Adds the card that holds `element`, or else its row.
    pub fn add_holder(&mut self, element: &Element) {
        attempt(|| match card_around(element) {
            Some(card) => self.add_card(card),
            None => self.add_names(element),
        });
    }

    /// Adds the surroundings of an element outside any card, which may have completed a post.
    fn add_around(&mut self, element: &Element) {
        if self
            .scopes
            .list
            .last()
            .is_some_and(|scope| scope != element && scope.contains(Some(element)))
        {
            return;
        }
        let widen = |inner: &Element| {
            let outer = inner.parent_element();
            outer
                .filter(|outer| !outer.is_larger_than(LARGEST_SCOPE) && outer.first(CARD).is_none())
        };
        let widest = std::iter::successors(Some(element.clone()), widen).last();
        widest.into_iter().for_each(|scope| self.scopes.add(scope));
    }

    /// Adds the row around an element outside any card, if anyone is or was named in it.
    fn add_names(&mut self, element: &Element) {
        if self.names.list.last().is_some_and(|root| root.contains(Some(element))) {
            return;
        }
        let start = element.within(NAMED).unwrap_or_else(|| element.clone());
        let row = row_around(&start, LARGEST_ROW);
        if row.holds(NAMED) || row.holds(marks::MARKED_PERSON) {
            self.names.add(row);
        }
    }

    fn attribute(&mut self, element: &Element, name: &str) {
        if marks::NAME_ATTRIBUTES.contains(&name) {
            if Memo::of(element).unwrap_or_else(|| Memo::start(element)).may_restore() {
                self.add_holder(element);
            }
            return;
        }
        let is_ours = !linkedin::ATTRIBUTES.contains(&name);
        let Some(card) = card_around(element) else {
            if name == "href" {
                self.add_names(element);
                if element.is(NAME_HOLDER) {
                    self.add_around(element);
                }
            } else if let Some(memo) = Memo::of(element).filter(|memo| memo.post().is_some()) {
                // It was a card.
                marks::release(&Memo::face_of(element));
                if !is_ours || memo.may_restore() {
                    self.add_scope(element.clone());
                    self.add_around(element);
                }
            }
            return;
        };
        let matters = match name {
            "href" => element.within(INERT).is_none(),
            _ if !is_ours => card == *element || element.holds(NAME_HOLDER) || element.is(POST_ID),
            _ => {
                Memo::face_of(&card) == *element
                    && Memo::of(&card).is_none_or(|memo| memo.may_restore())
            }
        };
        if matters {
            self.add_card(card);
        }
    }

    /// The children of `parent` changed, or, without `record`, the text of one of them.
    fn content(&mut self, parent: &Element, record: Option<&MutationRecord>, watching_words: bool) {
        let Some(card) = card_around(parent) else { return self.outside_cards(parent, record) };
        if self.cards.has(&card) || self.scopes.has(&card) {
            return;
        }
        if can_change_mark(&card, parent, record) {
            return self.add_card(card);
        }
        let arrivals = added(record).filter(|element| element.holds(NAME_HOLDER));
        self.arrivals.extend(arrivals.map(|element| (element, card.clone())));
        if watching_words && can_change_text(&card, parent, record) {
            self.texts.add(card);
        }
    }

    fn outside_cards(&mut self, parent: &Element, record: Option<&MutationRecord>) {
        if parent.within(NAME_HOLDER).is_some() {
            self.add_names(parent);
            return self.add_around(parent);
        }
        let (mut loose, mut is_text_only) = (Vec::new(), true);
        for element in added(record) {
            is_text_only = false;
            search_in_parts(&element, |element| {
                let element = element.clone();
                // What has moved on into a card since has a record for that too.
                if let Some(card) = card_around(&unwrapped(&element, HOOKED())) {
                    match Memo::of(&card).is_none() && card.is(HOOKED) {
                        true => self.cards.add(card),
                        false => self.add_card(card),
                    }
                    return;
                }
                self.add_names(&element);
                if element.has_any(CARD) {
                    self.add_scope(element);
                } else if element.holds(SHAPER) {
                    loose.push(element);
                }
            });
        }
        // What was moved into a new card, out of sight, may have brought a mark along.
        let moved = removed(record).filter(|element| element.is_connected());
        moved.filter_map(|element| card_around(&element)).for_each(|card| self.add_card(card));
        if is_text_only && !parent.is_larger_than(LARGEST_ROW) {
            self.add_names(parent);
        }
        // A post and its comments may arrive side by side.
        if loose.len() > 1
            && parent.first(CARD).is_none()
            && !parent.is_larger_than(20 * LARGEST_SCOPE)
        {
            loose = vec![parent.clone()];
        }
        loose.iter().for_each(|element| _ = attempt(|| self.add_around(element)));
    }
}

fn can_change_text(card: &Element, parent: &Element, record: Option<&MutationRecord>) -> bool {
    parent.within(POST_TEXT).is_some()
        || moves(record, POST_TEXT)
        || card.first(POST_TEXT).is_none() && parent.within(INERT).is_none()
}

fn can_change_mark(card: &Element, parent: &Element, record: Option<&MutationRecord>) -> bool {
    let Some(memo) = Memo::of(card) else { return true };
    let is_in_card = |boundary: &Element| card.contains(Some(boundary));
    let Some(boundary) = memo.boundary().filter(is_in_card) else { return true };
    let touches_people = || {
        parent.within(NAME_HOLDER).is_some()
            || if memo.guessed() || memo.provisional() {
                moves(record, SHAPER)
            } else {
                memo.is_marked() && removed(record).any(|element| element.holds(NAME_HOLDER))
            }
    };
    let brings_address = || memo.is_marked() && added(record).any(|element| element.holds(POST_ID));
    (!is_beyond(&boundary, parent, record) || touches_people() || brings_address())
        && parent.within(INERT).is_none()
}
