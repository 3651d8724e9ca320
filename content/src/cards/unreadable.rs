//! What becomes of a card that cannot be read.

use web_sys::Element;

use crate::cards::state::CardState;
use crate::dom::guard::attempt;
use crate::marks;

/// Runs `work` on `card`. If that fails, the card loses its marks, which may be out of date, and is
/// tried again at its next change.
pub fn attempt_card<T>(card: &Element, work: impl FnOnce() -> T) -> Option<T> {
    let result = attempt(work);
    if result.is_none() {
        attempt(|| marks::release(&CardState::mark_target(card)));
        attempt(|| marks::release(card));
        marks::clear_under(card);
        CardState::forget(card);
    }
    result
}
