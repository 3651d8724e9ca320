//! What the journal keeps, its switches, and the button that clears it.

use inner_circle::Preferences;
use inner_circle::journal::{DateKind, Journal};
use inner_circle::roster::Roster;
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::BrowserStorage;
use inner_circle_protocol::Change;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::parts::Switch;
use crate::store::{DateChange, Store, store};
use crate::text::{fill, number, t};

#[component]
pub fn RememberedPosts() -> impl IntoView {
    let (store, with_dates) = (store(), RwSignal::new(false));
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
                <button id="clearJournal" aria-describedby="clearHint" on:click=move |_| spawn_local(clear(store, with_dates.get_untracked()))>
                    {t("journal_clear")}
                </button>
                <label class="check">
                    <input id="clearDatesToo" type="checkbox" disabled=is_private() bind:checked=with_dates />
                    {t("journal_clear_dates")}
                </label>
            </div>
            <p id="clearHint" class="hint">{t("journal_clear_hint")}</p>
        </section>
    }
}

/// Removes the journal from storage. This page can bring it back until the notice goes.
async fn clear(store: Store, with_dates: bool) {
    let before = Journal::load_as_stored(&BrowserStorage).await.unwrap_or_default();
    let mut cleared = DateChange::default();
    if with_dates {
        // Other devices have the dates too, and only a clearing by hand reaches those.
        let all = before.dates(&store.classifier.read_untracked());
        for row in Roster::new(&store.settings.read_untracked().circles).rows() {
            if let Some(dates) = Some(all.of(row)).filter(|dates| dates.last().is_some()) {
                cleared.push(row.person(), &dates, DateKind::Set, None);
            }
        }
        store.push(Change::AddToJournal(cleared.batch()));
    }
    store.push(Change::ClearJournal);
    let text = if with_dates { t("journal_cleared_dates") } else { t("journal_cleared") };
    // A second press finds nothing to remove, and must not take away the way back.
    if store.is_offering(&text) && cleared.is_empty() && !before.has_posts_or_ids() {
        return;
    }
    store.offer_undo(text, move || {
        let mut kept = before.clone();
        kept.append(cleared.undoing());
        kept.forget_unlisted(&store.classifier.read_untracked());
        if !kept.is_empty() && !is_private() {
            store.push(Change::AddToJournal(kept));
        }
    });
}
