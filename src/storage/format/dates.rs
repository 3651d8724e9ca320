//! The room that the dates of last contact have in sync. The worker spells their value.

use super::size::{QUOTA, item_bytes};
use super::sync;
use crate::storage::Items;

/// What sync has of the dates, and how much it may have.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SyncedDates {
    /// The value.
    pub text: String,
    /// The most characters that it may have.
    pub room: usize,
}

impl SyncedDates {
    /// Their key in `storage.sync`.
    pub const KEY: &str = "icDates";
    const MAX_BYTES: usize = 8000;
    /// Release 1.2 counts a key that it does not know against its lists, so the dates leave it this much.
    const LEFT_FREE: usize = 20 * 1024;

    /// Takes them out of sync's `items`.
    pub(crate) fn take_from(items: &mut Items) -> Self {
        let text = items.remove(Self::KEY).and_then(|value| Some(value.as_str()?.to_owned()));
        Self { text: text.unwrap_or_default(), room: Self::room_beside(sync::bytes(items)) }
    }

    /// The most characters, where the other keys take so many `bytes`.
    pub(crate) fn room_beside(bytes: usize) -> usize {
        let free = QUOTA.saturating_sub(bytes + Self::LEFT_FREE).min(Self::MAX_BYTES);
        free.saturating_sub(item_bytes(Self::KEY, &"".into()))
    }
}
