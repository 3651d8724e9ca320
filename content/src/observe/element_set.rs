//! A set of elements that keeps their order.

use js_sys::Set;
use web_sys::Element;

/// Elements in the order in which they were added, each once.
#[derive(Default)]
pub struct ElementSet {
    list: Vec<Element>,
    /// It is made with the first element, as most sets stay empty.
    members: Option<Set>,
}

impl ElementSet {
    pub fn has(&self, element: &Element) -> bool {
        self.members.as_ref().is_some_and(|members| members.has(element))
    }

    pub fn add(&mut self, element: Element) {
        if !self.has(&element) {
            self.members.get_or_insert_default().add(&element);
            self.list.push(element);
        }
    }

    pub fn as_slice(&self) -> &[Element] {
        &self.list
    }
}
