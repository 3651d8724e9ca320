//! What can be done with a listed person, in a row or on their card.

use inner_circle::CircleId;
use inner_circle::roster::Line;
use leptos::prelude::*;

use super::listing::names_on;
use crate::parts::CircleSelect;
use crate::store::{in_circle, store};
use crate::text::{fill, t};

/// The circle of the first of `lines`. Choosing another moves them all.
#[component]
pub fn CircleOf(#[prop(into)] lines: Signal<Vec<Line>>, name: String) -> impl IntoView {
    let (store, label) = (store(), format!("{}: {name}", t("circle")));
    let move_to = move |to: Option<CircleId>| {
        let (lines, Some(to)) = (lines.get_untracked(), to) else { return };
        let whom = if lines.len() == 1 { name.clone() } else { names_on(&lines) };
        let text = fill("people_moved", &[&whom, &store.name_of(to)]);
        store.edit_undoably(text, |settings| settings.move_lines(&lines, to));
    };
    view! {
        <CircleSelect
            chosen=Signal::derive(move || lines.read().first().map(Line::circle))
            on_choose=move_to
            moves=true
            attr:data-circle=""
            attr:aria-label=label
            attr:disabled=move || store.is_locked()
        />
    }
}

/// Says why someone with these `lines` gets no mark, if all their circles are off.
#[component]
pub fn SwitchedOff(#[prop(into)] lines: Signal<Vec<Line>>) -> impl IntoView {
    let store = store();
    let circle = Memo::new(move |_| {
        let (lines, settings) = (lines.read(), store.settings.read());
        let is_off = |line: &Line| settings.circle(line.circle()).is_some_and(|own| !own.enabled);
        lines.first().filter(|_| lines.iter().all(is_off)).map(Line::circle)
    });
    move || {
        let circle = circle.get()?;
        let switch_on = move |_| store.edit(in_circle(circle, |circle| circle.enabled = true));
        Some(view! {
            <span class="near" data-switched-off="">
                {move || fill("circle_is_off", &[&store.name_of(circle)])} " "
                <button class="link" disabled=move || store.is_locked() on:click=switch_on>
                    {t("step_switch_on")}
                </button>
            </span>
        })
    }
}
