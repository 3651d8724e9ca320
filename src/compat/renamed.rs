//! Released names that have given way to plainer ones.

pub use crate::Preferences as Extras;
pub use crate::journal::Interaction as Deed;
pub use crate::storage::{SyncStatus as Standing, SyncThrottle as Pace};

use crate::journal::{Journal, Search};
use crate::storage::Snapshot;
use crate::{History, Settings};

/// The earlier name of [`MAX_BYTES`](crate::import::MAX_BYTES).
#[cfg(feature = "files")]
pub const MOST_BYTES: usize = crate::import::MAX_BYTES;

impl Settings {
    /// The earlier name of [`Self::MAX_CIRCLES`].
    pub const MOST_CIRCLES: usize = Self::MAX_CIRCLES;
    /// The earlier name of [`Self::MAX_PEOPLE`].
    pub const MOST_PEOPLE: usize = Self::MAX_PEOPLE;
    /// The earlier name of [`Self::MAX_BYTES`].
    pub const MOST_BYTES: usize = Self::MAX_BYTES;
}

impl Journal {
    /// The earlier name of [`Self::MAX_ENTRIES`].
    pub const MOST_ENTRIES: usize = Self::MAX_ENTRIES;
    /// The earlier name of [`Self::MAX_BYTES`].
    pub const MOST_BYTES: usize = Self::MAX_BYTES;
}

impl Search {
    /// The earlier name of [`Self::MAX_IDS`].
    pub const MOST_IDS: usize = Self::MAX_IDS;
}

impl History {
    /// The earlier name of [`Self::MAX_MARKED`].
    pub const MOST_MARKED: usize = Self::MAX_MARKED;
}

impl Snapshot {
    /// The earlier name of [`Self::sync_status`].
    pub fn standing(&self) -> Standing {
        self.sync_status()
    }

    /// The earlier name of [`Self::preferences`].
    pub fn extras(&self) -> Extras {
        self.preferences()
    }

    /// The earlier name of [`Self::needs_repair`].
    pub fn is_lacking(&self) -> bool {
        self.needs_repair()
    }
}
