//! The people on screen, each with one click to add them, or to remove them from whichever circle.

use inner_circle::Reason;
use inner_circle_protocol::PersonOnScreen;
use leptos::prelude::*;

use crate::parts::person::{CircleOf, Near, SwitchedOff, lines_for, names_on};
use crate::parts::{CircleChoice, Note};
use crate::store::store;
use crate::store::tab::ActiveTab;
use crate::text::{fill, t};

#[component]
pub fn People(tab: ActiveTab) -> impl IntoView {
    let people = tab.select(|tab| tab.people.clone());
    let key = |one: &PersonOnScreen| (one.person.to_line(), one.part.map(Reason::as_str));
    view! {
        <Show when=move || !people.read().is_empty()>
            <section class="listing people" aria-labelledby="peopleTitle">
                <div class="heading">
                    <h2 id="peopleTitle">{t("add_people")}</h2>
                    <CircleChoice />
                </div>
                <ul id="peopleOnScreen">
                    <For
                        each=move || people.get()
                        key=key
                        children=|shown| view! { <Row shown /> }
                    />
                </ul>
            </section>
        </Show>
    }
}

#[component]
fn Row(shown: PersonOnScreen) -> impl IntoView {
    let store = store();
    let part = match shown.part {
        None if shown.owns_page => t("part_page"),
        None => t("part_other"),
        Some(Reason::Post) => t("part_post"),
        Some(Reason::Comment) => t("part_comment"),
        Some(Reason::Like) => t("part_like"),
        Some(Reason::Repost) => t("part_repost"),
        Some(Reason::Inner) => t("part_inner"),
    };
    let person = StoredValue::new(shown.person);
    let name = move || {
        person.with_value(|person| {
            if person.name.is_empty() { person.to_line() } else { person.name.clone() }
        })
    };
    let lines = Memo::new(move |_| lines_for(&store.classifier.read(), &person.read_value()));
    let is_listed = move || !lines.read().is_empty();
    let toggle = move |_| match lines.get_untracked() {
        lines if lines.is_empty() => store.edit_circle(|circle| circle.add([&person.get_value()])),
        lines => {
            let text = fill("person_removed", &[&names_on(&lines)]);
            store.edit_undoably(text, |settings| settings.remove_lines(&lines));
        }
    };
    let action = move || if is_listed() { t("remove") } else { t("add") };
    view! {
        <li>
            <span class="who">
                <span class="line">
                    <strong>{name()}</strong>
                    <span class="hint">{part}</span>
                    <Note on=Some(person.get_value()) />
                    <Show when=move || store.has_circles() && is_listed()>
                        <CircleOf lines name=name() />
                    </Show>
                </span>
                <SwitchedOff lines />
                <Show when=move || !is_listed()>
                    <Near person=person.get_value() />
                </Show>
            </span>
            <button
                class:adds=move || !is_listed()
                aria-label=move || format!("{}: {}", action(), name())
                disabled=move || store.is_locked()
                on:click=toggle
            >
                {action}
            </button>
        </li>
    }
}
