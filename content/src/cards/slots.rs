//! Keeps track of the posts that have no hooks, by an attribute on the slot around each.

use web_sys::Element;

use crate::dom::Dom;
use crate::linkedin::{self, HOOKED, LOOSE_PERSON, Reading, SLOT, Wanted};
use crate::marks;

/// Finds the posts in `scope` by their shape, and makes the element around each a slot. Elements in
/// `scope` that no longer hold a post lose their slot attribute and their mark.
pub fn search(scope: &Element, wanted: Wanted) -> Vec<(Element, Reading)> {
    // The search of an earlier scope may have made this one part of a card.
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
    // A slot does not shrink to fit its post, as the rest may be a comment that is half drawn.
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

/// On a post's own page the comments lie beside its card, so the element around both, its *thread*,
/// is made a slot. Returns what is to be read: that slot, or else the card.
pub fn assign(card: &Element, is_single_post: bool) -> Element {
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

/// After [`assign`], a slot with a hooked card in it is that card's thread.
fn is_in_thread(element: &Element) -> bool {
    element.within(SLOT).is_some_and(|slot| slot.first(HOOKED).is_some())
}
