//! Reads, writes and tidies the journal's keys in `storage.local`.
//!
//! Each batch gets keys of its own, so that adding to the journal rewrites nothing. Tidying puts
//! one key for each part in the place of them all.

use serde_json::Value;

use super::keys::{self, ListsHash, PREFIX};
use super::lines::DAY;
use super::rules::unlisted::{self, Unlisted};
use super::{Journal, Part};
use crate::roster::Roster;
use crate::storage::format::json;
use crate::storage::{Area, Items, Storage, set_or_remove};
use crate::{Classifier, Settings};

/// When entries were found to have run out, while any such is kept.
const RUN_OUT: &str = "icJournal.runOut";
/// With more keys than this, the journal is tidied.
const MAX_KEYS: usize = 64;
/// How often a reading starts over because the journal is being tidied.
const TRIES: usize = 5;

impl Journal {
    /// Reads the whole journal.
    pub async fn load(storage: &impl Storage) -> Result<Self, String> {
        Self::load_parts(storage, &Part::ALL).await
    }

    /// Reads some parts, and fetches nothing of the others.
    pub async fn load_parts(storage: &impl Storage, parts: &[Part]) -> Result<Self, String> {
        Ok(Self::of(&items_of(storage, parts).await?, storage.now()))
    }

    /// Reads the whole journal with its times as they are stored, whatever the clock says. This is for
    /// what is going to be written again.
    #[doc(hidden)]
    pub async fn load_as_stored(storage: &impl Storage) -> Result<Self, String> {
        Ok(Self::as_stored(&items_of(storage, &Part::ALL).await?))
    }

    fn as_stored(local: &Items) -> Self {
        Self::of(local, u32::MAX)
    }

    /// Makes sense of the items in `storage.local`, whatever they are. `now` is in seconds.
    pub fn of(local: &Items, now: u32) -> Self {
        let mut journal = Self::default();
        for (key, value) in local {
            if let (Some(part), Some(lines)) = (Part::of(key), value.as_str()) {
                journal.add_lines(part, lines, now);
            }
        }
        journal
    }

    /// A new key for each part that has entries. No other write of this second has `unique`.
    pub(crate) fn items(&self, lists: ListsHash, now: u32, unique: u32) -> Items {
        let parts = Part::ALL.into_iter().filter(|&part| !self.part(part).is_empty());
        parts.map(|part| (keys::key(part, lists, now, unique), self.lines(part).into())).collect()
    }
}

/// Changes the stored journal. A device has one writer, which lets each call end before the next
/// begins. Each change is one write, so it may be stopped at any moment.
#[derive(Debug)]
pub struct JournalStore<'a, S> {
    storage: &'a S,
}

impl<'a, S: Storage> JournalStore<'a, S> {
    /// The journal in `storage`.
    pub fn new(storage: &'a S) -> Self {
        Self { storage }
    }

    /// Stores `batch`, which was made under `settings`. Entries that stand twice count once.
    pub async fn add(&self, batch: &Journal, settings: &Settings) -> Result<(), String> {
        let items = batch.items(ListsHash::of(settings), self.storage.now(), self.storage.random());
        set_or_remove(self.storage, items).await
    }

    /// Takes out the entries that are [like](Journal::entries_like) those of `batch`.
    pub async fn remove(&self, batch: &Journal) -> Result<(), String> {
        let storage = self.storage;
        let parts: Vec<Part> =
            Part::ALL.into_iter().filter(|&part| !batch.part(part).is_empty()).collect();
        let old = keys_of(storage, &parts).await?;
        let mut rest = Journal::as_stored(&storage.pick(Area::Local, &old).await?);
        rest.subtract(&rest.entries_like(batch));
        self.replace(old, &rest).await
    }

