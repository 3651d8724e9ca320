//! Keeps the journal within its bounds of age and size.
//!
//! A post's ticks, remarks and excerpt last as long as the post does. Where room runs out, posts
//! that are done or not counted go first, and then the open ones. In both, the longest unseen is first.
//! What the user does in the inbox is not counted towards the bytes, so that it never costs a post.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use super::records::Record;
use crate::journal::entries::{self, Event, Remark, Sighting, Tick};
use crate::journal::lines::{DAY, Entry};
use crate::journal::{Journal, Part, is_old};

/// How long a member id is kept. It does not change, and takes a visit to learn.
const DAYS_FOR_IDS: u32 = 365;
const MAX_IDS: usize = 2000;
/// The member ids have at most one byte in so many.
const IDS_SHARE: usize = 5;
/// The same for what is kept of people.
const FACTS_SHARE: usize = 4;
/// Room for the remark that posts were dropped.
const SPARE_BYTES: usize = 64;

impl Journal {
    /// What is within the bounds at `now`, in seconds, whether or not storage has been tidied.
    pub fn at(self, now: u32) -> Self {
        self.within(Self::MAX_BYTES, now, now)
    }

    /// How many posts that were still to answer have had no room. It is kept for 30 days after the last.
    pub fn dropped(&self) -> usize {
        self.last_drop().map_or(0, |(_, count)| count)
    }

    /// Whether it has so many entries or bytes that [`at`](Self::at) may have to drop posts.
    #[doc(hidden)]
    pub fn may_be_full(&self) -> bool {
        self.part(Part::Posts).len() > Self::MAX_ENTRIES || self.bytes() > Self::MAX_BYTES
    }

    pub(crate) fn bytes(&self) -> usize {
        let of_part = |part| self.part(part).iter().map(move |entry| counted_bytes(part, entry));
        Part::ALL.into_iter().flat_map(of_part).sum()
    }

    /// What fits in `max_bytes`, and had not run out `then`.
    pub(crate) fn within(mut self, max_bytes: usize, then: u32, now: u32) -> Self {
        self.drop_repeats();
        let is_fresh = |time: u32, days: u32| then.saturating_sub(time) <= days * DAY;
        self.part_mut(Part::Ids).retain(|entry| is_fresh(entry.time, DAYS_FOR_IDS));
        let ids_bytes = self.trim_ids(max_bytes / IDS_SHARE);

        let earlier = self.last_drop().filter(|&(time, _)| is_fresh(time, Self::DAYS));
        let taken = ids_bytes + self.trim_facts(max_bytes / FACTS_SHARE, then) + SPARE_BYTES;
        let dropped = self.trim_posts(max_bytes.saturating_sub(taken), then, now);
        let total = dropped.saturating_add(earlier.map_or(0, |(_, count)| count));
        let drop = if dropped > 0 { Some((now, total)) } else { earlier };
        let remark =
            drop.and_then(|(time, count)| Remark::Dropped(count).entry(time, Remark::JOURNAL));
        self.add(Part::Remarks, remark);
        self
    }

    /// When open posts last had no room, and how many in all.
    fn last_drop(&self) -> Option<(u32, usize)> {
        self.part(Part::Remarks).iter().rev().find_map(|entry| match Remark::read(&entry.text)? {
            Remark::Dropped(count) => Some((entry.time, count)),
            _ => None,
        })
    }

    /// Keeps the latest of equal entries. Of a comment without an id it keeps the earliest too, which
    /// is all that tells how old it is.
    pub(crate) fn drop_repeats(&mut self) {
        for (part, entries) in Part::ALL.into_iter().zip(&mut self.parts) {
            let mut first_and_last = HashMap::with_capacity(entries.len());
            for (index, entry) in entries.iter().enumerate() {
                first_and_last.entry(&entry.text[..]).or_insert((index, index)).1 = index;
            }
            let mut stays = vec![false; entries.len()];
            for (text, (first, last)) in first_and_last {
                let lacks_id =
                    || Sighting::read(text).is_some_and(|one| one.comment == Sighting::NO_ID);
                stays[first] = first != last && part == Part::Posts && lacks_id();
                stays[last] = true;
            }
            let mut stays = stays.into_iter();
            entries.retain(|_| stays.next() == Some(true));
        }
    }

