//! What storage holds at one moment, and the settings that follow from it.

use crate::storage::format::local::{Draft, DroppedLines, KEYS, Local, Receipt};
use crate::storage::format::revision::{Revision, Stamp};
use crate::storage::format::size::QUOTA;
use crate::storage::format::sync::{self, Condition, Document, MAX_DEVICES};
use crate::storage::merge::rescue::{RepairNeeded, Rescued};
use crate::storage::{Area, Items, Storage, merge};
use crate::{Preferences, Settings};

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

/// What has become of the draft.
enum DraftStatus<'a> {
    /// No send has carried any of it.
    Unsent,
    /// This send carried an earlier state of it.
    PartlySent(&'a Receipt),
    /// Sync takes it in.
    Sent,
    /// Another device wrote over this one's send without having seen it.
    Overwritten(Option<&'a Receipt>),
}

/// Both storage areas, read together.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub(crate) local: Local,
    pub(crate) condition: Condition,
    /// What sync holds, or what stands in for it.
    pub(crate) synced: Document,
    /// The keys of sync's chunks, and whether each is blank.
    pub(crate) chunks: Vec<(String, bool)>,
    pub(crate) repair: RepairNeeded,
    unamended: Document,
    pub(crate) dropped_lines: Option<DroppedLines>,
    /// The settings have something that sync has not.
    pub(crate) unsent: bool,
    sync_bytes: usize,
    settings: Settings,
    preferences: Preferences,
}

