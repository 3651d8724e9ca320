//! What sync ought to hold: what it does hold, merged with what this device remembers of it.

use super::adoption::{Adoption, take_back};
use super::outside::{KnownValues, SinceLastRead};
use super::rules;
use super::version::{MAX_HISTORY_BYTES, Version};
use crate::Settings;
use crate::storage::Items;
use crate::storage::format::first_keys::FirstKeys;
use crate::storage::format::local::Local;
use crate::storage::format::sync::{self, Condition, Document};

#[derive(Clone, Debug)]
pub(crate) struct Synced {
    /// All sends that this device knows of, merged.
    pub document: Document,
    /// The document's settings, with the `outside` values on top.
    pub settings: Settings,
    /// Those of the original extension's keys that no known send wrote.
    pub outside: FirstKeys,
    /// What sync holds. While only some keys of a send have arrived, its lists are missing.
    pub found: Document,
    /// The original extension's keys, as sync holds them.
    pub keys: FirstKeys,
    pub condition: Condition,
    /// Sync's keys have gone, as when the extension is removed on another device.
    pub is_emptied: bool,
    /// One of the original's keys is missing, or is left from another send.
    pub has_stray_key: bool,
    /// The settings have the lines of a send that the document lacks.
    pub lacks_own_send: bool,
    /// Whether lines were kept because no common history says if they were deleted.
    pub is_joined: bool,
    /// This and `adoptions` are what the device has to remember for its next reading of sync.
    pub known_values: KnownValues,
    pub adoptions: Vec<Adoption>,
}

impl Synced {
    pub fn of(local: &Local, items: &Items) -> Self {
        let ((found, condition), keys) = (sync::read(items), FirstKeys::read(items));
        let remembered = local.whole.clone().unwrap_or_default();
        let had_names = keys.names.is_none() && !remembered.settings.lists().all(str::is_empty);
        let mut synced = Self {
            settings: Settings::default(),
            outside: FirstKeys::default(),
            is_emptied: !sync::has_header(items) && (!remembered.sends.is_empty() || had_names),
            has_stray_key: false,
            lacks_own_send: false,
            is_joined: false,
            known_values: local.known_values.clone(),
            adoptions: local.adoptions.clone(),
            document: remembered.clone(),
            found,
            keys: keys.clone(),
            condition,
        };
        if condition == Condition::Whole {
            synced.take_in(&synced.found.clone(), local);
        }
        match condition {
            Condition::Newer => synced.show_as_far_as_readable(&keys),
            _ if synced.document.sends.is_empty() => synced.start_from(&keys, local),
            _ => synced.find_outside_writes(&keys, &remembered, local),
        }
        synced.recall_own_send(local);
        synced
    }

    /// Release 1.0 could lose a send of its own and keep only the receipt, whose lines are then added.
    fn recall_own_send(&mut self, local: &Local) {
        let Some(receipt) = local.landed(&self.document) else { return };
        let sent = Document {
            settings: receipt.merged.clone(),
            sends: vec![receipt.stamp],
            history: None,
        };
        self.lacks_own_send = !self.document.takes_in(&sent) && self.condition != Condition::Newer;
        if self.lacks_own_send {
            let shown =
                Document { settings: self.settings.clone(), sends: Vec::new(), history: None };
            self.settings =
                rules::merge(&Version::of(&sent), &Version::of(&shown)).version.settings;
            self.outside = FirstKeys::default();
        }
    }

    /// Whether sync lacks a send that this device knows of.
    pub fn is_behind(&self) -> bool {
        self.is_emptied || self.condition == Condition::Whole && self.document != self.found
    }

    /// Merges the document that has `arrived` in sync into the one that the device remembers.
    fn take_in(&mut self, arrived: &Document, local: &Local) {
        let is_next = arrived.takes_in(&self.document);
        if !is_next && self.document.takes_in(arrived) {
            return;
        }
        if is_next && (self.adoptions.is_empty() || self.document.takes_in(arrived)) {
            self.document = arrived.clone();
            return;
        }
        let (before, mut version) = (Version::of(&self.document), Version::of(arrived));
        if !is_next {
            let merged = rules::merge(&before, &version);
            (version, self.is_joined) = (merged.version, merged.is_joined);
        }
        if let Some(own) = local.own_send_in(&self.document) {
            let stamp = version.next_stamp(own.device, own.revision);
            self.is_joined |= take_back(&mut self.adoptions, &before, &mut version, stamp);
        }
        let is_as_it_came = is_next && version.sends == arrived.sends;
        self.document =
            if is_as_it_came { arrived.clone() } else { version.document(MAX_HISTORY_BYTES) };
    }

    /// No send is known, so the original's keys are the settings. While a first send is arriving,
    /// its circles are shown too.
    fn start_from(&mut self, keys: &FirstKeys, local: &Local) {
        if self.condition == Condition::Torn && local.whole.is_none() {
            self.document.settings = self.found.settings.clone();
        }
        if self.condition != Condition::Torn || local.whole.is_none() {
            self.document.settings = keys.applied_to(&self.document.settings);
        }
        self.settings = self.document.settings.clone();
        self.known_values = self.known_values.holding(keys, &FirstKeys::default());
    }

    /// A later release wrote sync, so only the original extension's keys can be understood. If those
    /// have no list, the settings that the device remembers are shown.
    fn show_as_far_as_readable(&mut self, keys: &FirstKeys) {
        let has_names =
            keys.names.as_ref().is_some_and(|names| !names.is_empty()) && !keys.points_elsewhere();
        let is_known = !has_names && self.document != Document::default();
        self.settings = if is_known {
            self.document.settings.clone()
        } else {
            keys.applied_to(&Settings::default())
        };
    }

    fn find_outside_writes(&mut self, keys: &FirstKeys, remembered: &Document, local: &Local) {
        let (is_whole, mut announced) = (self.condition == Condition::Whole, Vec::new());
        if is_whole && !remembered.takes_in(&self.found) {
            let found = Version::of(&self.found);
            announced.extend(FirstKeys::of(&found.settings).hashes().into_iter().flatten());
            announced
                .extend(found.sends_since(&remembered.seen()).0.into_iter().map(|send| send.names));
        }
        let since = SinceLastRead {
            before: local.whole.as_ref().map(|whole| &whole.settings),
            now: &self.document.settings,
            in_sync: is_whole.then_some(&self.found.settings),
            announced,
            is_unsettled: self.condition == Condition::Torn
                || is_whole && self.document != self.found,
        };
        (self.outside, self.known_values) = local.known_values.find_outside_writes(keys, since);
        self.settings = self.outside.applied_to(&self.document.settings);
        let (own, outside) =
            (FirstKeys::of(&self.document.settings).hashes(), self.outside.hashes());
        let held = keys.hashes();
        self.has_stray_key = (0..3).any(|key| outside[key].is_none() && held[key] != own[key]);
    }
}
