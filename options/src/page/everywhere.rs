//! The settings that hold for all circles.

use leptos::prelude::*;

use crate::parts::{FocusModeSwitch, MainSwitch, Shortcuts, Switch, WatchWordsField};
use crate::store::store;
use crate::text::t;

#[component]
pub fn Everywhere() -> impl IntoView {
    let store = store();
    view! {
        <div class="group">
            <h2 id="marksTitle">{t("marks")}</h2>
            <section class="panel halves" aria-labelledby="marksTitle">
                <div class="stack">
                    <MainSwitch label=t("enabled_long") />
                    <Switch
                        id="markPeople"
                        label=t("mark_people")
                        checked=Signal::derive(move || store.preferences.get().marks_people)
                        on_change=move |on| store.edit_preferences(|preferences| preferences.marks_people = on)
                    />
                    <FocusModeSwitch />
                </div>
                <div class="stack">
                    <WatchWordsField />
                    <p class="hint">{t("watch_words_help")}</p>
                </div>
                <Shortcuts />
            </section>
        </div>
    }
}
