//! What becomes of a card that cannot be read.

use web_sys::Element;

use crate::guard::attempt;
use crate::marks;
use crate::memo::Memo;

/// Runs `work` on `card`. If that fails, the card loses its marks, which may be out of date, and is
/// tried again at its next change.
pub fn attempt_card<T>(card: &Element, work: impl FnOnce() -> T) -> Option<T> {
    let result = attempt(work);
    if result.is_none() {
        attempt(|| marks::release(&Memo::face_of(card)));
        attempt(|| marks::release(card));
        marks::clear_under(card);
        Memo::forget(card);
    }
    result
}
