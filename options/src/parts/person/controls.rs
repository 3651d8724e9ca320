//! What can be done with a listed person, in a row or on their card.

use inner_circle::journal::{Activities, Journal};
use inner_circle::roster::{Line, Row};
use inner_circle::storage::Storage;
use inner_circle::{CircleId, Rhythms};
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::BrowserStorage;
use leptos::prelude::*;

use super::listing::names_on;
use crate::parts::CircleSelect;
use crate::store::{in_circle, journal, store};
use crate::text::{day_of, fill, t};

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

/// When `row` was due, if that has passed.
pub fn overdue_since(
    row: &Row,
    activities: &Activities,
    rhythms: &Rhythms,
    now: u32,
) -> Option<u32> {
    let last = activities.of(row).last_answered;
    last.filter(|&last| {
        rhythms.due_after(row, Some(day_of(last))).is_some_and(|due| due.is_overdue(day_of(now)))
    })
}

/// When the user last answered someone, and the button that makes that today.
#[component]
pub fn LastAnswered(
    row: Memo<Row>,
    #[prop(into)] name: Signal<String>,
    id: String,
) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let answered = Memo::new(move |_| journal.activities.read().of(&row.read()).last_answered);
    let is_overdue = Memo::new(move |_| {
        let (activities, rhythms) = (journal.activities.read(), store.rhythms.read());
        overdue_since(&row.read(), &activities, &rhythms, journal.now.get()).is_some()
    });
    let text = move || {
        answered.get().map_or_else(
            || t("person_unanswered"),
            |time| fill("person_answered", &[&journal.since(time)]),
        )
    };
    let note_contact = move |_| {
        let now = BrowserStorage.now();
        if answered.get_untracked() != Some(now) {
            let contact = Journal::of_answers([(&row.read_untracked().person(), now)]);
            let text = fill("contact_noted", &[&name.read_untracked()]);
            journal.replace(text, Journal::default(), contact);
        }
    };
    view! {
        <span class="contact">
            <span data-answered="" class="hint" class:overdue=is_overdue title=move || is_overdue.get().then(|| t("overdue"))>
                {text}
            </span>
            {move || is_overdue.get().then(|| view! { <span class="overdue word">{t("overdue")}</span> })}
            <button
                id=id
                data-contact=""
                aria-label=move || format!("{}: {}", t("contact_now"), name.read())
                disabled=is_private()
                on:click=note_contact
            >
                {t("contact_now")}
            </button>
        </span>
    }
}
