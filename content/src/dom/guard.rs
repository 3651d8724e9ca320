//! Keeps a failure in one part of the page from costing the other parts their marks.
//!
//! A panic is a trap in wasm, and a DOM call may throw. Neither unwinds Rust's frames: their values
//! are leaked, and a `RefCell` that they have borrowed stays borrowed. So code that runs in
//! [`attempt`] must not borrow a `RefCell` that outlives the attempt.

use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(module = "/src/dom/guard.js")]
extern "C" {
    #[wasm_bindgen(js_name = runCatching)]
    fn run_catching(work: &mut dyn FnMut());
}

/// Runs `work`. Returns `None` if it traps or throws.
///
/// A failure leaves wasm's stack pointer where it was then, until a frame outside `work` returns.
/// This function is that frame. Inlined into a loop, it would let many failures overflow the stack.
#[inline(never)]
pub fn attempt<T>(work: impl FnOnce() -> T) -> Option<T> {
    let (mut work, mut result) = (Some(work), None);
    run_catching(&mut || result = work.take().map(|work| work()));
    result
}

/// Runs `search` on `root`. Where it fails on an element, it is run on each of that one's children.
pub fn search_in_parts(root: &Element, mut search: impl FnMut(&Element)) {
    let mut waiting = vec![root.clone()];
    while let Some(part) = waiting.pop() {
        if attempt(|| search(&part)).is_none() {
            waiting.extend(attempt(|| children_backwards(&part)).unwrap_or_default());
        }
    }
}

fn children_backwards(parent: &Element) -> Vec<Element> {
    std::iter::successors(parent.last_element_child(), Element::previous_element_sibling).collect()
}
