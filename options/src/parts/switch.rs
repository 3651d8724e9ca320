//! An on/off switch with its label.

use leptos::prelude::*;

#[component]
pub fn Switch(
    id: &'static str,
    label: String,
    #[prop(into)] checked: Signal<bool>,
    on_change: impl Fn(bool) + 'static,
) -> impl IntoView {
    view! {
        <label class="switch">
            <input
                id=id
                type="checkbox"
                role="switch"
                prop:checked=checked
                on:change=move |event| on_change(event_target_checked(&event))
            />
            {label}
        </label>
    }
}
