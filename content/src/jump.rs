//! Scrolls to a marked card or comment, only ever at the user's command.

use std::cell::RefCell;

use js_sys::WeakRef;
use wasm_bindgen::prelude::*;
use web_sys::{
    Document, Element, HtmlElement, KeyboardEvent, ScrollBehavior, ScrollIntoViewOptions,
    ScrollLogicalPosition,
};

use crate::dom::{Dom, as_element, frames, js};
use crate::{linkedin, marks};

/// How long a card stays outlined after a jump. A smooth scroll is over by then.
const SHOWN_MS: i32 = 1500;

thread_local!(static LAST_SHOWN: RefCell<Option<WeakRef<Element>>> = const { RefCell::new(None) });

/// Alt+Shift+J goes to the next marked card, and Alt+Shift+K to the one before.
/// `is_on` is asked only about those keys.
pub fn on_key(event: &KeyboardEvent, is_on: impl FnOnce() -> bool) {
    if !event.alt_key() || !event.shift_key() || event.ctrl_key() || event.meta_key() {
        return;
    }
    let forward = match letter(event) {
        Some(b'J') => true,
        Some(b'K') => false,
        _ => return,
    };
    if !is_typing(event) && is_on() {
        event.prevent_default();
        neighbour(forward).iter().for_each(show);
    }
}

/// The key's letter, in capitals. With Alt held a Mac gives another character, as does a layout
/// that is not Latin. `keyCode` then has the letter without Alt, or that of the key's place.
fn letter(event: &KeyboardEvent) -> Option<u8> {
    match (event.key().as_bytes(), event.key_code(), event.code().as_bytes()) {
        (&[key], ..) if key.is_ascii_alphabetic() => Some(key.to_ascii_uppercase()),
        (_, 0, &[b'K', b'e', b'y', place]) => Some(place),
        (_, code, _) => code.try_into().ok(),
    }
}

fn is_typing(event: &KeyboardEvent) -> bool {
    let target: HtmlElement = event.composed_path().get(0).unchecked_into();
    let is_field =
        |target: &Element| target.within(js!("input,textarea,select,[role=textbox]")).is_some();
    event.is_composing()
        || target.is_content_editable()
        || as_element(&target).is_some_and(is_field)
}

fn neighbour(forward: bool) -> Option<Element> {
    let documents = linkedin::visible_documents();
    // A single post's page has one card, and what there is to find is its comments.
    let is_thread = |document: &Document| {
        document.first(linkedin::SINGLE_POST).is_some()
            || linkedin::is_single_post(&gloo_utils::document())
    };
    let stops = documents.iter().flat_map(|document| {
        let has_comments = is_thread(document) && document.first(marks::MARKED_COMMENT).is_some();
        document.all(if has_comments { marks::MARKED_COMMENT } else { marks::MARKED })
    });
    let mut cards: Vec<Element> = stops.filter(frames::is_drawn).collect();
    if !forward {
        cards.reverse();
    }
    // The last cards cannot scroll to the top, so their place does not tell where the user is.
    let last = LAST_SHOWN.with_borrow(|last| last.as_ref().and_then(WeakRef::deref));
    let is_current = |card: &Element| {
        last.as_ref() == Some(card)
            && (card.attribute(marks::SHOWN).is_some() || frames::is_on_screen(card))
    };
    match cards.iter().position(is_current) {
        Some(current) => cards.into_iter().nth(current + 1),
        None => {
            cards.into_iter().find(|card| (card.get_bounding_client_rect().top() >= 0.0) == forward)
        }
    }
}

/// Brings `card` to the top, and outlines it for a moment.
pub fn show(card: &Element) {
    let window = gloo_utils::window();
    let reduces_motion = window
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches());
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Start);
    options.set_behavior(if reduces_motion {
        ScrollBehavior::Instant
    } else {
        ScrollBehavior::Smooth
    });
    card.scroll_into_view_with_scroll_into_view_options(&options);

    LAST_SHOWN.set(Some(WeakRef::new(card)));
    card.put(marks::SHOWN, Some(marks::PRESENT()));
    let card = card.clone();
    let end = Closure::once_into_js(move || _ = card.put(marks::SHOWN, None));
    let _ =
        window.set_timeout_with_callback_and_timeout_and_arguments_0(end.unchecked_ref(), SHOWN_MS);
}
