//! The one alarm, which wakes the worker after it has been stopped.

use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::value::to_js;

const NAME: &str = "due";
/// Chromium sets none that is sooner.
const MIN_DELAY_MS: f64 = 30_000.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["chrome", "alarms"])]
    fn create(name: &str, options: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "alarms"])]
    fn clear(name: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_namespace = ["chrome", "alarms", "onAlarm"], js_name = addListener)]
    fn add_listener(listener: &JsValue);
}

/// Sets it for `time`, in milliseconds since 1970, or takes it off. It may not outlast the browser.
pub fn set(time: Option<f64>) {
    let when = time.map(|time| time.max(js_sys::Date::now() + MIN_DELAY_MS));
    let _ = match when {
        Some(when) => create(NAME, to_js(&json!({ "when": when })).unwrap_or_default()),
        None => clear(NAME),
    };
}

/// Calls `listener` when it rings.
pub fn on_ring(listener: impl Fn() + 'static) {
    add_listener(&Closure::<dyn Fn()>::new(listener).into_js_value());
}
