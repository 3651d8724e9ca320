//! Saves the settings to a file, or one circle for someone else.

use std::time::Duration;

use inner_circle::journal::Journal;
use inner_circle::roster::Row;
use inner_circle::storage::Storage;
use inner_circle::{Backup, export};
use inner_circle_browser::storage::BrowserStorage;
use js_sys::{Array, Date};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

use crate::store::{Notice, Store, store};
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
                "json",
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
            save(store, table, "csv", "text/csv");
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
    let mut journal = Journal::load(&BrowserStorage).await.unwrap_or_else(|error| {
        store.refuse(fill("journal_failed", &[&error]));
        Journal::default()
    });
    journal.forget_unlisted(&store.classifier.read_untracked());
    journal.at(BrowserStorage.now())
}

/// Saves or copies the circle shown, without its notes.
#[component]
pub fn Share() -> impl IntoView {
    let store = store();
    let shared = move || export::shared(&store.circle.read_untracked());
    let copy = move |_| {
        let copying = JsFuture::from(window().navigator().clipboard().write_text(&shared()));
        spawn_local(async move {
            match copying.await {
                Ok(_) => store.notice.set(Some(Notice::News(t("share_copied")))),
                Err(_) => store.refuse(t("share_not_copied")),
            }
        });
    };
    let has_no_one = move || store.circle.read().list.trim_start().is_empty();
    let share_hint = move || fill("share_hint", &[&store.name_of(store.circle.read().id)]);
    view! {
        <div class="row share">
            <p class="hint">{share_hint}</p>
            <button id="shareCircle" disabled=has_no_one on:click=move |_| save(store, shared(), "txt", "text/plain")>
                {t("share_save")}
            </button>
            <button id="copyCircle" disabled=has_no_one on:click=copy>
                {t("share_copy")}
            </button>
        </div>
    }
}

fn save(store: Store, text: String, extension: &str, kind: &str) {
    if download(&text, extension, kind).is_err() {
        store.refuse(t("export_failed"));
    }
}

fn download(text: &str, extension: &str, kind: &str) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    let url = Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&text.into()),
        &options,
    )?)?;
    let today = Date::new_0();
    let (year, month, day) = (today.get_full_year(), today.get_month() + 1, today.get_date());
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(&format!("inner-circle-{year}-{month:02}-{day:02}.{extension}"));
    link.click();
    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
    Ok(())
}
