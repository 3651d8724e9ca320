//! The DOM calls of the hot path. Their strings are handed to JavaScript once, not on each call.
//!
//! Casts here are unchecked: `instanceof` fails for the nodes of another frame.

pub mod frames;
pub mod guard;
pub mod shadows;

use js_sys::{Array, JsString, RegExp};
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget, Node, NodeList};

/// A constant string that lives on the JavaScript side.
pub type Js = fn() -> &'static JsString;

/// Makes a [`Js`] of a constant, or of a format string that names constants.
macro_rules! js {
    ($format:literal $($rest:tt)*) => { js!(const_format::formatcp!($format $($rest)*)) };
    ($text:expr) => {
        || {
            thread_local!(static STRING: &'static js_sys::JsString = $crate::dom::intern($text));
            STRING.with(|string| *string)
        }
    };
}
pub(crate) use js;

/// Copies `text` to a JavaScript string that lives as long as the page.
pub fn intern(text: &str) -> &'static JsString {
    Box::leak(Box::new(text.into()))
}

#[wasm_bindgen]
extern "C" {
    type JsElement;

    #[wasm_bindgen(method, js_name = querySelector)]
    fn query_selector(this: &JsElement, selector: &JsString) -> Option<Element>;
    #[wasm_bindgen(method, js_name = querySelectorAll)]
    fn query_selector_all(this: &JsElement, selector: &JsString) -> NodeList;
    #[wasm_bindgen(method)]
    fn closest(this: &JsElement, selector: &JsString) -> Option<Element>;
    #[wasm_bindgen(method)]
    fn matches(this: &JsElement, selector: &JsString) -> bool;
    #[wasm_bindgen(method, js_name = getAttribute)]
    fn get_attribute(this: &JsElement, name: &JsString) -> JsValue;
    #[wasm_bindgen(method, getter, js_name = textContent)]
    fn text_content(this: &JsElement) -> JsString;
    #[wasm_bindgen(method, js_name = getElementsByTagName)]
    fn get_elements_by_tag_name(this: &JsElement, name: &JsString) -> NodeList;

    type JsText;

    #[wasm_bindgen(method, js_name = startsWith)]
    fn starts_with(this: &JsText, start: &JsString) -> bool;
    #[wasm_bindgen(method)]
    fn replace(this: &JsText, pattern: &RegExp, with: &JsString) -> String;
}

#[wasm_bindgen(module = "/src/dom/dom.js")]
extern "C" {
    fn holds(element: &Node, selector: &JsString) -> bool;
    #[wasm_bindgen(js_name = hasAny)]
    fn has_any(root: &Node, list: &JsString) -> bool;
    #[wasm_bindgen(js_name = isBlank)]
    fn is_blank(node: &Node) -> bool;
    fn put(element: &Node, name: &JsString, value: Option<&JsString>) -> bool;
    pub fn paint(element: &Element, names: &Array, values: &Array, count: u32);
    pub fn unpaint(element: &Element, names: &Array);
    #[wasm_bindgen(js_name = scrollToReach)]
    pub fn scroll_to_reach(element: &Element) -> f64;
    pub fn unwrapped(element: &Element, selector: &JsString) -> Element;
    pub fn skeleton(
        root: &Element,
        kinds: &Array,
        any: &JsString,
        opaque: &JsString,
        elements: &Array,
        hrefs: &Array,
    ) -> Vec<u32>;
}

thread_local!(static SPACES: RegExp = RegExp::new(r"\s+", "g"));

/// Shorthands for elements. [`first`](Dom::first) and [`all`](Dom::all) also work on a document.
pub trait Dom: AsRef<Node> {
    fn first(&self, selector: Js) -> Option<Element> {
        js_element(self).query_selector(selector())
    }

    fn all(&self, selector: Js) -> impl Iterator<Item = Element> + use<Self> {
        nodes(js_element(self).query_selector_all(selector())).map(JsCast::unchecked_into)
    }

    fn last_match(&self, selector: Js) -> Option<Element> {
        let all = js_element(self).query_selector_all(selector());
        all.item(all.length().checked_sub(1)?).map(JsCast::unchecked_into)
    }

