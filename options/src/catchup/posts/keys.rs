//! The inbox by keyboard: J and K move, Enter opens, E ticks, L puts off and Ctrl+Z undoes.

use std::cell::Cell;

use inner_circle_browser::keyboard::{is_typing, letter};
use leptos::ev::keydown;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

use super::round::{DONE_AND_NEXT, NEXT};
use crate::catchup::beside::Beside;
use crate::catchup::paged::HANDLE;
use crate::parts::{all, command_hint, key_hint, target_within};
use crate::store::{Notice, store};
use crate::text::t;

/// The rows and the folds that are on screen.
const LINES: &str = ":is([data-post],[data-fold]):not([hidden],[hidden] *)";
const TYPING_PAUSE_MS: f64 = 2000.0;
const MORE: &str = "#posts .more:not([hidden] *)";

#[component]
pub fn KeyHints() -> impl IntoView {
    let keys = [
        ("J K".into(), t("key_move")),
        (t("key_enter"), t("key_open")),
        ("E".into(), t("key_done")),
        ("L".into(), t("key_later")),
        (t("key_ctrl_z"), t("key_undo")),
    ];
    view! {
        <p id="postKeys" class="keys hint">
            {keys.map(|(keys, does)| key_hint(keys, does))}
            {use_context::<Beside>().map(|_| {
                (command_hint(NEXT, t("panel_next")), command_hint(DONE_AND_NEXT, t("panel_done_next")))
            })}
        </p>
    }
}

pub fn listen() {
    let (store, last_typed) = (store(), Cell::new(f64::MIN));
    window_event_listener(keydown, move |event| {
        let has_modifier = event.alt_key() || event.ctrl_key() || event.meta_key();
        // A card's note field goes when its tab moves on. The rest of the sentence must tick nothing.
        let is_left_over = event.time_stamp() - last_typed.get() < TYPING_PAUSE_MS
            && document().active_element() == document().body().map(Into::into);
        if is_left_over || target_within(&event, "#personCard [data-note]").is_some() {
            last_typed.set(event.time_stamp());
        } else if is_undo_key(&event)
            && matches!(*store.notice.read_untracked(), Some(Notice::Undoable { .. }))
        {
            event.prevent_default();
            store.undo();
        } else if !has_modifier && !is_typing(&event) && act(&event).is_some() {
            event.prevent_default();
        }
    });
}

/// Ctrl+Z, or Cmd+Z, unless a field that takes text has it for its own.
fn is_undo_key(event: &KeyboardEvent) -> bool {
    (event.ctrl_key() || event.meta_key())
        && !(event.shift_key() || event.alt_key())
        && letter(event) == Some(b'Z')
        && (!is_typing(event) || target_within(event, "select").is_some())
}

/// Does what the key stands for, if anything. The current line is the one that has the focus.
fn act(event: &KeyboardEvent) -> Option<()> {
    let focused = document().active_element()?;
    let current = focused.closest(LINES).ok()?;
    match letter(event) {
        Some(key @ (b'J' | b'K')) => step(current, key == b'J'),
        Some(key @ (b'E' | b'L')) if !event.repeat() => {
            let current = current?;
            let was_waiting =
                current.matches(r#"[data-post="open"],[data-post="seen"],[data-fold="open"]"#);
            part_of(&current, if key == b'E' { "input" } else { "[data-later]" })?.click();
            if was_waiting == Ok(true) {
                go_on(&current);
            }
            Some(())
        }
        // On a link or a button the browser does this.
        _ if event.key() == "Enter" && focused.local_name() == "input" => {
            handle_of(&current?).map(|handle| handle.click())
        }
        _ => None,
    }
}

/// Goes to the line after or before `current`. Without one, that is the first line in view.
fn step(current: Option<Element>, is_forward: bool) -> Option<()> {
    let mut lines = all(LINES);
    let Some(current) = current else {
        return go_to(lines.iter().find(|line| line.get_bounding_client_rect().top() >= 0.0)?);
    };
    if !is_forward {
        lines.reverse();
    }
    match lines.iter().skip_while(|line| ***line != current).nth(1) {
        Some(next) => go_to(next),
        None => is_forward.then(show_more)?,
    }
}

/// Goes to the next row that waits. A fold is ticked whole, so the key goes to one only at the end.
fn go_on(current: &Element) -> Option<()> {
    let later: Vec<HtmlElement> =
        all(LINES).into_iter().skip_while(|line| **line != *current).skip(1).collect();
    let go_to_first =
        |selector| go_to(later.iter().find(|line| line.matches(selector) == Ok(true))?);
    go_to_first(r#"[data-post="open"],[data-post="seen"]"#)
        .or_else(show_more)
        .or_else(|| go_to_first(r#"[data-fold="open"]"#))
}

/// The button gives the focus to the first row that it draws.
fn show_more() -> Option<()> {
    part_of(&document().document_element()?, MORE).map(|more| more.click())
}

fn go_to(line: &Element) -> Option<()> {
    handle_of(line)?.focus().ok()
}

fn handle_of(line: &Element) -> Option<HtmlElement> {
    part_of(line, HANDLE)
}

fn part_of(line: &Element, selector: &str) -> Option<HtmlElement> {
    line.query_selector(selector).ok()?.map(JsCast::unchecked_into)
}
