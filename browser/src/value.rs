//! Moves values between Rust and JavaScript.

use gloo_utils::errors::JsError;
use js_sys::{Object, Promise};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

pub(crate) fn to_js(value: &impl Serialize) -> Result<JsValue, String> {
    value
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|error| message(error.into()))
}

pub(crate) fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, String> {
    serde_wasm_bindgen::from_value(value).map_err(|error| message(error.into()))
}

pub(crate) fn keys(object: &JsValue) -> Vec<String> {
    Object::keys(object.unchecked_ref::<Object>())
        .iter()
        .filter_map(|key| key.as_string())
        .collect()
}

/// What a call that has been made comes to. It may throw at once, or reject later.
pub(crate) async fn outcome(call: Result<Promise, JsValue>) -> Result<JsValue, String> {
    JsFuture::from(call.map_err(message)?).await.map_err(message)
}

/// The text of something thrown.
fn message(thrown: JsValue) -> String {
    JsError::try_from(thrown).map_or_else(|other| other.to_string(), |error| error.message)
}
