//! Shows what a file would change, and does what the user leaves ticked.

mod picks;
mod rows;
mod selection;
mod skipped;

use inner_circle::import::{Choice, Entries, Kind, Plan};
use inner_circle::journal::DateKind;
use inner_circle::roster::Row;
use inner_circle::storage::Storage;
use inner_circle::{CircleId, Settings};
use inner_circle_browser::storage::BrowserStorage;
use leptos::prelude::*;

use crate::page::circles::new_circle;
use crate::parts::{SearchField, focus};
use crate::store::{DateChange, JournalView, Store, random_id, store};
use crate::text::{day_of, fill, number, plural, t};
pub use picks::Picks;
use rows::{Missing, Steps, joined};
use selection::Selection;

/// With so many new people, the feed would be marked from top to bottom.
const CROWD: usize = 300;

#[component]
pub fn Preview(entries: Entries, picks: Picks, done: Callback<()>) -> impl IntoView {
    let store = store();
    let skipped = skipped::skipped_rows(&entries);
    let today = Some(day_of(BrowserStorage.now()));
    let unread = entries.unread_dates.len()
        + entries.all.iter().filter(|one| one.last_contact > today).count();
    let uses_shown_circle = entries.all.iter().any(|entry| entry.circle.is_empty());
    let selection = Selection::new(store, entries, picks);
    let (Selection { plan, choice, .. }, replaces_notes) = (selection, picks.replaces_notes);
    let has_two_notes = Memo::new(move |_| {
        plan.read().steps.iter().any(|step| !step.old_note().is_empty() && step.has_new_note())
    });
    let circles =
        Memo::new(move |_| plan.read().circles_after(&store.settings.read(), &choice.read()));
    let has_too_many =
        move || circles.get() > Settings::MAX_CIRCLES.max(store.circle_names.read().len());
    // How many are added, updated and removed.
    let counts = Memo::new(move |_| {
        let people = |is_added: bool| {
            selection.people(choice.read().steps.clone(), |kind| {
                matches!(kind, Kind::New | Kind::Elsewhere) == is_added
            })
        };
        [people(true), people(false), choice.read().removed.len()]
    });
    let action = move || match counts.get() {
        [0, 0, 0] => t("import_nothing"),
        counts @ [added, updated, removed] => joined(said(
            counts,
            [
                plural("people_add", added),
                plural("people_update", updated),
                plural("people_remove", removed),
            ],
        )),
    };
    let confirm = move |_| {
        let (plan, choice) = (plan.get_untracked(), choice.get_untracked());
        let counts @ [added, updated, removed] = counts.get_untracked();
        let text = said(
            counts,
            [
                plural("people_added", added),
                plural("people_updated", updated),
                plural("people_dropped", removed),
            ],
        )
        .join(" ");
        if store.edit_undoably(text, |settings| {
            plan.apply(settings, &choice, |all| new_circle(all, CircleId(random_id())))
        }) {
            if let Some(journal) = selection.journal {
                add_dates(store, journal, &plan, &choice);
            }
            selection.remember(&plan, &choice, &store.settings.read_untracked());
            done.run(());
        }
    };
    let start_from_none = move |_| {
        selection.tick(choice.get_untracked().steps, false);
        focus("importSearch");
    };
    let destination = move || {
        let is_worth_saying = uses_shown_circle && store.has_circles() && counts.get()[0] > 0;
        is_worth_saying.then(|| fill("import_into", &[&store.name_of(store.circle.read().id)]))
    };
    view! {
        <p id="importSummary" role="status">
            {move || summary(selection)}
        </p>
        <Show when=move || { counts.get()[0] >= CROWD }>
            <p id="importCrowd" class="row warning">
                {t("import_crowd")}
                <button id="startFromNone" on:click=start_from_none>{t("import_from_none")}</button>
            </p>
        </Show>
        <Search selection />
        <Steps selection />
        <Show when=move || has_two_notes.get()>
            <label class="check">
                <input id="replaceNotes" type="checkbox" bind:checked=replaces_notes />
                {t("notes_replace")}
            </label>
        </Show>
        <Missing selection />
        {skipped}
        {(unread > 0).then(|| view! { <p id="importUnreadDates" class="warning">{plural("dates_unread", unread)}</p> })}
        <Show when=has_too_many>
            <p id="importError" class="problem" role="alert">
                {move || fill("error_many_circles", &[&number(circles.get()), &number(Settings::MAX_CIRCLES)])}
            </p>
        </Show>
        <div class="row">
            <button id="importConfirm" class="primary" disabled=move || counts.get() == [0; 3] || has_too_many() on:click=confirm>
                {action}
            </button>
            <span class="hint">{destination}</span>
        </div>
    }
}

