//! The names that [`crate::storage`] had in releases 1.0 and 1.1.

pub use super::saver::{Editor, Effect, Event, Job, Outcome, Saver};
// Old code may say `use Standing::*`, which a type alias does not allow. The compiler does not warn
// of a deprecated re-export.
use crate::storage::Snapshot;
#[deprecated = "use `SyncStatus`"]
pub use crate::storage::SyncStatus as Standing;

#[deprecated = "use `Preferences`"]
pub type Extras = crate::Preferences;
#[deprecated = "use `SyncThrottle`"]
pub type Pace = crate::storage::SyncThrottle;

impl Snapshot {
    #[deprecated = "use `sync_status`"]
    pub fn standing(&self) -> Standing {
        self.sync_status()
    }

    #[deprecated = "use `preferences`"]
    pub fn extras(&self) -> Extras {
        self.preferences()
    }

    #[deprecated = "use `needs_repair`"]
    pub fn is_lacking(&self) -> bool {
        self.needs_repair()
    }
}
