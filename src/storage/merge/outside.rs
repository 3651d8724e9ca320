//! Tells whether the original extension's three keys were written by a send or from *outside*, such
//! as by the original itself or by a script.
//!
//! Those keys travel on their own, and do not say who wrote them. So a value counts as from outside
//! unless a send that this device knows has it. As its send may only be late, such a value is shown
//! at once but not stored in the settings, and sends leave its key alone. It becomes part of the
//! settings when the user edits it: see [`adoption`](super::adoption).

use serde::{Deserialize, Serialize};

use crate::Settings;
use crate::storage::format::first_keys::FirstKeys;
use crate::storage::format::json::integers;

/// How many values of other devices' sends are waited for at once.
const MAX_AWAITED: usize = 32;

/// What this device knows of the three keys' values, as hashes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct KnownValues {
    /// The values that sends had put in the keys when sync was last read.
    #[serde(deserialize_with = "integers")]
    held: Vec<u32>,
    /// The values that were in the keys then, and came from outside.
    #[serde(deserialize_with = "integers")]
    outside: Vec<u32>,
    /// The values that other devices' sends have written, and that have not arrived yet.
    #[serde(deserialize_with = "integers")]
    awaited: Vec<u32>,
}

/// What has happened to the settings since sync was last read.
pub(super) struct SinceLastRead<'a> {
    /// The settings that the device had, if any.
    pub before: Option<&'a Settings>,
    pub now: &'a Settings,
    /// The settings in sync, if all of their keys have arrived.
    pub in_sync: Option<&'a Settings>,
    /// The hashes of the values that newly arrived sends have written to the three keys.
    pub announced: Vec<u32>,
    /// Only some keys of a send have come, or two sends have crossed.
    pub is_unsettled: bool,
}

impl KnownValues {
    /// What is known once sync holds `keys`, of which those in `outside` came from outside.
    pub fn holding(&self, keys: &FirstKeys, outside: &FirstKeys) -> Self {
        let outside: Vec<u32> = outside.hashes().into_iter().flatten().collect();
        let held =
            keys.hashes().into_iter().flatten().filter(|value| !outside.contains(value)).collect();
        Self { held, outside, awaited: self.awaited.clone() }
    }

    /// Returns those of `keys` that came from outside, and what is known from now on.
    pub(super) fn find_outside_writes(
        &self,
        keys: &FirstKeys,
        since: SinceLastRead,
    ) -> (FirstKeys, Self) {
        let hashes = |settings: &Settings| FirstKeys::of(settings).hashes();
        let (values, before, now) = (keys.hashes(), since.before.map(hashes), hashes(since.now));
        let mut awaited: Vec<u32> = since.announced.iter().chain(&self.awaited).copied().collect();
        let own = since.in_sync.map(hashes).into_iter().chain([now]).flatten().flatten();
        let known: Vec<u32> = own.chain(self.held.iter().chain(&awaited).copied()).collect();

        let is_outside = [0, 1, 2].map(|key| {
            // If a send has just changed this setting, the key's new value is on its way.
            let is_overtaken = before.is_some_and(|before| before[key] != now[key]);
            let is_unexplained = |value| {
                !known.contains(&value) && (!since.is_unsettled || self.outside.contains(&value))
            };
            values[key].is_some_and(is_unexplained) && !is_overtaken
        });
        let mut outside = keys.clone().only(is_outside);
        outside.names.take_if(|_| keys.points_elsewhere());
        // A value that is in its key is no longer waited for, unless this device put it there to
        // repair sync. The sender's own write of it may then still arrive.
        awaited.retain(|value| {
            let is_own = self.held.contains(value) && !since.announced.contains(value);
            is_own || !values.contains(&Some(*value))
        });
        awaited.truncate(MAX_AWAITED);
        let known = Self { awaited, ..Self::default() }.holding(keys, &outside);
        (outside, known)
    }
}
