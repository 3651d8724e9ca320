//! What storage holds at one moment, and the settings that follow from it.
//!
//! Two steps lead there. `merge::synced` says what sync ought to hold, and `merge::draft` adds the
//! edits that this device has not sent.

use super::format::first_keys::FirstKeys;
use super::format::local::{KEYS, Local, Receipt};
use super::format::revision::Stamp;
use super::format::size::QUOTA;
use super::format::sync::{self, Condition, Document};
use super::format::turns::Turns;
use super::merge::draft::{before_edits_of, with_unsent_edits};
use super::merge::synced::Synced;
use super::save::outgoing;
use super::{Area, Current, Items, Storage, SyncedDates};
use crate::{Preferences, Rhythms, Settings};

/// Where the settings stand between this device and sync.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyncStatus {
    /// Sync holds them.
    Synced,
    /// They are on this device, and wait to be sent.
    Unsent,
    /// They are on this device, and too large for sync.
    TooLarge,
    /// Another device's change has arrived only in part. The last whole settings are in use.
    Arriving,
    /// A later release wrote them. They are not to be changed.
    Newer,
}

/// Both storage areas, read together.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub(crate) local: Local,
    pub(crate) sync: Synced,
    /// The keys of sync's chunks, and whether each is blank.
    pub(crate) chunks: Vec<(String, bool)>,
    /// There are edits that no known send has carried.
    pub(crate) has_edits: bool,
    pub(crate) turns: Turns,
    /// The edits of switches and rhythms that sync has lost.
    pub(crate) lost_turns: Items,
    sync_bytes: usize,
    /// Those of them that the switches and the rhythms take.
    pub(crate) other_bytes: usize,
    settings: Settings,
    preferences: Preferences,
    pub(crate) rhythms: Rhythms,
    /// They give way to the lists, and so are not among the bytes.
    pub(crate) dates: SyncedDates,
}

impl Snapshot {
    /// Reads storage.
    pub async fn load(storage: &impl Storage) -> Result<Self, String> {
        let mut retries = 3;
        loop {
            let (local, sync) = (storage.pick(Area::Local, &KEYS), storage.get(Area::Sync));
            let snapshot = Self::of(&local.await?, &sync.await?);
            // Sync is newer than the receipts if a send came between the two answers.
            let recorded = snapshot.local.recorded_sends().map(|stamp| stamp.serial).max();
            let in_sync =
                snapshot.local.own_send_in(&snapshot.sync.found).map(|stamp| stamp.serial);
            if retries == 0 || in_sync <= recorded {
                return Ok(snapshot);
            }
            retries -= 1;
        }
    }

    /// Whether a change to `key` can change a snapshot.
    pub fn depends_on(area: Area, key: &str) -> bool {
        area == Area::Sync || KEYS.contains(&key)
    }

    /// Makes sense of the items in both areas, whatever they are.
    pub fn of(local_items: &Items, sync_items: &Items) -> Self {
        let local = Local::read(local_items);
        let sync = Synced::of(&local, sync_items);
        let edited = with_unsent_edits(&local, &sync.document, &sync.settings);
        let turns = Turns::read(local_items, sync_items);
        let lost_turns = turns.missing_from(sync_items);
        let mut own_keys = sync_items.clone();
        let (dates, sync_bytes) = (SyncedDates::take_from(&mut own_keys), sync::bytes(&own_keys));
        own_keys.extend(lost_turns.clone());
        Self {
            has_edits: edited.is_some() || sync.lacks_own_send,
            settings: edited.unwrap_or_else(|| sync.settings.clone()),
            preferences: Preferences::read(local_items, &own_keys),
            rhythms: Rhythms::read(local_items, &own_keys),
            other_bytes: sync::other_bytes(&own_keys),
            turns,
            lost_turns,
            chunks: sync::chunks(sync_items),
            sync_bytes,
            dates,
            local,
            sync,
        }
    }

