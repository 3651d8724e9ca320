//! The documents of a tab, and what the user can see of them.

use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, HtmlIFrameElement};

use super::{Dom, Js, js};

/// `frame.js` sends this from a frame's element as soon as the frame has a document.
pub const ARRIVAL: &str = "ic-frame";
pub const FRAME: Js = js!("iframe");

#[wasm_bindgen]
extern "C" {
    type Visible;

    #[wasm_bindgen(method, js_name = checkVisibility)]
    fn check_visibility(this: &Visible, options: &js_sys::Object) -> bool;
}

/// The document in a frame, unless that is from another origin.
pub fn document_in(frame: &Element) -> Option<Document> {
    frame.unchecked_ref::<HtmlIFrameElement>().content_document()
}

/// `root`, and the documents in those frames under it that `keep` accepts.
pub fn under(root: Document, keep: fn(&Element) -> bool) -> Vec<Document> {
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

/// The width and the height of a document's window.
pub fn viewport(document: &Document) -> (f64, f64) {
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
