//! What the scanner remembers about the cards on the page, whatever their markup.
//!
//! A card is an element that shows one post. Most are found by a *hook*, an attribute of LinkedIn's.
//! One without is found by its shape, and the element around it gets an attribute of ours that makes
//! it a *slot*. [`slots`] keeps those attributes right, [`state`] remembers the last reading of each
//! card, [`post_ids`] tells their posts apart, and [`unreadable`] clears a card that makes reading fail.

pub mod post_ids;
pub mod slots;
pub mod state;
pub mod unreadable;
