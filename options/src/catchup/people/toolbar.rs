//! The controls above the people: who is shown, and what to do with those who are ticked.

use inner_circle::Rhythm;
use leptos::prelude::*;

use super::{List, edits};
use crate::catchup::rows::rows;
use crate::parts::person::overdue_since;
use crate::parts::{CircleSelect, SearchField};
use crate::store::{journal, store};
use crate::text::{fill, number, plural, t};

#[component]
pub(super) fn Filters(list: List) -> impl IntoView {
    let store = store();
    let has_rhythm = Memo::new(move |_| {
        store.circle_names.read().iter().any(|(id, _)| store.rhythms.read().of(*id) != Rhythm::None)
    });
    // A filter whose control has gone could not be taken off.
    Effect::new(move || {
        let (names, has_rhythm, filter) =
            (store.circle_names.get(), has_rhythm.get(), list.filter.get_untracked());
        let circle = filter
            .circle
            .filter(|&chosen| names.len() > 1 && names.iter().any(|(id, _)| *id == chosen));
        if circle != filter.circle || filter.only_overdue && !has_rhythm {
            list.choose(|filter| {
                (filter.circle, filter.only_overdue) = (circle, filter.only_overdue && has_rhythm)
            });
        }
    });
    view! {
        <div class="row">
            <SearchField
                label=t("people_find")
                attr:id="findPerson"
                prop:value=move || list.filter.read().search.clone()
                on:input=move |event| list.choose(|filter| filter.search = event_target_value(&event))
            />
            <Show when=move || store.has_circles()>
                <CircleSelect
                    chosen=Signal::derive(move || list.filter.read().circle)
                    on_choose=move |circle| list.choose(|filter| filter.circle = circle)
                    none=t("all_circles")
                    attr:id="peopleCircle"
                    attr:aria-label=t("circle")
                />
            </Show>
            <Show when=move || has_rhythm.get()>
                <OverdueFilter list />
            </Show>
        </div>
    }
}

#[component]
fn OverdueFilter(list: List) -> impl IntoView {
    let (store, journal, rows) = (store(), journal(), rows());
    let label = move || {
        let (activities, rhythms, now) =
            (rows.activities.read(), store.rhythms.read(), journal.now.get());
        let is_overdue = |row: &&_| overdue_since(row, &activities, &rhythms, now).is_some();
        let count = rows.roster.read().rows().iter().filter(is_overdue).count();
        fill("with_count", &[&t("overdue"), &number(count)])
    };
    view! {
        <label class="check">
            <input
                id="onlyOverdue"
                type="checkbox"
                prop:checked=move || list.filter.read().only_overdue
                on:change=move |event| list.choose(|filter| filter.only_overdue = event_target_checked(&event))
            />
            {label}
        </label>
    }
}

/// Its controls keep their room while nothing is ticked, so that the first tick moves no row.
#[component]
pub(super) fn Selection(list: List) -> impl IntoView {
    let (store, rows) = (store(), rows());
    let ticked = move || list.selected_rows(rows);
    let (count, found) =
        (Memo::new(move |_| ticked().len()), Memo::new(move |_| list.found.read().len()));
    let is_idle = move || count.get() == 0;
    let tick_all = move |event| {
        let all =
            if event_target_checked(&event) { list.found.get_untracked() } else { Vec::new() };
        list.selected.set(all.into_iter().collect());
    };
    let label = move || match count.get() {
        0 => plural("people_count", found.get()),
        count => fill("people_selected", &[&number(count), &number(found.get().max(count))]),
    };
    view! {
        <div class="row selection">
            <label class="check">
                <input
                    id="selectPeople"
                    type="checkbox"
                    aria-label=t("select_all")
                    prop:checked=move || { !is_idle() && count.get() >= found.get() }
                    prop:indeterminate=move || { !is_idle() && count.get() < found.get() }
                    on:change=tick_all
                />
                <span id="peopleFound" role="status">
                    {label}
                </span>
            </label>
            <Show when=move || store.has_circles()>
                <CircleSelect
                    chosen=None
                    on_choose=move |to| _ = to.map(|to| edits::move_to(store, rows, &untrack(ticked), to))
                    none=t("people_move")
                    attr:id="moveSelected"
                    attr:aria-label=t("people_move")
                    attr:disabled=is_idle
                />
            </Show>
            <button id="removeSelected" disabled=is_idle on:click=move |_| edits::remove(store, rows, &untrack(ticked))>
                {t("remove")}
            </button>
        </div>
    }
}
