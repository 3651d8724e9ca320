//! The field that adds someone.

use inner_circle::roster::{Line, Roster};
use leptos::html::Input;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, SubmitEvent};

use super::List;
use super::filter::PeopleFilter;
use crate::catchup::beside::Beside;
use crate::catchup::rows::rows;
use crate::parts::CircleChoice;
use crate::store::store;
use crate::text::{fill, t};

#[component]
pub(super) fn AddPerson(list: List) -> impl IntoView {
    let (store, rows, field) = (store(), rows(), NodeRef::<Input>::new());
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        let Some(field) = field.get_untracked().filter(|field| !field.value().trim().is_empty())
        else {
            return;
        };
        let Some(line) = Line::new(store.circle.read_untracked().id, field.value().trim()) else {
            return store.refuse(t("add_no_one"));
        };
        let find = |roster: &Roster| roster.find(&line).cloned();
        let known = rows.roster.with_untracked(find);
        if let Some(row) = &known {
            store.refuse(fill(
                "add_known",
                &[&rows.name(row), &store.name_of(row.first().circle())],
            ));
        } else {
            let name = Some(&line.person().name[..])
                .filter(|name| !name.is_empty())
                .unwrap_or(line.text());
            if !store
                .edit_undoably(fill("person_added", &[name]), |settings| settings.add_line(&line))
            {
                return;
            }
        }
        // A note that was typed for someone who is listed stays in the field.
        if known.is_none() || line.note().is_none() {
            field.set_value("");
        }
        list.choose(|filter| *filter = PeopleFilter::default());
        list.added.write().extend(rows.roster.with_untracked(find).map(|row| row.id()));
    };
    // The field would join the lines into one name.
    let refuse_lines = move |event: Event| {
        let pasted = event
            .unchecked_ref::<ClipboardEvent>()
            .clipboard_data()
            .and_then(|data| data.get_data("text/plain").ok());
        if pasted.is_some_and(|text| text.trim().contains('\n')) {
            event.prevent_default();
            store.refuse(t("add_several"));
        }
    };
    view! {
        <form class="row" on:submit=add>
            <input
                id="newPerson"
                type="text"
                node_ref=field
                autocomplete="off"
                spellcheck="false"
                aria-label=t("add_title")
                placeholder=t("add_hint")
                on:paste=move |event| refuse_lines(event.into())
            />
            <CircleChoice />
            <button id="addPerson" class="primary">
                {t("add")}
            </button>
            <a class="hint" href="options.html" target=Beside::link_target()>{t("add_many")}</a>
        </form>
    }
}
