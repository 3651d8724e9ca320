//! Saves the settings to a file.

use std::time::Duration;

use inner_circle::{Settings, export};
use js_sys::{Array, Date};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

use crate::store::store;
use crate::text::t;

#[component]
pub fn Export() -> impl IntoView {
    let store = store();
    let save = move |write: fn(&Settings) -> String, extension: &str, kind: &str| {
        if download(&store.settings.with_untracked(write), extension, kind).is_err() {
            store.refuse(t("export_failed"));
        }
    };
    view! {
        <section class="panel" aria-labelledby="exportTitle">
            <h2 id="exportTitle">{t("export")}</h2>
            <p class="hint">{t("export_hint")}</p>
            <div class="row">
                <button
                    id="exportBackup"
                    on:click=move |_| save(export::backup, "json", "application/json")
                >
                    {t("export_backup")}
                </button>
                <button id="exportCsv" on:click=move |_| save(export::csv, "csv", "text/csv")>
                    {t("export_csv")}
                </button>
            </div>
        </section>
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
