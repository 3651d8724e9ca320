//! Tells an open popup that the page has changed. Its question is left unanswered until then.

use std::cell::{Cell, RefCell};

use gloo_timers::callback::Timeout;
use inner_circle_browser::runtime::Reply;
use inner_circle_protocol::TabResponse;
use wasm_bindgen::prelude::*;
use web_sys::AddEventListenerOptions;

use crate::dom::frames;

/// A page changes in bursts, and measuring it for the popup takes time.
const PAUSE_MS: u32 = 250;
/// A popup that has closed leaves its question behind.
const MAX_WAITING: usize = 8;

thread_local! {
    static REVISION: Cell<u32> = const { Cell::new(0) };
    static WAITING: RefCell<Vec<Reply>> = const { RefCell::new(Vec::new()) };
    static ON_SCROLL: JsValue = Closure::<dyn Fn()>::new(note_change).into_js_value();
}

/// A number that grows with the next change. A scroll counts as one, as it puts other people on screen.
pub fn revision() -> u32 {
    let options = AddEventListenerOptions::new();
    options.set_capture(true);
    options.set_once(true);
    for document in frames::all() {
        let _ = ON_SCROLL.with(|listener| {
            document.add_event_listener_with_callback_and_add_event_listener_options(
                "scroll",
                listener.unchecked_ref(),
                &options,
            )
        });
    }
    REVISION.get()
}

/// Answers once the page is no longer as at revision `seen`.
pub fn await_change(seen: u32, reply: Reply) {
    WAITING.with_borrow_mut(|waiting| {
        waiting.insert(0, reply);
        waiting.truncate(MAX_WAITING);
    });
    if seen != REVISION.get() {
        answer_soon();
    }
}

/// For a scanner that does not follow the page, and so cannot tell when that changes.
pub fn answer_in_a_while(reply: Reply) {
    Timeout::new(1000, || reply.send(&TabResponse::Changed)).forget();
}

pub fn note_change() {
    REVISION.set(REVISION.get().wrapping_add(1));
    answer_soon();
}

fn answer_soon() {
    let waiting = WAITING.take();
    if !waiting.is_empty() {
        Timeout::new(PAUSE_MS, || {
            waiting.into_iter().for_each(|reply| reply.send(&TabResponse::Changed))
        })
        .forget();
    }
}
