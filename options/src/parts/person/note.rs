//! A person's note, which is saved as it is typed.

use std::sync::Arc;

use inner_circle::roster::Line;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, KeyboardEvent};

use crate::parts::UndoFence;
use crate::store::{Store, store};
use crate::text::{fill, t};

/// One person's note while it is typed. It outlasts its field, which goes when the tab moves on, so what
/// was typed still reaches that person's line, and so does Undo.
#[derive(Clone)]
struct Typing {
    store: Store,
    line: Arc<dyn Fn() -> Option<Line> + Send + Sync>,
    /// The text that is not in the settings yet, with the notice for it.
    ahead: ArcStoredValue<Option<(String, String)>>,
    /// The note from before this bout of typing, which Undo and Escape bring back.
    before: ArcStoredValue<Option<String>>,
}

impl Typing {
    fn note(&self) -> String {
        (self.line)().and_then(|line| line.note().map(str::to_owned)).unwrap_or_default()
    }

    fn set(&self, text: &str) {
        if let Some(line) = untrack(&*self.line) {
            self.store.edit(|settings| settings.set_note(&line, text));
        }
    }

    fn save(&self) {
        let Some((text, notice)) = self.ahead.write_value().take() else { return };
        let old = self.before.write_value().get_or_insert_with(|| untrack(|| self.note())).clone();
        self.set(&text);
        if untrack(|| self.note()) == text.trim() {
            let own = self.clone();
            self.store.offer_undo(notice, move || own.set(&old));
        }
    }

    /// Saves, and returns the note from before if there was any typing.
    fn finish(&self) -> Option<String> {
        self.save();
        self.before.write_value().take()
    }
}

#[component]
pub fn NoteField(
    id: String,
    /// Finds the person's line as it is now. It is also called after the field has gone.
    line: impl Fn() -> Option<Line> + Send + Sync + 'static,
    #[prop(into)] name: Signal<String>,
    /// Whether a long note takes several lines on screen.
    #[prop(optional)]
    wraps: bool,
) -> impl IntoView {
    let (ahead, before) = (ArcStoredValue::new(None), ArcStoredValue::new(None));
    let own = Typing { store: store(), line: Arc::new(line), ahead, before };
    let typing = StoredValue::new(own.clone());
    on_cleanup(move || spawn_local(async move { own.save() }));
    let note = Memo::new(move |_| typing.read_value().note());
    let fence = UndoFence::new(&note.read_untracked());
    // What the field holds. It is left as typed while that stands for the note, or is ahead of it.
    let (text, typed) = (RwSignal::new(note.get_untracked()), RwSignal::new(note.get_untracked()));
    Effect::new(move || {
        let note = note.get();
        if typing.read_value().ahead.read_value().is_none() && typed.read_untracked().trim() != note
        {
            fence.restart(&note);
            typed.set(note.clone());
            text.set(note);
        }
    });
    let on_input = move |event: Event| {
        // A note is one line, whatever is pasted.
        let value = event_target_value(&event).replace('\n', " ");
        let own = typing.get_value();
        own.ahead.set_value(Some((value.clone(), fill("note_changed", &[&name.read_untracked()]))));
        typed.set(value);
        own.store.typing(move || own.save());
    };
    let on_key = move |event: KeyboardEvent| match (&event.key()[..], typing.get_value()) {
        // These keys also end an input method's composition.
        _ if event.is_composing() => {}
        ("Enter", own) => {
            event.prevent_default();
            own.finish();
        }
        ("Escape", own) => {
            if let Some(old) = own.finish() {
                event.prevent_default();
                own.set(&old);
                own.store.dismiss();
            }
        }
        _ => {}
    };
    let attributes = view! {
        <{..}
            id=id
            data-note=""
            dir="auto"
            placeholder=t("note")
            aria-label=move || format!("{}: {}", t("note"), name.read())
            prop:value=text
            on:beforeinput=move |event| fence.guard(event.unchecked_ref())
            on:input=on_input
            on:change=move |_| _ = typing.try_get_value().map(|own| own.finish())
            on:keydown=on_key
        />
    };
    if !wraps {
        return view! { <input type="text" autocomplete="off" title={note} {..attributes} /> }
            .into_any();
    }
    let field = view! { <textarea rows="1" {..attributes} /> };
    // The stylesheet makes the field as high as an unseen copy of its text.
    view! { <div class="wrapping" data-copy=typed>{field}</div> }.into_any()
}
