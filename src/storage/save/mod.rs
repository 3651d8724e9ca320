//! Writes the settings: first to a draft on the device, and from there to sync.

pub(crate) mod draft;
pub(crate) mod notes;
pub(crate) mod outgoing;
pub(crate) mod send;
pub(crate) mod throttle;