    /// The settings to show and to use.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The settings that have keys of their own.
    pub fn preferences(&self) -> Preferences {
        self.preferences
    }

    /// The settings that the record of format 1 does not have.
    pub(crate) fn others(&self) -> (Preferences, Rhythms) {
        (self.preferences, self.rhythms.clone())
    }

    /// All settings, as readers get them.
    pub(crate) fn current(&self) -> Current {
        Current {
            settings: self.settings.clone(),
            preferences: self.preferences,
            rhythms: self.rhythms.clone(),
        }
    }

    /// Where the settings stand between this device and sync.
    pub fn sync_status(&self) -> SyncStatus {
        if self.is_newer() {
            SyncStatus::Newer
        } else if self.is_unsent() && !outgoing::fits(self) {
            SyncStatus::TooLarge
        } else if self.sync.condition == Condition::Torn || self.is_unsent() && self.awaits_keys() {
            SyncStatus::Arriving
        } else if self.is_unsent() {
            SyncStatus::Unsent
        } else {
            SyncStatus::Synced
        }
    }

    /// Whether sync has lost something that this device has kept. [`send`](super::send) mends that.
    pub fn needs_repair(&self) -> bool {
        self.sync.is_behind()
    }

    /// Whether the settings have something that sync has not.
    pub(crate) fn is_unsent(&self) -> bool {
        self.has_edits || self.sync.is_behind()
    }

    /// How full sync is, in percent, rounded up.
    pub fn sync_used(&self) -> usize {
        (self.sync_bytes * 100).div_ceil(QUOTA).min(100)
    }

    /// Whether a later release wrote any of this. Then nothing may be written over.
    pub(crate) fn is_newer(&self) -> bool {
        self.local.newer || self.sync.condition == Condition::Newer
    }

    /// Whether more of another device's send may be on its way. Where another device is known, what
    /// looks like a write from outside may be the first of its keys.
    pub(crate) fn awaits_keys(&self) -> bool {
        let is_foreign = |stamp: &Stamp| stamp.serial > 0 && Some(*stamp) != self.own_send();
        self.sync.condition == Condition::Torn
            || self.has_outside_write() && self.sync.document.sends.iter().any(is_foreign)
    }

    pub(crate) fn has_outside_write(&self) -> bool {
        self.sync.outside != FirstKeys::default()
    }

    /// Whether sync's keys are not those of one send.
    pub(crate) fn is_mixed(&self) -> bool {
        let Synced { condition, has_stray_key, .. } = self.sync;
        condition == Condition::Torn || has_stray_key && !self.sync.is_behind()
    }

    /// `synced` as it is before the unsent edits, which lead to `wanted`.
    pub(crate) fn start_of_edits(&self, wanted: &Settings, synced: &Settings) -> Settings {
        let draft = self.local.draft.as_ref().filter(|_| self.has_edits);
        draft.map_or_else(|| synced.clone(), |draft| before_edits_of(draft, wanted, synced))
    }

    /// The settings as they were before sync last changed, if that changed them.
    pub(crate) fn previous(&self) -> Option<Settings> {
        let is_new = |whole: &&Document| whole.settings != self.sync.settings;
        let then = self.local.whole.as_ref().filter(is_new)?;
        // A write from outside stays on top of these until it is sent on, and is news only at first.
        if *then == self.sync.document && self.local.outside_since.is_some() {
            return None;
        }
        let settings =
            with_unsent_edits(&self.local, then, &then.settings).unwrap_or(then.settings.clone());
        (settings != self.settings).then_some(settings)
    }

    /// The latest send from this device that sync takes in.
    pub(crate) fn own_send(&self) -> Option<Stamp> {
        self.local.own_send_in(&self.sync.document)
    }

    /// The receipt for that send.
    pub(crate) fn landed(&self) -> Option<&Receipt> {
        self.local.landed(&self.sync.document)
    }
}
