//! The People view: a row for each person, across all circles.

mod add;
mod edits;
mod facts;
mod filter;
mod rhythms;
mod row;
mod toolbar;

use std::collections::HashSet;

use inner_circle::roster::{Row, RowId};
use leptos::prelude::*;

use super::paged::{HIDDEN_ROWS, paged};
use super::rows::{Rows, rows};
use crate::parts::target_within;
use crate::store::{journal, store};
use crate::text::t;
use add::AddPerson;
use filter::{PeopleFilter, alphabetical, keeping_places};
use rhythms::KeepInTouch;
use row::PersonRow;
use toolbar::{Filters, Selection};

const STEP: usize = 100;

/// What the parts of the view share.
#[derive(Clone, Copy)]
struct List {
    filter: RwSignal<PeopleFilter>,
    /// Those who were added here. They stand first, where the user can see them.
    added: RwSignal<Vec<RowId>>,
    /// The rows that fit the filter.
    found: Memo<Vec<RowId>>,
    /// The same, but while the user is at a row, an edit that takes it out of the filter leaves it there.
    shown: Memo<Vec<RowId>>,
    /// The rows that are ticked. Each new filter starts without any.
    selected: RwSignal<HashSet<RowId>>,
}

impl List {
    fn new(is_in_use: Signal<bool>) -> Self {
        let (store, journal, rows) = (store(), journal(), rows());
        let (filter, added) = (RwSignal::new(PeopleFilter::default()), RwSignal::new(Vec::new()));
        let order = Memo::new_owning(move |_| {
            (alphabetical(&rows.roster.read(), &rows.activities.read(), &added.read()), true)
        });
        let found = Memo::new(move |_| {
            let (roster, order) = (rows.roster.read(), order.read());
            let all = order.iter().filter_map(|&place| roster.rows().get(place));
            filter.read().rows(
                all,
                &rows.activities.read(),
                &store.rhythms.read(),
                journal.now.get(),
            )
        });
        let last_choice = StoredValue::new(PeopleFilter::default());
        let shown = Memo::new(move |old: Option<&Vec<RowId>>| {
            let is_same_choice =
                std::mem::replace(&mut *last_choice.write_value(), filter.get()) == *filter.read();
            let is_held = is_in_use.get() && is_same_choice;
            old.filter(|_| is_held)
                .map_or_else(|| found.get(), |old| keeping_places(old, &found.read()))
        });
        Self { filter, added, found, shown, selected: RwSignal::default() }
    }

    fn choose(self, change: impl FnOnce(&mut PeopleFilter)) {
        self.filter.update(change);
        if !self.selected.read_untracked().is_empty() {
            self.selected.write().clear();
        }
    }

    /// The ticked rows that are still shown.
    fn selected_rows(self, rows: Rows) -> Vec<Row> {
        let selected = self.selected.read();
        let shown = if selected.is_empty() { Vec::new() } else { self.shown.get() };
        shown.into_iter().filter(|id| selected.contains(id)).filter_map(|id| rows.get(id)).collect()
    }
}

#[component]
pub fn People(#[prop(into)] is_in_view: Signal<bool>) -> impl IntoView {
    let (store, rows) = (store(), rows());
    let (is_pointed_at, has_focus) = (RwSignal::new(false), RwSignal::new(false));
    // A `focusout` also comes between two rows, and in Firefox not at all from a removed button.
    for kind in ["focusin", "pointerdown"] {
        window_event_listener_untyped(kind, move |event| {
            has_focus.set(target_within(&event, "#people .lists").is_some())
        });
    }
    let list = List::new(Memo::new(move |_| is_pointed_at.get() || has_focus.get()).into());
    let shown = list.shown;
    let drawn = Memo::new(move |_| {
        let most = if is_in_view.get() { usize::MAX } else { HIDDEN_ROWS };
        shown.read().iter().take(most).copied().collect()
    });
    let has_anyone = Memo::new(move |_| !rows.roster.read().rows().is_empty());
    let why_empty = move || {
        let why = if has_anyone.get() { t("people_no_match") } else { t("people_empty") };
        shown.read().is_empty().then(|| view! { <p class="empty">{why}</p> })
    };
    let row = move |id| {
        untrack(|| rows.get(id)).map(|first| view! { <PersonRow list first /> }).into_any()
    };
    view! {
        <fieldset class="column" aria-label=t("people") disabled=move || store.is_locked()>
            <div class="sheet">
                <AddPerson list />
                <KeepInTouch />
            </div>
            <section class="panel" aria-label=t("people")>
                <Filters list />
                <Show when=move || has_anyone.get()>
                    <Selection list />
                </Show>
                <div
                    class="lists"
                    on:pointerenter=move |_| is_pointed_at.set(true)
                    on:pointerleave=move |_| is_pointed_at.set(false)
                >
                    {paged(drawn, STEP, |id| *id, row)}
                </div>
                {why_empty}
            </section>
        </fieldset>
    }
}