impl Snapshot {
    /// Reads storage.
    pub async fn load(storage: &impl Storage) -> Result<Self, String> {
        let mut retries = 3;
        loop {
            // Asked for in this order, sync is never older than the record of what was sent to it.
            let (local, sync) = (storage.pick(Area::Local, &KEYS), storage.get(Area::Sync));
            let snapshot = Self::of(&local.await?, &sync.await?);
            let recorded = [&snapshot.local.sending, &snapshot.local.sent].into_iter().flatten();
            let recorded = recorded.map(|receipt| receipt.stamp.serial).max();
            if retries == 0 || snapshot.own_send().map(|stamp| stamp.serial) <= recorded {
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
    pub fn of(local: &Items, sync: &Items) -> Self {
        let (preferences, local) = (Preferences::read(local, sync), Local::read(local));
        let Rescued { document: synced, condition, repair, unamended, dropped_lines } =
            Rescued::of(&local, sync);
        let mut snapshot = Self {
            settings: synced.settings.clone(),
            preferences,
            unsent: repair.any(),
            repair,
            unamended,
            dropped_lines,
            chunks: sync::chunks(sync),
            sync_bytes: sync::bytes(sync),
            local,
            condition,
            synced,
        };
        if let Some(merged) =
            snapshot.local.draft.as_ref().and_then(|draft| snapshot.merged_with(draft))
        {
            snapshot.settings = merged;
            snapshot.unsent = true;
        }
        snapshot
    }

    /// The settings to show and to use.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The settings that have keys of their own.
    pub fn preferences(&self) -> Preferences {
        self.preferences
    }

    /// Where they stand.
    pub fn sync_status(&self) -> SyncStatus {
        if self.is_newer() {
            SyncStatus::Newer
        } else if self.unsent && sync::write(&self.outgoing(0).1).is_none() {
            SyncStatus::TooLarge
        } else if self.condition == Condition::Torn || self.unsent && self.awaits_keys() {
            SyncStatus::Arriving
        } else if self.unsent {
            SyncStatus::Unsent
        } else {
            SyncStatus::Synced
        }
    }

    /// Whether sync has lost something that this device has kept. [`send`](crate::storage::send) mends that.
    pub fn needs_repair(&self) -> bool {
        self.repair.any()
    }

    /// How full sync is, in percent, rounded up.
    pub fn sync_used(&self) -> usize {
        (self.sync_bytes * 100).div_ceil(QUOTA).min(100)
    }

    pub(crate) fn is_newer(&self) -> bool {
        self.local.newer || self.condition == Condition::Newer
    }

    /// Whether more of another device's send may be on its way. Where another device is known, a
    /// changed `icNames` may be the first of its keys, and not a write from outside.
    pub(crate) fn awaits_keys(&self) -> bool {
        let is_shared = || self.synced.sends.iter().any(|stamp| Some(*stamp) != self.own_send());
        self.condition == Condition::Torn || self.condition == Condition::Amended && is_shared()
    }

    /// What is sure to be in sync, or to have been: it leaves out keys that may be on their way.
    pub(crate) fn sure(&self) -> &Document {
        if self.awaits_keys() { &self.unamended } else { &self.synced }
    }

    /// What a new draft starts from. A line in it that sync lacks later counts as deleted.
    pub(crate) fn base(&self) -> Settings {
        let base = merge::narrowed(&self.sure().settings, &self.synced.settings);
        if self.condition != Condition::Torn || self.local.sending.is_none() {
            return base;
        }
        // What stands in for a torn sync takes in the last send, which may have failed.
        merge::narrowed(&base, &self.local.whole.clone().unwrap_or_default().settings)
    }

    /// The settings as they were before sync last changed, if that changed them.
    pub(crate) fn previous(&self) -> Option<Settings> {
        let whole = self.local.whole.as_ref().filter(|&whole| *whole != self.synced)?;
        self.settings_under(whole)
    }

    /// The settings as they would be if sync held `whole`, where that makes a difference.
    fn settings_under(&self, whole: &Document) -> Option<Settings> {
        let then = Self { synced: whole.clone(), condition: Condition::Whole, ..self.clone() };
        let merged = self.local.draft.as_ref().and_then(|draft| then.merged_with(draft));
        Some(merged.unwrap_or(then.synced.settings)).filter(|then| *then != self.settings)
    }

    /// The latest send from this device that sync's settings take in.
    pub(crate) fn own_send(&self) -> Option<Stamp> {
        let device =
            self.local.device().or(self.local.draft.as_ref().map(|draft| draft.revision.page))?;
        self.synced.send_of(device)
    }

    /// The latest send from this device that is known to have reached sync.
    pub(crate) fn landed(&self) -> Option<&Receipt> {
        let sending = self.local.sending.as_ref();
        sending
            .filter(|sending| Some(sending.stamp) == self.own_send())
            .or(self.local.sent.as_ref())
    }

    fn fate_of(&self, draft: &Draft) -> DraftStatus<'_> {
        let (landed, own) = (self.landed(), self.own_send());
        let mut sends = [draft.after, landed.map(|landed| landed.stamp)].into_iter().flatten();
        let is_lost = |stamp: Stamp| !own.is_some_and(|own| own.covers(stamp));
        let made_good = |stamp: Stamp| draft.after == Some(stamp) && draft.seen == own;
        let carried_part = |landed: &&Receipt| {
            // A send that only mended sync carried nothing that the draft did not start from.
            let revision = landed.stamp.revision;
            draft.after.is_none_or(|after| after.revision != revision) && draft.builds_on(revision)
        };
        if sends.any(|stamp| is_lost(stamp) && !made_good(stamp)) {
            return DraftStatus::Overwritten(landed);
        }
        match landed.filter(carried_part) {
            Some(landed) if landed.stamp.revision == draft.revision => DraftStatus::Sent,
            Some(landed) => DraftStatus::PartlySent(landed),
            None => DraftStatus::Unsent,
        }
    }

    /// `draft` merged with sync, or `None` where sync takes it in.
    fn merged_with(&self, draft: &Draft) -> Option<Settings> {
        let theirs = &self.synced.settings;
        match self.fate_of(draft) {
            DraftStatus::Sent => None,
            DraftStatus::Unsent => Some(merge::settings(&draft.base, &draft.settings, theirs)),
            DraftStatus::PartlySent(sent) => {
                let shown = merge::union(&sent.settings, &draft.settings, &sent.merged);
                let base = merge::narrowed(&sent.settings, &shown);
                Some(merge::settings(&base, &draft.settings, theirs))
            }
            DraftStatus::Overwritten(landed) => {
                let mut ours = draft.settings.clone();
                for circle in &mut ours.circles {
                    let sent = landed.and_then(|landed| landed.merged.circle(circle.id));
                    circle.list = merge::append(&circle.list, sent.map_or("", |sent| &sent.list));
                }
                Some(merge::union(&draft.base, &ours, theirs))
            }
        }
    }

    /// What a send would record on the device, and what it would write to sync.
    /// A device that has never edited or sent is named `random`.
    pub(crate) fn outgoing(&self, random: u32) -> (Receipt, Document) {
        let draft = self.local.draft.as_ref();
        let revision = draft.map_or(Revision { number: 0, page: random }, |draft| draft.revision);
        let recorded = [&self.local.sending, &self.local.sent]
            .into_iter()
            .flatten()
            .map(|receipt| receipt.stamp);
        let serial = recorded
            .chain(self.own_send())
            .chain(draft.and_then(|draft| draft.after))
            .map(|stamp| stamp.serial)
            .max();
        let stamp = Stamp {
            device: self.local.device().unwrap_or(revision.page),
            serial: serial.unwrap_or_default().saturating_add(1),
            revision,
        };
        // Only a whole document shows that a device's lines were seen. A device that is left out
        // sends its lines again.
        let seen = if self.condition == Condition::Whole {
            Some(&self.synced)
        } else {
            self.local.whole.as_ref()
        };
        let others =
            seen.iter().flat_map(|seen| &seen.sends).filter(|other| other.device != stamp.device);
        let sends = std::iter::once(stamp).chain(others.copied()).take(MAX_DEVICES).collect();
        let settings = draft.map_or(&self.settings, |draft| &draft.settings);
        // A draft that has been begun meanwhile may lack the lines that this send brings back.
        let settings =
            if self.repair.is_crossed { merge::unlisted(settings) } else { settings.clone() };
        (
            Receipt { stamp, settings, merged: self.settings.clone() },
            Document { settings: self.settings.clone(), sends },
        )
    }
}
