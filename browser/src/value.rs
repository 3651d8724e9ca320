//! Moves values between Rust and JavaScript.

use gloo_utils::errors::JsError;
use js_sys::{Array, Object, Promise, Reflect};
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
    strings(&Object::keys(object.unchecked_ref::<Object>()))
}

pub(crate) fn strings(array: &Array) -> Vec<String> {
    array.iter().filter_map(|item| item.as_string()).collect()
}

/// The value under `name` in `object`. It is undefined if `object` lacks it, or is no object.
pub fn field(object: &JsValue, name: &str) -> JsValue {
    object
        .is_object()
        .then(|| Reflect::get(object, &name.into()).ok())
        .flatten()
        .unwrap_or_default()
}

/// What a call that has been made comes to. It may throw at once, or reject later.
pub(crate) async fn outcome(call: Result<Promise, JsValue>) -> Result<JsValue, String> {
    JsFuture::from(call.map_err(message)?).await.map_err(message)
}

/// The text of something thrown.
fn message(thrown: JsValue) -> String {
    JsError::try_from(thrown).map_or_else(|other| other.to_string(), |error| error.message)
}
