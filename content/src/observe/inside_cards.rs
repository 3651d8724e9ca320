//! The rules for a change to the elements or the text inside a card.
//!
//! A card's *boundary* is the last element whose text was read, mostly the author's name. Most changes
//! are to counters and clocks after it, and do not have the card read again.

use web_sys::Element;

use super::changes::Changes;
use super::records::ContentChange;
use crate::cards::state::CardState;
use crate::dom::Dom;
use crate::linkedin::{INERT, NAME_HOLDER, POST_ID, POST_TEXT, SHAPE_PART, TEXT_BOX, reactions};
use crate::marks::MARKED_COMMENT;

/// The card is read again if its mark, its watch words or its details can change. Otherwise only the
/// people who arrive in it are read.
pub fn triage(changes: &mut Changes, card: Element, change: &ContentChange, has_watch_words: bool) {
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
    let additions = change.added().filter(|element| element.holds(NAME_HOLDER));
    changes.additions.extend(additions.map(|element| (element, card.clone())));
}

/// A change up to the card's boundary can change its mark. One after it can only if it concerns
/// a person or the post's address, and one in a button or an editor never can. A card without a
/// boundary is half drawn, so any change to it counts.
fn can_change_mark(card: &Element, state: &CardState, change: &ContentChange) -> bool {
    let is_in_card = |boundary: &Element| card.contains(Some(boundary));
    let Some(boundary) = state.boundary().filter(is_in_card) else { return true };
    let matters = !change.is_beyond(&boundary)
        || change.is_inside(NAME_HOLDER)
        || can_change_roles(state, change)
        || brings_address(state, change);
    matters && !change.is_inside(INERT)
}

/// Whether the change can alter who plays which part. On a card that is read by its shape, any link
/// or button that comes or goes can. With hooks, only the loss of a link from a marked card can.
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

/// Whether the first words of the post or of a marked comment may have changed: its text was edited,
/// replaced, or drawn for the first time. On a card without hooks, any change outside the buttons may
/// be that first drawing.
fn can_change_excerpt(state: &CardState, change: &ContentChange) -> bool {
    let is_touched = match state.text() {
        Some(text) => text.contains(Some(&change.parent)) || !text.is_connected(),
        None => {
            state.by_shape() || change.is_inside(POST_TEXT) || change.adds_or_removes(POST_TEXT)
        }
    };
    let is_in_comment = change.is_inside(MARKED_COMMENT)
        && (change.is_inside(TEXT_BOX) || change.adds_or_removes(TEXT_BOX));
    (is_touched || is_in_comment) && !change.is_inside(INERT)
}

/// Whether the reaction button was replaced or got another icon. Both add an element, which a new
/// count of reactions does not.
fn can_change_reaction(state: &CardState, change: &ContentChange) -> bool {
    change.added().next().is_some()
        && (state.button().is_some_and(|button| !button.is_connected())
            || reactions::is_in_button(&change.parent)
            || change.added().any(|element| reactions::holds_given(&element)))
}
