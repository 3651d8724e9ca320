//! The journal as an inbox: which posts it lists, when they are done, and what goes when it is full.
#![allow(clippy::unwrap_used)]

mod activity;
mod answers;
mod bounds;
mod conversations;
mod dates;
mod ids;
mod random;
mod reader;
mod rows;
