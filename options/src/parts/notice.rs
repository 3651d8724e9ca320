//! Says what was just done and offers to undo it, or says why it was refused or not saved.

use inner_circle::storage::SaveState;
use leptos::prelude::*;

use super::save_status::describe;
use crate::store::{Notice, store};
use crate::text::t;

#[component]
pub fn NoticeBar() -> impl IntoView {
    let store = store();
    let trouble = trouble();
    // Trouble is shown beside any notice. On its own it is shown as it begins.
    let is_trouble_new = RwSignal::new(false);
    Effect::watch(move || trouble.get(), move |now, _, _| is_trouble_new.set(now.is_some()), false);
    let is_shown = move || store.notice.read().is_some() || is_trouble_new.get();
    let text = move || {
        let (Notice::Undoable { text, .. } | Notice::Refused(text) | Notice::News(text)) =
            store.notice.get()?;
        Some(text)
    };
    let is_bad = move || {
        trouble.read().is_some() || matches!(*store.notice.read(), Some(Notice::Refused(_)))
    };
    let dismiss = move |_| {
        is_trouble_new.set(false);
        store.dismiss();
    };
    view! {
        <div class="notices" role="status">
            <Show when=is_shown>
                <div id="notice" class="notice" class:refused=is_bad>
                    <div>
                        {move || text().map(|text| view! { <p>{text}</p> })}
                        {move || trouble.get().map(|text| view! { <div class="trouble">{text}</div> })}
                    </div>
                    <Show when=move || matches!(*store.notice.read(), Some(Notice::Undoable { .. }))>
                        <button id="undo" on:click=move |_| store.undo()>
                            {t("undo")}
                        </button>
                    </Show>
                    <button aria-label=t("dismiss") on:click=dismiss>
                        "✕"
                    </button>
                </div>
            </Show>
        </div>
    }
}

/// Why the edits are not in sync, if that will not pass by itself. It lasts through the next try.
fn trouble() -> Memo<Option<String>> {
    let state = store().save_state;
    Memo::new(move |last: Option<&Option<String>>| match state.get() {
        SaveState::Saving => last.cloned().flatten(),
        state @ (SaveState::Failed(_)
        | SaveState::TooLarge(_)
        | SaveState::SendFailed(_)
        | SaveState::Newer) => Some(describe(state).1),
        _ => None,
    })
}
