//! Rhythms as release 1.2 counted them, in seconds.

use crate::Rhythms;
use crate::roster::Row;

impl Rhythms {
    /// When `row` is due by the quickest rhythm of its circles, if any has one. Someone who was
    /// never answered is due from the start of time. Times are in seconds since 1970.
    #[deprecated = "the pages count in calendar days, and call no one overdue who has no date"]
    pub fn due(&self, row: &Row, last_answered: Option<u32>) -> Option<u32> {
        let (_, days) = self.quickest(row)?;
        Some(last_answered.map_or(0, |time| time.saturating_add(days * 86_400)))
    }
}
