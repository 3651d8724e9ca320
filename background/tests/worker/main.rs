//! The worker against a model of the browser's storage. It is stopped at every step, and loses nothing.
#![allow(clippy::unwrap_used)]

mod count;
mod devices;
mod journal;
#[allow(dead_code, reason = "the core's tests use the rest of it")]
#[path = "../../../tests/storage/model.rs"]
mod model;
mod points;
mod profile;
mod random;
mod saving;
mod update;
