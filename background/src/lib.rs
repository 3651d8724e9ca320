//! The background worker: the one writer of the settings, the restore points and the journal.
//!
//! [`Worker`] decides what to do, knows no browser, and is tested natively. `events` hands it the
//! browser's events, one at a time. The browser may stop it between any two calls to storage, so
//! it keeps nothing in memory that a new one could not find there.

mod changes;
mod count;
mod dates;
#[cfg(target_arch = "wasm32")]
mod events;
mod queue;
mod worker;

pub use worker::Worker;
