//! The preview's rows: one for each person in the file, and one for each line that it lacks.

use inner_circle::import::{Contact, Kind, Step, Target};
use inner_circle::roster::Line;
use inner_circle::{Person, Profile, site_path};
use leptos::prelude::*;

use super::selection::{Selection, key};
use crate::store::{Store, store};
use crate::text::{date_of, fill, number, plural, t};

/// Rows that are drawn at a time. Search and "select all" reach all of them.
const PAGE: usize = 200;

#[component]
pub fn Steps(selection: Selection) -> impl IntoView {
    let drawn = RwSignal::new(PAGE);
    let first =
        move || selection.found.read().iter().take(drawn.get()).copied().collect::<Vec<_>>();
    view! {
        <ul id="importPeople" class="found" tabindex="0" aria-label=t("people")>
            <For each=first key=|place| *place children=move |place| step_row(selection, place) />
            {more(move || selection.found.read().len(), drawn)}
        </ul>
    }
}

fn step_row(selection: Selection, place: usize) -> impl IntoView {
    let (store, first) = (store(), selection.plan.read_untracked().steps[place].clone());
    let step = Memo::new(move |_| selection.plan.read().steps.get(place).unwrap_or(&first).clone());
    let details = move || {
        let Contact { person, company, position } = step.read().entry.contact.clone();
        joined([position, company, path_of(&person)])
    };
    let note = move || {
        let step = step.read();
        let (old, new) = (step.old_note(), step.new_note(selection.picks.replaces_notes.get()));
        let text = if old.is_empty() { new.clone() } else { format!("{old} → {new}") };
        (old != new && step.kind.has_effect()).then(|| view! { <span class="note">{text}</span> })
    };
    view! {
        <li data-import=move || format!("{:?}", step.read().kind).to_lowercase()>
            <label class="check">
                <input
                    type="checkbox"
                    disabled=move || !step.read().kind.has_effect()
                    prop:checked=move || selection.is_ticked(place)
                    on:change=move |event| selection.tick([place], event_target_checked(&event))
                />
                <span class="who">
                    <strong>{move || step.read().entry.contact.person.name.clone()}</strong>
                    <span class="hint">{details}</span>
                    {note}
                </span>
                <span class="tag">{move || outcome(store, &step.read())}</span>
            </label>
        </li>
    }
}

fn outcome(store: Store, step: &Step) -> String {
    let target = match &step.target {
        Target::Existing(id) => store.name_of(*id),
        Target::New(name) => name.clone(),
        _ => String::new(),
    };
    let own = step.lines.first().map(Line::circle);
    let circles = step.circles.iter().map(|id| store.name_of(*id)).collect::<Vec<_>>().join(", ");
    let place = match step.kind {
        Kind::New if step.entry.circle.is_empty() => t("step_new"),
        Kind::New => fill("step_new_in", &[&target]),
        Kind::Moves => {
            format!("{} → {target}", own.map(|id| store.name_of(id)).unwrap_or_default())
        }
        Kind::Elsewhere if !step.entry.circle.is_empty() => {
            fill("step_also_in", &[&circles, &target])
        }
        Kind::Unclear => t("step_unclear"),
        Kind::Same => t("already_listed"),
        _ if own.map(Target::Existing).as_ref() == Some(&step.target) => String::new(),
        _ => fill("step_already_in", &[&circles]),
    };
    let said = |is_so: bool, text: String| if is_so { text } else { String::new() };
    joined([
        place,
        said(step.gains_link, t("step_link")),
        said(step.has_new_note(), t("step_note")),
        step.new_date.map(|day| fill("step_date", &[&date_of(day)])).unwrap_or_default(),
    ])
}

/// Those who are listed in the file's circles, and are not in the file. None is ticked at first.
#[component]
pub fn Missing(selection: Selection) -> impl IntoView {
    let (store, drawn) = (store(), RwSignal::new(PAGE));
    let count = Memo::new(move |_| selection.plan.read().missing.len());
    let first =
        move || selection.plan.read().missing.iter().take(drawn.get()).cloned().collect::<Vec<_>>();
    let row = move |line: Line| {
        let (name, circle) = (line.person().name.clone(), line.circle());
        let details = joined([path_of(line.person()), line.note().unwrap_or_default().to_owned()]);
        let own = [line.clone()];
        view! {
            <li data-import="missing">
                <label class="check">
                    <input
                        type="checkbox"
                        prop:checked=move || selection.is_removed(&line)
                        on:change=move |event| selection.remove(&own, event_target_checked(&event))
                    />
                    <span class="who">
                        <strong>{name}</strong>
                        <span class="hint">{details}</span>
                    </span>
                    <span class="tag">{move || fill("missing_remove", &[&store.name_of(circle)])}</span>
                </label>
            </li>
        }
    };
    let remove_all = move |event| {
        selection.remove(&selection.plan.read_untracked().missing, event_target_checked(&event))
    };
    view! {
        <Show when=move || count.get() != 0>
            <details id="importMissing">
                <summary>{move || plural("people_missing", count.get())}</summary>
                <label class="check">
                    <input
                        id="removeMissing"
                        type="checkbox"
                        prop:checked=move || selection.choice.read().removed.len() == count.get()
                        on:change=remove_all
                    />
                    {t("missing_remove_all")}
                </label>
                <ul class="found" tabindex="0" aria-label=move || plural("people_missing", count.get())>
                    <For each=first key=key children=row />
                    {more(move || count.get(), drawn)}
                </ul>
            </details>
        </Show>
    }
}

fn more(
    count: impl Fn() -> usize + Send + Sync + 'static,
    drawn: RwSignal<usize>,
) -> impl IntoView {
    let rest = Memo::new(move |_| count().saturating_sub(drawn.get()));
    view! {
        <Show when=move || rest.get() != 0>
            <li>
                <button class="link" on:click=move |_| *drawn.write() += PAGE>
                    {move || fill("and_more", &[&number(rest.get())])}
                </button>
            </li>
        </Show>
    }
}

fn path_of(person: &Person) -> String {
    let link = person.profile.as_ref().map(Profile::url).unwrap_or_default();
    let link = js_sys::decode_uri(&link).map_or(link, String::from);
    site_path(&link).unwrap_or_default().to_owned()
}

pub fn joined(texts: impl IntoIterator<Item = String>) -> String {
    texts.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" · ")
}
