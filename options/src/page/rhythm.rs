//! How often the user wants to be in touch with each circle's people.

use inner_circle::{CircleId, Rhythm, Rhythms};
use leptos::prelude::*;

use crate::catchup::CircleDot;
use crate::store::store;
use crate::text::t;

/// Each with its option's value and text.
fn choices() -> [(Rhythm, &'static str, String); 4] {
    [
        (Rhythm::None, "none", t("rhythm_none")),
        (Rhythm::Weekly, "weekly", t("rhythm_weekly")),
        (Rhythm::Monthly, "monthly", t("rhythm_monthly")),
        (Rhythm::Quarterly, "quarterly", t("rhythm_quarterly")),
    ]
}

#[component]
pub fn KeepInTouch() -> impl IntoView {
    let names = store().circle_names;
    view! {
        <section class="panel" aria-labelledby="rhythmTitle">
            <h2 id="rhythmTitle">{t("rhythm_title")}</h2>
            <div class="rhythms">
                <For each=move || names.get() key=|(id, _)| *id children=|(circle, _)| view! { <RhythmChoice circle /> } />
            </div>
        </section>
    }
}

#[component]
fn RhythmChoice(circle: CircleId) -> impl IntoView {
    let store = store();
    let option = move |(rhythm, value, text): (Rhythm, &'static str, String)| {
        view! {
            <option value=value prop:selected=move || store.rhythms.read().of(circle) == rhythm>
                {text}
            </option>
        }
    };
    let choose = move |event| {
        let chosen =
            choices().into_iter().filter(|(_, value, _)| *value == event_target_value(&event));
        store.set_rhythms(Rhythms::from_iter(chosen.map(|(rhythm, ..)| (circle, rhythm))));
    };
    view! {
        <label>
            <CircleDot circle />
            <span>{move || if store.has_circles() { store.name_of(circle) } else { t("rhythm_everyone") }}</span>
            <select data-rhythm=circle.0 on:change=choose>
                {choices().map(option)}
            </select>
        </label>
    }
}
