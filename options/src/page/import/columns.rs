//! Lets the user say which columns hold the name, the circle, the note and the date.

use inner_circle::calendar::{self, Order};
use inner_circle::import::{ColumnChoice, Source, Table};
use leptos::prelude::*;

use super::errors;
use super::memory::Memory;
use super::preview::{Picks, Preview};
use crate::text::{date_of, fill, number, t};

type Field = fn(&mut ColumnChoice) -> &mut Option<usize>;

#[component]
pub fn Columns(source: Source, done: Callback<()>) -> impl IntoView {
    let picks = Picks::new(Memory::of(&source), source.columns());
    let (columns, needs_names) = (picks.columns, source.needs_name_column());
    let choices = choices(&source, columns);
    let source = StoredValue::new(source);
    let doubtful = Memo::new(move |_| {
        source.read_value().table()?.doubtful_date(columns.get()).map(str::to_owned)
    });
    let order = move || doubtful.get().map(|date| view! { <OrderChoice date columns /> });
    let entries = Memo::new(move |_| {
        let chosen = columns.get();
        let is_clear = (!needs_names || chosen.name.is_some())
            && (doubtful.read().is_none() || chosen.date_order.is_some());
        is_clear.then(|| source.read_value().entries(chosen))
    });
    let has_jobs = Memo::new(move |_| {
        let entries = entries.read();
        let mut contacts =
            entries.iter().flatten().flat_map(|found| &found.all).map(|one| &one.contact);
        contacts.any(|one| !one.company.is_empty() || !one.position.is_empty())
    });
    let preview = move || {
        Some(match entries.get()? {
            Ok(entries) => view! { <Preview entries picks done /> }.into_any(),
            Err(error) => errors::problem(errors::describe(error)).into_any(),
        })
    };
    let check = move |id: &'static str,
                      label: String,
                      field: fn(&mut ColumnChoice) -> &mut bool| {
        view! {
            <label class="check">
                <input
                    id=id
                    type="checkbox"
                    prop:checked=move || *field(&mut columns.get())
                    on:change=move |event| *field(&mut columns.write()) = event_target_checked(&event)
                />
                {label}
            </label>
        }
    };
    view! {
        {needs_names.then(|| view! { <p>{t("columns_hint")}</p> })}
        <div class="columns">{choices}</div>
        {needs_names.then(|| check("hasHeader", t("column_header"), |all| &mut all.has_header))}
        {move || has_jobs.get().then(|| check("jobInNote", t("column_job"), |all| &mut all.notes_job))}
        {order}
        {preview}
    }
}

/// A select for each thing that can come from a column of `source`.
fn choices(source: &Source, columns: RwSignal<ColumnChoice>) -> Vec<AnyView> {
    let guessed = source.name_columns();
    let with_guess = move |mut all: ColumnChoice| {
        if all.name.is_none() && guessed.0.is_some() {
            (all.name, all.last_name) = guessed;
        }
        all
    };
    let choice = |id: &'static str, label: String, field: Field, names: &[(usize, String)]| {
        let option = |column: Option<usize>, name: String| {
            let value = column.map(|column| column.to_string()).unwrap_or_default();
            view! { <option value=value prop:selected=move || *field(&mut with_guess(columns.get())) == column>{name}</option> }
        };
        let choose = move |event| {
            let mut all = with_guess(columns.get_untracked());
            *field(&mut all) = event_target_value(&event).parse().ok();
            // The guess also knows where to look in a row whose names are empty.
            if guessed.0.is_some() && (all.name, all.last_name) == guessed {
                (all.name, all.last_name) = (None, None);
            }
            columns.set(all);
        };
        view! {
            <label for=id>
                <span class="hint">{label}</span>
                <select id=id on:change=choose>
                    {option(None, t("column_none"))}
                    {names.iter().map(|(column, name)| option(Some(*column), name.clone())).collect_view()}
                </select>
            </label>
        }
        .into_any()
    };
    let circle =
        |names: &[_]| choice("circleColumn", t("column_circle"), |all| &mut all.circle, names);
    let note = |names: &[_]| choice("noteColumn", t("column_note"), |all| &mut all.note, names);
    let Some(table) = source.table() else {
        let properties =
            Vec::from_iter(source.headings().into_iter().map(str::to_owned).enumerate());
        return properties
            .split_at_checked(1)
            .map_or(Vec::new(), |(first, second)| vec![circle(first), note(second)]);
    };
    let names = Vec::from_iter(describe(table).into_iter().enumerate());
    let mut all = vec![
        choice("nameColumn", t("column_name"), |all| &mut all.name, &names),
        choice("lastNameColumn", t("column_last_name"), |all| &mut all.last_name, &names),
        circle(&names),
        note(&names),
        choice("dateColumn", t("column_date"), |all| &mut all.date, &names),
    ];
    if names.len() < 2 {
        all.truncate(source.needs_name_column().into());
    }
    all
}

/// Asks which day is meant by a `date` such as 03/04/2026.
#[component]
fn OrderChoice(date: String, columns: RwSignal<ColumnChoice>) -> impl IntoView {
    let choice = |id: &'static str, order: Order| {
        view! {
            <label class="check">
                <input
                    id=id
                    type="radio"
                    name="dateOrder"
                    prop:checked=move || columns.get().date_order == Some(order)
                    on:change=move |_| columns.write().date_order = Some(order)
                />
                {calendar::read(&date, order).map(date_of)}
            </label>
        }
    };
    view! {
        <div id="dateOrder" class="row" role="radiogroup" aria-labelledby="dateQuestion">
            <p id="dateQuestion" class="warning">{fill("date_order", &[&date])}</p>
            {[choice("dayFirst", Order::DayFirst), choice("monthFirst", Order::MonthFirst)]}
        </div>
    }
}

/// Each column by its number and its first cells.
fn describe(table: &Table) -> Vec<String> {
    let start = table.start(3);
    let column = |column: usize| {
        let cells = start
            .iter()
            .map(|row| row[column].chars().take(24).collect::<String>())
            .filter(|cell| !cell.is_empty());
        fill("column", &[&number(column + 1), &cells.collect::<Vec<_>>().join(", ")])
    };
    (0..start.first().map_or(0, Vec::len)).map(column).collect()
}
