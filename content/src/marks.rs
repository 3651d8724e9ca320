//! Writes marks to cards, names and comments, as attributes and custom properties that `feed.css` draws.

use inner_circle::{Circle, Look, Reason};
use inner_circle_browser::i18n;
use js_sys::{Array, JsString};
use web_sys::{Element, Node};

use crate::dom::guard::attempt;
use crate::dom::{self, Dom, Js, js, shadows};
use crate::linkedin::SLOT_NAME;

const REASON: Js = js!("data-ic-reason");
const LABEL: Js = js!("data-ic-label");
const FADED: Js = js!("data-ic-faded");
const DONE: Js = js!("data-ic-done");
/// On the card that the user has just jumped to.
pub const SHOWN: Js = js!("data-ic-shown");
/// On the root element, with the words that say that there is no further card to jump to.
pub const END: Js = js!("data-ic-end");
const PERSON: Js = js!("data-ic-person");
const COMMENT: Js = js!("data-ic-comment");
const SLOT: Js = js!(SLOT_NAME);
pub const PRESENT: Js = js!("");

/// A card's attributes, which are put back when the page removes them.
pub const ATTRIBUTES: [&str; 5] =
    ["data-ic-reason", "data-ic-label", "data-ic-done", "data-ic-faded", SLOT_NAME];
pub const NAME_ATTRIBUTES: [&str; 2] = ["data-ic-person", "data-ic-comment"];
pub const MARKED: Js = js!("[data-ic-reason]");
pub const MARKED_PERSON: Js = js!("[data-ic-person]");
pub const MARKED_COMMENT: Js = js!("[data-ic-comment]");
/// A person's mark, or a comment's.
pub const NAME_MARKED: Js = js!("[data-ic-person],[data-ic-comment]");
/// A card that has a mark, is faded, or is a slot.
pub const TOUCHED: Js = js!("[data-ic-reason],[data-ic-faded],[{SLOT_NAME}]");

thread_local! {
    /// The names of the custom properties in a [`Look::style`].
    static PROPERTIES: Array =
        Look::default().style().into_iter().map(|(name, _)| JsString::from(name)).collect();
}

/// Everything that a mark is made of, ready on the JavaScript side.
pub struct Palette {
    /// Each reason's name and badge text.
    reasons: Vec<[JsString; 2]>,
    /// The badge text of a job change, whatever its reason.
    job_change: JsString,
    /// Each circle's values for [`PROPERTIES`].
    looks: Vec<Array>,
}

impl Palette {
    pub fn new() -> Self {
        let words = |reason: Reason| [reason.as_str().into(), i18n::badge(reason).into()];
        let job_change = i18n::message("badge_job", &[]).into();
        Self { reasons: Reason::ALL.map(words).into(), job_change, looks: Vec::new() }
    }

    pub fn set_looks(&mut self, circles: &[Circle]) {
        let values = |circle: &Circle| {
            circle.look.style().into_iter().map(|(_, value)| JsString::from(value)).collect()
        };
        self.looks = circles.iter().map(values).collect();
    }

    pub fn mark(&self, card: &Element, reason: Reason, circle: usize, is_job_change: bool) {
        let Some([name, label]) = self.reasons.get(reason as usize) else { return };
        self.paint(card, circle, 3);
        card.put(FADED, None);
        card.put(LABEL, Some(if is_job_change { &self.job_change } else { label }));
        card.put(REASON, Some(name));
    }

    pub fn mark_person(&self, name: &Element, circle: usize) {
        self.paint(name, circle, 1);
        name.put(PERSON, Some(PRESENT()));
        shadows::underline(name);
    }

    pub fn mark_comment(&self, comment: &Element, circle: usize) {
        self.paint(comment, circle, 2);
        comment.put(COMMENT, Some(PRESENT()));
    }

    /// Sets the first `count` of [`PROPERTIES`].
    fn paint(&self, element: &Element, circle: usize, count: u32) {
        if let Some(values) = self.looks.get(circle) {
            PROPERTIES.with(|names| dom::paint(element, names, values, count));
        }
    }
}

/// Takes any mark off `card`, and fades it or not.
pub fn unmark(card: &Element, faded: bool) {
    card.put(FADED, faded.then(PRESENT));
    if card.put(REASON, None) | card.put(LABEL, None) {
        set_done(card, false);
        unpaint(card);
    }
}

/// Sets whether the mark is toned down, as it is on a post that is done.
pub fn set_done(card: &Element, is_done: bool) {
    card.put(DONE, is_done.then(PRESENT));
}

/// Takes a person's or a comment's mark off.
pub fn unmark_name(element: &Element) {
    element.put(PERSON, None);
    element.put(COMMENT, None);
    shadows::remove_underline(element);
    unpaint(element);
}

fn unpaint(element: &Element) {
    element.put(SHOWN, None);
    PROPERTIES.with(|names| dom::unpaint(element, names));
}

/// Sets whether an element without hooks counts as a card.
pub fn set_slot(element: &Element, is_slot: bool) {
    element.put(SLOT, is_slot.then(PRESENT));
}

/// Takes everything off an element that is no card any more.
pub fn release(element: &Element) {
    unmark(element, false);
    set_slot(element, false);
}

/// Takes the marks off everything under `root`, as far as the DOM lets it.
pub fn clear_under(root: &Node) {
    attempt(|| root.all(TOUCHED).for_each(|card| _ = attempt(|| release(&card))));
    attempt(|| root.all(NAME_MARKED).for_each(|name| _ = attempt(|| unmark_name(&name))));
}
