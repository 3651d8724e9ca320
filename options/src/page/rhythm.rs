//! How often the user wants to be in touch with the people of the circle shown.

use inner_circle::{Rhythm, Rhythms};
use leptos::prelude::*;

use crate::parts::focus;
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
    let store = store();
    let circle = move || store.circle.read().id;
    // People links here, and the browser looked for the anchor before the page was drawn.
    if location().hash().is_ok_and(|hash| hash == "#rhythm") {
        focus("rhythm");
    }
    let option = move |(rhythm, value, text): (Rhythm, &'static str, String)| {
        view! {
            <option value=value prop:selected=move || store.rhythms.read().of(circle()) == rhythm>
                {text}
            </option>
        }
    };
    let choose = move |event| {
        let chosen =
            choices().into_iter().filter(|(_, value, _)| *value == event_target_value(&event));
        store.set_rhythms(Rhythms::from_iter(chosen.map(|(rhythm, ..)| (untrack(circle), rhythm))));
    };
    view! {
        <div class="row">
            <label for="rhythm">{t("rhythm_title")}</label>
            <select id="rhythm" data-rhythm=move || circle().0 on:change=choose>
                {choices().map(option)}
            </select>
        </div>
    }
}