    /// This element, if it matches, and its descendants that do.
    fn all_with_self(&self, selector: Js) -> Vec<Element> {
        let own = self.is(selector).then(|| self.as_ref().clone().unchecked_into());
        own.into_iter().chain(self.all(selector)).collect()
    }

    /// The elements around this one, the nearest first.
    fn ancestors(&self) -> impl Iterator<Item = Element> + use<Self> {
        std::iter::successors(self.as_ref().parent_element(), |inner| inner.parent_element())
    }

    /// This element or its nearest ancestor that matches.
    fn within(&self, selector: Js) -> Option<Element> {
        js_element(self).closest(selector())
    }

    fn is(&self, selector: Js) -> bool {
        js_element(self).matches(selector())
    }

    /// Whether this element or a descendant matches.
    fn holds(&self, selector: Js) -> bool {
        holds(self.as_ref(), selector())
    }

    /// Whether a descendant matches one of a list of selectors, none of which has a comma.
    fn has_any(&self, list: Js) -> bool {
        has_any(self.as_ref(), list())
    }

    fn attribute(&self, name: Js) -> Option<String> {
        js_element(self).get_attribute(name()).as_string()
    }

    /// Whether `other` has the same value for an attribute. Neither is copied.
    fn has_same(&self, name: Js, other: &Element) -> bool {
        js_element(self).get_attribute(name()) == js_element(other).get_attribute(name())
    }

    /// Sets or removes an attribute, unless it is so already. Returns whether it wrote.
    fn put(&self, name: Js, value: Option<&JsString>) -> bool {
        put(self.as_ref(), name(), value)
    }

    fn text(&self) -> String {
        self.as_ref().text_content().unwrap_or_default()
    }

    /// The text without the white space at its ends, which then need not be copied.
    fn trimmed_text(&self) -> String {
        js_element(self).text_content().trim().into()
    }

    /// The text without white space, of which classic markup has a great deal.
    fn text_without_spaces(&self) -> String {
        const NOTHING: Js = js!("");
        let text: JsText = js_element(self).text_content().unchecked_into();
        SPACES.with(|spaces| text.replace(spaces, NOTHING()))
    }

    fn is_blank(&self) -> bool {
        is_blank(self.as_ref())
    }

    fn starts_with_text_of(&self, other: &Node) -> bool {
        let text: JsText = js_element(self).text_content().trim().unchecked_into();
        text.starts_with(&js_element(other).text_content().trim())
    }

    /// Whether more than `count` elements are under this one. It counts no further.
    fn is_larger_than(&self, count: u32) -> bool {
        const ANY: Js = js!("*");
        js_element(self).get_elements_by_tag_name(ANY()).item(count).is_some()
    }

    /// Whether this node ends before `other` starts.
    fn precedes(&self, other: &Node) -> bool {
        self.as_ref().compare_document_position(other) == Node::DOCUMENT_POSITION_FOLLOWING
    }
}

impl<T: AsRef<Node>> Dom for T {}

fn js_element<T: AsRef<Node> + ?Sized>(node: &T) -> &JsElement {
    node.as_ref().unchecked_ref()
}

pub fn nodes(list: NodeList) -> impl Iterator<Item = Node> {
    (0..list.length()).filter_map(move |place| list.item(place))
}

pub fn children(parent: &Node) -> impl Iterator<Item = Node> + use<> {
    std::iter::successors(parent.first_child(), Node::next_sibling)
}

pub fn child_elements(parent: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

pub fn later_siblings(element: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::successors(element.next_element_sibling(), Element::next_element_sibling)
}

pub fn as_element(node: &Node) -> Option<&Element> {
    (node.node_type() == Node::ELEMENT_NODE).then(|| node.unchecked_ref())
}

/// Listens in the capturing phase, which the page's own handlers cannot cut short.
pub fn listen(target: &EventTarget, event: &str, listener: &JsValue) {
    let _ = target.add_event_listener_with_callback_and_bool(event, listener.unchecked_ref(), true);
}

#[wasm_bindgen(module = "/src/dom/drafts.js")]
extern "C" {
    #[wasm_bindgen(js_name = hasDraft)]
    pub fn has_draft(root: &Node) -> bool;
}
