//! Highlights the watch words in posts, through the CSS Custom Highlight API: the DOM stays as it is.

use inner_circle::WatchWords;
use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, Node, Range};

use crate::dom::guard::attempt;
use crate::dom::{Dom, Js, children, frames, js};
use crate::linkedin::{self, INERT};

/// The highlight's name in `feed.css`.
const NAME: Js = js!("ic-watch");
const BREAK: Js = js!("br,p,div");

#[wasm_bindgen]
extern "C" {
    type Registry;
    #[wasm_bindgen(method)]
    fn get(this: &Registry, name: &JsValue) -> Option<Highlight>;
    #[wasm_bindgen(method)]
    fn set(this: &Registry, name: &JsValue, highlight: &Highlight);
    #[wasm_bindgen(method)]
    fn delete(this: &Registry, name: &JsValue);

    #[derive(Clone)]
    type Highlight;
    #[wasm_bindgen(method)]
    fn add(this: &Highlight, range: &Range);
    #[wasm_bindgen(method)]
    fn delete(this: &Highlight, range: &Range);
}

#[derive(Default)]
pub struct Highlighter {
    words: WatchWords,
    /// The ranges that were added, as Firefox does not let a content script iterate a highlight.
    /// They keep no card alive: a range lets go of text that leaves the page.
    ranges: Vec<(Highlight, Range)>,
    /// Those that were added since the last [`drop_old`](Self::drop_old).
    fresh: Vec<(Highlight, Range)>,
}

impl Highlighter {
    pub fn is_on(&self) -> bool {
        !self.words.is_empty()
    }

    /// Removes every highlight, and takes on other words.
    pub fn reset(&mut self, field: &str) {
        if self.is_on() {
            (self.ranges, self.fresh) = (Vec::new(), Vec::new());
            frames::all().iter().filter_map(registry).for_each(|registry| registry.delete(NAME()));
        }
        self.words = WatchWords::new(field);
    }

    /// Highlights the words in `card`, and returns each that it has, as it was typed.
    pub fn highlight(&mut self, card: &Element) -> Vec<String> {
        let mut found = Vec::new();
        if self.is_on() {
            attempt(|| {
                linkedin::texts(card)
                    .iter()
                    .for_each(|text| _ = self.highlight_text(text, &mut found))
            });
        }
        found
    }

    /// Removes the earlier highlights of `cards`, which have just got new ones, and those of cards
    /// that have gone.
    pub fn drop_old(&mut self, cards: &[Element]) {
        self.ranges.retain(|(highlight, range)| {
            let start = range.start_container().ok().filter(|_| !range.collapsed());
            let is_shown = |start: &Node| {
                start.owner_document().is_some_and(|document| document.default_view().is_some())
            };
            let keep = start.is_some_and(|start| {
                let is_redone = || cards.iter().any(|card| card.contains(Some(&start)));
                attempt(|| is_shown(&start) && !is_redone()).unwrap_or(true)
            });
            if !keep {
                highlight.delete(range);
            }
            keep
        });
        self.ranges.append(&mut self.fresh);
    }

    fn highlight_text(&mut self, element: &Element, words: &mut Vec<String>) -> Option<()> {
        let mut text = JoinedText::default();
        text.collect(element);
        let document = element.owner_document()?;
        for (word, found) in self.words.matches(&text.whole) {
            if !words.iter().any(|known| known == word) {
                words.push(word.to_owned());
            }
            let (first, first_start) =
                text.nodes.iter().rfind(|(_, start)| *start <= found.start)?;
            let (last, last_start) = text.nodes.iter().rfind(|(_, start)| *start < found.end)?;
            let range = document.create_range().ok()?;
            range.set_start(first, found.start - first_start).ok()?;
            range.set_end(last, found.end - last_start).ok()?;
            let highlight = highlight_of(&document)?;
            highlight.add(&range);
            self.fresh.push((highlight, range));
        }
        Some(())
    }
}

/// An element's text in one piece, so that a phrase is found across links and bold type.
#[derive(Default)]
struct JoinedText {
    whole: String,
    /// Its length in UTF-16 units.
    units: u32,
    /// Each text node, and where it starts.
    nodes: Vec<(Node, u32)>,
}

impl JoinedText {
    fn collect(&mut self, parent: &Node) {
        for node in children(parent) {
            match node.node_type() {
                Node::TEXT_NODE => {
                    let start = self.units;
                    self.push(&node.text());
                    self.nodes.push((node, start));
                }
                Node::ELEMENT_NODE if node.is(INERT) => self.push(" "),
                Node::ELEMENT_NODE => {
                    self.push(if node.is(BREAK) { " " } else { "" });
                    self.collect(&node);
                }
                _ => {}
            }
        }
    }

    fn push(&mut self, text: &str) {
        self.whole.push_str(text);
        self.units += text.encode_utf16().count() as u32;
    }
}

/// Each frame has a registry and a `Highlight` class of its own.
fn global(document: &Document, name: &str) -> Option<JsValue> {
    Reflect::get(document.default_view()?.as_ref(), &name.into()).ok().filter(JsValue::is_truthy)
}

fn registry(document: &Document) -> Option<Registry> {
    let registry = Reflect::get(&global(document, "CSS")?, &"highlights".into()).ok();
    registry.filter(JsValue::is_truthy).map(JsCast::unchecked_into)
}

fn highlight_of(document: &Document) -> Option<Highlight> {
    let registry = registry(document)?;
    registry.get(NAME()).or_else(|| {
        let class: Function = global(document, "Highlight")?.unchecked_into();
        let highlight: Highlight = Reflect::construct(&class, &Array::new()).ok()?.unchecked_into();
        registry.set(NAME(), &highlight);
        Some(highlight)
    })
}