/// Notes the new dates of the chosen steps, and has the import's Undo take them back.
fn add_dates(store: Store, journal: JournalView, plan: &Plan, choice: &Choice) {
    let mut change = DateChange::default();
    for step in
        choice.steps.iter().map(|&place| &plan.steps[place]).filter(|step| step.new_date.is_some())
    {
        let dates =
            step.row.as_ref().map(|row| untrack(|| journal.dates_of(row))).unwrap_or_default();
        let who = step.row.as_ref().map_or_else(|| step.entry.contact.person.clone(), Row::person);
        change.push(who, &dates, DateKind::Contact, step.new_date);
    }
    journal.add(change.batch());
    store.also_undo(move || journal.add(change.undoing()));
}

/// Those of the `texts` whose count is not 0.
fn said<const N: usize>(counts: [usize; N], texts: [String; N]) -> Vec<String> {
    texts.into_iter().zip(counts).filter(|(_, count)| *count > 0).map(|(text, _)| text).collect()
}

fn summary(selection: Selection) -> String {
    let all = 0..selection.plan.read().steps.len();
    let kinds = [Kind::New, Kind::Moves, Kind::Changes, Kind::Elsewhere, Kind::Unclear, Kind::Same];
    let (found, counts) = (
        selection.people(all.clone(), |_| true),
        kinds.map(|own| selection.people(all.clone(), |kind| kind == own)),
    );
    let mut sentences = vec![plural("people_found", found)];
    let [new, moving, changing, elsewhere, unclear, same] = counts;
    if new < found {
        let texts = [
            plural("people_new", new),
            plural("people_moving", moving),
            plural("people_changing", changing),
            plural("people_elsewhere", elsewhere),
            plural("people_unclear", unclear),
            plural("people_known", same),
        ];
        sentences.extend(said(counts, texts));
    }
    sentences.join(" ")
}

/// A search only narrows what is shown, so it says how many ticks it hides.
#[component]
fn Search(selection: Selection) -> impl IntoView {
    let search = selection.picks.search;
    let ticked = move || selection.choice.read().steps.len();
    let hidden = Memo::new(move |_| selection.ticked_out_of_sight());
    let only_found = move |_| {
        selection.tick(hidden.get_untracked(), false);
        selection.tick(selection.found.get_untracked(), true);
    };
    view! {
        <div class="row">
            <SearchField label=t("import_search") attr:id="importSearch" prop:value=search.get_untracked() on:input=move |event| search.set(event_target_value(&event)) />
            <button id="selectAll" on:click=move |_| selection.tick(selection.found.get(), true)>
                {move || if search.read().trim().is_empty() { t("select_all") } else { t("select_found") }}
            </button>
            <button id="selectNone" on:click=move |_| selection.tick(selection.choice.get().steps, false)>
                {t("select_none")}
            </button>
        </div>
        <Show when=move || !search.read().trim().is_empty()>
            <p id="importTicked" class="row" class:warning=move || !hidden.read().is_empty() role="status">
                {move || {
                    let hidden = hidden.read().len();
                    fill("ticked_in_search", &[&number(ticked()), &number(ticked() - hidden), &number(hidden)])
                }}
                <Show when=move || !hidden.read().is_empty()>
                    <button id="onlyFound" class="link" on:click=only_found>
                        {t("select_only_found")}
                    </button>
                    <button id="withoutFound" class="link" on:click=move |_| selection.tick(selection.found.get(), false)>
                        {t("select_without_found")}
                    </button>
                </Show>
            </p>
        </Show>
    }
}
