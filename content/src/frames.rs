//! The documents of a tab. After in-app navigation the feed can be in a frame, over the old page.

use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, HtmlIFrameElement};

use crate::dom::{Dom, Js, js};
use crate::guard::attempt;
use crate::linkedin::CARD;

/// `frame.js` sends this from a frame's element as soon as the frame has a document.
pub const ARRIVAL: &str = "ic-frame";
pub const FRAME: Js = js!("iframe");

#[wasm_bindgen]
extern "C" {
    type Visible;

    #[wasm_bindgen(method, js_name = checkVisibility)]
    fn check_visibility(this: &Visible, options: &js_sys::Object) -> bool;
}

/// `None` for a frame from another origin.
pub fn document_in(frame: &Element) -> Option<Document> {
    frame.unchecked_ref::<HtmlIFrameElement>().content_document()
}

/// `root`, and the documents in those frames under it that `keep` accepts.
fn under(root: Document, keep: fn(&Element) -> bool) -> Vec<Document> {
    let mut documents = vec![root];
    let mut next = 0;
    while let Some(frames) = documents.get(next).map(|document| document.all(FRAME)) {
        documents.extend(frames.filter(keep).filter_map(|frame| document_in(&frame)));
        next += 1;
    }
    documents
}

/// Every document within reach. None is kept, so a frame that goes takes its own along.
pub fn all() -> Vec<Document> {
    under(gloo_utils::document(), |_| true)
}

/// The documents that the user can see, the main one first. It forces a layout.
pub fn visible() -> Vec<Document> {
    let top = gloo_utils::document();
    under(attempt(|| covering(&top)).flatten().unwrap_or(top), is_drawn)
}

/// The document of the frame in the middle of the window, if it is large or has a card.
fn covering(top: &Document) -> Option<Document> {
    let (width, height) = viewport(top);
    let middle = top.element_from_point(width as f32 / 2.0, height as f32 / 2.0)?;
    let area = middle.get_bounding_client_rect();
    let is_large = area.width() * area.height() > width * height / 2.0;
    let inner = document_in(&Some(middle).filter(|middle| middle.is(FRAME))?)?;
    (is_large || inner.first(CARD).is_some()).then_some(inner)
}

fn viewport(document: &Document) -> (f64, f64) {
    let size = |length: Result<JsValue, JsValue>| {
        length.ok().and_then(|length| length.as_f64()).unwrap_or_default()
    };
    document
        .default_view()
        .map_or((0.0, 0.0), |view| (size(view.inner_width()), size(view.inner_height())))
}

pub fn is_drawn(element: &Element) -> bool {
    let options = js_sys::Object::new();
    let _ = js_sys::Reflect::set(&options, &"visibilityProperty".into(), &true.into());
    element.unchecked_ref::<Visible>().check_visibility(&options)
        && element.get_bounding_client_rect().height() > 0.0
}

pub fn is_on_screen(element: &Element) -> bool {
    let area = element.get_bounding_client_rect();
    let height = element.owner_document().map_or(0.0, |document| viewport(&document).1);
    area.bottom() > 0.0 && area.top() < height && is_drawn(element)
}
