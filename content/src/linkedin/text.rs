//! The words in links and rows, as `text.js` finds them.

use inner_circle::shape::Face;
use js_sys::{Array, JsString};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::dom::Js;

#[wasm_bindgen(module = "/src/linkedin/text.js")]
extern "C" {
    #[wasm_bindgen(js_name = textRuns)]
    fn text_runs(root: &Element, max: u32) -> Array;
    /// How the text under `root` begins, less the label of its first `control`.
    pub fn opening(root: &Element, control: &JsString, length: usize) -> String;
    /// How the text under `root` begins, as a reader sees it, less what matches `skipped`.
    #[wasm_bindgen(js_name = runningText)]
    pub fn running(root: &Element, skipped: &JsString) -> String;
    /// The visible text of `element`, without what is there for screen readers.
    #[wasm_bindgen(js_name = shownText)]
    pub fn shown(element: &Element) -> String;
    /// What follows the first bullet in a link, as "2nd" does in "Mira Tolland • 2nd".
    #[wasm_bindgen(js_name = degreeIn)]
    pub fn degree(link: &Element) -> String;
    #[wasm_bindgen(js_name = firstLine)]
    fn first_run(link: &Element) -> Option<Array>;
    #[wasm_bindgen(js_name = linkLines)]
    fn link_lines(root: &Element, links: &JsString, addresses: bool) -> Links;
    #[wasm_bindgen(js_name = lineAround)]
    fn line_around(links: &Links, element: &Element) -> String;
    #[wasm_bindgen(js_name = faceOf)]
    fn face_of(link: &Element) -> usize;
}

#[wasm_bindgen]
extern "C" {
    /// Links in the page's order, each with its [`first_line`].
    pub type Links;

    #[wasm_bindgen(method, getter)]
    fn links(this: &Links) -> Array;
    #[wasm_bindgen(method, getter)]
    fn holders(this: &Links) -> Array;
    #[wasm_bindgen(method, getter)]
    fn text(this: &Links) -> String;
}

impl Links {
    /// Those at or under `root`. Unless `with_addresses`, their addresses are left empty.
    pub fn under(root: &Element, selector: Js, with_addresses: bool) -> Self {
        link_lines(root, selector(), with_addresses)
    }

    pub fn len(&self) -> u32 {
        self.links().length()
    }

    /// Calls `visit` with each link's index, its first line and its address.
    pub fn for_each(&self, mut visit: impl FnMut(u32, &str, &str)) {
        let text = self.text();
        let mut fields = text.split('\0');
        for index in 0.. {
            let Some((line, address)) = fields.next().zip(fields.next()) else { break };
            visit(index, line, address);
        }
    }

    /// The first line of the innermost link that is or holds `element`, or nothing.
    pub fn line_around(&self, element: &Element) -> String {
        line_around(self, element)
    }

    pub fn get(&self, place: u32) -> Option<Element> {
        let link = self.links().get(place);
        (!link.is_undefined()).then(|| link.unchecked_into())
    }

    /// The element with a link's first line.
    pub fn holder(&self, place: u32) -> Element {
        self.holders().get(place).unchecked_into()
    }
}

fn run(pair: Array) -> (Element, String) {
    (pair.get(0).unchecked_into(), pair.get(1).as_string().unwrap_or_default())
}

/// The first pieces of text under `root` that have a word before any bullet, each with its element.
pub fn runs(root: &Element, max: u32) -> impl ExactSizeIterator<Item = (Element, String)> + use<> {
    let runs = text_runs(root, max);
    (0..runs.length()).map(move |place| run(runs.get(place).unchecked_into()))
}

/// The name with which a link begins, and its element.
pub fn first_line(link: &Element) -> Option<(Element, String)> {
    first_run(link).map(run)
}

/// What a link to someone shows.
pub fn face(link: &Element) -> Face {
    const FACES: [Face; 5] =
        [Face::Blank, Face::Phrase, Face::Label, Face::Lines, Face::AvatarAndLines];
    FACES[face_of(link)]
}
