//! Lets the user say which columns hold the circle, the note and the date, and asks for the names if need be.

use inner_circle::calendar::{self, Order};
use inner_circle::import::{ColumnChoice, Source, Table};
use leptos::prelude::*;

use super::errors;
use super::preview::Preview;
use crate::text::{date_of, fill, number, t};

type Field = fn(&mut ColumnChoice) -> &mut Option<usize>;

#[component]
pub fn Columns(source: Source, done: Callback<()>) -> impl IntoView {
    let (columns, needs_names) = (RwSignal::new(source.columns()), source.needs_name_column());
    let names = source.table().map(describe).unwrap_or_default();
    let choice = |id: &'static str, label: String, field: Field| {
        let option = |column: Option<usize>, name: String| {
            let value = column.map(|column| column.to_string()).unwrap_or_default();
            view! { <option value=value prop:selected=move || *field(&mut columns.get()) == column>{name}</option> }
        };
        let choose =
            move |event| *field(&mut columns.write()) = event_target_value(&event).parse().ok();
        view! {
            <div class="row">
                <label for=id>{label}</label>
                <select id=id on:change=choose>
                    {option(None, t("column_none"))}
                    {names.iter().zip(0..).map(|(name, column)| option(Some(column), name.clone())).collect_view()}
                </select>
            </div>
        }
    };
    let of_names = needs_names.then(|| {
        view! {
            <p>{t("columns_hint")}</p>
            {choice("nameColumn", t("column_name"), |all| &mut all.name)}
            {choice("lastNameColumn", t("column_last_name"), |all| &mut all.last_name)}
            <label class="check">
                <input
                    id="hasHeader"
                    type="checkbox"
                    prop:checked=move || columns.get().has_header
                    on:change=move |event| columns.write().has_header = event_target_checked(&event)
                />
                {t("column_header")}
            </label>
        }
    });
    let others = (names.len() > 1).then(|| {
        [
            choice("circleColumn", t("column_circle"), |all| &mut all.circle),
            choice("noteColumn", t("column_note"), |all| &mut all.note),
            choice("dateColumn", t("column_date"), |all| &mut all.date),
        ]
    });
    let source = StoredValue::new(source);
    let doubtful = Memo::new(move |_| {
        source.read_value().table()?.doubtful_date(columns.get()).map(str::to_owned)
    });
    let order = move || doubtful.get().map(|date| view! { <OrderChoice date columns /> });
    let preview = move || {
        let is_clear = |columns: &ColumnChoice| {
            (!needs_names || columns.name.is_some())
                && (doubtful.read().is_none() || columns.date_order.is_some())
        };
        let columns = Some(columns.get()).filter(is_clear)?;
        Some(match source.read_value().entries(columns) {
            Ok(entries) => view! { <Preview entries done /> }.into_any(),
            Err(error) => errors::problem(errors::describe(error)).into_any(),
        })
    };
    (of_names, others, order, preview)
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
