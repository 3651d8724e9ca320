//! Works out which dates the journal and sync have to take from each other.
//!
//! Sync has one value for all devices, and the last write wins. So each device takes into its journal
//! what that lacks, and writes again whenever sync lacks something of its own.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use inner_circle::journal::{AllDates, Dated, Dates, Journal};
use inner_circle::roster::Roster;
use inner_circle::storage::SyncedDates;

use super::format::{self, Hash, NOTE_LENGTH};

/// A note from further ahead has a wrong clock behind it, and waits in sync for its time.
const MAX_SECONDS_AHEAD: u32 = 86_400;

/// What the journal and sync have to take from each other.
pub struct Exchange {
    pub incoming: Journal,
    /// The new value for sync, if it needs one.
    pub outgoing: Option<String>,
    /// The listed people who have dates. Someone who leaves these is taken out of sync. Any other
    /// hash is left alone there, as its list may be on its way.
    pub known: BTreeSet<Hash>,
}

impl Exchange {
    /// `known` is what the last exchange gave.
    pub fn new(
        (roster, own): (&Roster, &AllDates),
        synced: &SyncedDates,
        known: &BTreeSet<Hash>,
        now: u32,
    ) -> Self {
        let in_sync = BTreeSet::from_iter(format::read(&synced.text));
        let mut everyone = BTreeMap::<Hash, Vec<Dated>>::new();
        in_sync.iter().for_each(|&(hash, one)| everyone.entry(hash).or_default().push(one));

        let (mut incoming, mut listed) = (Vec::new(), BTreeSet::new());
        for row in roster.rows() {
            let (hash, own) = (format::hash(row), own.of(row));
            let both: Dates =
                everyone.remove(&hash).into_iter().flatten().chain(own.iter()).collect();
            let is_new = |one: &Dated| {
                one.noted.saturating_sub(now) <= MAX_SECONDS_AHEAD
                    && own.iter().all(|old| old != *one)
            };
            incoming.extend(both.needed(now).filter(is_new).map(|one| (row.person(), one)));
            if both != Dates::default() {
                listed.insert(hash);
                everyone.insert(hash, both.iter().collect());
            }
        }
        let has_left = |hash: &Hash| known.contains(hash) && !listed.contains(hash);
        everyone.retain(|hash, _| !has_left(hash));

        let wanted = most_needed(everyone, synced.room / NOTE_LENGTH, now);
        let is_due = wanted.iter().any(|note| !in_sync.contains(note))
            || in_sync.iter().any(|(hash, _)| has_left(hash))
            || synced.text.len() > synced.room;
        let outgoing = is_due.then(|| format::write(&wanted));
        Self { incoming: Journal::of_dates(incoming), outgoing, known: listed }
    }
}

/// At most `count` notes: those that are not outdated before the others, and of each the newest.
fn most_needed(everyone: BTreeMap<Hash, Vec<Dated>>, count: usize, now: u32) -> Vec<(Hash, Dated)> {
    let mut ranked = Vec::new();
    for (hash, notes) in everyone {
        let dates = Dates::from_iter(notes);
        let lasting: Vec<Dated> = dates.needed(u32::MAX).collect();
        ranked.extend(dates.needed(now).map(|one| Reverse((lasting.contains(&one), one, hash))));
    }
    ranked.sort_unstable();
    ranked.into_iter().take(count).map(|Reverse((_, one, hash))| (hash, one)).collect()
}
