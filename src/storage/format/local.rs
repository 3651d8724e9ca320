//! The layout of `storage.local`: the draft, and what is known of its way to sync.

use serde_json::Value;

use super::record::{self, array, number, object};
use super::revision::{Revision, Stamp};
use super::sync::Document;
use crate::Preferences;
use crate::Settings;
use crate::storage::merge::rescue::DroppedLines;
use crate::storage::{FORMAT, Items};

pub(crate) const DRAFT: &str = "icDraft";
pub(crate) const SENDING: &str = "icSending";
pub(crate) const SENT: &str = "icSent";
pub(crate) const WHOLE: &str = "icWhole";
pub(crate) const TORN_SINCE: &str = "icTornSince";
pub(crate) const DROPPED_LINES: &str = "icDisplaced";
pub(crate) const REFILLED: &str = "icRefilled";
pub(crate) const KEYS: [&str; 9] = [
    DRAFT,
    SENDING,
    SENT,
    WHOLE,
    TORN_SINCE,
    DROPPED_LINES,
    REFILLED,
    Preferences::KEYS[0],
    Preferences::KEYS[1],
];

/// Everything on the device.
#[derive(Clone, Debug, Default)]
pub(crate) struct Local {
    pub draft: Option<Draft>,
    /// Written before a send, in case the page dies before it can write `sent`.
    pub sending: Option<Receipt>,
    pub sent: Option<Receipt>,
    /// The last whole document seen in sync. It stands in while sync is torn or empty.
    pub whole: Option<Document>,
    pub torn_since: Option<u32>,
    pub dropped_lines: Option<DroppedLines>,
    /// Sync was emptied and has been written again, and the user has yet to be told.
    pub refilled: bool,
    pub preferences: Preferences,
    pub newer: bool,
}

/// The settings as last edited on this device. No one deletes it.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    pub revision: Revision,
    /// The latest drafts of other pages that this one takes in.
    pub includes: Vec<Revision>,
    /// The latest send from this device when the edit began.
    pub after: Option<Stamp>,
    /// The latest send from this device that `base` takes in.
    pub seen: Option<Stamp>,
    /// The synced settings that the edit started from.
    pub base: Settings,
    pub settings: Settings,
}

/// A send.
#[derive(Clone, Debug)]
pub(crate) struct Receipt {
    pub stamp: Stamp,
    /// The draft's settings as they were then.
    pub settings: Settings,
    /// What went to sync: those, merged with what it held.
    pub merged: Settings,
}

impl Local {
    pub fn read(items: &Items) -> Self {
        let ours =
            |key| items.get(key).filter(|value| value.is_object() && !record::is_newer(value));
        Self {
            draft: ours(DRAFT).and_then(Draft::read),
            sending: ours(SENDING).and_then(Receipt::read),
            sent: ours(SENT).and_then(Receipt::read),
            whole: ours(WHOLE).map(|whole| Document {
                settings: record::read(&whole["settings"]),
                sends: array(&whole["sends"]).iter().filter_map(Stamp::read).collect(),
            }),
            torn_since: items.get(TORN_SINCE).and_then(number),
            dropped_lines: items.get(DROPPED_LINES).and_then(DroppedLines::read),
            refilled: items.get(REFILLED).is_some_and(|flag| flag == true),
            preferences: Preferences::read(items, &Items::new()),
            newer: items.values().any(record::is_newer),
        }
    }

    /// A device is named after the page that made its first draft to be sent.
    pub fn device(&self) -> Option<u32> {
        self.sent.as_ref().or(self.sending.as_ref()).map(|receipt| receipt.stamp.device)
    }
}

impl Draft {
    fn read(value: &Value) -> Option<Self> {
        Some(Self {
            revision: Revision::read(&value["revision"])?,
            includes: array(&value["includes"]).iter().filter_map(Revision::read).collect(),
            after: Stamp::read(&value["after"]),
            seen: Stamp::read(&value["seen"]),
            base: record::read(&value["base"]),
            settings: record::read(value.get("settings")?),
        })
    }

    pub fn write(&self) -> Value {
        Value::Object(object([
            ("format", FORMAT.into()),
            ("revision", self.revision.write()),
            ("includes", self.includes.iter().map(|revision| revision.write()).collect()),
            ("after", self.after.map(Stamp::write).into()),
            ("seen", self.seen.map(Stamp::write).into()),
            ("base", record::write(&self.base)),
            ("settings", record::write(&self.settings)),
        ]))
    }

    /// This draft's revision, then those that it takes in.
    pub fn lineage(&self) -> impl Iterator<Item = Revision> {
        std::iter::once(self.revision).chain(self.includes.iter().copied())
    }

    pub fn builds_on(&self, earlier: Revision) -> bool {
        self.lineage().any(|own| own.page == earlier.page && own.number >= earlier.number)
    }
}

impl Receipt {
    fn read(value: &Value) -> Option<Self> {
        let stamp = Stamp::read(&value["stamp"])?;
        Some(Self {
            stamp,
            settings: record::read(&value["settings"]),
            merged: record::read(&value["merged"]),
        })
    }

    pub fn write(&self) -> Value {
        Value::Object(object([
            ("format", FORMAT.into()),
            ("stamp", self.stamp.write()),
            ("settings", record::write(&self.settings)),
            ("merged", record::write(&self.merged)),
        ]))
    }
}

pub(crate) fn write_whole(document: &Document) -> Value {
    Value::Object(object([
        ("format", FORMAT.into()),
        ("settings", record::write(&document.settings)),
        ("sends", document.sends.iter().map(|stamp| stamp.write()).collect()),
    ]))
}
