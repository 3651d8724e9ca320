//! The people on screen, each with one click to add or remove.

use inner_circle::{Circle, Index, Reason};
use inner_circle_protocol::PersonOnScreen;
use leptos::prelude::*;

use super::near::Near;
use super::quick::CircleChoice;
use super::tab::ActiveTab;
use crate::parts::Note;
use crate::store::{in_circle, store};
use crate::text::{circle_name, fill, t};

#[component]
pub fn People(tab: ActiveTab) -> impl IntoView {
    let people = tab.select(|tab| tab.people.clone());
    let key = |one: &PersonOnScreen| (one.person.to_line(), one.part.map(Reason::as_str));
    view! {
        <Show when=move || !people.read().is_empty()>
            <section class="listing" aria-labelledby="peopleTitle">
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
    let circles = Memo::new(move |_| {
        let has_them =
            |(_, index): &&(Circle, Index)| !index.lines_for(&person.read_value()).is_empty();
        store
            .classifier
            .read()
            .circles()
            .iter()
            .filter(has_them)
            .map(|(circle, _)| circle.id)
            .collect::<Vec<_>>()
    });
    let is_listed = move || circles.read().contains(&store.circle.read().id);
    let elsewhere = move || {
        let settings = store.settings.read();
        let other = settings.circle(*circles.read().first()?).filter(|_| !is_listed())?;
        Some([" · ", &fill("in_circle", &[&circle_name(&settings, other)])].concat())
    };
    let toggle = move |_| {
        let (id, person) = (store.circle.read_untracked().id, person.get_value());
        if is_listed() {
            // A line can match more people than this one, so the notice quotes what goes.
            let list = store.circle.read_untracked().list.clone();
            let lines = Index::new(&list)
                .lines_for(&person)
                .into_iter()
                .filter_map(|line| list.lines().nth(line - 1));
            let text =
                fill("person_removed", &[&lines.map(str::trim).collect::<Vec<_>>().join("; ")]);
            store.edit_undoably(text, in_circle(id, |circle| circle.remove(&person)));
        } else {
            store.edit_circle(|circle| circle.add([&person]));
        }
    };
    let action = move || if is_listed() { t("remove") } else { t("add") };
    view! {
        <li>
            <span class="who">
                <strong>{name()}</strong>
                <Note on=Some(person.get_value()) />
                <span class="hint">{part}{elsewhere}</span>
                <Show when=move || circles.read().is_empty()>
                    <Near person=person.get_value() />
                </Show>
            </span>
            <button
                class:primary=move || !is_listed()
                aria-label=move || format!("{}: {}", action(), name())
                disabled=move || store.is_locked()
                on:click=toggle
            >
                {action}
            </button>
        </li>
    }
}
