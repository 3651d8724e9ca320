//! The journal as the pages show it: by post, by person and by circle.

pub mod activity;
mod by_line;
mod correction;
pub mod dates;
pub mod ids;
pub mod interaction;
pub mod links;
pub mod posts;
pub mod searches;

use crate::Classifier;
use crate::journal::Journal;

impl Journal {
    /// What [`posts`](Self::posts) and [`activities`](Self::activities) give for the past 30 days,
    /// for the cost of one of them.
    #[doc(hidden)]
    pub fn overview(
        &self,
        lists: &Classifier,
        now: u32,
    ) -> (Vec<posts::Post>, activity::Activities) {
        let records = self.recent_records(now);
        (posts::posts_in(&records, lists), self.activities_in(&records, lists))
    }
}
