//! Reads whether the viewer has reacted, from the first button of a post's or a comment's bar.

use inner_circle::labels;
use web_sys::Element;

use super::{ANY_COMMENT, CONTROL, Named};
use crate::dom::{Dom, Js, js};

/// React draws a reaction's own icon in place of the empty thumb. The counts have the same icons,
/// in a ring or in a list.
const GIVEN_ICON: Js = js!(r#"svg[id*="-consumption"]:not([id*="-ring"],li>*)"#);
const EMPTY_ICON: &str = r#"svg[id^="thumbs-up-outline"]"#;
const CLASSIC_BUTTON: &str = ".react-button__trigger";
const CLASSIC_GIVEN: Js = js!(".react-button--active");
const BUTTON: Js = js!(r#"button,[role="button"]"#);
const COMMENT: Js = js!(ANY_COMMENT);
const LABEL: Js = js!("aria-label");
const PRESSED: Js = js!("aria-pressed");
/// The attributes that [`state`] depends on. Classic's class changes together with one of them.
pub const ATTRIBUTES: [&str; 3] = ["id", "aria-label", "aria-pressed"];

/// Whether a reaction is given, if `control` is a reaction button that tells.
pub fn state(control: &Element) -> Option<bool> {
    if control.first(js!(EMPTY_ICON)).is_some() {
        return Some(false);
    }
    if control.first(GIVEN_ICON).is_some() || control.is(CLASSIC_GIVEN) {
        return Some(true);
    }
    if control.is(js!(CLASSIC_BUTTON)) {
        return Some(is_pressed(control) == Some(true));
    }
    let labelled = control.all_with_self(js!("[aria-label*=':']"));
    labelled.iter().find_map(|one| labels::says_reacted(&one.attribute(LABEL)?))
}

/// As [`state`], for a button that is known by its place to be the reaction's.
pub fn state_in_bar(button: &Element) -> Option<bool> {
    state(button).or_else(|| is_pressed(button))
}

fn is_pressed(button: &Element) -> Option<bool> {
    button.attribute(PRESSED).map(|pressed| pressed == "true")
}

/// The post's button, if its hooks show that it has no reaction. That is the common case.
pub fn untouched_button(card: &Element) -> Option<Element> {
    const HOOK: Js = js!(":is({EMPTY_ICON},{CLASSIC_BUTTON}):not(:is({ANY_COMMENT}) *)");
    card.first(HOOK)?.within(BUTTON).filter(|button| state(button) == Some(false))
}

/// The reaction's button in an action bar. Before it may stand the choice of whom to react as.
pub fn button_in(bar: &Element) -> Option<Element> {
    bar.all(js!(CONTROL)).take(2).find(|control| state_in_bar(control).is_some())
}

/// The post's button on a card whose bar is not known.
pub fn any_button(card: &Element) -> Option<Element> {
    card.all(js!("button"))
        .find(|button| button.within(COMMENT).is_none() && state(button).is_some())
}

/// Whether the viewer has reacted to the comment that `named` wrote, if its button tells.
pub fn on_comment(named: &Named) -> Option<bool> {
    // A classic comment holds its replies.
    let is_own =
        |button: &Element| button.within(COMMENT).is_none_or(|own| own.contains(Some(&named.name)));
    named.comment.as_ref()?.all(BUTTON).filter(is_own).find_map(|button| state(&button))
}

/// Whether `element` is in a reaction button.
pub fn is_in_button(element: &Element) -> bool {
    element.within(js!(CONTROL)).is_some_and(|control| state_in_bar(&control).is_some())
}

/// Whether `element` is or holds a button with a reaction given.
pub fn holds_given(element: &Element) -> bool {
    element.all_with_self(BUTTON).iter().any(|button| state_in_bar(button) == Some(true))
}
