//! Scrolls to a marked card or comment, only ever at the user's command.

use std::cell::{Cell, RefCell};

use gloo_timers::callback::Timeout;
use inner_circle_browser::i18n::message;
use js_sys::WeakRef;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ScrollBehavior, ScrollIntoViewOptions, ScrollLogicalPosition};

use crate::dom::{Dom, frames, listen, scroll_to_reach};
use crate::{linkedin, marks, news};

/// How long a card stays outlined after a jump. A smooth scroll is over by then.
const SHOWN_MS: u32 = 1500;
const NOTICE_MS: u32 = 3000;
/// Scroll positions are rounded.
const SLACK_PIXELS: f64 = 2.0;

thread_local! {
    static LAST_SHOWN: RefCell<Option<WeakRef<Element>>> = const { RefCell::new(None) };
    /// How far the page had to scroll at the last jump, until that scroll has ended.
    static WAY: Cell<f64> = const { Cell::new(0.0) };
    static ON_SCROLL_END: JsValue = Closure::<dyn Fn()>::new(|| WAY.set(0.0)).into_js_value();
    static END_NOTICE: RefCell<Option<Timeout>> = const { RefCell::new(None) };
}

/// Goes to the next marked card or the one before, or says that there is none.
pub fn step(forward: bool) {
    let documents = linkedin::visible_documents();
    let stops = documents.iter().flat_map(|document| {
        // A single post's page has one card, and what there is to find is its comments.
        let has_comments =
            linkedin::is_thread(document) && document.first(marks::MARKED_COMMENT).is_some();
        document.all(if has_comments { marks::MARKED_COMMENT } else { marks::MARKED })
    });
    match neighbour(stops.filter(frames::is_drawn).collect(), forward) {
        Some(card) => show(&card),
        None if forward => say(&message("jump_last", &[])),
        None => say(&message("jump_first", &[])),
    }
}

/// What was last jumped to, while the page is on its way there or shows it.
pub fn current() -> Option<Element> {
    last_shown().filter(|card| is_at_or_bound_for(card) || frames::is_on_screen(card))
}

fn last_shown() -> Option<Element> {
    LAST_SHOWN.with_borrow(|last| last.as_ref().and_then(WeakRef::deref)).filter(frames::is_drawn)
}

fn is_at_or_bound_for(card: &Element) -> bool {
    let (left, way) = (scroll_to_reach(card), WAY.get());
    (way.min(0.0) - SLACK_PIXELS..=way.max(0.0) + SLACK_PIXELS).contains(&left)
}

fn neighbour(mut cards: Vec<Element>, forward: bool) -> Option<Element> {
    if !forward {
        cards.reverse();
    }
    // The last cards cannot scroll to the top, so their place does not tell which the user is at.
    match last_shown()
        .filter(is_at_or_bound_for)
        .and_then(|last| cards.iter().position(|card| *card == last))
    {
        Some(last) => cards.into_iter().nth(last + 1),
        None if forward => {
            cards.into_iter().find(|card| card.get_bounding_client_rect().top() >= 0.0)
        }
        None => cards.into_iter().find(|card| scroll_to_reach(card) < -SLACK_PIXELS),
    }
}

/// Shows `text` at the foot of the page for a moment.
pub fn say(text: &str) {
    let shown = linkedin::visible_documents().into_iter().next();
    let Some(root) = shown.and_then(|shown| shown.document_element()) else { return };
    root.put(marks::END, Some(&text.into()));
    // A timer that is dropped does not fire.
    END_NOTICE.set(Some(Timeout::new(NOTICE_MS, move || _ = root.put(marks::END, None))));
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
    WAY.set(if reduces_motion { 0.0 } else { scroll_to_reach(card) });
    if let Some(document) = card.owner_document() {
        ON_SCROLL_END.with(|listener| listen(&document, "scrollend", listener));
    }
    card.scroll_into_view_with_scroll_into_view_options(&options);

    LAST_SHOWN.set(Some(WeakRef::new(card)));
    news::note_change();
    card.put(marks::SHOWN, Some(marks::PRESENT()));
    let card = card.clone();
    Timeout::new(SHOWN_MS, move || _ = card.put(marks::SHOWN, None)).forget();
}
