//! A person's card, which the popup and the side panel show, and the controls that rows share with it.

mod card;
mod controls;
mod listing;
mod near;
mod note;

pub use card::PersonCard;
pub use controls::{CircleOf, LastAnswered, SwitchedOff, overdue_since};
pub use listing::{lines_for, names_on, short_link};
pub use near::Near;
pub use note::NoteField;
