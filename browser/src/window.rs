//! The browser window that a page of ours is in, its side panel, and the shortcuts pressed there.

use std::cell::Cell;

use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::value::{field, from_js, to_js};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["chrome", "windows"], js_name = getCurrent)]
    async fn current() -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["chrome", "sidePanel"], js_name = open)]
    fn open_side_panel(options: JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = ["browser", "sidebarAction"], js_name = open)]
    fn open_sidebar() -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_namespace = ["chrome", "commands", "onCommand"], js_name = addListener)]
    fn add_command_listener(listener: &JsValue);
    #[wasm_bindgen(catch, js_namespace = ["chrome", "commands"], js_name = getAll)]
    async fn commands() -> Result<JsValue, JsValue>;
}

#[derive(Clone, Copy, Deserialize)]
struct Window {
    id: u32,
    incognito: bool,
}

thread_local!(static OWN: Cell<Option<Window>> = const { Cell::new(None) });

/// Finds out which window this page is in. A page calls it once, before it draws anything.
pub async fn locate() {
    OWN.set(current().await.ok().and_then(|window| from_js(window).ok()));
}

/// The id of this page's window. The worker and the scanner have none.
pub fn id() -> Option<u32> {
    OWN.get().map(|window| window.id)
}

/// Chromium runs the popup and the panel of a private window in the ordinary profile, so only the
/// window tells.
pub(crate) fn is_private() -> bool {
    OWN.get().is_some_and(|window| window.incognito)
}

/// Opens the inbox beside the pages of a window. Browsers allow this only while a click or a shortcut
/// is being handled.
pub fn open_panel(window: Option<u32>) {
    let options = to_js(&json!({ "windowId": window })).unwrap_or_default();
    // Each browser has one of the two.
    let _ = open_side_panel(options).or_else(|_| open_sidebar());
}

/// Calls `listener` with the name of each of the manifest's commands that is pressed, and its window.
pub fn on_command(listener: impl Fn(&str, Option<u32>) + 'static) {
    let listener = move |name: String, tab: JsValue| {
        listener(&name, field(&tab, "windowId").as_f64().map(|id| id as u32))
    };
    add_command_listener(&Closure::<dyn Fn(String, JsValue)>::new(listener).into_js_value());
}

/// The keys of the command with this name, as the user has set them.
pub async fn shortcut(name: &str) -> Option<String> {
    #[derive(Deserialize)]
    struct Command {
        name: String,
        shortcut: Option<String>,
    }
    let commands: Vec<Command> = from_js(commands().await.ok()?).ok()?;
    let command = commands.into_iter().find(|command| command.name == name)?;
    command.shortcut.filter(|keys| !keys.is_empty())
}
