//! One-line fields that are applied as the user types.

use leptos::html::Input;
use leptos::prelude::*;

use super::history::UndoFence;

#[component]
pub fn TextField(
    id: &'static str,
    /// The most characters. Everything but the lists has to fit in one item of sync.
    most: usize,
    #[prop(into)] placeholder: Signal<String>,
    #[prop(into)] value: Signal<String>,
    on_input: impl Fn(String) + 'static,
) -> impl IntoView {
    let (field, fence) = (NodeRef::<Input>::new(), UndoFence::new(&value.get_untracked()));
    // Writing back what was just typed would move the caret.
    Effect::new(move || {
        let value = value.get();
        if let Some(field) = field.get().filter(|field| field.value() != value) {
            let caret = field.selection_start().ok().flatten().unwrap_or_default();
            field.set_value(&value);
            fence.restart(&value);
            let _ = field.set_selection_range(caret, caret);
        }
    });
    view! {
        <input
            id=id
            type="text"
            node_ref=field
            maxlength=most
            autocomplete="off"
            spellcheck="false"
            placeholder=placeholder
            prop:value=value.get_untracked()
            on:beforeinput=move |event| fence.guard(&event)
            on:input=move |event| on_input(event_target_value(&event))
        />
    }
}

/// A search field. The caller adds its id and its listener.
#[component]
pub fn SearchField(label: String) -> impl IntoView {
    view! { <input type="search" aria-label=label.clone() placeholder=label /> }
}
