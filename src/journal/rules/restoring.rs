//! What a backup holds of the journal, and how that joins the journal of a device.

use std::collections::HashMap;

use crate::journal::{DateKind, Dated, Dates, Journal};

impl Journal {
    /// What [`answers`](Self::answers) does not tell.
    #[cfg(feature = "files")]
    pub(crate) fn beyond_answers(&self) -> Self {
        let mut dates = self.dates_in(&[]);
        dates.retain(|(_, one)| *one != Dated::answer(one.date) && one.kind != DateKind::Undone);
        Self::of_dates(dates)
    }

    /// The batch that adds the dates of `backup` which this lacks, and the one that undoes that.
    #[doc(hidden)]
    pub fn restoring(&self, backup: &Self) -> (Self, Self) {
        let (mut by_name, own) =
            (HashMap::<&str, Vec<Dated>>::new(), self.dates_in(&self.answered_records()));
        own.iter().for_each(|(who, one)| by_name.entry(&who.name).or_default().push(*one));
        let mut new = backup.dates_in(&[]);
        new.retain_mut(|(who, one)| {
            let known: Dates = by_name.get(&who.name[..]).into_iter().flatten().copied().collect();
            *one = known.restoring(*one);
            one.kind != DateKind::Undone && known.iter().all(|old| old != *one)
        });
        // The dates that these outdate may have been dropped by the time of the undoing.
        let mut undoing = if new.is_empty() { Vec::new() } else { self.dates_in(&[]) };
        undoing.extend(new.iter().map(|(who, one)| (who.clone(), one.undone())));
        (Self::of_dates(new), Self::of_dates(undoing))
    }
}
