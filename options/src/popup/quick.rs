//! The options page's controls in small. A native picker would close Firefox's popup, so the
//! colour is swatches and a hex field.

use inner_circle::{CircleId, Color};
use leptos::prelude::*;

use crate::parts::{Names, OpacitySlider, Preview, RestoreDefaults, Swatches, TextField};
use crate::store::store;
use crate::text::{circle_name, t};

#[component]
pub fn Quick() -> impl IntoView {
    let store = store();
    let typed = RwSignal::new(String::new());
    // "#fa0" stays as typed, as it may be on its way to "#fa0033".
    let hex = Memo::new(move |_| {
        let (color, typed) = (store.circle.read().look.color, typed.get_untracked());
        if Color::parse(&typed) == Some(color) { typed } else { color.to_string() }
    });
    let type_hex = move |text: String| {
        let color = Color::parse(&text);
        typed.set(text);
        color.inspect(|&color| store.edit_circle(|circle| circle.look.color = color));
    };
    view! {
        <fieldset class="quick" aria-label=t("settings") disabled=move || store.is_locked()>
            <CircleChoice />
            <Preview
                name=t("preview_name")
                look=Signal::derive(move || Some(store.circle.read().look))
            />
            <div class="row">
                <label for="overlayColor">{t("color")}</label>
                <TextField
                    id="overlayColor"
                    most=7
                    placeholder="#ff0000"
                    value=hex
                    on_input=type_hex
                />
                <Swatches />
            </div>
            <OpacitySlider />
            <div class="heading">
                <h2>
                    <label for="icNames">{t("people")}</label>
                </h2>
                <RestoreDefaults />
            </div>
            <Names />
            <p id="namesHint" class="hint">
                {t("names_hint")}
            </p>
        </fieldset>
    }
}

/// Chooses the circle to change or add to, where there are several.
#[component]
pub fn CircleChoice() -> impl IntoView {
    let store = store();
    let names = store.select(|settings| {
        settings
            .circles
            .iter()
            .map(|circle| (circle.id, circle_name(settings, circle)))
            .collect::<Vec<_>>()
    });
    let option = move |(id, name): (CircleId, String)| {
        view! {
            <option value=id.0 prop:selected=move || store.circle.read().id == id>
                {name}
            </option>
        }
    };
    let choose =
        move |event| _ = event_target_value(&event).parse().map(|id| store.choose(CircleId(id)));
    view! {
        <Show when=move || { names.read().len() > 1 }>
            <select id="circleChoice" aria-label=t("circle") on:change=choose>
                {move || names.get().into_iter().map(option).collect_view()}
            </select>
        </Show>
    }
}
