//! Takes files, picked or dropped. Nothing changes until the user confirms what was found.

mod backup;
mod blocks;
mod columns;
mod errors;
mod memory;
mod opened;
mod preview;
mod upload;
mod workbook;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DragEvent, FileList, HtmlInputElement};

use crate::parts::focus;
use crate::store::store;
use crate::text::{fill, number, t};
use opened::{Opened, Progress};
use upload::List;

/// All are held in memory at once.
const MAX_FILES: u32 = 20;

#[component]
pub fn Import() -> impl IntoView {
    let store = store();
    // Empty while the files are read.
    let lists = RwSignal::new(None::<Vec<List>>);
    let latest = StoredValue::new(0);
    let take = move |files: Option<FileList>| {
        let Some(files) = files.filter(|files| files.length() > 0) else { return };
        if files.length() > MAX_FILES {
            return store.refuse(fill("error_many_files", &[&number(MAX_FILES as usize)]));
        }
        let files: Vec<_> = (0..files.length()).filter_map(|place| files.get(place)).collect();
        let turn = latest.get_value() + 1;
        latest.set_value(turn);
        lists.set(Some(Vec::new()));
        spawn_local(async move {
            let mut all = Vec::new();
            for file in &files {
                all.extend(upload::lists_in(file).await);
            }
            if latest.get_value() == turn {
                lists.set(Some(all));
                focus("importName");
            }
        });
    };
    let picked = move |event| {
        let input: HtmlInputElement = event_target(&event);
        take(input.files());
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
    window_event_listener(ev::drop, move |event| take(files_in(&event)));
    let close = Callback::new(move |()| {
        lists.set(None);
        focus("importFile");
    });
    let opened = move |lists: Vec<List>| match lists.is_empty() {
        true => view! { <Progress /> }.into_any(),
        false => view! { <Opened lists close /> }.into_any(),
    };
    view! {
        <div id="import" class="stack">
            <p id="importHint" class="hint">
                {t("import_hint")}
            </p>
            <label class="drop">
                <input id="importFile" type="file" multiple aria-describedby="importHint" on:change=picked />
                {t("import_pick")}
            </label>
            {move || lists.get().map(opened)}
        </div>
    }
}
