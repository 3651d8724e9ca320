//! Chooses, adds, renames, reorders and deletes circles. With one circle it is a single button.

use inner_circle::{Circle, CircleId, Look, Settings};
use leptos::prelude::*;

use crate::parts::{Dot, SWATCHES, Switch, TextField, focus};
use crate::store::{random_id, store};
use crate::text::{circle_name, fill, t};

#[component]
pub fn Circles() -> impl IntoView {
    let store = store();
    let ids = store
        .select(|settings| settings.circles.iter().map(|circle| circle.id).collect::<Vec<_>>());
    let several = move || ids.read().len() > 1;
    // A circle that is left alone keeps the way to switch it on again.
    let has_details = move || several() || !store.circle.read().enabled;
    let add = move |_| {
        let id = CircleId(random_id());
        store.edit(|settings| {
            let is_free =
                |color: &_| settings.circles.iter().all(|circle| circle.look.color != *color);
            let color = SWATCHES
                .map(|(color, _)| color)
                .into_iter()
                .find(is_free)
                .unwrap_or(Look::default().color);
            settings.circles.push(Circle {
                id,
                look: Look { color, ..Look::default() },
                ..Circle::default()
            });
        });
        store.choose(id);
        focus("circleName");
    };
    view! {
        <section class="circles" class:panel=has_details aria-label=t("circles")>
            <div class="chips">
                <Show when=several>
                    <For each=move || ids.get() key=|id| *id children=|id| view! { <Chip id /> } />
                </Show>
                <button
                    id="addCircle"
                    disabled=move || { ids.read().len() >= Settings::MAX_CIRCLES }
                    on:click=add
                >
                    {t("circle_add")}
                </button>
            </div>
            <Show when=has_details>
                <Details ids />
            </Show>
        </section>
    }
}

#[component]
fn Chip(id: CircleId) -> impl IntoView {
    let store = store();
    let circle = Memo::new(move |_| store.settings.read().circle(id).cloned().unwrap_or_default());
    view! {
        <button
            class="chip"
            class:off=move || !circle.read().enabled
            aria-pressed=move || (store.circle.read().id == id).to_string()
            on:click=move |_| store.choose(id)
        >
            <Dot color=Signal::derive(move || circle.read().look.color) />
            {move || circle_name(&store.settings.read(), &circle.read())}
        </button>
    }
}

#[component]
fn Details(ids: Memo<Vec<CircleId>>) -> impl IntoView {
    let store = store();
    let name = move || circle_name(&store.settings.read(), &store.circle.read());
    let place =
        move || ids.read().iter().position(|&id| id == store.circle.read().id).unwrap_or_default();
    let target =
        move |step: isize| place().checked_add_signed(step).filter(|&to| to < ids.read().len());
    let mover = move |id: &'static str, step: isize, label: String| {
        let shift = move |_| {
            if let (from, Some(to)) = (place(), target(step)) {
                let id = store.circle.read_untracked().id;
                store.choose(id);
                store.edit_undoably(fill("circle_moved", &[&name()]), |settings| {
                    settings.circles.swap(from, to)
                });
            }
        };
        // A button that is `disabled` would drop the keyboard's focus.
        view! {
            <button id=id aria-disabled=move || target(step).is_none().to_string() on:click=shift>
                {label}
            </button>
        }
    };
    let delete = move |_| {
        let id = store.circle.read_untracked().id;
        store.edit_undoably(fill("circle_deleted", &[&name()]), |settings| {
            settings.circles.retain(|circle| circle.id != id)
        });
        focus("undo");
    };
    view! {
        <div class="row">
            <label for="circleName">{t("circle_name")}</label>
            <TextField
                id="circleName"
                most=40
                placeholder=Signal::derive(name)
                value=Memo::new(move |_| store.circle.read().name.clone())
                on_input=move |name| store.edit_circle(|circle| circle.name = name)
            />
            <Switch
                id="circleEnabled"
                label=t("enabled")
                checked=Signal::derive(move || store.circle.read().enabled)
                on_change=move |on| store.edit_circle(|circle| circle.enabled = on)
            />
            {mover("circleEarlier", -1, t("circle_earlier"))}
            {mover("circleLater", 1, t("circle_later"))}
            <button id="deleteCircle" disabled=move || ids.read().len() == 1 on:click=delete>
                {t("circle_delete")}
            </button>
        </div>
        <p class="hint">{t("circles_hint")}</p>
    }
}