    /// Brings the journal within its bounds, and deletes those who have been off the lists for a
    /// day. What has run out goes a day after it was found so, as the clock may be wrong for a while.
    /// Where nothing is due it reads no entry.
    pub async fn tidy(&self, settings: &Settings) -> Result<(), String> {
        let (storage, now, lists) = (self.storage, self.storage.now(), ListsHash::of(settings));
        let old = keys_of(storage, &Part::ALL).await?;
        let notes = storage.pick(Area::Local, &[unlisted::KEY, RUN_OUT]).await?;
        let mut unlisted = Unlisted::read(&notes);
        let found = json::read(&notes, RUN_OUT).map(|json::Integer(time)| time);
        let confirmed = found.filter(|&time| now.saturating_sub(time) >= DAY);
        if !is_untidy(&old, lists, now) && !unlisted.has_expired(now) && confirmed.is_none() {
            return Ok(());
        }
        let mut journal = Journal::as_stored(&storage.pick(Area::Local, &old).await?);
        journal.keep_answers(if journal.may_be_full() {
            u32::MAX
        } else {
            now.saturating_sub(DAY)
        });
        unlisted.update(&mut journal, &Classifier::new(&settings.circles), now);
        let kept = journal.within(Journal::MAX_BYTES, confirmed.unwrap_or(0), now);
        let since = found.filter(|&time| confirmed.is_none() && time <= now).unwrap_or(now);
        let run_out = (kept.clone().at(now).bytes() < kept.bytes()).then_some(since);
        let mut items = nulls(old);
        items.extend(kept.items(lists, now, storage.random()));
        items.extend([unlisted.item(), (RUN_OUT.to_owned(), run_out.into())]);
        set_or_remove(storage, items).await
    }

    /// Halves the journal, to make room for something that matters more. Returns whether that freed any.
    pub async fn give_way(&self) -> Result<bool, String> {
        let (storage, now) = (self.storage, self.storage.now());
        let old = keys_of(storage, &Part::ALL).await?;
        let mut journal = Journal::as_stored(&storage.pick(Area::Local, &old).await?);
        let bytes = journal.bytes();
        journal.keep_answers(u32::MAX);
        let half = journal.within(bytes / 2, 0, now);
        if half.bytes() >= bytes {
            return Ok(false);
        }
        self.replace(old, &half).await.map(|()| true)
    }

    /// Removes all but the dates of the people who are listed.
    #[doc(hidden)]
    pub async fn clear_all_but_dates(&self, settings: &Settings) -> Result<(), String> {
        let (journal, circles) = (Journal::load_as_stored(self.storage).await?, &settings.circles);
        let dates = match journal.has_no_dates() {
            true => Journal::default(),
            false => journal
                .dates(&Classifier::new(circles))
                .to_journal(&Roster::new(circles), self.storage.now()),
        };
        let mut old = self.storage.keys(Area::Local).await?;
        old.retain(|key| key.starts_with(PREFIX));
        self.replace(old, &dates).await
    }

    /// The new keys belong to no lists, so the next tidying looks at them.
    async fn replace(&self, old: Vec<String>, new: &Journal) -> Result<(), String> {
        let mut items = nulls(old);
        items.extend(new.items(ListsHash::default(), self.storage.now(), self.storage.random()));
        set_or_remove(self.storage, items).await
    }

    /// Removes the first words of all posts.
    pub async fn clear_excerpts(&self) -> Result<(), String> {
        let keys = keys_of(self.storage, &[Part::Excerpts]).await?;
        if keys.is_empty() { Ok(()) } else { self.storage.remove(Area::Local, keys).await }
    }

    /// Removes the whole journal. Returns whether there was one.
    pub async fn clear(&self) -> Result<bool, String> {
        let mut keys = self.storage.keys(Area::Local).await?;
        keys.retain(|key| key.starts_with(PREFIX));
        if keys.is_empty() {
            return Ok(false);
        }
        self.storage.remove(Area::Local, keys).await.map(|()| true)
    }
}

/// The items of `parts`. A key that goes meanwhile has been tidied into another, so the reading starts over.
async fn items_of(storage: &impl Storage, parts: &[Part]) -> Result<Items, String> {
    let mut items = Items::new();
    for _ in 0..TRIES {
        let keys = keys_of(storage, parts).await?;
        items = storage.pick(Area::Local, &keys).await?;
        if items.values().filter(|lines| !lines.is_null()).count() == keys.len() {
            break;
        }
    }
    Ok(items)
}

/// The items that remove `keys`.
fn nulls(keys: Vec<String>) -> Items {
    keys.into_iter().map(|key| (key, Value::Null)).collect()
}

/// Whether the journal's keys are many, or any is a day old or was written under other lists.
pub(crate) fn is_untidy(keys: &[String], lists: ListsHash, now: u32) -> bool {
    let is_fresh =
        |(written, under): (u32, ListsHash)| under == lists && now.abs_diff(written) <= DAY;
    keys.len() > MAX_KEYS || !keys.iter().all(|key| keys::origin(key).is_some_and(is_fresh))
}

pub(crate) async fn keys_of(storage: &impl Storage, parts: &[Part]) -> Result<Vec<String>, String> {
    let mut keys = storage.keys(Area::Local).await?;
    keys.retain(|key| Part::of(key).is_some_and(|part| parts.contains(&part)));
    Ok(keys)
}
