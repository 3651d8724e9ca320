//! Gathers, for each post, its entries from all parts of the journal.

use std::collections::HashMap;

use super::identity::{self, Group, Seen};
use super::ticks::Progress;
use crate::journal::entries::{Remark, Sighting, Tick, TimedTick};
use crate::journal::lines::{DAY, Entry};
use crate::journal::{Journal, Part};
use crate::{Person, Reason};

/// All that the journal has on one post.
pub struct Record<'a> {
    pub group: Group<'a>,
    /// The oldest first, as the remarks are.
    pub ticks: Vec<&'a Entry>,
    pub remarks: Vec<&'a Entry>,
    pub excerpt: Option<&'a Entry>,
    /// The index and the time of its last sighting.
    pub last_seen: (usize, u32),
}

impl<'a> Record<'a> {
    pub fn progress(&self) -> Progress<'a> {
        Progress::of(self.ticks.iter().copied())
    }

    /// When it was posted, if its address tells a time that can be true.
    pub fn posted(&self) -> Option<u32> {
        let latest = self.last_seen.1.saturating_add(DAY);
        self.group.address()?.time().filter(|&time| time <= latest)
    }

    /// Whether all that is known of its time is that it is months or years ago.
    pub fn is_called_old(&self) -> bool {
        self.posted().is_none()
            && self.remarks.iter().any(|entry| Remark::read(&entry.text) == Some(Remark::Old))
    }

    /// Whom the viewer has answered on this post, and when.
    ///
    /// An answer to the post is one to its listed writer. A comment under a stranger's post is one to the
    /// listed commenters. An answer that was there when the post was first read may be as old as the post.
    pub fn answers(&self) -> impl Iterator<Item = (Person, u32)> {
        let sightings = || self.group.seen.iter().map(|seen| seen.sighting);
        let is_writer = |one: &Sighting| one.reason == Reason::Post || one.is_job_change;
        let has_writer = sightings().any(|one| is_writer(&one));
        let date = |answer: &TimedTick| match answer.is_witnessed {
            true => Some(answer.time),
            false => self.posted().or((!self.is_called_old()).then_some(answer.time)),
        };
        self.progress()
            .answers
            .into_iter()
            .filter_map(move |answer| Some((answer, date(&answer)?)))
            .flat_map(move |(answer, time)| {
                let is_answered = move |one: &Sighting| match answer.tick {
                    Tick::Reaction { to: "", .. } => is_writer(one),
                    Tick::Reaction { to, .. } => one.reason == Reason::Comment && one.name == to,
                    _ => is_writer(one) || !has_writer && one.reason == Reason::Comment,
                };
                sightings().filter(is_answered).map(move |one| (one.who(), time))
            })
    }
}

impl Journal {
    /// One for each post, in no order.
    pub(crate) fn records<'a>(&'a self) -> Vec<Record<'a>> {
        let seen = self.sightings().enumerate();
        let seen: Vec<Seen> =
            seen.map(|(index, (time, sighting))| Seen { index, time, sighting }).collect();
        let [ticks, remarks, excerpts] =
            [Part::Done, Part::Remarks, Part::Excerpts].map(|part| BySubject::new(self.part(part)));
        let record = |group: Group<'a>| Record {
            ticks: ticks.about(group.names()),
            remarks: remarks.about(group.names()),
            excerpt: excerpts.about(group.latest(|one| one.words)).pop(),
            last_seen: group.seen.last().map_or((0, 0), |seen| (seen.index, seen.time)),
            group,
        };
        identity::posts(&seen).into_iter().map(record).collect()
    }
}

/// A part's entries, by their first field.
struct BySubject<'a> {
    entries: &'a [Entry],
    indexes: HashMap<&'a str, Vec<usize>>,
}

impl<'a> BySubject<'a> {
    fn new(entries: &'a [Entry]) -> Self {
        let mut indexes = HashMap::<_, Vec<usize>>::with_capacity(entries.len());
        for (index, entry) in entries.iter().enumerate() {
            indexes.entry(entry.subject()).or_default().push(index);
        }
        Self { entries, indexes }
    }

    /// Those about any of `subjects`, each once and in order.
    fn about<'b>(&self, subjects: impl IntoIterator<Item = &'b str>) -> Vec<&'a Entry> {
        let found = subjects.into_iter().filter_map(|subject| self.indexes.get(subject));
        let mut indexes: Vec<usize> = found.flatten().copied().collect();
        indexes.sort_unstable();
        indexes.dedup();
        indexes.into_iter().map(|index| &self.entries[index]).collect()
    }
}
