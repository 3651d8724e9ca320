//! Stores a page's changes in their order, each of them once.
//!
//! An edit and its confirmation are one write. Any other change is made first and confirmed after,
//! and does no harm if a stop between the two has it made again.

use inner_circle::journal::{Journal, JournalStore};
use inner_circle::storage::{Edit, Items, SaveState, Storage, set_or_remove};
use inner_circle_protocol::queue::Key;
use inner_circle_protocol::{Batch, Change, Refusal, Status, WorkerRequest};
use serde_json::Value;

use crate::{Worker, queue};

/// An edit up to this size is kept until there is room for it, as it may have been typed.
const MAX_TYPED_BYTES: usize = 100_000;

impl<S: Storage> Worker<'_, S> {
    /// Stores the changes of `batch` that are not stored yet, up to the first that fails.
    pub(crate) async fn apply(&mut self, mut batch: Batch, now: f64) -> Result<(), Refusal> {
        while let Some(&(serial, _)) = batch.changes.first() {
            let result = self.apply_next(&mut batch, now).await;
            result.map_err(|message| Refusal { serial, message })?;
        }
        Ok(())
    }

    /// Takes the next step off `batch`: the changes that are stored already, or else a run of
    /// small edits, or else one other change.
    async fn apply_next(&mut self, batch: &mut Batch, now: f64) -> Result<(), String> {
        let (mut status, page) = (self.status().await?, batch.page);
        let stored = batch.changes.partition_point(|(serial, _)| status.confirms(page, *serial));
        if stored > 0 {
            batch.changes.drain(..stored);
            return Ok(());
        }
        let key = batch.key();
        let is_small =
            |change: &Change| change.as_edit().is_some_and(|edit| edit.bytes() <= MAX_TYPED_BYTES);
        let edits = batch.changes.iter().take_while(|(_, change)| is_small(change));
        let step: Vec<(u32, Change)> = batch.changes.drain(..edits.count().max(1)).collect();
        let Some((serial, change)) = step.last() else { return Ok(()) };
        status.confirm(page, *serial);
        let mut along = self.queue_with_only(key, batch).await?;

        match change {
            Change::Settings(_) => {
                let mut dropping = status.clone();
                if status.state != SaveState::Newer {
                    status.state = SaveState::Saving;
                }
                along.extend([status.item()]);
                let edits: Vec<&Edit> = step.iter().filter_map(|(_, one)| one.as_edit()).collect();
                let result = self.save(&edits, along.clone(), now).await;
                // It will never fit, and would hold up all that follows it.
                if is_full(&result) && !is_small(change) {
                    dropping.was_dropped = true;
                    along.extend([dropping.item()]);
                    set_or_remove(self.storage, along).await?;
                }
                result
            }
            other => {
                self.make(other, &mut status, now).await?;
                along.extend([status.item()]);
                set_or_remove(self.storage, along).await
            }
        }
    }

    /// Saves edits. Where storage is full, the journal gives way until they fit. If they never do,
    /// it is put back.
    async fn save(&mut self, edits: &[&Edit], along: Items, now: f64) -> Result<(), String> {
        let mut result = self.settings.save(self.storage, edits, along.clone(), now).await;
        if !is_full(&result) {
            return result;
        }
        let (store, whole) =
            (JournalStore::new(self.storage), Journal::load_as_stored(self.storage).await?);
        while is_full(&result) && store.give_way().await == Ok(true) {
            result = self.settings.save(self.storage, edits, along.clone(), now).await;
        }
        if result.is_err() && store.clear().await.is_ok() {
            let _ = self.add_to_journal(&whole, now).await;
        }
        result
    }

    /// Makes a change that is no edit.
    async fn make(&mut self, change: &Change, status: &mut Status, now: f64) -> Result<(), String> {
        match change {
            Change::Settings(_) => Ok(()),
            Change::Preferences { before, after } => {
                self.settings.save_preferences(self.storage, (*before, *after)).await
            }
            Change::Rhythms(chosen) => self.settings.save_rhythms(self.storage, chosen).await,
            Change::AddToJournal(batch) => self.add_to_journal(batch, now).await,
            Change::RemoveFromJournal(batch) => JournalStore::new(self.storage).remove(batch).await,
            Change::ClearJournal => {
                self.count_again(now);
                let settings = self.current(now).await?.settings;
                JournalStore::new(self.storage).clear_all_but_dates(&settings).await
            }
            Change::DeleteRestorePoints => self.settings.delete_restore_points(self.storage).await,
            Change::DismissRefill => {
                status.was_refilled = false;
                self.settings.dismiss_refill(self.storage).await
            }
            Change::DismissDisclosure => {
                status.is_told = Some(true);
                Ok(())
            }
            Change::DismissDrop => {
                status.was_dropped = false;
                Ok(())
            }
            Change::DismissJoin => {
                status.was_joined = false;
                self.settings.dismiss_join(self.storage).await
            }
        }
    }

    /// The items that leave `rest` under `key`, and remove the page's earlier copies. They go with
    /// the save, as a list at its limit does not fit in storage beside its copy in the queue.
    async fn queue_with_only(&self, key: Key, rest: &Batch) -> Result<Items, String> {
        let mut copies = queue::keys(self.storage).await?;
        copies.retain(|copy| copy.page == key.page && copy.serial <= key.serial);
        let mut items: Items = copies.iter().map(|copy| (copy.name(), Value::Null)).collect();
        if !rest.changes.is_empty() {
            items.extend([key.item(&WorkerRequest::Apply(rest.clone()))]);
        }
        Ok(items)
    }
}

/// The browsers word this error differently, and both name the quota in it.
fn is_full(result: &Result<(), String>) -> bool {
    result.as_ref().is_err_and(|error| error.to_lowercase().contains("quota"))
}
