//! What the journal keeps, its switches, and the button that clears it.

use inner_circle::Preferences;
use inner_circle::journal::Journal;
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::BrowserStorage;
use inner_circle_protocol::Change;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::parts::Switch;
use crate::store::{Store, store};
use crate::text::{fill, number, t};

#[component]
pub fn RememberedPosts() -> impl IntoView {
    let store = store();
    let switch = move |id, label, field: fn(&mut Preferences) -> &mut bool| {
        let checked = Signal::derive(move || *field(&mut store.preferences.get()));
        let on_change = move |on| store.edit_preferences(|all| *field(all) = on);
        view! { <Switch id label checked on_change /> }
    };
    view! {
        <section class="panel" aria-labelledby="journalTitle">
            <h3 id="journalTitle">{t("journal")}</h3>
            <p class="hint">{fill("journal_hint", &[&number(Journal::DAYS as usize)])}</p>
            {is_private().then(|| view! { <p class="warning">{t("journal_private")}</p> })}
            {switch("keepJournal", t("journal_keep"), |all| &mut all.keeps_journal)}
            {switch("keepExcerpts", t("journal_excerpts"), |all| &mut all.keeps_excerpts)}
            {switch("showCount", t("journal_count"), |all| &mut all.shows_count)}
            <div class="row">
                <button id="clearJournal" on:click=move |_| spawn_local(clear(store))>
                    {t("journal_clear")}
                </button>
            </div>
        </section>
    }
}

/// Removes the journal from storage. This page can bring it back until the notice goes.
async fn clear(store: Store) {
    // What cannot be read is removed all the same.
    let before = Journal::load(&BrowserStorage).await.unwrap_or_default();
    store.push(Change::ClearJournal);
    // A second click finds it empty, and must not take away the way back.
    if before.is_empty() && store.notice.read_untracked().is_some() {
        return;
    }
    store.offer_undo(t("journal_cleared"), move || {
        let mut kept = before.clone();
        kept.forget_unlisted(&store.classifier.read_untracked());
        if !kept.is_empty() && !is_private() {
            store.push(Change::AddToJournal(kept));
        }
    });
}
