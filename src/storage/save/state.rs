//! What the user is told about their edits.

use serde::{Deserialize, Serialize};

use crate::storage::{Snapshot, SyncStatus};

/// Where the user's edits are.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum SaveState {
    /// On their way.
    Saving,
    /// In sync, which is so full, in percent.
    Synced(usize),
    /// On this device only. With how full sync is.
    TooLarge(usize),
    /// On this device only, with the browser's message.
    SendFailed(String),
    /// In this page only, with the browser's message.
    Failed(String),
    /// On this device, while another's change is arriving.
    Arriving,
    /// A later release wrote the settings, and they cannot be changed.
    Newer,
}

impl SaveState {
    /// The state of edits that are on the device. `send_error` is why the last send failed.
    pub(crate) fn of(snapshot: &Snapshot, send_error: Option<String>) -> Self {
        match snapshot.sync_status() {
            SyncStatus::Synced => Self::Synced(snapshot.sync_used()),
            SyncStatus::Unsent => send_error.map_or(Self::Saving, Self::SendFailed),
            SyncStatus::TooLarge => Self::TooLarge(snapshot.sync_used()),
            SyncStatus::Arriving => Self::Arriving,
            SyncStatus::Newer => Self::Newer,
        }
    }
}
