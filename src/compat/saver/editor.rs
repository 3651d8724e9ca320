//! One page's view of the settings while the user changes them.

use std::cell::RefCell;

use serde_json::Value;

use crate::Settings;
use crate::storage::format::json;
use crate::storage::format::local::{DRAFT, Draft};
use crate::storage::format::revision::Revision;
use crate::storage::save::draft::next_draft;
use crate::storage::{Area, Items, Snapshot, Storage, merge, null_keys};

/// Holds a page's edits until they are saved, and folds in everyone else's.
#[deprecated = "use `Edit` and `SettingsStore`"]
#[derive(Debug)]
pub struct Editor {
    page: u32,
    state: RefCell<State>,
}

#[derive(Debug)]
struct State {
    snapshot: Snapshot,
    settings: Settings,
    /// The settings without the edits that are not saved yet.
    saved: Settings,
    /// This page's latest draft, and the settings from before its edits. Storage has no
    /// compare-and-set, so they are kept until another page's draft is seen to build on it.
    written: Option<(Revision, Settings)>,
    number: u32,
    writes_under_way: u32,
    /// Goes up whenever a reading that is under way becomes stale.
    epoch: u32,
}

impl Editor {
    /// `page` is a random number that tells this page from all others.
    pub fn new(page: u32, snapshot: Snapshot) -> Self {
        let settings = snapshot.settings().clone();
        let saved = settings.clone();
        let state = State {
            snapshot,
            settings,
            saved,
            written: None,
            number: 0,
            writes_under_way: 0,
            epoch: 0,
        };
        Self { page, state: RefCell::new(state) }
    }

    /// The settings to show.
    pub fn settings(&self) -> Settings {
        self.state.borrow().settings.clone()
    }

    /// Storage as it was last read.
    pub fn snapshot(&self) -> Snapshot {
        self.state.borrow().snapshot.clone()
    }

    /// Whether every edit is in storage.
    pub fn is_saved(&self) -> bool {
        let state = self.state.borrow();
        state.writes_under_way == 0 && state.settings == state.saved
    }

    pub(super) fn is_writing(&self) -> bool {
        self.state.borrow().writes_under_way > 0
    }

    /// Takes the user's edit of `before` into `after`, keeping what has changed since `before`.
    /// With the two swapped, it undoes that edit. Settings from a later release stay as they are.
    pub fn edit(&self, before: &Settings, after: &Settings) {
        let mut state = self.state.borrow_mut();
        if !state.snapshot.is_newer() {
            state.settings = merge::settings(before, after, &state.settings);
        }
    }

    /// Writes the edits to the draft. After a failure they stay here, for the next try.
    pub async fn save(&self, storage: &impl Storage) -> Result<(), String> {
        self.save_with(storage, Items::new()).await
    }

    /// Writes `items` in the same call. If that fails, the draft is tried with their nulls alone.
    pub(super) async fn save_with(
        &self,
        storage: &impl Storage,
        mut items: Items,
    ) -> Result<(), String> {
        let Some(draft) = self.begin_write() else { return Ok(()) };
        let mut least: Items =
            null_keys(&items).into_iter().map(|key| (key, Value::Null)).collect();
        let has_more = least.len() < items.len();
        items.insert(DRAFT.to_owned(), json::with_format(&draft));
        let mut result = storage.set(Area::Local, items).await;
        // A later save that has begun meanwhile must not be written over.
        if result.is_err() && has_more && self.state.borrow().number == draft.revision.number {
            least.insert(DRAFT.to_owned(), json::with_format(&draft));
            result = storage.set(Area::Local, least).await;
        }
        let mut state = self.state.borrow_mut();
        state.writes_under_way -= 1;
        state.epoch += 1;
        if result.is_ok() {
            let saved = std::mem::replace(&mut state.saved, draft.settings);
            let before = state.written.take().map_or(saved, |(_, before)| before);
            state.written = Some((draft.revision, before));
        }
        result
    }

    fn begin_write(&self) -> Option<Draft> {
        let mut state = self.state.borrow_mut();
        if state.snapshot.is_newer() || state.writes_under_way == 0 && state.settings == state.saved
        {
            return None;
        }
        state.writes_under_way += 1;
        state.epoch += 1;
        state.number += 1;
        let revision = Revision { number: state.number, page: self.page };
        Some(next_draft(&state.snapshot, revision, state.settings.clone()))
    }

    /// Reads storage again. Call it on each change there and after each save, then save again:
    /// this may have found that another page wrote over this one's draft.
    pub async fn refresh(&self, storage: &impl Storage) -> Result<(), String> {
        loop {
            let epoch = self.state.borrow().epoch;
            let snapshot = Snapshot::load(storage).await?;
            let mut state = self.state.borrow_mut();
            if state.writes_under_way > 0 {
                return Ok(());
            } else if state.epoch == epoch {
                state.adopt(snapshot);
                return Ok(());
            }
        }
    }
}

impl State {
    fn adopt(&mut self, snapshot: Snapshot) {
        let draft = snapshot.local.draft.as_ref();
        let replaced =
            self.written.take_if(|(own, _)| draft.is_some_and(|draft| draft.revision != *own));
        let overwritten =
            replaced.filter(|(own, _)| draft.is_some_and(|draft| !draft.builds_on(*own)));
        let base = overwritten.as_ref().map_or(&self.saved, |(_, before)| before);
        self.settings = merge::settings(base, &self.settings, snapshot.settings());
        // What others changed is no part of this page's edits.
        let without_edits =
            |before: &Settings| merge::settings(&self.saved, before, snapshot.settings());
        if let Some((_, before)) = &mut self.written {
            *before = without_edits(before);
        }
        // A receipt may still show the edits, but the other page's can replace it. Only a draft counts.
        self.saved = match &overwritten {
            Some((_, before)) => without_edits(before),
            None => snapshot.settings().clone(),
        };
        self.snapshot = snapshot;
        self.epoch += 1;
    }
}
