//! Offers the lists that were taken, and shows what the chosen one holds.

use std::time::Duration;

use inner_circle::Backup;
use inner_circle::import::{Error, Limit, MAX_COLUMNS, Source};
use leptos::prelude::*;

use super::backup::BackupPreview;
use super::columns::Columns;
use super::errors;
use super::upload::{Content, List};
use crate::parts::focus;
use crate::text::{fill, number, t};

/// What a user can try in place of the guess.
const ENCODINGS: [&str; 14] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "macintosh",
    "IBM866",
    "Shift_JIS",
    "GBK",
    "Big5",
    "EUC-KR",
];

#[component]
pub fn Opened(lists: Vec<List>, close: Callback<()>) -> impl IntoView {
    let (chosen, encoding) = (RwSignal::new(0), RwSignal::new(None::<String>));
    let choice = (lists.len() > 1).then(|| view! { <ListChoice names=names_of(&lists) chosen /> });
    let lists = StoredValue::new(lists);
    // Reading holds up the page, so the progress bar is painted first.
    let painted = RwSignal::new(None);
    Effect::new(move || {
        let place = chosen.get();
        let go_on = move || _ = (encoding.try_set(None), painted.try_set(Some(place)));
        match document().hidden() {
            true => go_on(),
            false => request_animation_frame(move || set_timeout(go_on, Duration::ZERO)),
        }
    });
    let due: Vec<usize> = (0..)
        .zip(&*lists.read_value())
        .filter(|(_, list)| !list.is_optional)
        .map(|(place, _)| place)
        .collect();
    let due = StoredValue::new(due);
    let done = Callback::new(move |()| {
        let (place, lists) = (chosen.get_untracked(), lists.read_value());
        // An archive's further list is taken in the place of its first.
        let stands_for = |other: usize| {
            other == place || lists[place].is_optional && lists[other].file == lists[place].file
        };
        due.update_value(|due| due.retain(|&other| !stands_for(other)));
        let next =
            due.with_value(|due| due.iter().find(|&&other| other > place).or(due.first()).copied());
        drop(lists);
        match next {
            Some(next) => {
                chosen.set(next);
                focus("importList");
            }
            None => close.run(()),
        }
    });
    let shown = move || match painted.get().filter(|&place| place == chosen.get()) {
        Some(place) => contents(&lists.read_value()[place].content, encoding, done)
            .unwrap_or_else(|why| errors::problem(why).into_any()),
        None => view! { <Progress /> }.into_any(),
    };
    view! {
        <div class="opened">
            <div class="heading">
                <h4 id="importName" tabindex="-1">
                    {move || fill("import_file", &[&lists.read_value()[chosen.get()].file])}
                </h4>
                <button id="importCancel" on:click=move |_| close.run(())>
                    {t("cancel")}
                </button>
            </div>
            {choice}
            {shown}
        </div>
    }
}

/// It fades in, so that a file that is read at once shows none.
#[component]
pub fn Progress() -> impl IntoView {
    view! {
        <label id="importProgress" class="row progress">
            {t("import_reading")}
            <progress></progress>
        </label>
    }
}

fn contents(
    content: &Result<Content, String>,
    encoding: RwSignal<Option<String>>,
    done: Callback<()>,
) -> Result<AnyView, String> {
    let (source, bytes) = match content.as_ref()? {
        Content::Text(bytes) => (Source::read(bytes, encoding.get().as_deref()), &bytes[..]),
        Content::Sheet(sheet) => (sheet.source(), &[][..]),
    };
    let source = source.map_err(|error| {
        let limit =
            (error == Error::TooManyPeople).then(|| Limit::passed_in(bytes, None)).flatten();
        limit.map_or_else(|| errors::describe(error), errors::describe_limit)
    })?;
    let cut = source.has_unread_columns().then(|| {
        view! { <p id="importCut" class="warning">{fill("import_columns_cut", &[&number(MAX_COLUMNS)])}</p> }
    });
    let used = source.legacy_encoding();
    let preview = if source.is_backup() {
        let backup = Backup::read(bytes, used).map_err(errors::describe)?;
        view! { <BackupPreview backup close=done /> }.into_any()
    } else {
        view! { <Columns source done /> }.into_any()
    };
    Ok((used.map(|used| view! { <EncodingChoice used encoding /> }), cut, preview).into_any())
}

/// The file is named only where there are several.
fn names_of(lists: &[List]) -> Vec<String> {
    let is_one_file = lists.iter().all(|list| list.file == lists[0].file);
    let name = |list: &List| match &list.part {
        Some(part) if is_one_file => part.clone(),
        Some(part) => format!("{} · {part}", list.file),
        None => list.file.clone(),
    };
    lists.iter().map(name).collect()
}

#[component]
fn ListChoice(names: Vec<String>, chosen: RwSignal<usize>) -> impl IntoView {
    let count = names.len();
    let option = |(place, name): (usize, String)| {
        view! { <option value=place prop:selected=move || chosen.get() == place>{name}</option> }
    };
    let choose =
        move |event| chosen.set(event_target_value(&event).parse().unwrap_or(0).min(count - 1));
    view! {
        <div class="row">
            <label for="importList">
                {move || fill("import_list", &[&number(chosen.get() + 1), &number(count)])}
            </label>
            <select id="importList" on:change=choose>
                {names.into_iter().enumerate().map(option).collect_view()}
            </select>
        </div>
    }
}

#[component]
fn EncodingChoice(used: &'static str, encoding: RwSignal<Option<String>>) -> impl IntoView {
    let names = ENCODINGS.into_iter().chain((!ENCODINGS.contains(&used)).then_some(used));
    let option = |name| view! { <option prop:selected=name == used>{name}</option> };
    let choose = move |event| {
        encoding.set(Some(event_target_value(&event)));
        focus("importEncoding");
    };
    view! {
        <div class="row warning">
            <label for="importEncoding">{t("import_encoding")}</label>
            <select id="importEncoding" on:change=choose>
                {names.map(option).collect_view()}
            </select>
        </div>
    }
}
