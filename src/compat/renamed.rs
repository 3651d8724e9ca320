//! The limits, under the names that they were released with.

use crate::journal::{Journal, Search};
use crate::{History, Settings};

#[deprecated = "use `MAX_BYTES`"]
#[cfg(feature = "files")]
pub const MOST_BYTES: usize = crate::import::MAX_BYTES;

impl Settings {
    #[deprecated = "use `MAX_CIRCLES`"]
    pub const MOST_CIRCLES: usize = Self::MAX_CIRCLES;
    #[deprecated = "use `MAX_PEOPLE`"]
    pub const MOST_PEOPLE: usize = Self::MAX_PEOPLE;
    #[deprecated = "use `MAX_BYTES`"]
    pub const MOST_BYTES: usize = Self::MAX_BYTES;
}

impl Journal {
    #[deprecated = "use `MAX_ENTRIES`"]
    pub const MOST_ENTRIES: usize = Self::MAX_ENTRIES;
    #[deprecated = "use `MAX_BYTES`"]
    pub const MOST_BYTES: usize = Self::MAX_BYTES;
}

impl Search {
    #[deprecated = "use `MAX_IDS`"]
    pub const MOST_IDS: usize = Self::MAX_IDS;
}

impl History {
    #[deprecated = "use `MAX_MARKED`"]
    pub const MOST_MARKED: usize = Self::MAX_MARKED;
}
