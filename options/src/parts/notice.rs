//! Says what was just done and offers to undo it, or says why it was refused or not saved.

use inner_circle::storage::SaveState;
use inner_circle_browser::keyboard::{is_typing, letter};
use leptos::ev::keydown;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::save_status::describe;
use super::target_within;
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
    window_event_listener(keydown, move |event| {
        let is_offered = matches!(*store.notice.read_untracked(), Some(Notice::Undoable { .. }));
        if is_offered && is_undo_key(&event) {
            event.prevent_default();
            store.undo();
        }
    });
    view! {
        <div class="notices" role="status">
            <Show when=is_shown>
                <div id="notice" class="notice" class:refused=is_bad>
                    <div>
                        {move || text().map(|text| view! { <p>{text}</p> })}
                        {move || trouble.get().map(|text| view! { <div class="trouble">{text}</div> })}
                    </div>
                    <Show when=move || matches!(*store.notice.read(), Some(Notice::Undoable { .. }))>
                        <button id="undo" aria-keyshortcuts="Control+Z Meta+Z" on:click=move |_| store.undo()>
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

/// Ctrl+Z, or Cmd+Z, unless a field that takes text has it for its own.
fn is_undo_key(event: &KeyboardEvent) -> bool {
    (event.ctrl_key() || event.meta_key())
        && !(event.shift_key() || event.alt_key())
        && letter(event) == Some(b'Z')
        && (!is_typing(event) || target_within(event, "select").is_some())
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
