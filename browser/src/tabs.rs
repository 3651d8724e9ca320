//! The browser's tabs, and the permission to run in LinkedIn's.

use inner_circle_protocol::{TabRequest, TabResponse};
use serde::Deserialize;
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use crate::value::{from_js, to_js};
use crate::window;

/// The address of LinkedIn's feed.
pub const FEED: &str = "https://www.linkedin.com/feed/";
/// The manifest's host permission.
const SITE: &str = "https://www.linkedin.com/*";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["chrome", "tabs"])]
    async fn query(filter: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "tabs"], js_name = sendMessage)]
    async fn send_message(tab: u32, message: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "tabs"])]
    async fn reload(tab: u32) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "tabs"])]
    async fn create(properties: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "tabs"])]
    async fn update(tab: u32, properties: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "permissions"])]
    async fn contains(permissions: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "permissions"])]
    fn request(permissions: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_namespace = ["chrome", "tabs", "onActivated"], js_name = addListener)]
    fn on_activated(listener: &JsValue);
    #[wasm_bindgen(js_namespace = ["chrome", "tabs", "onUpdated"], js_name = addListener)]
    fn on_updated(listener: &JsValue);
    #[wasm_bindgen(js_namespace = ["chrome", "tabs", "onRemoved"], js_name = addListener)]
    fn on_closed(listener: &JsValue);
    #[wasm_bindgen(js_namespace = ["chrome", "permissions", "onAdded"], js_name = addListener)]
    fn on_permitted(listener: &JsValue);
}

/// A browser tab.
#[derive(Clone, Debug, Deserialize)]
pub struct Tab {
    /// No other open tab has it.
    pub id: u32,
    /// Like the address, it is given only for LinkedIn.
    pub title: Option<String>,
    /// The browser gives it only for a site that the extension may run on.
    pub url: Option<String>,
    status: Option<String>,
}

impl Tab {
    /// The tab that the user is looking at, in this page's window.
    pub async fn active() -> Option<Self> {
        Self::find(json!({ "active": true, "windowId": window::id() })).await.pop()
    }

    /// The tab with this id, while it is in this page's window.
    pub async fn with_id(id: u32) -> Option<Self> {
        Self::find(json!({ "windowId": window::id() })).await.into_iter().find(|tab| tab.id == id)
    }

    /// The tabs that show a page of LinkedIn. One that is loading, or that the browser has unloaded,
    /// is left out.
    pub async fn on_linkedin() -> Vec<Self> {
        Self::find(json!({ "url": SITE, "status": "complete", "discarded": false })).await
    }

    async fn find(filter: Value) -> Vec<Self> {
        let found = query(to_js(&filter).unwrap_or_default()).await.ok();
        found.and_then(|tabs| from_js(tabs).ok()).unwrap_or_default()
    }

    /// Whether it shows LinkedIn.
    pub fn is_linkedin(&self) -> bool {
        self.url.as_ref().is_some_and(|url| url.starts_with(SITE.trim_end_matches('*')))
    }

    /// Whether its page is still on the way.
    pub fn is_loading(&self) -> bool {
        self.status.as_deref() == Some("loading")
    }

    /// The scanner's answer, or `None` where no scanner runs.
    pub async fn ask(&self, request: TabRequest) -> Option<TabResponse> {
        from_js(send_message(self.id, to_js(&request).ok()?).await.ok()?).ok()
    }

    /// Brings it to the front and, if `url` is given, loads that in it.
    pub async fn show(&self, url: Option<&str>) {
        let properties = json!({ "active": true, "url": url });
        let _ = update(self.id, to_js(&properties).unwrap_or_default()).await;
    }

    /// Opens `url` in a new tab of this page's window.
    pub async fn open(url: &str) -> Option<Self> {
        let properties = to_js(&json!({ "url": url, "windowId": window::id() })).ok()?;
        from_js(create(properties).await.ok()?).ok()
    }

    /// Loads its page again. A tab that has closed is left be.
    pub async fn reload(&self) {
        let _ = reload(self.id).await;
    }
}

/// Calls `listener` when another tab is chosen, when a tab loads, closes or changes its address, and
/// when a permission is granted.
pub fn on_change(listener: impl Fn() + 'static) {
    let listener = Closure::<dyn Fn()>::new(listener).into_js_value();
    [on_activated, on_updated, on_closed, on_permitted].iter().for_each(|add| add(&listener));
}

/// Opens `url` in a new tab.
pub async fn open(url: &str) {
    Tab::open(url).await;
}

fn site() -> JsValue {
    to_js(&json!({ "origins": [SITE] })).unwrap_or_default()
}

/// False where the user has withdrawn the permission to run on LinkedIn.
pub async fn has_permission() -> bool {
    contains(site()).await.is_ok_and(|granted| granted.is_truthy())
}

/// Asks for that permission. Browsers allow this only while a click is being handled.
pub fn request_permission() {
    let _ = request(site());
}
