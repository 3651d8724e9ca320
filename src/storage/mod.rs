//! Keeps the [`Settings`](crate::Settings) in a browser's two storage areas, and loses nothing.
//!
//! A [`SettingsStore`] writes each [`Edit`] to a draft on the device, and later sends the draft to
//! sync. A [`Snapshot`] is the draft merged with what sync holds now. The store keeps the result
//! ready as [`Current`], which is all that a reader needs. `docs/storage.md` has the protocol.

pub(crate) mod format;
pub(crate) mod merge;
pub(crate) mod restore;
pub(crate) mod save;
mod snapshot;

pub use crate::compat::storage::*;
pub use format::current::Current;
#[doc(hidden)]
pub use format::dates::SyncedDates;
pub(crate) use format::size::stored_bytes;
pub use merge::edit::Edit;
pub use restore::RestorePoint;
pub use restore::lines_removed;
pub use save::notes::tidy;
pub use save::send::send;
pub use save::state::SaveState;
pub use save::store::{Report, SettingsStore};
pub use save::throttle::SyncThrottle;
pub use snapshot::{Snapshot, SyncStatus};

/// The version of everything stored or backed up. What has a higher one is never overwritten.
pub(crate) const FORMAT: u32 = 1;

/// Keys with their values.
pub type Items = serde_json::Map<String, serde_json::Value>;

/// Where items are kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Area {
    /// On this device. Roomy and quick.
    Local,
    /// On all of the user's devices. Small, rate-limited, and carried key by key.
    Sync,
}

/// A browser's storage. Errors are the browser's own messages.
#[allow(async_fn_in_trait, reason = "each program has one thread, so no future needs to be `Send`")]
pub trait Storage {
    /// Everything in `area`.
    async fn get(&self, area: Area) -> Result<Items, String>;
    /// Those of `keys` that `area` has. A browser fetches no others.
    async fn pick(&self, area: Area, keys: &[impl AsRef<str>]) -> Result<Items, String> {
        let mut items = self.get(area).await?;
        items.retain(|key, _| keys.iter().any(|wanted| wanted.as_ref() == key));
        Ok(items)
    }
    /// The keys in `area`. A browser fetches no values.
    async fn keys(&self, area: Area) -> Result<Vec<String>, String> {
        Ok(self.get(area).await?.into_iter().map(|(key, _)| key).collect())
    }
    /// Stores all of `items` or none.
    async fn set(&self, area: Area, items: Items) -> Result<(), String>;
    /// Removes `keys`.
    async fn remove(&self, area: Area, keys: Vec<String>) -> Result<(), String>;
    /// Seconds since 1970.
    fn now(&self) -> u32;
    /// A number that other devices are unlikely to come up with.
    fn random(&self) -> u32 {
        self.now()
    }
}

/// Stores `items` on the device, and removes those that are null. They are written as nulls first,
/// so that all changes at once, and the room that they free can be used by the same write.
pub async fn set_or_remove(storage: &impl Storage, items: Items) -> Result<(), String> {
    let gone = null_keys(&items);
    if !items.is_empty() {
        storage.set(Area::Local, items).await?;
    }
    if !gone.is_empty() {
        // If this fails they stay null, which no reader minds.
        let _ = storage.remove(Area::Local, gone).await;
    }
    Ok(())
}

pub(crate) fn null_keys(items: &Items) -> Vec<String> {
    items.iter().filter(|(_, value)| value.is_null()).map(|(key, _)| key.clone()).collect()
}
