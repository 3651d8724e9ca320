//! Reads, writes and tidies the journal's keys in `storage.local`.
//!
//! Storage has no compare-and-set. So a key is written once, and tidying writes what it keeps to
//! new keys before it removes the old ones. Entries that then stand twice count once.

use super::entries::Entry;
use super::keys::{self, PREFIX};
use super::{DAY, Edition, Journal, Part};
use crate::storage::{Area, Items, Storage};

/// With more keys than this, the journal is tidied.
const MAX_KEYS: usize = 64;
/// How often a reading starts over because someone is tidying.
const TRIES: usize = 5;

impl Journal {
    /// Reads the whole journal.
    pub async fn load(storage: &impl Storage) -> Result<Self, String> {
        Self::load_parts(storage, &Part::ALL).await
    }

    /// Reads some parts, and fetches nothing of the others.
    pub async fn load_parts(storage: &impl Storage, parts: &[Part]) -> Result<Self, String> {
        let mut items = Items::new();
        for _ in 0..TRIES {
            let keys = keys_of(storage, parts).await?;
            items = storage.pick(Area::Local, &keys).await?;
            if items.len() == keys.len() {
                break;
            }
        }
        Ok(Self::of(&items, storage.now()))
    }

    /// Makes sense of the items in `storage.local`, whatever they are. `now` is in seconds.
    pub fn of(local: &Items, now: u32) -> Self {
        let mut journal = Self::default();
        for (key, value) in local {
            let (Some(part), Some(lines)) = (Part::of(key), value.as_str()) else { continue };
            for entry in lines.split('\n').filter_map(|line| Entry::read(part, line, now)) {
                journal.add(part, entry);
            }
        }
        journal
    }
}

/// Makes one write to the journal.
#[derive(Debug)]
pub struct Writer {
    id: u32,
    edition: Edition,
}

impl Writer {
    /// `id` is a random number, and `edition` stands for the lists as the writer knows them.
    pub fn new(id: u32, edition: Edition) -> Self {
        Self { id, edition }
    }

    /// Stores `batch`, and returns its keys.
    pub async fn add(self, storage: &impl Storage, batch: &Journal) -> Result<Vec<String>, String> {
        let (mut items, mut keys) = (Items::new(), Vec::new());
        for part in Part::ALL.into_iter().filter(|&part| !batch.part(part).is_empty()) {
            let mut lines = String::new();
            batch.part(part).iter().for_each(|entry| entry.write(&mut lines));
            let key = keys::key(part, self.edition, storage.now(), self.id);
            keys.push(key.clone());
            items.insert(key, lines.into());
        }
        if !items.is_empty() {
            storage.set(Area::Local, items).await?;
        }
        Ok(keys)
    }

    /// Brings the journal within its bounds, if its keys are many, a day old, or from another
    /// edition. In that last case `forget_unlisted` is called.
    pub async fn tidy(
        self,
        storage: &impl Storage,
        forget_unlisted: impl FnOnce(&mut Journal),
    ) -> Result<(), String> {
        let (old, now) = (keys_of(storage, &Part::ALL).await?, storage.now());
        let origins = || old.iter().map(|key| keys::origin(key));
        let lists_changed = origins().any(|origin| origin.is_none_or(|(_, of)| of != self.edition));
        let has_aged = origins().flatten().any(|(written, _)| now.abs_diff(written) > DAY);
        if !lists_changed && !has_aged && old.len() <= MAX_KEYS {
            return Ok(());
        }
        self.rewrite(storage, old, lists_changed.then_some(forget_unlisted)).await
    }

    async fn rewrite(
        self,
        storage: &impl Storage,
        old: Vec<String>,
        forget: Option<impl FnOnce(&mut Journal)>,
    ) -> Result<(), String> {
        let now = storage.now();
        let mut journal = Journal::of(&storage.pick(Area::Local, &old).await?, now);
        if let Some(forget) = forget {
            forget(&mut journal);
        }
        journal.trim(now);
        let new = self.add(storage, &journal).await?;
        // If a key has gone meanwhile, the journal was cleared or someone else has tidied it.
        let present = keys_of(storage, &Part::ALL).await?;
        let was_alone = old.iter().all(|key| present.contains(key));
        storage.remove(Area::Local, if was_alone { old } else { new }).await
    }
}

/// Removes the whole journal, and what any tidying that is under way has copied of it.
pub async fn clear(storage: &impl Storage) -> Result<(), String> {
    for _ in 0..TRIES {
        let mut keys = storage.keys(Area::Local).await?;
        keys.retain(|key| key.starts_with(PREFIX));
        if keys.is_empty() {
            break;
        }
        storage.remove(Area::Local, keys).await?;
    }
    Ok(())
}

async fn keys_of(storage: &impl Storage, parts: &[Part]) -> Result<Vec<String>, String> {
    let mut keys = storage.keys(Area::Local).await?;
    keys.retain(|key| Part::of(key).is_some_and(|part| parts.contains(&part)));
    Ok(keys)
}
