//! What the worker tells the pages through storage.

use inner_circle::storage::{Items, SaveState};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::PageId;

/// So many pages can have changes under way at once.
const MAX_PAGES: usize = 64;

/// Where the settings are, and which of each page's changes they include. It changes in the same
/// write as the settings, so that each edit is applied exactly once.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Status {
    /// Where the stored settings are on their way to sync.
    pub state: SaveState,
    /// Sync was emptied and has been filled again, and the user has not been told.
    pub was_refilled: bool,
    /// Lists were joined for want of a common start, and the user has not been told.
    pub was_joined: bool,
    /// A change was too large for storage and has been dropped, and the user has not been told.
    pub was_dropped: bool,
    /// Whether the user has been told what is read and kept. It is not known until an install or an update.
    pub is_told: Option<bool>,
    /// For the latest pages, the newest first, the number of the last change that is stored.
    confirmed: Vec<(PageId, u32)>,
}

impl Default for Status {
    fn default() -> Self {
        Self {
            state: SaveState::Saving,
            was_refilled: false,
            was_joined: false,
            was_dropped: false,
            is_told: None,
            confirmed: Vec::new(),
        }
    }
}

impl Status {
    /// Its key in `storage.local`.
    pub const KEY: &str = "icStatus";

    /// The status among `items`, or the default if it is missing or damaged.
    pub fn read(items: &Items) -> Self {
        items.get(Self::KEY).and_then(|value| Self::deserialize(value).ok()).unwrap_or_default()
    }

    /// The item that stores it.
    pub fn item(&self) -> (String, Value) {
        (Self::KEY.to_owned(), serde_json::to_value(self).unwrap_or_default())
    }

    /// Whether the change of `page` that has this number is stored.
    pub fn confirms(&self, page: PageId, serial: u32) -> bool {
        self.confirmed.iter().any(|&(known, last)| known == page && serial <= last)
    }

    /// Notes that the changes of `page` are stored, up to this number.
    pub fn confirm(&mut self, page: PageId, serial: u32) {
        self.confirmed.retain(|&(known, _)| known != page);
        self.confirmed.insert(0, (page, serial));
        self.confirmed.truncate(MAX_PAGES);
    }
}