    /// Keeps the latest viewer, and the latest ids that fit. Returns their bytes.
    fn trim_ids(&mut self, max_bytes: usize) -> usize {
        let entries = std::mem::take(self.part_mut(Part::Ids));
        let (mut viewers, ids): (Vec<Entry>, Vec<Entry>) =
            entries.into_iter().partition(|entry| entries::viewer(&entry.text).is_some());
        let best_first = viewers.pop().into_iter().chain(ids.into_iter().rev().take(MAX_IDS));
        self.add_within(Part::Ids, best_first, max_bytes)
    }

    /// Adds as many of `best_first` as fit in `max_bytes`, and returns their bytes.
    pub(super) fn add_within(
        &mut self,
        part: Part,
        best_first: impl Iterator<Item = Entry>,
        max_bytes: usize,
    ) -> usize {
        let mut bytes = 0;
        let fits = |entry: &Entry| {
            bytes += entry.bytes();
            bytes <= max_bytes
        };
        self.add(part, Vec::from_iter(best_first.take_while(fits)).into_iter().rev());
        self.part(part).iter().map(Entry::bytes).sum()
    }

    /// The posts that have been seen in the past 30 days, or were put off until then.
    pub(crate) fn recent_records(&self, now: u32) -> Vec<Record<'_>> {
        let mut records = self.records();
        records.retain(|record| {
            let put_off = record.progress.later.map_or(0, |(_, until)| until);
            !is_old(record.last_seen.1.max(put_off), now)
        });
        records
    }

    /// Keeps the posts that fit, with what belongs to them. Returns how many open ones do not.
    fn trim_posts(&mut self, max_bytes: usize, then: u32, now: u32) -> usize {
        let mut records = self.recent_records(then);
        records.sort_by_cached_key(|record| Reverse((is_open(record, now), record.last_seen.0)));
        let (sightings, mut bytes) = (self.part(Part::Posts), 0);
        let fitting = records.iter().take(Self::MAX_ENTRIES).take_while(|record| {
            let seen = record.group.seen.iter().map(|seen| sightings[seen.index].bytes());
            let others = attached(record).map(|(part, entry)| counted_bytes(part, entry));
            bytes += seen.chain(others).sum::<usize>();
            bytes <= max_bytes
        });
        let (kept, lost) = records.split_at(fitting.count());
        let dropped = lost.iter().filter(|record| is_open(record, now)).count();

        let mut stays = self.parts.each_ref().map(|entries| vec![false; entries.len()]);
        let subjects: HashSet<&str> =
            kept.iter().flat_map(attached).map(|(_, entry)| entry.subject()).collect();
        for seen in kept.iter().flat_map(|record| &record.group.seen) {
            stays[Part::Posts as usize][seen.index] = true;
        }
        for part in [Part::Done, Part::Excerpts, Part::Remarks] {
            let entries = self.part(part).iter();
            stays[part as usize] =
                entries.map(|entry| subjects.contains(entry.subject())).collect();
        }
        stays[Part::Ids as usize].fill(true);
        stays[Part::People as usize].fill(true);
        for (entries, stays) in self.parts.iter_mut().zip(stays) {
            let mut stays = stays.into_iter();
            entries.retain(|_| stays.next() == Some(true));
        }
        dropped
    }
}

/// A post's entries other than its sightings.
fn attached<'a>(record: &Record<'a>) -> impl Iterator<Item = (Part, &'a Entry)> {
    let parts = [
        (Part::Done, &record.ticks),
        (Part::Remarks, &record.remarks),
        (Part::Excerpts, &record.excerpts),
    ];
    parts.into_iter().flat_map(|(part, entries)| entries.iter().map(move |&entry| (part, entry)))
}

/// The bytes of `entry`, unless it notes that the user ticked a post, put it off or opened it.
fn counted_bytes(part: Part, entry: &Entry) -> usize {
    let is_free = match part {
        Part::Done => matches!(Tick::read(entry).event, Event::ByHand(_) | Event::Later(_)),
        Part::Remarks => Remark::read(&entry.text) == Some(Remark::Opened),
        _ => false,
    };
    if is_free { 0 } else { entry.bytes() }
}

/// Whether a post is still to answer, as far as that can be told without the lists.
fn is_open(record: &Record, now: u32) -> bool {
    let all = record.writings();
    record.sightings().any(|seen| {
        seen.writing().is_some_and(|writing| record.progress.done_at(writing, &all).is_none())
            && !record.time_of(seen).is_some_and(|time| is_old(time, now))
    })
}
