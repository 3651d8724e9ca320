//! The controls for the look of the circle shown.

use inner_circle::{CircleId, Color, Look, Opacity, Settings};
use leptos::prelude::*;

use crate::store::{in_circle, store};
use crate::text::{fill, t};

/// The colours on offer, each with its name. New circles take them in turn.
const SWATCHES: [(Color, fn() -> String); 7] = [
    (Color([0xff, 0x00, 0x00]), || t("color_red")),
    (Color([0x1f, 0x6f, 0xeb]), || t("color_blue")),
    (Color([0x1a, 0x9e, 0x5c]), || t("color_green")),
    (Color([0xf5, 0xb4, 0x00]), || t("color_yellow")),
    (Color([0x8b, 0x5c, 0xf6]), || t("color_purple")),
    (Color([0xf9, 0x73, 0x16]), || t("color_orange")),
    (Color([0xec, 0x48, 0x99]), || t("color_pink")),
];

/// With the swatches, a colour for each of the most circles.
const MORE_COLORS: [&str; Settings::MAX_CIRCLES - SWATCHES.len()] = [
    "0d9488", "92400e", "84cc16", "312e81", "22d3ee", "9f1239", "64748b", "c026d3", "4d7c0f",
    "fda4af", "075985", "c8a26b", "a5b4fc",
];

/// The colour that a circle began with: that of its place or, if another circle has that, the first
/// that is free. One that is not among the circles yet gets the first that is free.
pub fn first_color(settings: &Settings, id: CircleId) -> Color {
    let all = || {
        SWATCHES
            .into_iter()
            .map(|(color, _)| color)
            .chain(MORE_COLORS.into_iter().filter_map(Color::parse))
    };
    let is_free = |color: &Color| {
        settings.circles.iter().all(|other| other.id == id || other.look.color != *color)
    };
    match settings.circles.iter().position(|circle| circle.id == id) {
        Some(0) => None,
        place => place.and_then(|place| all().nth(place)).into_iter().chain(all()).find(is_free),
    }
    .unwrap_or(Look::default().color)
}

#[component]
pub fn Swatches() -> impl IntoView {
    let store = store();
    let swatch = move |(color, name): (Color, fn() -> String)| {
        view! {
            <button
                class="swatch"
                title=name()
                aria-label=name()
                aria-pressed=move || (store.circle.read().look.color == color).to_string()
                style:background-color=color.to_string()
                on:click=move |_| store.edit_circle(|circle| circle.look.color = color)
            ></button>
        }
    };
    view! { <div class="swatches">{SWATCHES.map(swatch)}</div> }
}

#[component]
pub fn OpacitySlider() -> impl IntoView {
    let store = store();
    let value = Memo::new(move |_| store.circle.read().look.opacity);
    let percent = move || fill("percent", &[&format!("{:.0}", 100.0 * value.get().get())]);
    let slide = move |event| {
        if let Some(opacity) = event_target_value(&event).parse().ok().and_then(Opacity::new) {
            store.edit_circle(|circle| circle.look.opacity = opacity);
        }
    };
    view! {
        <div class="row">
            <label for="overlayOpacity">{t("opacity")}</label>
            <input
                id="overlayOpacity"
                type="range"
                min="0"
                max="0.95"
                step="0.05"
                prop:value=move || value.get().to_string()
                aria-valuetext=percent
                on:input=slide
            />
            <span id="opacityValue" class="value">
                {percent}
            </span>
        </div>
    }
}

#[component]
pub fn RestoreDefaults() -> impl IntoView {
    let store = store();
    let restore = move |_| {
        let id = store.circle.read_untracked().id;
        let look =
            Look { color: first_color(&store.settings.read_untracked(), id), ..Look::default() };
        store.edit_undoably(t("look_restored"), in_circle(id, |circle| circle.look = look));
    };
    view! {
        <button id="restoreDefaults" on:click=restore>
            {t("restore_defaults")}
        </button>
    }
}
