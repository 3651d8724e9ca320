//! The controls for the whole feed that the popup and the options page share.

use leptos::prelude::*;

use super::{Switch, TextField};
use crate::store::store;
use crate::text::t;

/// Switches all marking on and off.
#[component]
pub fn MainSwitch(#[prop(into)] label: Signal<String>) -> impl IntoView {
    let store = store();
    view! {
        <Switch
            id="enabled"
            label
            checked=store.select(|settings| settings.enabled)
            on_change=move |on| store.edit(|settings| settings.enabled = on)
        />
    }
}

#[component]
pub fn FocusModeSwitch() -> impl IntoView {
    let store = store();
    view! {
        <Switch
            id="focusMode"
            label=t("focus_mode")
            checked=store.select(|settings| settings.focus_mode)
            on_change=move |on| store.edit(|settings| settings.focus_mode = on)
        />
    }
}

#[component]
pub fn WatchWordsField() -> impl IntoView {
    let store = store();
    view! {
        <div class="row">
            <label for="watchWords">{t("watch_words")}</label>
            <TextField
                id="watchWords"
                most=500
                placeholder=t("watch_words_hint")
                value=store.select(|settings| settings.watch_words.clone())
                on_input=move |words| store.edit(|settings| settings.watch_words = words)
            />
        </div>
    }
}
