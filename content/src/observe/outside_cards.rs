//! The rules for a change to the elements or the text outside any card.

use web_sys::Element;

use super::changes::{Changes, MAX_ROW_ELEMENTS, MAX_SCOPE_ELEMENTS};
use super::records::ContentChange;
use crate::cards::state::CardState;
use crate::dom::guard::{attempt, search_in_parts};
use crate::dom::{Dom, unwrapped};
use crate::linkedin::{CARD, HOOKED, NAME_HOLDER, SHAPE_PART, card_around};

/// How many elements a post and its comments may have, to be searched as one.
const MAX_THREAD_ELEMENTS: u32 = 20 * MAX_SCOPE_ELEMENTS;

/// Adds the cards that arrive, the areas whose names can change, and the places where a post without
/// hooks may have been completed.
pub fn triage(changes: &mut Changes, change: &ContentChange) {
    let parent = &change.parent;
    if change.is_inside(NAME_HOLDER) {
        changes.add_name_area(parent);
        return changes.add_surroundings(parent);
    }
    let added: Vec<Element> = change.added().collect();
    let mut fragments = Vec::new();
    for element in &added {
        search_in_parts(element, |element| triage_added(changes, element, &mut fragments));
    }
    add_cards_of_moved_elements(changes, change);
    // A name beside an avatar is in no link, so any text of a row may be one.
    if added.is_empty() && !parent.is_larger_than(MAX_ROW_ELEMENTS) {
        changes.add_name_area(parent);
    }
    if fragments.len() > 1 && may_be_one_thread(parent) {
        fragments = vec![parent.clone()];
    }
    for fragment in &fragments {
        attempt(|| changes.add_surroundings(fragment));
    }
}

/// A new element is a card, holds cards, or may be a fragment of a post without hooks.
fn triage_added(changes: &mut Changes, element: &Element, fragments: &mut Vec<Element>) {
    match card_around(&unwrapped(element, HOOKED())) {
        // A new card is spared the search for marks that were moved into it, as
        // `add_cards_of_moved_elements` finds those.
        Some(card) if CardState::of(&card).is_none() && card.is(HOOKED) => changes.cards.add(card),
        Some(card) => changes.add_card(card),
        None => {
            changes.add_new_element(element);
            if element.has_any(CARD) {
                changes.add_scope(element.clone());
            } else if element.holds(SHAPE_PART) {
                fragments.push(element.clone());
            }
        }
    }
}

/// Adds the cards into which removed elements were moved, as these may have brought a mark along. If
/// the card was not on the page yet, the removal is the only record of the move.
fn add_cards_of_moved_elements(changes: &mut Changes, change: &ContentChange) {
    for moved in change.removed().filter(|element| element.is_connected()) {
        card_around(&moved).into_iter().for_each(|card| changes.add_card(card));
    }
}

/// Fragments that arrive side by side may be a post and its comments, unless their parent is very
/// large or has a card already.
fn may_be_one_thread(parent: &Element) -> bool {
    parent.first(CARD).is_none() && !parent.is_larger_than(MAX_THREAD_ELEMENTS)
}
