//! A mutation of an element's children or of its text.

use wasm_bindgen::JsCast;
use web_sys::{Element, MutationRecord, Node, NodeList};

use crate::dom::{Dom, Js, as_element, nodes};

/// Children of `parent` came or went, or the text of one of them changed.
pub struct ContentChange<'a> {
    pub parent: Element,
    /// The record of the children that came or went. A change of text has none.
    pub children: Option<&'a MutationRecord>,
}

impl<'a> ContentChange<'a> {
    /// Returns `None` for a text that has left its parent since.
    pub fn of(target: &Node, record: &'a MutationRecord) -> Option<Self> {
        Some(match as_element(target) {
            Some(parent) => Self { parent: parent.clone(), children: Some(record) },
            None => Self { parent: target.parent_element()?, children: None },
        })
    }

    pub fn added(&self) -> impl Iterator<Item = Element> {
        elements(self.children.map(MutationRecord::added_nodes))
    }

    pub fn removed(&self) -> impl Iterator<Item = Element> {
        elements(self.children.map(MutationRecord::removed_nodes))
    }

    /// Whether something that matches came or went.
    pub fn adds_or_removes(&self, selector: Js) -> bool {
        self.added().chain(self.removed()).any(|element| element.holds(selector))
    }

    /// Whether the change lies after the end of `boundary`.
    pub fn is_beyond(&self, boundary: &Element) -> bool {
        let is_past = |before: Node| before.contains(Some(boundary)) || boundary.precedes(&before);
        boundary.precedes(&self.parent)
            || self.children.and_then(MutationRecord::previous_sibling).is_some_and(is_past)
    }

    /// Whether the change is inside something that matches.
    pub fn is_inside(&self, selector: Js) -> bool {
        self.parent.within(selector).is_some()
    }
}

fn elements(list: Option<NodeList>) -> impl Iterator<Item = Element> {
    let all = list.into_iter().flat_map(nodes);
    all.filter(|node| node.node_type() == Node::ELEMENT_NODE).map(JsCast::unchecked_into)
}
