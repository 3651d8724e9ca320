//! The components that the pages share.

mod caret;
mod circle_select;
mod clicks;
mod disclosure;
mod dot;
mod feed_tools;
mod history;
mod initials;
mod look;
mod masthead;
mod names;
mod note;
mod notice;
mod open_panel;
pub mod person;
mod post;
mod preview;
mod save_status;
mod shortcuts;
mod steady;
mod switch;
mod text_field;

pub use circle_select::{CircleChoice, CircleSelect};
pub use clicks::{ignore_repeats, target_within};
pub use disclosure::Disclosure;
pub use dot::Dot;
pub use feed_tools::{FocusModeSwitch, MainSwitch, WatchWordsField};
pub use history::UndoFence;
pub use initials::Initials;
pub use look::{OpacitySlider, RestoreDefaults, Swatches, first_color};
pub use masthead::{Masthead, View};
pub use names::Names;
pub use note::Note;
pub use notice::NoticeBar;
pub use open_panel::OpenPanel;
pub use post::{PostLink, ShowBeside, TickBox, first_words};
pub use preview::Preview;
pub use save_status::SaveStatus;
pub use shortcuts::{Shortcuts, command_hint, key_hint, shortcut};
pub use steady::hold_layout_after_presses;
pub use switch::{Switch, on_or_off};
pub use text_field::{SearchField, TextField};

use leptos::prelude::{document, request_animation_frame};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// Moves the keyboard's focus to the element with this id, once it is drawn.
pub fn focus(id: impl AsRef<str> + 'static) {
    request_animation_frame(move || {
        if let Some(element) = document().get_element_by_id(id.as_ref()) {
            let _ = element.unchecked_into::<HtmlElement>().focus();
        }
    });
}

/// The page's elements that match `selector`.
pub fn all(selector: &str) -> Vec<HtmlElement> {
    let Ok(found) = document().query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|place| found.item(place)).map(JsCast::unchecked_into).collect()
}
