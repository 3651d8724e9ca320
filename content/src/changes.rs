//! Sorts a page's mutations into the few that can change a mark and the many that cannot.

use js_sys::{Array, Set};
use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord, Node};

use crate::dom::{Dom, Js, as_element, nodes};
use crate::linkedin::{self, CARD, INERT, LANDMARK, NAME_HOLDER, POST_TEXT, card_around};
use crate::marks;
use crate::memo::Memo;

/// The cards that need another look.
#[derive(Default)]
pub struct Changes {
    /// To be read.
    pub cards: Cards,
    /// Their text changed. Collected only while there are watch words.
    pub texts: Cards,
}

/// Cards in the order they came, each once.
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

    /// Adds a card into which another, with its mark, may have been moved.
    fn add_whole(&mut self, card: Element) {
        card.all(marks::TOUCHED).for_each(|nested| marks::unmark(&nested, false));
        self.add(card);
    }

    /// Adds the outermost cards under `root`, which is in no card itself.
    pub fn add_under(&mut self, root: &Node) {
        let mut outer: Option<Element> = None;
        for card in root.all(CARD) {
            if outer.as_ref().is_some_and(|outer| outer.contains(Some(&card))) {
                marks::unmark(&card, false);
            } else {
                outer = Some(card.clone());
                self.add(card);
            }
        }
    }
}

impl Changes {
    pub fn of(records: &Array, watching_words: bool) -> Self {
        let mut changes = Self::default();
        for record in records.iter().map(MutationRecord::unchecked_from_js) {
            let Some(target) = record.target() else { continue };
            match (as_element(&target), record.attribute_name()) {
                (Some(element), Some(name)) => changes.attribute(element, &name),
                (Some(parent), None) => changes.content(parent, Some(&record), watching_words),
                (None, _) if target.node_type() == Node::DOCUMENT_NODE => {
                    changes.cards.add_under(&target)
                }
                (None, _) => target
                    .parent_element()
                    .iter()
                    .for_each(|parent| changes.content(parent, None, watching_words)),
            }
        }
        changes
    }

    pub fn is_empty(&self) -> bool {
        self.cards.list.is_empty() && self.texts.list.is_empty()
    }

    fn attribute(&mut self, element: &Element, name: &str) {
        let card = card_around(element);
        let is_card = card.as_ref() == Some(element);
        if !is_card && name != "href" && Memo::of(element).is_some() {
            marks::unmark(element, false);
        }
        let Some(card) = card else { return };
        let matters = match name {
            "href" => element.within(INERT).is_none(),
            _ if linkedin::ATTRIBUTES.contains(&name) => is_card || element.holds(NAME_HOLDER),
            _ => is_card && Memo::of(&card).is_none_or(|memo| memo.may_restore()),
        };
        if matters {
            self.cards.add(card);
        }
    }

    /// The children of `parent` changed, or, without `record`, the text of one of them.
    fn content(&mut self, parent: &Element, record: Option<&MutationRecord>, watching_words: bool) {
        let Some(card) = card_around(parent) else {
            for node in record.into_iter().flat_map(|record| nodes(record.added_nodes())) {
                match as_element(&node) {
                    // A card that has moved on since has a record for that too.
                    Some(element) if element.is(CARD) => {
                        card_around(element).into_iter().for_each(|card| self.cards.add_whole(card))
                    }
                    Some(element) => self.cards.add_under(element),
                    None => {}
                }
            }
            return;
        };
        if self.cards.has(&card) {
            return;
        }
        if can_change_mark(&card, parent, record) {
            self.cards.add_whole(card);
        } else if watching_words
            && (parent.within(POST_TEXT).is_some()
                || record.is_some_and(|record| moves(record, POST_TEXT)))
        {
            self.texts.add(card);
        }
    }
}

fn can_change_mark(card: &Element, parent: &Element, record: Option<&MutationRecord>) -> bool {
    let Some(boundary) = Memo::of(card).and_then(|memo| memo.boundary()) else { return true };
    let position = boundary.compare_document_position(parent);
    let is_beyond = if position & Node::DOCUMENT_POSITION_DISCONNECTED != 0 {
        return true;
    } else if position & Node::DOCUMENT_POSITION_CONTAINS != 0 {
        let before = record.and_then(MutationRecord::previous_sibling);
        before.is_some_and(|before| before.contains(Some(&boundary)) || boundary.precedes(&before))
    } else {
        position == Node::DOCUMENT_POSITION_FOLLOWING
    };
    let touches_people = || {
        parent.within(NAME_HOLDER).is_some() || record.is_some_and(|record| moves(record, LANDMARK))
    };
    (!is_beyond || touches_people()) && parent.within(INERT).is_none()
}

/// Whether something that matches came or went.
fn moves(record: &MutationRecord, selector: Js) -> bool {
    let mut moved = nodes(record.added_nodes()).chain(nodes(record.removed_nodes()));
    moved.any(|node| as_element(&node).is_some_and(|element| element.holds(selector)))
}
