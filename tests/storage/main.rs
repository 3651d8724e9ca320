//! Nothing typed is lost, against a model of both browsers' storage.
#![allow(clippy::unwrap_used)]

mod cases;
mod edits;
mod formats;
mod journal;
mod model;
mod sync_losses;
