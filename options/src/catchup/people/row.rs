//! One person in the People view.

use inner_circle::roster::{Line, Row};
use inner_circle::{Due, monday_of};
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use super::List;
use super::date_field::DateField;
use super::facts::{Latest, link_to_open_post};
use super::filter::ShortList;
use crate::parts::person::{LastContact, NoteField, short_link};
use crate::parts::{CircleSelect, Initials, focus};
use crate::store::DateChange;
use crate::text::{fill, t};

pub fn is_in_several_circles(row: &Row) -> bool {
    row.lines().iter().any(|line| line.circle() != row.first().circle())
}

/// `first` is the row as it is now. Someone who leaves the circle shown leaves a gap while the pointer is here.
#[component]
pub(super) fn PersonRow(list: List, first: Row) -> impl IntoView {
    let (journal, id) = (list.journal, first.id());
    let listed = Memo::new(move |_| list.get(id));
    let row = Memo::new(move |last: Option<&Row>| {
        listed.get().or(last.cloned()).unwrap_or(first.clone())
    });
    let is_listed = Memo::new(move |_| listed.read().is_some());
    let due = move || {
        let today = journal.today.get();
        Some(match journal.due(listed.read().as_ref()?)? {
            Due::NotYetInTouch => "never",
            due if due.is_overdue(today) => "overdue",
            due if due <= Due::On(today + 7) => "soon",
            _ => "no",
        })
    };
    let is_reached = move || {
        list.filter.read().short_list == Some(ShortList::ThisWeek)
            && journal.last_day(&row.read()) >= Some(monday_of(journal.today.get()))
    };
    let gap = move || {
        let text = match list.circle.get() {
            Some(circle) => fill("person_left", &[&list.store.name_of(circle)]),
            None => t("person_gone"),
        };
        view! { <span class="hint">{text}</span> }
    };
    view! {
        <li class="person steady" data-person=move || is_listed.get().then_some("") data-due=due data-reached=move || is_reached().then_some("")>
            <Show when=move || is_listed.get() fallback=gap>
                <Controls list row />
            </Show>
        </li>
    }
    .into_any()
}

#[component]
fn Controls(list: List, row: Memo<Row>) -> impl IntoView {
    let (List { store, rows, .. }, id) = (list, row.read_untracked().id());
    let name = Memo::new(move |_| rows.name(&row.read()));
    // The line whose circle and note are shown.
    let line_of = move |row: &Row| list.lines_of(row).first().unwrap_or(row.first()).clone();
    let line = Memo::new(move |_| line_of(&row.read()));
    let circle = Memo::new(move |_| line.read().circle());
    let label = move |what: String| move || format!("{what}: {}", name.read());
    let tick = move |event| {
        let mut selected = list.selected.write();
        if event_target_checked(&event) {
            selected.insert(id)
        } else {
            selected.remove(&id)
        };
    };
    let remove_label = move || list.remove_label(is_in_several_circles(&row.read()));
    let is_editing = Memo::new(move |_| list.editing.get() == Some(id));
    let link_end = move || {
        let row = row.read();
        let is_shared = list.shared_names.read().contains(row.named()?.folded_name());
        let link = short_link(row.profile().filter(|_| is_shared)?);
        Some(
            view! { " " <span class="hint" data-link-end="">{link.rsplit('/').next().map(str::to_owned)}</span> },
        )
    };
    let is_in_week = Memo::new(move |_| list.filter.read().short_list == Some(ShortList::ThisWeek));
    let facts = move || {
        let open = is_in_week.get().then(|| link_to_open_post(list.journal, &row.read())).flatten();
        open.unwrap_or_else(|| view! { <Latest row /> }.into_any())
    };
    // Undo draws the row anew, and finds its buttons again by their ids.
    view! {
        <label class="tick">
            <input
                type="checkbox"
                aria-label=label(t("select"))
                prop:checked=move || list.selected.read().contains(&id)
                on:change=tick
            />
        </label>
        <Initials name=name.into() color=Signal::derive(move || store.color_of(circle.get())) />
        <span class="who">
            <span>
                <a href=move || row.read().activity_url() target="_blank">
                    <strong>{name}</strong>
                </a>
                {link_end}
            </span>
            {facts}
        </span>
        <NoteField id=format!("note-{id}") line=move || Some(line_of(&rows.get(id)?)) name />
        <LastContact id=format!("contact-{id}") row name />
        <CircleSelect
            chosen=Signal::derive(move || Some(circle.get()))
            on_choose=move |to| _ = to.map(|to| list.move_to(vec![row.get_untracked()], to))
            moves=true
            attr:id=format!("circle-{id}")
            attr:data-circle=""
            attr:aria-label=label(t("circle"))
            attr:hidden=move || !store.has_circles()
        />
        <button
            id=format!("edit-{id}")
            data-edit=""
            title=t("person_edit")
            aria-label=label(t("person_edit"))
            aria-expanded=move || is_editing.get().to_string()
            on:click=move |_| list.editing.set((!is_editing.get_untracked()).then_some(id))
        >
            "✎"
        </button>
        <button
            id=format!("remove-{id}")
            data-remove=""
            title=remove_label
            aria-label=move || format!("{}: {}", remove_label(), name.read())
            on:click=move |_| list.remove(Vec::from_iter(untrack(|| list.get(id))))
        >
            "✕"
        </button>
        <Show when=move || is_editing.get()>
            <Editor list row />
        </Show>
        <Show when=move || { row.read().lines().len() > 1 }>
            <Repeats list row name shown=line />
        </Show>
    }
}

