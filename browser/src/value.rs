//! Moves values between Rust and JavaScript.

use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

pub(crate) fn to_js(value: &impl Serialize) -> Result<JsValue, String> {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|error| message(error.into()))
}

pub(crate) fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, String> {
    serde_wasm_bindgen::from_value(value).map_err(|error| message(error.into()))
}

/// The text of something thrown.
pub(crate) fn message(thrown: JsValue) -> String {
    let field = js_sys::Reflect::get(&thrown, &"message".into()).ok();
    field.and_then(|text| text.as_string()).or(thrown.as_string()).unwrap_or_default()
}
