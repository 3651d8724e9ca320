//! A circle's colour, beside its name.

use inner_circle::Color;
use leptos::prelude::*;

#[component]
pub fn Dot(#[prop(into)] color: Signal<Color>) -> impl IntoView {
    view! { <span class="dot" style:background-color=move || color.get().to_string()></span> }
}
