//! Imports a file. Nothing changes until the user confirms what was found.

mod backup;
mod columns;
mod errors;
mod people;

use std::sync::Arc;

use inner_circle::import::{self, Contents, Error, MOST_BYTES};
use js_sys::Uint8Array;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DragEvent, File, HtmlElement, HtmlInputElement};

use crate::parts::focus;
use crate::text::{fill, t};
use backup::BackupPreview;
use columns::ColumnChoice;
use people::PeoplePreview;

/// What a user can try in place of the guess.
const ENCODINGS: [&str; 14] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "macintosh",
    "IBM866",
    "Shift_JIS",
    "GBK",
    "Big5",
    "EUC-KR",
];

#[derive(Clone)]
struct Upload {
    name: String,
    /// Or what to say of a file that could not be had.
    bytes: Result<Arc<[u8]>, String>,
    encoding: Option<String>,
}

/// Opens the file picker.
pub fn pick_file() {
    document()
        .get_element_by_id("importFile")
        .inspect(|input| input.unchecked_ref::<HtmlElement>().click());
}

#[component]
pub fn Import() -> impl IntoView {
    let upload = RwSignal::new(None::<Upload>);
    let take = move |file: Option<File>| {
        let Some(file) = file else { return };
        spawn_local(async move {
            upload.set(Some(Upload {
                name: file.name(),
                bytes: bytes_of(&file).await,
                encoding: None,
            }));
            focus("importName");
        });
    };
    let picked = move |event| {
        let input: HtmlInputElement = event_target(&event);
        take(input.files().and_then(|files| files.get(0)));
        // The same file can then be picked again.
        input.set_value("");
    };
    // The popup links here, and the browser looked for the anchor before the page was drawn.
    if location().hash().is_ok_and(|hash| hash == "#import") {
        focus("importFile");
    }
    // Text that is dragged into the textarea is left to the browser.
    let files_in = |event: &DragEvent| {
        let data =
            event.data_transfer().filter(|data| data.types().includes(&"Files".into(), 0))?;
        event.prevent_default();
        data.files()
    };
    window_event_listener(ev::dragover, move |event| _ = files_in(&event));
    window_event_listener(ev::drop, move |event| {
        take(files_in(&event).and_then(|files| files.get(0)))
    });
    view! {
        <section id="import" class="panel" aria-labelledby="importTitle">
            <h2 id="importTitle">{t("import")}</h2>
            <p id="importHint" class="hint">
                {t("import_hint")}
            </p>
            <label class="drop">
                <input id="importFile" type="file" aria-describedby="importHint" on:change=picked />
                {t("import_pick")}
            </label>
            {move || upload.get().map(|file| view! { <Opened file upload /> })}
        </section>
    }
}

async fn bytes_of(file: &File) -> Result<Arc<[u8]>, String> {
    if file.size() > MOST_BYTES as f64 {
        return Err(errors::describe(Error::TooLarge));
    }
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| t("error_unreadable"))?;
    Ok(Uint8Array::new(&buffer).to_vec().into())
}

#[component]
fn Opened(file: Upload, upload: RwSignal<Option<Upload>>) -> impl IntoView {
    let close = Callback::new(move |()| {
        upload.set(None);
        focus("importFile");
    });
    let read = file
        .bytes
        .and_then(|bytes| import::read(&bytes, file.encoding.as_deref()).map_err(errors::describe));
    let encoding_choice = read.as_ref().ok().and_then(|read| read.legacy_encoding).map(|used| {
        let names = ENCODINGS.into_iter().chain((!ENCODINGS.contains(&used)).then_some(used));
        let option = |name| view! { <option prop:selected=name == used>{name}</option> };
        let choose = move |event| {
            upload.update(|upload| {
                upload
                    .iter_mut()
                    .for_each(|upload| upload.encoding = Some(event_target_value(&event)))
            });
            focus("importEncoding");
        };
        view! {
            <div class="row warning">
                <label for="importEncoding">{t("import_encoding")}</label>
                <select id="importEncoding" on:change=choose>
                    {names.map(option).collect_view()}
                </select>
            </div>
        }
    });
    let contents = match read.map(|read| read.contents) {
        Ok(Contents::People(found)) => view! { <PeoplePreview found close /> }.into_any(),
        Ok(Contents::Table(table)) => view! { <ColumnChoice table close /> }.into_any(),
        Ok(Contents::Backup(settings)) => view! { <BackupPreview settings close /> }.into_any(),
        Err(why) => errors::problem(why).into_any(),
    };
    view! {
        <div class="opened">
            <div class="heading">
                <h3 id="importName" tabindex="-1">
                    {fill("import_file", &[&file.name])}
                </h3>
                <button id="importCancel" on:click=move |_| close.run(())>
                    {t("cancel")}
                </button>
            </div>
            {encoding_choice}
            {contents}
        </div>
    }
}
