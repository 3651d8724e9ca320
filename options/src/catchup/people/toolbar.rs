//! The controls above the people: who is shown, and what to do with those who are ticked.

use inner_circle::roster::Row;
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;

use super::List;
use super::date_field::DateField;
use super::row::is_in_several_circles;
use super::short_lists::ShortListChoice;
use crate::parts::{CircleSelect, SearchField};
use crate::store::DateChange;
use crate::text::{fill, number, plural, t};

#[component]
pub(super) fn Filters(list: List) -> impl IntoView {
    let store = list.store;
    // A filter whose control has gone could not be taken off.
    Effect::new(move || {
        let names = store.circle_names.get();
        let is_gone = |chosen| names.len() == 1 || names.iter().all(|(id, _)| *id != chosen);
        if list.circle.get_untracked().is_some_and(is_gone) {
            list.choose(|filter| filter.circle = None);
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
                    chosen=list.circle
                    on_choose=move |circle| list.choose(|filter| filter.circle = circle)
                    none=t("all_circles")
                    attr:id="peopleCircle"
                    attr:aria-label=t("circle")
                />
            </Show>
            <ShortListChoice list />
        </div>
    }
}

/// Its controls keep their room while nothing is ticked, so that the first tick moves no row.
#[component]
pub(super) fn Selection(list: List) -> impl IntoView {
    let (store, ticked) = (list.store, Memo::new(move |_| list.selected_rows()));
    let (count, found) = (move || ticked.read().len(), move || list.found.read().len());
    let in_view = Memo::new(move |_| {
        let selected = list.selected.read();
        if selected.is_empty() {
            0
        } else {
            list.found.read().iter().filter(|id| selected.contains(id)).count()
        }
    });
    let in_several = Memo::new(move |_| ticked.read().iter().any(is_in_several_circles));
    let is_idle = move || count() == 0;
    let tick_all = move |event| match event_target_checked(&event) {
        true => list.selected.write().extend(list.found.get_untracked()),
        false => list.selected.write().clear(),
    };
    let label = move || match (count(), in_view.get()) {
        (0, _) => plural("people_count", found()),
        (all, here) if all == here => fill("people_selected", &[&number(all), &number(found())]),
        (all, here) => fill("people_selected_hidden", &[&number(all), &number(all - here)]),
    };
    let mover = move || {
        let is_of_all = in_several.get() && list.circle.read().is_none();
        let label = if is_of_all { t("people_move_all") } else { t("people_move") };
        view! {
            <CircleSelect
                chosen=None
                on_choose=move |to| _ = to.map(|to| list.move_to(ticked.get_untracked(), to))
                moves=true
                none=label.clone()
                attr:id="moveSelected"
                attr:aria-label=label
                attr:disabled=is_idle
            />
        }
    };
    let clear_dates =
        move |_| list.set_date(&ticked.read_untracked(), None, &mut DateChange::default());
    view! {
        <div class="row selection" class:idle=is_idle>
            <label class="check">
                <input
                    id="selectPeople"
                    type="checkbox"
                    aria-label=t("select_all")
                    prop:checked=move || { !is_idle() && in_view.get() == found() }
                    prop:indeterminate=move || { !is_idle() && in_view.get() < found() }
                    on:change=tick_all
                />
                <span id="peopleFound" role="status">
                    {label}
                </span>
            </label>
            <label class="date">
                <span class="hint">{t("date_label")}</span>
                <DateField list rows={Signal::<Vec<Row>>::from(ticked)} shown=None attr:id="dateSelected" />
            </label>
            <button id="clearDates" disabled=move || is_idle() || is_private() on:click=clear_dates>
                {t("date_clear")}
            </button>
            <Show when=move || store.has_circles()>{mover}</Show>
            <button id="removeSelected" disabled=is_idle on:click=move |_| list.remove(ticked.get_untracked())>
                {move || list.remove_label(in_several.get())}
            </button>
        </div>
    }
}