/// Someone's name, link and date, as fields.
#[component]
fn Editor(list: List, row: Memo<Row>) -> impl IntoView {
    let id = row.read_untracked().id();
    let text = move || match row.read().lines() {
        [only] => only.before_note().to_owned(),
        _ => row.read().person().to_line(),
    };
    let correct = move |event: Event| {
        let (field, Some(old)) =
            (event_target::<HtmlInputElement>(&event), row.try_get_untracked())
        else {
            return;
        };
        let has_focus = field.matches(":focus") == Ok(true);
        if field.value().trim() != untrack(text)
            && let Some(new) = list.correct(&old, &field.value())
        {
            list.editing.set(Some(new.id()));
            has_focus.then(|| focus(format!("name-{}", new.id())));
        }
    };
    let last = Memo::new(move |_| list.journal.last_day(&row.read()));
    let clear = move |_| list.set_date(&[row.get_untracked()], None, &mut DateChange::default());
    view! {
        <span class="row editor">
            <input
                id=format!("name-{id}")
                type="text"
                data-name=""
                dir="auto"
                autocomplete="off"
                spellcheck="false"
                aria-label=t("person_name")
                prop:value=text
                on:change=correct
            />
            <label class="date">
                <span class="hint">{t("date_label")}</span>
                <DateField list rows=Signal::derive(move || vec![row.get()]) shown=last attr:id=format!("date-{id}") attr:data-last-contact="" />
            </label>
            <button id=format!("clear-{id}") data-clear-date="" disabled=move || is_private() || last.read().is_none() on:click=clear>
                {t("date_clear")}
            </button>
        </span>
    }
}

/// Says where else someone is listed, and with which notes, and offers to merge the lines.
#[component]
fn Repeats(list: List, row: Memo<Row>, name: Memo<String>, shown: Memo<Line>) -> impl IntoView {
    let (store, id) = (list.store, row.read_untracked().id());
    let places = move || {
        let row = row.read();
        let place = |line: &Line| {
            let said = match line.circle() {
                own if own == shown.read().circle() => t("person_twice"),
                other => fill("person_also_in", &[&store.name_of(other)]),
            };
            line.note().map_or(said.clone(), |note| format!("{said} ({note})"))
        };
        let mut others = Vec::from_iter(row.lines());
        others.remove(others.iter().position(|line| **line == *shown.read()).unwrap_or_default());
        let mut places: Vec<String> = others.into_iter().map(place).collect();
        places.dedup();
        places.join(" · ")
    };
    let merge = move |_| {
        let (row, name) = (row.get_untracked(), name.get_untracked());
        store.edit_undoably(fill("person_merged", &[&name]), |settings| {
            settings.merge_lines(row.lines())
        });
        focus("undo");
    };
    view! {
        <span class="repeats">
            {places} " "
            <button
                id=format!("merge-{id}")
                class="link"
                data-merge=""
                aria-label=move || format!("{}: {}", t("person_merge"), name.read())
                on:click=merge
            >
                {t("person_merge")}
            </button>
        </span>
    }
}
