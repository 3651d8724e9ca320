//! What follows from the entries: which are of one post, whether that is done, and what is kept.

mod bounds;
pub mod covering;
pub mod dates;
mod facts;
pub mod identity;
pub mod records;
pub mod restoring;
pub mod ticks;
pub mod unlisted;
