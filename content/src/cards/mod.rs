//! Keeps track of the cards on the page, whatever their markup.

pub mod post_ids;
pub mod slots;
pub mod state;
pub mod unreadable;
