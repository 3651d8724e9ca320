//! Names for drafts and for sends, by which a reader tells what has seen what.

use serde::{Deserialize, Serialize};

use super::json::{Integer, integer};

/// Names one state of the draft.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Revision {
    /// Counts the drafts that this writer has made.
    #[serde(deserialize_with = "integer")]
    pub number: u32,
    /// A random number for the writer. Up to release 1.1 each page wrote drafts of its own.
    #[serde(deserialize_with = "integer")]
    pub page: u32,
}

/// Names one write to sync.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "[Integer; 4]", into = "[u32; 4]")]
pub(crate) struct Stamp {
    /// A random number for the device that wrote.
    pub device: u32,
    /// Counts that device's writes.
    pub serial: u32,
    /// The draft that the write carried.
    pub revision: Revision,
}

impl Stamp {
    /// Whether this is `other`, or a later send.
    pub fn covers(self, other: Self) -> bool {
        self.serial > other.serial || self == other
    }
}

impl From<[Integer; 4]> for Stamp {
    fn from(numbers: [Integer; 4]) -> Self {
        let [device, serial, number, page] = numbers.map(|number| number.0);
        Self { device, serial, revision: Revision { number, page } }
    }
}

impl From<Stamp> for [u32; 4] {
    fn from(Stamp { device, serial, revision }: Stamp) -> Self {
        [device, serial, revision.number, revision.page]
    }
}
