//! The hints that name the keys.

use inner_circle_browser::window;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::text::t;

pub fn key_hint(keys: String, does: String) -> impl IntoView {
    view! { <span><kbd>{keys}</kbd> " " {does}</span> }
}

/// The keys of one of the manifest's commands, as the user has set them.
pub fn shortcut(command: &'static str) -> ReadSignal<Option<String>> {
    let (keys, set_keys) = signal(None);
    spawn_local(async move { _ = set_keys.try_set(window::shortcut(command).await) });
    keys
}

/// The hint for one of those commands, if it has keys.
pub fn command_hint(command: &'static str, does: String) -> impl IntoView {
    let keys = shortcut(command);
    move || keys.get().map(|keys| key_hint(keys, does.clone()))
}

/// The keys that work while the focus is in LinkedIn's page.
#[component]
pub fn Shortcuts() -> impl IntoView {
    let jumps = [("J", t("key_next")), ("K", t("key_previous")), ("D", t("key_done"))];
    view! {
        <p id="keys" class="keys hint">
            <span>{t("keys_in_feed")}</span>
            {jumps.map(|(letter, does)| key_hint(format!("Alt+Shift+{letter}"), does))}
            {command_hint("_execute_action", t("key_popup"))}
            {command_hint("open_panel", t("key_panel"))}
        </p>
    }
}
