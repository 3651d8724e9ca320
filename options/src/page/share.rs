//! Shows the circle without its notes, to be saved or copied for someone else.

use inner_circle::export;
use leptos::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::download::save;
use crate::store::{Notice, store};
use crate::text::{fill, t};

#[component]
pub fn Share() -> impl IntoView {
    let (store, is_open) = (store(), RwSignal::new(false));
    let shared = Memo::new(move |_| export::shared(&store.circle.read()));
    let name = move || store.name_of(store.circle.read().id);
    let save = move |_| {
        save(store, shared.get_untracked(), &format!("{}.txt", untrack(name)), "text/plain")
    };
    let copy = move |_| {
        let copying =
            JsFuture::from(window().navigator().clipboard().write_text(&shared.read_untracked()));
        spawn_local(async move {
            match copying.await {
                Ok(_) => store.notice.set(Some(Notice::News(t("share_copied")))),
                Err(_) => store.refuse(t("share_not_copied")),
            }
        });
    };
    let has_anyone = move || !store.circle.read().list.trim_start().is_empty();
    let is_shown = Memo::new(move |_| is_open.get() && has_anyone());
    let hint = move || fill("share_hint", &[&name()]);
    view! {
        <div class="stack share">
            <div class="row">
                <button
                    id="shareCircle"
                    disabled=move || !has_anyone()
                    aria-expanded=move || is_shown.get().to_string()
                    on:click=move |_| is_open.set(!is_open.get_untracked())
                >
                    {t("share")}
                </button>
                <p class="hint">{hint}</p>
            </div>
            <Show when=move || is_shown.get()>
                <pre data-shared="" role="region" tabindex="0" aria-label=hint>{shared}</pre>
                <div class="row">
                    <button id="saveCircle" class="primary" on:click=save>{t("share_save")}</button>
                    <button id="copyCircle" on:click=copy>{t("share_copy")}</button>
                </div>
            </Show>
        </div>
    }
}
