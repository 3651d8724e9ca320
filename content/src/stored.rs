//! Follows what the worker keeps in `storage.local`, and hands it to the scanner.
//!
//! The worker has checked the settings already, so they are read field by field. The core's reader,
//! which copes with any damage, would make the scanner a quarter larger.

use inner_circle::journal::{Journal, Part, Recorder};
use inner_circle::storage::{Area, Current, Storage};
use inner_circle::{Circle, CircleId, Color, Opacity, Preferences, Reason, Settings};
use inner_circle_browser::storage::{BrowserStorage, follow, get_local};
use inner_circle_browser::value::field;
use inner_circle_browser::worker;
use inner_circle_protocol::TabReport;
use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::scanner::Scanner;

/// Lists that are too large to be stored twice are read from here.
const DRAFT: &str = "icDraft";

pub fn follow_settings() {
    follow(
        |key| key == Current::KEY,
        || async {
            if let Ok((settings, preferences)) = current().await {
                let (settings, preferences) =
                    (read_settings(&settings), read_switches(&preferences));
                Scanner::with(|scanner| scanner.configure(settings, preferences));
            }
        },
    );
    // The worker may have been stopped before it could act on the last change.
    worker::wake();
}

/// Follows the ticks and the member ids. If they cannot be read, the tab goes on without them.
pub fn follow_journal() {
    follow(is_followed, || async {
        let stored = journal().await.unwrap_or_default();
        Scanner::with(|scanner| scanner.follow_journal(stored));
    });
}

/// The settings and the switches in force. The worker is asked only if storage does not have them ready.
async fn current() -> Result<(JsValue, JsValue), String> {
    let mut items = get_local(&[Current::KEY]).await?;
    let source = |items: &JsValue, kind| field(&field(&field(items, Current::KEY), "source"), kind);
    if source(&items, "draft").is_object() {
        items = get_local(&[Current::KEY, DRAFT]).await?;
    }
    let (record, copy) = (field(&items, Current::KEY), source(&items, "copy"));
    let settings = if copy.is_object() { copy } else { field(&field(&items, DRAFT), "settings") };
    if settings.is_object() && field(&record, "release") == env!("CARGO_PKG_VERSION") {
        return Ok((settings, field(&record, "preferences")));
    }
    let current = field(&field(&worker::tell(&TabReport::GetCurrent).await?, "current"), "0");
    let found = (field(&current, "settings"), field(&current, "preferences"));
    if current.is_object() { Ok(found) } else { Err("the worker has no settings".to_owned()) }
}

fn read_settings(record: &JsValue) -> Settings {
    Settings {
        circles: array(record, "circles").iter().map(|circle| read_circle(&circle)).collect(),
        enabled: is_on(record, "enabled"),
        focus_mode: field(record, "focusMode").is_truthy(),
        watch_words: text(record, "watchWords"),
    }
}

fn read_circle(record: &JsValue) -> Circle {
    let id = CircleId(field(record, "id").as_f64().unwrap_or_default() as u32);
    let (list, enabled) = (text(record, "list").into(), is_on(record, "enabled"));
    let mut circle = Circle { id, name: text(record, "name"), list, enabled, ..Circle::default() };
    let (look, opacity) = (&mut circle.look, field(record, "opacity").as_f64());
    look.color = Color::parse(&text(record, "color")).unwrap_or(look.color);
    look.opacity = opacity.and_then(Opacity::new).unwrap_or(look.opacity);
    let ignored = array(record, "ignores");
    for reason in Reason::ALL {
        circle.reasons.set(reason, !ignored.includes(&reason.as_str().into(), 0));
    }
    circle
}

fn read_switches(record: &JsValue) -> Preferences {
    let mut preferences = Preferences::default();
    preferences.marks_people = is_on(record, "marksPeople");
    preferences.keeps_journal = is_on(record, "keepsJournal");
    preferences.keeps_excerpts = is_on(record, "keepsExcerpts");
    preferences
}

fn is_on(record: &JsValue, name: &str) -> bool {
    field(record, name).as_bool() != Some(false)
}

fn text(record: &JsValue, name: &str) -> String {
    field(record, name).as_string().unwrap_or_default()
}

fn array(record: &JsValue, name: &str) -> Array {
    field(record, name).dyn_into().unwrap_or_default()
}

fn is_followed(key: &str) -> bool {
    Part::of(key).is_some_and(|part| Recorder::FOLLOWS.contains(&part))
}

/// A key that goes between the two calls has been tidied into another, so the reading starts over.
async fn journal() -> Result<Journal, String> {
    const TRIES: usize = 5;
    let mut journal = Journal::default();
    for _ in 0..TRIES {
        let mut keys = BrowserStorage.keys(Area::Local).await?;
        keys.retain(|key| is_followed(key));
        let items = if keys.is_empty() { JsValue::NULL } else { get_local(&keys).await? };
        journal = Journal::default();
        for (key, part) in keys.iter().filter_map(|key| Some((key, Part::of(key)?))) {
            journal.add_lines(part, &text(&items, key), BrowserStorage.now());
        }
        if keys.iter().all(|key| !field(&items, key).is_null_or_undefined()) {
            break;
        }
    }
    Ok(journal)
}
