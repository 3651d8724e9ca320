//! The extension's icon in the browser's toolbar.

use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::value::to_js;

/// A slate that asks for no haste, with white digits on it.
const GROUND: &str = "#5d5a6e";
const INK: &str = "#ffffff";
/// A badge has room for four characters.
const MAX_COUNT: usize = 999;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["chrome", "action"], js_name = setBadgeText)]
    async fn set_text(details: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "action"], js_name = setBadgeBackgroundColor)]
    async fn set_ground(details: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "action"], js_name = setBadgeTextColor)]
    async fn set_ink(details: JsValue) -> Result<JsValue, JsValue>;
}

/// Shows `count` on the icon, or nothing for zero. It stays while the worker sleeps.
pub async fn show_count(count: usize) {
    let text = match count {
        0 => String::new(),
        1..=MAX_COUNT => count.to_string(),
        _ => format!("{MAX_COUNT}+"),
    };
    let details = |value| to_js(&value).unwrap_or_default();
    let _ = set_ground(details(json!({ "color": GROUND }))).await;
    let _ = set_ink(details(json!({ "color": INK }))).await;
    let _ = set_text(details(json!({ "text": text }))).await;
}
