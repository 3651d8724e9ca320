//! Asks where a table's names are.

use inner_circle::import::Table;
use leptos::prelude::*;

use super::errors;
use super::people::PeoplePreview;
use crate::text::{fill, number, t};

#[component]
pub fn ColumnChoice(table: Table, close: Callback<()>) -> impl IntoView {
    let (name, last_name) = (RwSignal::new(None::<usize>), RwSignal::new(None::<usize>));
    let has_header = RwSignal::new(table.has_header());
    let start = table.start(3);
    let describe = |column: usize| {
        let cells = start.iter().map(|row| row[column].chars().take(24).collect::<String>());
        fill("column", &[&number(column + 1), &cells.collect::<Vec<_>>().join(", ")])
    };
    let choice = |id: &'static str, label: String, chosen: RwSignal<Option<usize>>| {
        let columns = (0..start.first().map_or(0, Vec::len))
            .map(|column| view! { <option value=column>{describe(column)}</option> });
        view! {
            <div class="row">
                <label for=id>{label}</label>
                <select
                    id=id
                    on:change=move |event| chosen.set(event_target_value(&event).parse().ok())
                >
                    <option value="" prop:selected=move || chosen.get().is_none()>
                        {t("column_none")}
                    </option>
                    {columns.collect_view()}
                </select>
            </div>
        }
    };
    let choices = [
        choice("nameColumn", t("column_name"), name),
        choice("lastNameColumn", t("column_last_name"), last_name),
    ];
    let preview = move || {
        Some(match table.people(name.get()?, last_name.get(), has_header.get()) {
            Ok(found) => view! { <PeoplePreview found close /> }.into_any(),
            Err(error) => errors::problem(errors::describe(error)).into_any(),
        })
    };
    view! {
        <p>{t("columns_hint")}</p>
        {choices}
        <label class="check">
            <input id="hasHeader" type="checkbox" bind:checked=has_header />
            {t("column_header")}
        </label>
        {preview}
    }
}
