//! The texts in `_locales`.

use inner_circle::Reason;
use js_sys::Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["chrome", "i18n"], js_name = getMessage)]
    fn get_message(key: &str, substitutions: Array) -> Result<String, JsValue>;
}

/// The text called `key` in the browser's language, with `values` in place of `$1`, `$2` and so on.
pub fn message(key: &str, values: &[&str]) -> String {
    get_message(key, values.iter().map(|&value| JsValue::from(value)).collect()).unwrap_or_default()
}

/// The word on a marked card's badge.
pub fn badge(reason: Reason) -> String {
    match reason {
        Reason::Post => message("badge_post", &[]),
        Reason::Comment => message("badge_comment", &[]),
        Reason::Like => message("badge_like", &[]),
        Reason::Repost => message("badge_repost", &[]),
        Reason::Inner => message("badge_inner", &[]),
    }
}
