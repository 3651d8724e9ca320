//! The extension itself: whether it is there, its messages and its pages.

use js_sys::Function;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::value::{field, from_js, to_js};

#[wasm_bindgen]
extern "C" {
    type Chrome;
    type Runtime;

    #[wasm_bindgen(thread_local_v2, js_name = chrome)]
    static CHROME: Chrome;
    #[wasm_bindgen(method, getter)]
    fn runtime(this: &Chrome) -> Option<Runtime>;
    #[wasm_bindgen(method, getter)]
    fn id(this: &Runtime) -> JsValue;
    #[wasm_bindgen(thread_local_v2, js_namespace = ["chrome", "extension"], js_name = inIncognitoContext)]
    static IS_PRIVATE: JsValue;

    #[wasm_bindgen(catch, js_namespace = ["chrome", "runtime", "onMessage"], js_name = addListener)]
    fn add_listener(listener: &Function) -> Result<(), JsValue>;
    #[wasm_bindgen(js_namespace = ["chrome", "runtime", "onStartup"], js_name = addListener)]
    fn on_startup(listener: &JsValue);
    #[wasm_bindgen(js_namespace = ["chrome", "runtime", "onInstalled"], js_name = addListener)]
    fn on_installed(listener: &JsValue);
    #[wasm_bindgen(js_namespace = ["chrome", "runtime"], js_name = getManifest)]
    fn manifest() -> JsValue;
}

/// False in a script that Chromium left running after the extension was updated or removed.
pub fn is_alive() -> bool {
    CHROME.with(Chrome::runtime).is_some_and(|runtime| runtime.id().is_truthy())
}

/// Whether this runs in a private window.
pub fn is_private() -> bool {
    IS_PRIVATE.with(JsValue::is_truthy) || crate::window::is_private()
}

/// The project's address, if it has one.
pub fn homepage() -> Option<String> {
    field(&manifest(), "homepage_url").as_string()
}

/// Whether other installs have the same id, which sync goes by. Chrome takes the id from the folder's path,
/// unless the extension is from its store or has a key.
pub fn can_sync() -> bool {
    let manifest = manifest();
    ["key", "update_url", "browser_specific_settings"]
        .iter()
        .any(|name| field(&manifest, name).is_truthy())
}

/// A number that no other page, write or circle will have.
pub fn random_id() -> u32 {
    (js_sys::Math::random() * f64::from(u32::MAX)) as u32
}

/// The way back to the sender of a message, who waits until it is used.
#[derive(Debug)]
pub struct Reply(Function);

impl Reply {
    /// Answers. The sender may have closed since it asked.
    pub fn send(self, response: &impl Serialize) {
        let _ = self.0.call1(&JsValue::UNDEFINED, &to_js(response).unwrap_or_default());
    }
}

/// Hands `receive` each message that is a `Q`, and leaves the others to other listeners.
pub fn on_message<Q: DeserializeOwned>(receive: impl Fn(Q, Reply) + 'static) {
    on_any_message(move |message, reply| from_js(message).map(|own| receive(own, reply)).is_ok());
}

/// Hands `receive` each message as it came. It returns whether it is going to answer.
pub fn on_any_message(receive: impl Fn(JsValue, Reply) -> bool + 'static) {
    let listener = move |message, _sender: JsValue, reply| receive(message, Reply(reply));
    let listener = Closure::<dyn Fn(JsValue, JsValue, Function) -> bool>::new(listener);
    let _ = add_listener(listener.into_js_value().unchecked_ref());
}

/// Has the browser start the worker when it starts itself.
pub fn wake_on_startup() {
    on_startup(&Closure::<dyn Fn()>::new(|| ()).into_js_value());
}

/// Calls `listener` after an install or an update, with whether it was an install. Firefox calls each
/// loading of a temporary add-on one.
pub fn on_install_or_update(listener: impl Fn(bool) + 'static) {
    #[derive(Deserialize)]
    struct Details {
        reason: String,
    }
    let listener = move |details: JsValue| {
        listener(from_js(details).is_ok_and(|details: Details| details.reason == "install"))
    };
    on_installed(&Closure::<dyn Fn(JsValue)>::new(listener).into_js_value());
}
