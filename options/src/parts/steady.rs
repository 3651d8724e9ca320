//! Keeps a click from moving anything under the pointer.
//!
//! From a press until the pointer leaves that section, each section and each `.steady` element keeps
//! at least its height, and has `data-held`. The stylesheets go on from there. Going on into an
//! element with `data-keeps-held` is not leaving, as that element would move just as it is reached.

use std::cell::RefCell;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent};

use super::all;
use super::clicks::{listen_first, target_within};

thread_local!(static PRESSED_IN: RefCell<Option<Element>> = const { RefCell::new(None) });

pub fn hold_layout_after_presses() {
    listen_first("pointerdown", |event| {
        if keeps_held(&event) {
            return;
        }
        PRESSED_IN.set(target_within(&event, "section"));
        if PRESSED_IN.with_borrow(Option::is_some) {
            hold();
        }
    });
    // The pointer has come to another element, or has left the window.
    for kind in ["pointerover", "pointerout"] {
        listen_first(kind, move |event| {
            let has_left = match kind {
                "pointerover" if keeps_held(&event) => false,
                "pointerover" => {
                    PRESSED_IN.with_borrow(|pressed| *pressed != target_within(&event, "section"))
                }
                _ => event.unchecked_ref::<MouseEvent>().related_target().is_none(),
            };
            if has_left && PRESSED_IN.take().is_some() {
                release();
            }
        });
    }
}

fn keeps_held(event: &Event) -> bool {
    target_within(event, "[data-keeps-held]").is_some()
}

fn hold() {
    // All are measured before any is changed, which would have the page laid out again.
    let boxes = all(":is(section, .steady):not([data-held])");
    let heights: Vec<f64> =
        boxes.iter().map(|one| one.get_bounding_client_rect().height()).collect();
    for (one, height) in boxes.iter().zip(heights) {
        let _ = one.style().set_property("min-height", &format!("{height}px"));
        let _ = one.set_attribute("data-held", "");
    }
}

fn release() {
    for one in all("[data-held]") {
        let _ = one.style().remove_property("min-height");
        let _ = one.remove_attribute("data-held");
    }
}
