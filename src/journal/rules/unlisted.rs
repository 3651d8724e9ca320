//! Gives someone who leaves the lists a day to come back, before their entries are deleted.
//!
//! A cut and paste, or a deletion and its undoing, takes people off the lists for a moment.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::fingerprint::Fingerprint;
use crate::journal::lines::DAY;
use crate::journal::{Journal, entries};
use crate::storage::Items;
use crate::storage::format::json;
use crate::{Classifier, Person};

pub const KEY: &str = "icJournal.unlisted";

/// For a hash of each unlisted person who has entries, since when they are known to be unlisted.
pub struct Unlisted(BTreeMap<String, u32>);

impl Unlisted {
    pub fn read(local: &Items) -> Self {
        Self(json::read(local, KEY).unwrap_or_default())
    }

    /// The item that stores this, which is null if there is no one.
    pub fn item(&self) -> (String, Value) {
        (KEY.to_owned(), if self.0.is_empty() { Value::Null } else { json::write(&self.0) })
    }

    /// Whether anyone's day is over.
    pub fn has_expired(&self, now: u32) -> bool {
        self.0.values().any(|&since| is_over(since, now))
    }

    /// Notes who in `journal` is not listed now, and deletes those whose day is over.
    pub fn update(&mut self, journal: &mut Journal, classifier: &Classifier, now: u32) {
        let earlier = std::mem::take(&mut self.0);
        journal.retain_people(|person| {
            if classifier.lists(person) {
                return true;
            }
            let hash = hash(person);
            // A time from a clock that ran ahead starts over.
            let since = earlier.get(&hash).map_or(now, |&since| since.min(now));
            let stays = !is_over(since, now);
            self.0.extend(stays.then_some((hash, since)));
            stays
        });
    }
}

fn is_over(since: u32, now: u32) -> bool {
    now.saturating_sub(since) >= DAY
}

fn hash(person: &Person) -> String {
    Fingerprint::of(&person.name).and(&entries::link(person.profile.as_ref())).to_hex()
}
