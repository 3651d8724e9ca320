//! The look of the circle shown, with a preview on which a name can be tried.

use inner_circle::{Card, Classifier, Color, Look, Person, Settings};
use leptos::prelude::*;

use super::reasons::ReasonChoice;
use crate::parts::{OpacitySlider, Preview, Swatches};
use crate::store::store;
use crate::text::{circle_name, fill, number, t};

#[component]
pub fn Appearance(
    /// Folds away what a first visit does not need.
    #[prop(optional)]
    is_brief: bool,
) -> impl IntoView {
    let store = store();
    let tried = RwSignal::new(String::new());
    let person = Memo::new(move |_| {
        Some(Person::from_line(&tried.read())).filter(|person| *person != Person::default())
    });
    let outcome = Memo::new(move |_| match person.get() {
        Some(person) => try_name(&store.settings.read(), &store.classifier.read(), person),
        None => (Some(store.circle.read().look), String::new()),
    });
    let name = move || {
        let name = person.get().map(|person| person.name);
        name.filter(|name| !name.is_empty()).unwrap_or_else(|| t("preview_name"))
    };
    let pick = move |event| {
        if let Some(color) = Color::parse(&event_target_value(&event)) {
            store.edit_circle(|circle| circle.look.color = color);
        }
    };
    let finer = view! {
        <div class="stack">
            <div class="row">
                <label for="tryName">{t("try_name")}</label>
                <input
                    id="tryName"
                    type="text"
                    autocomplete="off"
                    placeholder=t("try_name_hint")
                    bind:value=tried
                />
            </div>
            <p id="tryResult" class="hint" role="status">
                {move || outcome.get().1}
            </p>
            <ReasonChoice />
        </div>
    };
    let finer = match is_brief {
        true => {
            view! { <details><summary>{t("more_choices")}</summary>{finer}</details> }.into_any()
        }
        false => finer.into_any(),
    };
    view! {
        <Preview name=Signal::derive(name) look=Signal::derive(move || outcome.read().0) />
        <div class="stack appearance">
            <div class="row">
                <label for="overlayColor">{t("color")}</label>
                <Swatches />
                <input
                    id="overlayColor"
                    type="color"
                    title=t("color_other")
                    prop:value=move || store.circle.read().look.color.to_string()
                    on:input=pick
                />
            </div>
            <OpacitySlider />
            {finer}
        </div>
    }
}

/// The look that a post by `person` would get, and why.
fn try_name(
    settings: &Settings,
    classifier: &Classifier,
    person: Person,
) -> (Option<Look>, String) {
    let card = Card { author: Some(person.clone()), ..Card::default() };
    let marking = classifier.classify(&card).map(|mark| mark.circle);
    let circles = classifier.circles().iter().enumerate();
    let mut matches = circles
        .filter(|(number, _)| marking.is_none_or(|marking| marking == *number))
        .filter_map(|(_, (circle, index))| Some((circle, *index.lines_for(&person).first()?)));
    let Some((circle, line)) = matches.next() else { return (None, t("try_no_match")) };
    let (line, text) = (number(line), circle.list.lines().nth(line - 1).unwrap_or_default().trim());
    let (look, name) = (Some(circle.look), circle_name(settings, circle));
    match marking {
        _ if !settings.enabled => (None, fill("try_marking_off", &[&line, text])),
        None if !circle.enabled => (None, fill("try_circle_off", &[&line, &name])),
        None => (None, fill("try_match_off", &[&line, &name])),
        Some(_) if settings.circles.len() == 1 => (look, fill("try_match", &[&line, text])),
        Some(_) => (look, fill("try_match_in", &[&line, text, &name])),
    }
}
