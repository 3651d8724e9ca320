//! A person's card, which the popup and the side panel show, and the controls that rows share with it.

mod card;
mod controls;
mod last_contact;
mod listing;
mod near;
mod note;

pub use card::PersonCard;
pub use controls::{CircleOf, SwitchedOff};
pub use last_contact::LastContact;
pub use listing::{lines_for, names_on, short_link};
pub use near::Near;
pub use note::NoteField;
