//! Keeps track of the posts that have no hooks, by an attribute on the slot around each.

use web_sys::Element;

use crate::dom::Dom;
use crate::linkedin::{self, HOOKED, LOOSE_PERSON, Reading, SLOT, Wanted};
use crate::marks;

/// Finds the posts in `scope` by their shape, claims their slots, and lets go of all others there.
pub fn search(scope: &Element, wanted: Wanted) -> Vec<(Element, Reading)> {
    // An earlier scope may have claimed a slot around this one.
    if is_in_thread(scope)
        || scope.parent_element().is_some_and(|outer| outer.within(linkedin::CARD).is_some())
    {
        return Vec::new();
    }
    let mut found = if scope.first(LOOSE_PERSON).is_some() {
        linkedin::find(scope, wanted)
    } else {
        Vec::new()
    };
    found.retain(|(slot, _)| !is_in_thread(slot));
    // What stands beside the only post of a slot may be a comment that is still being drawn.
    if let [(slot, reading)] = &mut found[..]
        && slot != scope
        && scope.is(SLOT)
    {
        (*slot, reading.boundary) = (scope.clone(), None);
    }
    let is_new = !scope.is(marks::TOUCHED) && !scope.has_any(marks::TOUCHED);
    let touched = if is_new { Vec::new() } else { scope.all_with_self(marks::TOUCHED) };
    for old in touched.into_iter().filter(|old| !old.is(HOOKED) && !is_in_thread(old)) {
        if !found.iter().any(|(_, reading)| reading.target.as_ref() == Some(&old)) {
            marks::unmark(&old, false);
        }
        if !found.iter().any(|(slot, _)| *slot == old) {
            marks::set_slot(&old, false);
        }
    }
    found.iter().for_each(|(slot, _)| marks::set_slot(slot, true));
    found
}

/// Gives a card with hooks the slot around its thread, if it has one, and no other.
/// Returns what is to be read: that slot, or the card.
pub fn place(card: &Element, is_single_post: bool) -> Element {
    let thread = linkedin::thread_around(card, is_single_post);
    let old = card.within(SLOT);
    if old != thread {
        old.iter().for_each(marks::release);
        if let Some(slot) = &thread {
            slot.all(marks::TOUCHED).for_each(|nested| marks::release(&nested));
            marks::set_slot(slot, true);
        }
    }
    thread.unwrap_or_else(|| card.clone())
}

/// After [`place`], a slot with a hooked card in it is that card's thread.
fn is_in_thread(element: &Element) -> bool {
    element.within(SLOT).is_some_and(|slot| slot.first(HOOKED).is_some())
}
