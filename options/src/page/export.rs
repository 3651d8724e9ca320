//! Saves a backup, or everyone as a table.

use inner_circle::journal::Journal;
use inner_circle::roster::Row;
use inner_circle::storage::Storage;
use inner_circle::{Backup, calendar, export};
use inner_circle_browser::storage::BrowserStorage;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::download::save;
use crate::store::{Store, store};
use crate::text::{day_of, fill, t, unnamed_circle};

#[component]
pub fn Export() -> impl IntoView {
    let store = store();
    let save_backup = move |_| {
        spawn_local(async move {
            let journal = listed_journal(store).await;
            save(
                store,
                Backup::with_journal(store.current(), journal).to_json(),
                &file_name("json"),
                "application/json",
            );
        })
    };
    let save_table = move |_| {
        spawn_local(async move {
            let dates = listed_journal(store).await.dates(&store.classifier.read_untracked());
            let last = |row: &Row| dates.of(row).last().map(day_of);
            let table =
                export::table_with_dates(&store.settings.read_untracked(), unnamed_circle, last);
            save(store, table, &file_name("csv"), "text/csv");
        })
    };
    view! {
        <section class="panel" aria-labelledby="exportTitle">
            <h3 id="exportTitle">{t("export")}</h3>
            <p class="hint">{t("export_hint")}</p>
            <div class="row">
                <button id="exportBackup" on:click=save_backup>
                    {t("export_backup")}
                </button>
                <button id="exportCsv" on:click=save_table>
                    {t("export_csv")}
                </button>
            </div>
        </section>
    }
}

/// What the journal has of listed people. If it cannot be read, the lists are saved all the same.
async fn listed_journal(store: Store) -> Journal {
    let mut journal = Journal::load_as_stored(&BrowserStorage).await.unwrap_or_else(|error| {
        store.refuse(fill("journal_failed", &[&error]));
        Journal::default()
    });
    journal.forget_unlisted(&store.classifier.read_untracked());
    journal
}

fn file_name(extension: &str) -> String {
    format!("inner-circle-{}.{extension}", calendar::write(day_of(BrowserStorage.now())))
}
