//! The extension's storage.

use inner_circle::storage::{Area, Items, Storage};
use js_sys::{Array, Function, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::value::{from_js, message, to_js};

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    type StorageArea;

    #[wasm_bindgen(thread_local_v2, js_namespace = ["chrome", "storage"], js_name = local)]
    static LOCAL: StorageArea;
    #[wasm_bindgen(thread_local_v2, js_namespace = ["chrome", "storage"], js_name = sync)]
    static SYNC: StorageArea;

    #[wasm_bindgen(method, catch)]
    fn get(this: &StorageArea, keys: JsValue) -> Result<Promise, JsValue>;
    #[wasm_bindgen(method, catch)]
    async fn set(this: &StorageArea, items: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch)]
    async fn remove(this: &StorageArea, keys: Array) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_namespace = ["chrome", "storage", "onChanged"], js_name = addListener)]
    fn add_listener(listener: &Function) -> Result<(), JsValue>;
}

/// `storage.local` and `storage.sync`.
#[derive(Clone, Copy, Debug)]
pub struct BrowserStorage;

fn handle(area: Area) -> StorageArea {
    match area {
        Area::Local => LOCAL.with(Clone::clone),
        Area::Sync => SYNC.with(Clone::clone),
    }
}

impl Storage for BrowserStorage {
    /// Asks at once, not when first awaited, so that both areas are read side by side.
    fn get(&self, area: Area) -> impl Future<Output = Result<Items, String>> {
        let asked = handle(area).get(JsValue::NULL).map(JsFuture::from);
        async { from_js(asked.map_err(message)?.await.map_err(message)?) }
    }

    async fn set(&self, area: Area, items: Items) -> Result<(), String> {
        handle(area).set(to_js(&items)?).await.map(drop).map_err(message)
    }

    async fn remove(&self, area: Area, keys: Vec<String>) -> Result<(), String> {
        handle(area)
            .remove(keys.into_iter().map(JsValue::from).collect())
            .await
            .map(drop)
            .map_err(message)
    }

    fn now(&self) -> u32 {
        (js_sys::Date::now() / 1000.0) as u32
    }
}

/// Calls `changed` after each change to either area, for as long as the page lives.
pub fn on_change(changed: impl Fn() + 'static) {
    // It fails only where the extension is gone, and then nothing will change.
    let _ = add_listener(Closure::<dyn Fn()>::new(changed).into_js_value().unchecked_ref());
}
