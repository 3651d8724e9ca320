//! Shows what a backup holds, and restores it.

use inner_circle::journal::Journal;
use inner_circle::{Backup, Review};
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::BrowserStorage;
use inner_circle_protocol::Change;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::parts::Dot;
use crate::store::{Store, store};
use crate::text::{circle_name, plural, t};

#[component]
pub fn BackupPreview(backup: Backup, close: Callback<()>) -> impl IntoView {
    let (store, settings) = (store(), &backup.settings);
    let circles = settings.circles.iter().map(|circle| {
        let (color, name, people) =
            (circle.look.color, circle_name(settings, circle), Review::of(&circle.list).people);
        view! {
            <li>
                <Dot color />
                <strong>{name}</strong>
                " "
                <span class="hint">{plural("people_listed", people)}</span>
            </li>
        }
    });
    let (circles, preferences) = (circles.collect_view(), backup.preferences);
    let restore = move |_| {
        if store.replace(t("backup_restored"), backup.settings.clone()) {
            store.restore_others(backup.preferences, backup.rhythms.clone());
            restore_journal(store, &backup);
            close.run(());
        }
    };
    view! {
        <p>{t("backup_hint")}</p>
        <ul class="backup">{circles}</ul>
        {move || store.would_delete_words(preferences).then(|| view! { <p id="importWarning" class="warning">{t("restore_deletes_words")}</p> })}
        <button id="importConfirm" class="primary" on:click=restore>
            {t("backup_restore")}
        </button>
    }
}

/// The backup's posts, ticks, ids and dates join those on the device.
fn restore_journal(store: Store, backup: &Backup) {
    let saved = backup.whole_journal();
    if saved.is_empty() || is_private() {
        return;
    }
    spawn_local(async move {
        let stored = Journal::load_as_stored(&BrowserStorage).await.unwrap_or_default();
        let restoring = stored.restoring(saved);
        store.push(Change::AddToJournal(restoring.added));
        store.also_undo(move || {
            store.push(Change::RemoveFromJournal(restoring.removed.clone()));
            store.push(Change::AddToJournal(restoring.put_back.clone()));
        });
    });
}
