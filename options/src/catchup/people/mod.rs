//! The People view: a row for each person, across all circles.

mod add;
mod date_field;
mod edits;
mod facts;
mod filter;
mod row;
mod short_lists;
mod toolbar;

use std::collections::HashSet;

use inner_circle::CircleId;
use inner_circle::roster::{Row, RowId};
use leptos::prelude::*;

use super::paged::{HIDDEN_ROWS, paged};
use super::rows::{Rows, rows};
use crate::parts::target_within;
use crate::store::{JournalView, Store, journal, store};
use crate::text::t;
use add::AddPerson;
use filter::{PeopleFilter, alphabetical, keeping_places, shared_names};
use row::PersonRow;
use short_lists::ShortLists;
use toolbar::{Filters, Selection};

const STEP: usize = 100;

/// What the parts of the view share.
#[derive(Clone, Copy)]
struct List {
    store: Store,
    journal: JournalView,
    rows: Rows,
    filter: RwSignal<PeopleFilter>,
    /// The filter's circle. Moving and removing act on it alone.
    circle: Memo<Option<CircleId>>,
    short_lists: ShortLists,
    /// Those who were added here. They stand first, where the user can see them.
    added: RwSignal<Vec<RowId>>,
    /// The ids of a row before and after each correction of a name or a link.
    corrected: RwSignal<Vec<[RowId; 2]>>,
    /// The rows that fit the filter.
    found: Memo<Vec<RowId>>,
    /// The same, but while the user is at a row, an edit that takes it out of the filter leaves it there.
    shown: Memo<Vec<RowId>>,
    /// The rows that are ticked. They outlast a search, and not the choice of another circle.
    selected: RwSignal<HashSet<RowId>>,
    /// The row whose name and date are open for editing.
    editing: RwSignal<Option<RowId>>,
    shared_names: Memo<HashSet<String>>,
}

impl List {
    fn new(is_in_use: Signal<bool>) -> Self {
        let (store, journal, rows) = (store(), journal(), rows());
        let (filter, added) = (RwSignal::new(PeopleFilter::default()), RwSignal::new(Vec::new()));
        let (short_lists, corrected) =
            (ShortLists::new(store, journal, rows), RwSignal::new(Vec::new()));
        let order = Memo::new_owning(move |_| {
            (alphabetical(&rows.roster.read(), &rows.activities.read(), &added.read()), true)
        });
        let found = Memo::new(move |_| {
            let (filter, activities) = (filter.read(), rows.activities.read());
            if let Some(which) = filter.short_list {
                return filter.rows(short_lists.get(which).read().iter(), &activities);
            }
            let (roster, order) = (rows.roster.read(), order.read());
            filter.rows(order.iter().filter_map(|&place| roster.rows().get(place)), &activities)
        });
        let last_choice = StoredValue::new(PeopleFilter::default());
        let shown = Memo::new(move |old: Option<&Vec<RowId>>| {
            let is_same_choice =
                std::mem::replace(&mut *last_choice.write_value(), filter.get()) == *filter.read();
            let is_held = is_in_use.get() && is_same_choice;
            old.filter(|_| is_held).map_or_else(
                || found.get(),
                |old| keeping_places(old, &found.read(), &corrected.read()),
            )
        });
        Self {
            store,
            journal,
            rows,
            filter,
            circle: Memo::new(move |_| filter.read().circle),
            short_lists,
            added,
            corrected,
            found,
            shown,
            selected: RwSignal::default(),
            editing: RwSignal::default(),
            shared_names: Memo::new(move |_| shared_names(&rows.roster.read())),
        }
    }

    fn choose(self, change: impl FnOnce(&mut PeopleFilter)) {
        let circle = self.filter.read_untracked().circle;
        self.filter.update(change);
        if circle != self.filter.read_untracked().circle {
            self.selected.write().clear();
        }
    }

    /// The row with this id, unless it has left the lists or the circle shown.
    fn get(self, id: RowId) -> Option<Row> {
        self.rows.get(id).filter(|row| self.circle.get().is_none_or(|circle| row.is_in(circle)))
    }

    /// The ticked rows, be they found by the search or not.
    fn selected_rows(self) -> Vec<Row> {
        self.selected.read().iter().filter_map(|&id| self.get(id)).collect()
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
            <section class="panel" aria-label=t("people")>
                <AddPerson list />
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
