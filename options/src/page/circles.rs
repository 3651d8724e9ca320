//! Chooses, adds, renames, reorders and deletes circles. With one circle it is a single button.

use inner_circle::{Circle, CircleId, Look, Settings};
use leptos::prelude::*;

use crate::parts::{Dot, Switch, TextField, first_color, focus, on_or_off};
use crate::store::{random_id, store};
use crate::text::{circle_name, fill, t, unnamed_circle};

#[component]
pub fn Circles(
    /// The heading beside them, `#circleTitle`.
    title: String,
) -> impl IntoView {
    let store = store();
    let ids = store
        .select(|settings| settings.circles.iter().map(|circle| circle.id).collect::<Vec<_>>());
    let several = move || ids.read().len() > 1;
    // A circle that is left alone keeps the way to switch it on again.
    let has_details = move || several() || !store.circle.read().enabled;
    let add = move |_| {
        let id = CircleId(random_id());
        store.edit(|settings| settings.circles.push(new_circle(settings, id)));
        store.choose(id);
        focus("circleName");
    };
    view! {
        <section class="stack" aria-label=t("circles")>
            <div class="heading">
                <h2 id="circleTitle">{title}</h2>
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
            </div>
            <Show when=has_details>
                <div class="panel">
                    <Details ids />
                </div>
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
                let swap = keeping_names(|circles| circles.swap(from, to));
                store.edit_undoably(fill("circle_moved", &[&name()]), swap);
            }
        };
        // A button that is `disabled` would drop the keyboard's focus.
        view! {
            <button id=id data-repeats="" aria-disabled=move || target(step).is_none().to_string() on:click=shift>
                {label}
            </button>
        }
    };
    // The button means the circle that it was drawn for, even if it is pressed again before it is redrawn.
    let drawn = StoredValue::new(store.circle.read_untracked().id);
    Effect::new(move || drawn.set_value(store.circle.read().id));
    let delete = move |_| {
        let id = drawn.get_value();
        if id == store.circle.read_untracked().id {
            let remove = keeping_names(|circles| circles.retain(|circle| circle.id != id));
            store.edit_undoably(fill("circle_deleted", &[&name()]), remove);
            focus("undo");
        }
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
                label=on_or_off(Signal::derive(move || store.circle.read().enabled))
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

/// A circle with a colour and a number that no other has.
pub fn new_circle(settings: &Settings, id: CircleId) -> Circle {
    let taken: Vec<String> =
        settings.circles.iter().map(|circle| circle_name(settings, circle)).collect();
    let place = settings.circles.len();
    let free = (place..)
        .find(|&other| !taken.contains(&unnamed_circle(other)))
        .filter(|&free| free != place);
    let look = Look { color: first_color(settings, id), ..Look::default() };
    Circle { id, look, name: free.map(unnamed_circle).unwrap_or_default(), ..Circle::default() }
}

/// An unnamed circle is called after its place. If `reorder` gives it another, it takes its old name along.
fn keeping_names(reorder: impl FnOnce(&mut Vec<Circle>)) -> impl FnOnce(&mut Settings) {
    move |settings| {
        let before = settings.clone();
        reorder(&mut settings.circles);
        for (circle, former) in settings.circles.iter_mut().zip(&before.circles) {
            if circle.id != former.id {
                circle.name = circle_name(&before, circle);
            }
        }
    }
}
