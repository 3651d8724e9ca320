//! One person in the People view.

use inner_circle::roster::{Line, Row};
use leptos::prelude::*;

use super::facts::Latest;
use super::{List, edits};
use crate::catchup::rows::rows;
use crate::parts::person::{LastAnswered, NoteField};
use crate::parts::{CircleSelect, Initials, focus};
use crate::store::store;
use crate::text::{fill, t};

/// `first` is the row as it is now. Someone who is removed leaves a gap while the pointer is here.
#[component]
pub(super) fn PersonRow(list: List, first: Row) -> impl IntoView {
    let (rows, id) = (rows(), first.id());
    let listed = Memo::new(move |_| rows.get(id));
    let row = Memo::new(move |last: Option<&Row>| {
        listed.get().or(last.cloned()).unwrap_or(first.clone())
    });
    let is_listed = move || listed.read().is_some();
    view! {
        <li class="person steady" data-person=move || is_listed().then_some("")>
            <Show when=is_listed fallback=|| view! { <span class="hint">{t("person_gone")}</span> }>
                <Controls list row />
            </Show>
        </li>
    }
    .into_any()
}

#[component]
fn Controls(list: List, row: Memo<Row>) -> impl IntoView {
    let (store, rows, id) = (store(), rows(), row.read_untracked().id());
    let name = Memo::new(move |_| rows.name(&row.read()));
    let circle = Memo::new(move |_| row.read().first().circle());
    let label = move |what: String| move || format!("{what}: {}", name.read());
    let tick = move |event| {
        let mut selected = list.selected.write();
        if event_target_checked(&event) {
            selected.insert(id)
        } else {
            selected.remove(&id)
        };
    };
    let remove = move |_| edits::remove(store, rows, &Vec::from_iter(untrack(|| rows.get(id))));
    // Undo draws the row anew, and finds its buttons again by their ids.
    view! {
        <label class="tick">
            <input
                type="checkbox"
                aria-label=label(t("select"))
                prop:checked=move || list.selected.read().contains(&id)
                on:change=tick
            />
        </label>
        <Initials name=name.into() color=Signal::derive(move || store.color_of(circle.get())) />
        <span class="who">
            <a href=move || row.read().activity_url() target="_blank">
                <strong>{name}</strong>
            </a>
            <Latest row />
        </span>
        <NoteField id=format!("note-{id}") line=move || Some(rows.get(id)?.first().clone()) name />
        <LastAnswered id=format!("contact-{id}") row name />
        <CircleSelect
            chosen=Signal::derive(move || Some(circle.get()))
            on_choose=move |to| _ = to.map(|to| edits::move_to(store, rows, &[row.get_untracked()], to))
            attr:id=format!("circle-{id}")
            attr:data-circle=""
            attr:aria-label=label(t("circle"))
            attr:hidden=move || !store.has_circles()
        />
        <button id=format!("remove-{id}") data-remove="" title=t("remove") aria-label=label(t("remove")) on:click=remove>
            "✕"
        </button>
        <Show when=move || { row.read().lines().len() > 1 }>
            <Repeats row name />
        </Show>
    }
}

/// Says where else someone is listed, and with which notes, and offers to merge the lines.
#[component]
fn Repeats(row: Memo<Row>, name: Memo<String>) -> impl IntoView {
    let (store, id) = (store(), row.read_untracked().id());
    let places = move || {
        let row = row.read();
        let place = |line: &Line| {
            let said = match line.circle() {
                own if own == row.first().circle() => t("person_twice"),
                other => fill("person_also_in", &[&store.name_of(other)]),
            };
            line.note().map_or(said.clone(), |note| format!("{said} ({note})"))
        };
        let mut places: Vec<String> = row.lines().iter().skip(1).map(place).collect();
        places.dedup();
        places.join(" · ")
    };
    let merge = move |_| {
        let (row, name) = (row.get_untracked(), name.get_untracked());
        store.edit_undoably(fill("person_merged", &[&name]), |settings| {
            settings.merge_lines(row.lines())
        });
        focus("undo");
    };
    view! {
        <span class="repeats">
            {places} " "
            <button
                id=format!("merge-{id}")
                class="link"
                data-merge=""
                aria-label=move || format!("{}: {}", t("person_merge"), name.read())
                on:click=merge
            >
                {t("person_merge")}
            </button>
        </span>
    }
}
