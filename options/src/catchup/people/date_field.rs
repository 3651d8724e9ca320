//! The field that sets the day of last contact, for one row or for those ticked.

use inner_circle::calendar::{self, Order};
use inner_circle::journal::DateKind;
use inner_circle::roster::Row;
use inner_circle_browser::runtime::is_private;
use leptos::html::Input;
use leptos::prelude::*;

use super::List;
use crate::store::DateChange;
use crate::text::{date_of, fill, t};

impl List {
    /// Sets the date of `rows` by hand, or clears it. Undo takes back the `earlier` changes too.
    pub fn set_date(self, rows: &[Row], day: Option<i64>, earlier: &mut DateChange) {
        let Some(whom) = self.whom(rows) else { return };
        earlier.extend(self.journal.set_dates(rows, DateKind::Set, day));
        let text = match day {
            Some(day) => fill("date_set", &[&whom, &date_of(day)]),
            None => fill("date_cleared", &[&whom]),
        };
        self.journal.offer_to_undo(text, earlier.clone());
    }
}

/// Typing a date passes through others, so one Undo takes back all since the field got the focus.
/// The caller adds an id and a label.
#[component]
pub(super) fn DateField(
    list: List,
    rows: Signal<Vec<Row>>,
    #[prop(into)] shown: Signal<Option<i64>>,
) -> impl IntoView {
    // The changes so far, while it has the focus.
    let (field, typed) = (NodeRef::<Input>::new(), StoredValue::new(None::<DateChange>));
    let text = move || shown.get().map(calendar::write).unwrap_or_default();
    // Writing to the field would end the number that is being typed.
    let show = move |text: String| {
        field
            .get_untracked()
            .filter(|field| field.value() != text)
            .map(|field| field.set_value(&text))
    };
    Effect::new(move || _ = show(text()));
    let change = move |_| {
        let Some(field) = field.get_untracked().filter(|field| !field.validity().bad_input())
        else {
            return;
        };
        match calendar::read(&field.value(), Order::DayFirst) {
            Some(day) if day > list.journal.today.get_untracked() => {
                list.store.refuse(t("date_future"))
            }
            // The year is not whole yet.
            None if !field.value().is_empty() => {}
            day => list.set_date(
                &rows.get_untracked(),
                day,
                typed.write_value().as_mut().unwrap_or(&mut DateChange::default()),
            ),
        }
    };
    view! {
        <input
            type="date"
            node_ref=field
            max=move || calendar::write(list.journal.today.get())
            disabled=move || is_private() || rows.read().is_empty()
            on:focus=move |_| typed.set_value(Some(DateChange::default()))
            on:change=change
            on:blur=move |_| _ = typed.try_update_value(Option::take).map(|_| show(untrack(text)))
        />
    }
}
