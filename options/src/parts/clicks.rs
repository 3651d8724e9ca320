//! Makes a double click, or a key that is held too long, do a thing once.

use std::cell::Cell;

use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent};

const CONTROLS: &str = "a,button,label,summary,select,[type=checkbox]";

/// A button with `data-repeats` is meant to be pressed several times in a row. There, only a click that
/// follows sooner than this is part of a double click.
const DOUBLE_CLICK_MS: f64 = 200.0;

/// Cancels the repeats before any handler runs. The first click may have put another control under
/// the pointer, so its repeats are cancelled wherever they land.
pub fn ignore_repeats() {
    thread_local!(static BEGAN_ON_CONTROL: Cell<bool> = const { Cell::new(false) });
    for kind in ["mousedown", "click"] {
        let last = Cell::new(f64::MIN);
        listen_first(kind, move |event| {
            let is_separate = event.time_stamp() - last.replace(event.time_stamp())
                >= DOUBLE_CLICK_MS
                && target_within(&event, "[data-repeats]").is_some();
            let is_on_control = target_within(&event, CONTROLS).is_some();
            if event.unchecked_ref::<MouseEvent>().detail() <= 1 || is_separate {
                BEGAN_ON_CONTROL.set(is_on_control);
            } else if is_on_control || BEGAN_ON_CONTROL.get() {
                cancel(&event);
            }
        });
    }
    listen_first("keydown", |event| {
        let is_held = |key: &KeyboardEvent| key.repeat() && key.key() == "Enter";
        if event.dyn_ref().is_some_and(is_held) && target_within(&event, CONTROLS).is_some() {
            cancel(&event);
        }
    });
}

fn cancel(event: &Event) {
    event.prevent_default();
    event.stop_propagation();
}

/// The nearest element that matches `selector`, from the event's target outwards.
pub fn target_within(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Hears each event of this kind before its target does, for as long as the page is open.
pub(super) fn listen_first(kind: &str, listener: impl Fn(Event) + 'static) {
    let listener = Closure::<dyn Fn(Event)>::new(listener).into_js_value();
    let _ =
        window().add_event_listener_with_callback_and_bool(kind, listener.unchecked_ref(), true);
}
