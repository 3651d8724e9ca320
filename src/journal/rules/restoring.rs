//! What a backup holds of the journal, and how that joins the journal of a device.

use std::collections::HashMap;

use crate::journal::{DateKind, Dated, Dates, Journal, Part};

/// What restoring a backup does to a journal.
#[derive(Clone, Debug)]
pub struct Restoring {
    /// What it adds.
    pub added: Journal,
    /// What its undoing takes out.
    pub removed: Journal,
    /// What the undoing then adds. Other devices may have the dates by now, so those are noted as undone.
    pub put_back: Journal,
}

impl Journal {
    /// All but what [`answers`](Self::answers) tells, and the dates that were undone.
    #[cfg(feature = "files")]
    pub(crate) fn beyond_answers(mut self) -> Self {
        let is_told = |one: Dated| one == Dated::answer(one.date) || one.kind == DateKind::Undone;
        self.part_mut(Part::People)
            .retain(|entry| !Dated::read(entry.time, &entry.text).is_some_and(is_told));
        self
    }

    /// Joins `backup` to this journal.
    #[doc(hidden)]
    pub fn restoring(&self, mut backup: Self) -> Restoring {
        let (mut by_name, own) =
            (HashMap::<&str, Vec<Dated>>::new(), self.dates_in(&self.answered_records()));
        own.iter().for_each(|(who, one)| by_name.entry(&who.name).or_default().push(*one));
        let mut dates = backup.dates_in(&[]);
        dates.retain_mut(|(who, one)| {
            let known: Dates = by_name.get(&who.name[..]).into_iter().flatten().copied().collect();
            *one = known.restoring(*one);
            one.kind != DateKind::Undone && known.iter().all(|old| old != *one)
        });
        backup
            .part_mut(Part::People)
            .retain(|entry| Dated::read(entry.time, &entry.text).is_none());
        backup.subtract(self);

        // The dates that the new ones outdate may have been dropped by the time of the undoing.
        let mut undone = if dates.is_empty() { Vec::new() } else { self.dates_in(&[]) };
        undone.extend(dates.iter().map(|(who, one)| (who.clone(), one.undone())));
        let (mut added, mut put_back) = (backup.clone(), self.entries_like(&backup));
        added.append(Self::of_dates(dates));
        put_back.append(Self::of_dates(undone));
        Restoring { added, removed: backup, put_back }
    }
}
