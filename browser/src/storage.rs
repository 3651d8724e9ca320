//! The extension's storage.

use std::cell::Cell;
use std::rc::Rc;

use inner_circle::storage::{Area, Items, Storage};
use js_sys::{Array, Function, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::PageTransitionEvent;

use crate::value::{self, from_js, outcome, to_js};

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
    #[wasm_bindgen(method, catch, js_name = getKeys)]
    fn get_keys(this: &StorageArea) -> Result<Promise, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn set(this: &StorageArea, items: JsValue) -> Result<Promise, JsValue>;
    #[wasm_bindgen(method, catch)]
    fn remove(this: &StorageArea, keys: JsValue) -> Result<Promise, JsValue>;

    #[wasm_bindgen(catch, js_namespace = ["chrome", "storage", "onChanged"], js_name = addListener)]
    fn add_listener(listener: &Function) -> Result<(), JsValue>;

    type StorageChange;

    #[wasm_bindgen(method, getter, js_name = newValue)]
    fn new_value(this: &StorageChange) -> JsValue;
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

/// Asks at once, not when first awaited, so that both areas are read side by side.
fn fetch(area: Area, keys: JsValue) -> impl Future<Output = Result<Items, String>> {
    let asked = handle(area).get(keys);
    async { from_js(outcome(asked).await?) }
}

fn array(keys: &[impl AsRef<str>]) -> JsValue {
    keys.iter().map(|key| JsValue::from(key.as_ref())).collect::<Array>().into()
}

/// The items of `storage.local` under `keys`, as the browser gives them.
pub async fn get_local(keys: &[impl AsRef<str>]) -> Result<JsValue, String> {
    outcome(handle(Area::Local).get(array(keys))).await
}

/// Writes one item at once, not when first awaited.
pub(crate) fn set_local(
    key: &str,
    value: &JsValue,
) -> impl Future<Output = Result<JsValue, String>> + use<> {
    let items = Object::new();
    outcome(
        Reflect::set(&items, &key.into(), value)
            .and_then(|_| handle(Area::Local).set(items.into())),
    )
}

impl Storage for BrowserStorage {
    fn get(&self, area: Area) -> impl Future<Output = Result<Items, String>> {
        fetch(area, JsValue::NULL)
    }

    fn pick(
        &self,
        area: Area,
        keys: &[impl AsRef<str>],
    ) -> impl Future<Output = Result<Items, String>> {
        fetch(area, array(keys))
    }

    async fn keys(&self, area: Area) -> Result<Vec<String>, String> {
        // Firefox has `getKeys` from version 143.
        let asked = handle(area).get_keys().or_else(|_| handle(area).get(JsValue::NULL));
        let found = outcome(asked).await?;
        Ok(if found.is_array() {
            value::strings(found.unchecked_ref())
        } else {
            value::keys(&found)
        })
    }

    /// Writes at once, not when first awaited, as the page may be closing.
    fn set(&self, area: Area, items: Items) -> impl Future<Output = Result<(), String>> {
        let asked = to_js(&items).map(|items| handle(area).set(items));
        async { outcome(asked?).await.map(drop) }
    }

    async fn remove(&self, area: Area, keys: Vec<String>) -> Result<(), String> {
        outcome(handle(area).remove(array(&keys))).await.map(drop)
    }

    fn now(&self) -> u32 {
        (js_sys::Date::now() / 1000.0) as u32
    }

    fn random(&self) -> u32 {
        crate::runtime::random_id()
    }
}

/// Calls `changed` after each change to a key that `matters`, which is also told whether the key
/// was removed.
pub fn on_change(
    matters: impl Fn(Area, &str, bool) -> bool + 'static,
    changed: impl Fn() + 'static,
) {
    let listener = move |changes: JsValue, area: String| {
        let area = if area == "sync" { Area::Sync } else { Area::Local };
        let is_removal = |key: &str| {
            let change = Reflect::get(&changes, &key.into());
            change.is_ok_and(|it| it.unchecked_ref::<StorageChange>().new_value().is_undefined())
        };
        if value::keys(&changes).iter().any(|key| matters(area, key, is_removal(key))) {
            changed();
        }
    };
    let listener = Closure::<dyn Fn(JsValue, String)>::new(listener).into_js_value();
    // It fails only where the extension is gone, and then nothing will change.
    let _ = add_listener(listener.unchecked_ref());
}

/// For a page or a tab: runs `read` now, and after each change to a key of `storage.local` that
/// `matters`. Changes that come during a run share one more.
pub fn follow<F: Future<Output = ()> + 'static>(
    matters: fn(&str) -> bool,
    read: impl Fn() -> F + 'static,
) {
    // The cell is filled while a run is under way, and says whether another is due.
    let shared = Rc::new((Cell::new(None), read));
    let start = move || {
        let shared = shared.clone();
        if shared.0.replace(Some(true)).is_none() {
            spawn_local(async move {
                let (due, read) = &*shared;
                while due.replace(Some(false)) == Some(true) {
                    read().await;
                }
                due.set(None);
            });
        }
    };
    start();
    on_change(move |area, key, _| area == Area::Local && matters(key), start.clone());
    on_return(start);
}

/// A page that comes back from the back-forward cache has missed the changes made meanwhile.
fn on_return(returned: impl Fn() + 'static) {
    let listener =
        Closure::<dyn Fn(PageTransitionEvent)>::new(move |event: PageTransitionEvent| {
            if event.persisted() {
                returned();
            }
        });
    let listener = listener.into_js_value();
    let _ =
        gloo_utils::window().add_event_listener_with_callback("pageshow", listener.unchecked_ref());
}
