//! Makes a double click do a thing once.

use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::{Element, MouseEvent};

/// Cancels the later clicks of a double click on whatever matches `controls`, before any handler runs.
pub fn ignore_second_clicks(controls: &'static str) {
    let listener = Closure::<dyn Fn(MouseEvent)>::new(move |event: MouseEvent| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        if event.detail() > 1
            && target.is_some_and(|target| matches!(target.closest(controls), Ok(Some(_))))
        {
            event.prevent_default();
            event.stop_propagation();
        }
    });
    let listener = listener.into_js_value();
    let _ =
        window().add_event_listener_with_callback_and_bool("click", listener.unchecked_ref(), true);
}
