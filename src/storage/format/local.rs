//! The layout of `storage.local`: the draft, and what is known of its way to sync.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::json::{self, or_default, readable_items};
use super::revision::{Revision, Seen, Stamp};
use super::sync::Document;
use super::turns::{self, Turns};
use crate::storage::merge::adoption::Adoption;
use crate::storage::merge::outside::KnownValues;
use crate::storage::{Items, merge};
use crate::{Preferences, Rhythms, Settings};

pub(crate) const DRAFT: &str = "icDraft";
pub(crate) const SENDING: &str = "icSending";
pub(crate) const SENT: &str = "icSent";
pub(crate) const WHOLE: &str = "icWhole";
pub(crate) const TORN_SINCE: &str = "icTornSince";
pub(crate) const OUTSIDE_SINCE: &str = "icOutsideSince";
pub(crate) const MENDS: &str = "icMends";
pub(crate) const KNOWN_VALUES: &str = "icKnownValues";
pub(crate) const ADOPTIONS: &str = "icDisplaced";
pub(crate) const JOINED: &str = "icJoined";
pub(crate) const REFILLED: &str = "icRefilled";
pub(crate) const KEYS: [&str; 17] = [
    DRAFT,
    SENDING,
    SENT,
    WHOLE,
    TORN_SINCE,
    OUTSIDE_SINCE,
    MENDS,
    KNOWN_VALUES,
    ADOPTIONS,
    JOINED,
    turns::COPY,
    REFILLED,
    Rhythms::COPY,
    Preferences::KEYS[0],
    Preferences::KEYS[1],
    Preferences::KEYS[2],
    Preferences::KEYS[3],
];

/// What the device has under those keys.
#[derive(Clone, Debug, Default)]
pub(crate) struct Local {
    pub draft: Option<Draft>,
    /// Release 1.1 wrote this before a send, and `sent` after it.
    pub sending: Option<Receipt>,
    pub sent: Option<Receipt>,
    /// All sends that the device knows of, merged. Its own are here before they are in sync.
    pub whole: Option<Document>,
    /// Since when sync's keys have not fitted together, in seconds.
    pub torn_since: Option<u32>,
    /// Since when one of them has had a value from outside.
    pub outside_since: Option<u32>,
    /// How many sends in a row have written over keys that did not fit together.
    pub mends: u32,
    pub known_values: KnownValues,
    pub adoptions: Vec<Adoption>,
    /// Lists were joined, and the user has yet to be told.
    pub joined: bool,
    /// Sync was emptied and has been written again, and the user has yet to be told.
    pub refilled: bool,
    pub preferences: Preferences,
    pub rhythms: Rhythms,
    pub turns: Turns,
    /// A later release wrote some of this.
    pub newer: bool,
}

/// The settings as last edited on this device. Lists that are too large for sync are only here.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Draft {
    pub revision: Revision,
    /// The latest drafts of other writers that this one takes in.
    #[serde(default, deserialize_with = "readable_items")]
    pub includes: Vec<Revision>,
    /// The latest send from this device when the edit began.
    #[serde(default, deserialize_with = "or_default")]
    pub after: Option<Stamp>,
    /// The synced settings that the edit started from.
    #[serde(default)]
    pub base: Settings,
    pub settings: Settings,
}

/// Which state of the draft this device has last sent.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Receipt {
    pub stamp: Stamp,
    /// The draft's settings as they were then.
    #[serde(default)]
    pub settings: Settings,
    /// What the draft had started from.
    #[serde(default)]
    pub base: Settings,
    /// What went to sync: those, merged with what it held.
    #[serde(default)]
    pub merged: Settings,
}

/// Release 1.1's record of the lines that a changed `icNames` dropped.
#[derive(Deserialize)]
struct DroppedLines {
    lines: String,
    send: Stamp,
    #[serde(default, deserialize_with = "or_default")]
    since: Option<u32>,
}

fn read_adoptions(items: &Items, whole: Option<&Document>) -> Vec<Adoption> {
    let earlier = |DroppedLines { lines, send, since }| {
        let mut gained = merge::without_lists(&whole?.settings);
        gained.circles.truncate(1);
        let lost =
            lines.lines().map(|line| (line.to_owned(), Seen::from_iter([send.id()]))).collect();
        Some(vec![Adoption { names: 0, send: send.id(), gained, lost, since }])
    };
    json::read(items, ADOPTIONS)
        .or_else(|| earlier(json::read(items, ADOPTIONS)?))
        .unwrap_or_default()
}

impl Local {
    pub fn read(items: &Items) -> Self {
        let whole = read_record(items, WHOLE);
        Self {
            draft: read_record(items, DRAFT),
            sending: read_record(items, SENDING),
            sent: read_record(items, SENT),
            adoptions: read_adoptions(items, whole.as_ref()),
            whole,
            torn_since: json::read(items, TORN_SINCE),
            outside_since: json::read(items, OUTSIDE_SINCE),
            mends: json::read(items, MENDS).unwrap_or_default(),
            known_values: json::read(items, KNOWN_VALUES).unwrap_or_default(),
            joined: json::read(items, JOINED).unwrap_or(false),
            refilled: json::read(items, REFILLED).unwrap_or(false),
            preferences: Preferences::read(items, &Items::new()),
            rhythms: Rhythms::read(items, &Items::new()),
            turns: Turns::read(items, &Items::new()),
            newer: items.values().any(json::is_newer),
        }
    }

    /// This device's number, once it has sent anything. It is that of the first draft's writer.
    pub fn device(&self) -> Option<u32> {
        self.sent.as_ref().or(self.sending.as_ref()).map(|receipt| receipt.stamp.device)
    }

    /// The sends that this device has a receipt for.
    pub fn recorded_sends(&self) -> impl Iterator<Item = Stamp> {
        self.sending.iter().chain(&self.sent).map(|receipt| receipt.stamp)
    }

    /// The latest send from this device that `synced` takes in.
    pub fn own_send_in(&self, synced: &Document) -> Option<Stamp> {
        synced.send_of(self.device().or(self.draft.as_ref().map(|draft| draft.revision.page))?)
    }

    /// The receipt for the latest send from this device.
    pub fn landed(&self, synced: &Document) -> Option<&Receipt> {
        let has_landed = |sending: &&Receipt| Some(sending.stamp) == self.own_send_in(synced);
        self.sending.as_ref().filter(has_landed).or(self.sent.as_ref())
    }
}

/// The object under `key`, unless it is junk or from a later release.
fn read_record<T: DeserializeOwned>(items: &Items, key: &str) -> Option<T> {
    let record = items.get(key).filter(|value| value.is_object() && !json::is_newer(value))?;
    T::deserialize(record).ok()
}

impl Draft {
    /// This draft's revision, then those that it takes in.
    pub fn lineage(&self) -> impl Iterator<Item = Revision> {
        std::iter::once(self.revision).chain(self.includes.iter().copied())
    }

    pub fn builds_on(&self, earlier: Revision) -> bool {
        self.lineage().any(|own| own.page == earlier.page && own.number >= earlier.number)
    }
}
