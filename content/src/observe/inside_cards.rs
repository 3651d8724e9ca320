//! The rules for a change to the elements or the text inside a card.
//!
//! A card's *boundary* is the last element whose words were read. Most changes are counters and
//! clocks beyond it, and have nothing read again.

use web_sys::Element;

use super::changes::Changes;
use super::records::ContentChange;
use crate::cards::state::CardState;
use crate::dom::Dom;
use crate::linkedin::{INERT, NAME_HOLDER, POST_ID, POST_TEXT, SHAPE_PART, reactions};

/// The card is read again if its mark, its watch words or its details can change. Otherwise only the
/// people who arrive in it are read.
pub fn sort(changes: &mut Changes, card: Element, change: &ContentChange, has_watch_words: bool) {
    if changes.cards.has(&card) || changes.scopes.has(&card) {
        return;
    }
    let matters = CardState::of(&card).is_none_or(|state| {
        can_change_mark(&card, &state, change)
            || has_watch_words && can_change_text(&card, change)
            || state.is_marked()
                && (can_change_excerpt(&state, change) || can_change_reaction(&state, change))
    });
    if matters {
        return changes.add_card(card);
    }
    let arrivals = change.added().filter(|element| element.holds(NAME_HOLDER));
    changes.arrivals.extend(arrivals.map(|element| (element, card.clone())));
}

/// Any change matters to a card without a boundary. To others, a change matters up to the boundary,
/// and beyond it only for people and the post's address. One in a button or an editor does not.
fn can_change_mark(card: &Element, state: &CardState, change: &ContentChange) -> bool {
    let is_in_card = |boundary: &Element| card.contains(Some(boundary));
    let Some(boundary) = state.boundary().filter(is_in_card) else { return true };
    let matters = !change.is_beyond(&boundary)
        || change.is_inside(NAME_HOLDER)
        || can_change_roles(state, change)
        || brings_address(state, change);
    matters && !change.is_inside(INERT)
}

/// Where the shape decides who plays which part, any control that comes or goes can change that.
/// With hooks, only a marked card that loses someone's link can.
fn can_change_roles(state: &CardState, change: &ContentChange) -> bool {
    if state.by_shape() || state.lacks_author() {
        change.adds_or_removes(SHAPE_PART)
    } else {
        state.is_marked() && change.removed().any(|element| element.holds(NAME_HOLDER))
    }
}

/// The address of a marked post is wanted, and the element that has it may be drawn late.
fn brings_address(state: &CardState, change: &ContentChange) -> bool {
    state.is_marked() && change.added().any(|element| element.holds(POST_ID))
}

/// Where a hook shows the post's text, only a change to that counts. Without one, any change does
/// that is not in a button or an editor.
fn can_change_text(card: &Element, change: &ContentChange) -> bool {
    change.is_inside(POST_TEXT)
        || change.adds_or_removes(POST_TEXT)
        || card.first(POST_TEXT).is_none() && !change.is_inside(INERT)
}

/// A text can be edited or replaced. Where there is none yet, it comes with its hook or, on a card
/// without hooks, anywhere outside the buttons.
fn can_change_excerpt(state: &CardState, change: &ContentChange) -> bool {
    let is_touched = match state.text() {
        Some(text) => text.contains(Some(&change.parent)) || !text.is_connected(),
        None => {
            state.by_shape() || change.is_inside(POST_TEXT) || change.adds_or_removes(POST_TEXT)
        }
    };
    is_touched && !change.is_inside(INERT)
}

/// A button can be replaced, or get another icon. A change of its count alone adds no element.
fn can_change_reaction(state: &CardState, change: &ContentChange) -> bool {
    change.added().next().is_some()
        && (state.button().is_some_and(|button| !button.is_connected())
            || reactions::is_in_button(&change.parent)
            || change.added().any(|element| reactions::holds_given(&element)))
}
