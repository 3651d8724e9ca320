//! This week's people and the overdue, and the boxes that choose them.

use inner_circle::roster::Row;
use inner_circle::{Rhythm, monday_of};
use leptos::prelude::*;

use super::List;
use super::filter::ShortList;
use crate::catchup::beside::Beside;
use crate::catchup::rows::Rows;
use crate::store::{JournalView, Store};
use crate::text::{day_of, fill, number, t, time_on};

#[derive(Clone, Copy)]
pub struct ShortLists {
    this_week: Memo<Vec<Row>>,
    /// The longest overdue first.
    overdue: Memo<Vec<Row>>,
}

impl ShortLists {
    pub fn new(store: Store, journal: JournalView, rows: Rows) -> Self {
        let this_week = Memo::new(move |_| {
            let (monday, activities) = (monday_of(journal.today.get()), rows.activities.read());
            let start = time_on(monday, 0).unwrap_or_default();
            let last = |row: &Row| activities.dates.of(row).last_before(start).map(day_of);
            store
                .rhythms
                .read()
                .this_week(rows.roster.read().rows(), monday, last)
                .into_iter()
                .cloned()
                .collect()
        });
        let overdue = Memo::new(move |_| {
            let (roster, activities) = (rows.roster.read(), rows.activities.read());
            let dated =
                roster.rows().iter().filter(|row| activities.dates.of(row).last().is_some());
            let mut overdue = Vec::from_iter(dated.filter(|row| journal.is_overdue(row)).cloned());
            overdue.sort_by_cached_key(|row| journal.due(row));
            overdue
        });
        Self { this_week, overdue }
    }

    pub fn get(self, which: ShortList) -> Memo<Vec<Row>> {
        match which {
            ShortList::ThisWeek => self.this_week,
            ShortList::Overdue => self.overdue,
        }
    }
}

/// While no circle has a rhythm, a link to that setting stands in their place.
#[component]
pub(super) fn ShortListChoice(list: List) -> impl IntoView {
    let store = list.store;
    let has_rhythm = Memo::new(move |_| {
        store.circle_names.read().iter().any(|(id, _)| store.rhythms.read().of(*id) != Rhythm::None)
    });
    // A filter whose control has gone could not be taken off.
    Effect::new(move || {
        if !has_rhythm.get() && list.filter.read_untracked().short_list.is_some() {
            list.filter.write().short_list = None;
        }
    });
    let choice = move |id: &'static str, which: ShortList, name: String| {
        let label = move || {
            let circle = list.circle.get();
            let is_shown = |row: &&Row| circle.is_none_or(|circle| row.is_in(circle));
            let count = list.short_lists.get(which).read().iter().filter(is_shown).count();
            fill("with_count", &[&name, &number(count)])
        };
        view! {
            <label class="check">
                <input
                    id=id
                    type="checkbox"
                    prop:checked=move || list.filter.read().short_list == Some(which)
                    on:change=move |event| list.filter.write().short_list = event_target_checked(&event).then_some(which)
                />
                {label}
            </label>
        }
    };
    view! {
        <Show when=move || has_rhythm.get() fallback=|| view! { <a id="setRhythm" href="options.html#rhythm" target=Beside::link_target()>{t("rhythm_set")}</a> }>
            {choice("thisWeek", ShortList::ThisWeek, t("this_week"))}
            {choice("onlyOverdue", ShortList::Overdue, t("overdue"))}
        </Show>
    }
}
