//! What is stored under which key. `docs/storage.md` has the same in tables.

pub(crate) mod current;
pub(crate) mod dates;
pub(crate) mod first_keys;
pub(crate) mod history;
pub(crate) mod json;
pub(crate) mod local;
pub(crate) mod preferences;
mod record;
pub(crate) mod revision;
mod rhythms;
pub(crate) mod size;
pub(crate) mod sync;
pub(crate) mod turns;
