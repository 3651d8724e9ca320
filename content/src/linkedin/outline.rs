//! Reduces a part of the page to the outline that the core finds posts in.

use inner_circle::shape::Outline;
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::names::PERSON_LINK;
use super::text::face;
use super::{CONTROL, HOOKED, HOOKED_CARD, REGIONS};
use crate::dom::{Dom, Js, js, skeleton};

#[derive(Clone, Copy)]
enum ElementKind {
    Link,
    Button,
    Region,
    Card,
    Editor,
}

const KINDS: [(ElementKind, Js); 5] = [
    (ElementKind::Link, js!("a[href]")),
    (ElementKind::Button, js!(CONTROL)),
    (ElementKind::Region, js!(REGIONS)),
    (ElementKind::Card, HOOKED),
    (ElementKind::Editor, js!("[contenteditable]")),
];
const ANY_KIND: Js = js!("{CONTROL},{REGIONS},[contenteditable],{HOOKED_CARD}");
/// A control is taken whole, unless React has nested someone's link in it.
const OPAQUE_IN_CARD: Js = js!("[contenteditable],:is({CONTROL}):not(:has({PERSON_LINK}))");
const OPAQUE: Js = js!("[contenteditable],:is({CONTROL}):not(:has({PERSON_LINK})),{HOOKED_CARD}");

thread_local!(static SELECTORS: Array = KINDS.iter().map(|(_, selector)| selector()).collect());

/// The element for each number of an outline.
pub struct Elements(Array);

impl Elements {
    pub fn get(&self, number: usize) -> Element {
        self.0.get(number as u32).unchecked_into()
    }
}

/// The outline of `root`, in which only what holds a control is looked into. `is_card` says that
/// `root` is one card, so that cards nested in it are its parts.
pub fn outline(root: &Element, is_card: bool) -> (Outline, Elements) {
    let elements = Elements(Array::of1(root));
    let opaque = if is_card { OPAQUE_IN_CARD } else { OPAQUE };
    let hrefs = Array::new();
    let codes =
        SELECTORS.with(|kinds| skeleton(root, kinds, ANY_KIND(), opaque(), &elements.0, &hrefs));
    let hrefs = String::from(hrefs.join("\0"));
    let mut hrefs = hrefs.split('\0');

    let mut outline = Outline::default();
    _ = if root.is(js!(REGIONS)) { outline.open_apart() } else { outline.open() };
    let mut open = 1;
    for (place, code) in codes.iter().enumerate() {
        let depth = code / 8;
        (depth..open).for_each(|_| outline.close());
        let has_children = codes.get(place + 1).is_some_and(|next| next / 8 > depth);
        let kind = (*code as usize % 8).checked_sub(1).map(|place| KINDS[place].0);
        open = depth + 1;
        match kind {
            Some(ElementKind::Link) if has_children => {
                hrefs.next();
                outline.open();
            }
            Some(ElementKind::Link) => {
                outline.link(hrefs.next().unwrap_or_default(), || face(&elements.get(place + 1)));
                open = depth;
            }
            Some(ElementKind::Button) if !has_children => {
                outline.button();
                open = depth;
            }
            Some(ElementKind::Region) => _ = outline.open_apart(),
            Some(ElementKind::Card) if !is_card => _ = outline.open_apart(),
            _ => _ = outline.open(),
        }
    }
    (outline, elements)
}
