//! Shares the dates of last contact with the user's other devices.

mod exchange;
mod format;

use std::collections::BTreeSet;

use inner_circle::journal::Journal;
use inner_circle::roster::Roster;
use inner_circle::storage::{Area, Items, Storage, SyncedDates, set_or_remove};
use serde_json::Value;

use crate::Worker;
use exchange::Exchange;

/// The key in `storage.local` of [`Exchange::known`].
const KNOWN: &str = "icDatesKnown";
/// The dates are written at most this often, as they share sync's 1,800 writes an hour with the lists.
const GAP_MS: f64 = 4000.0;
/// Long enough for the worker to fall asleep.
const RETRY_MS: f64 = 60_000.0;

/// What the worker remembers between two exchanges.
#[derive(Debug, Default)]
pub struct Sharing {
    /// What sync had at the last look. There is none while it has other lists than this device.
    pub synced: Option<SyncedDates>,
    last_write: Option<f64>,
    roster: Roster,
}

impl<S: Storage> Worker<'_, S> {
    /// Has `journal` and sync take from each other the dates that they lack.
    pub(crate) async fn share_dates(&mut self, journal: &Journal, now: f64) -> Result<(), String> {
        let Some((synced, current)) = self.sharing.synced.as_ref().zip(self.current.as_ref())
        else {
            return Ok(());
        };
        if synced.text.is_empty() && journal.has_no_dates() {
            return Ok(());
        }
        let stored = self.storage.pick(Area::Local, &[KNOWN]).await?;
        let hashes = stored.get(KNOWN).and_then(Value::as_array).into_iter().flatten();
        let known: BTreeSet<u32> = hashes.filter_map(|hash| Some(hash.as_f64()? as u32)).collect();
        self.classifier.update(&current.settings.circles);
        self.sharing.roster = self.sharing.roster.updated(&current.settings.circles);
        let own = (&self.sharing.roster, &journal.dates(&self.classifier));
        let mut exchange = Exchange::new(own, synced, &known, self.storage.now());

        // A date that fits several rows counts for none, and must not be taken in again and again.
        exchange.incoming.subtract(journal);
        if !exchange.incoming.is_empty() {
            self.add_to_journal(&exchange.incoming, now).await?;
        }
        if let Some(text) = exchange.outgoing {
            if let Some(last) =
                self.sharing.last_write.filter(|last| (0.0..GAP_MS).contains(&(now - last)))
            {
                self.share_due = Some(last + GAP_MS);
                return Ok(());
            }
            self.sharing.last_write = Some(now);
            self.write_dates(text).await.inspect_err(|_| self.share_due = Some(now + RETRY_MS))?;
        }
        let changed = (exchange.known != known).then(|| match exchange.known.is_empty() {
            true => Value::Null,
            false => Value::from_iter(exchange.known),
        });
        set_or_remove(
            self.storage,
            Items::from_iter(changed.map(|value| (KNOWN.to_owned(), value))),
        )
        .await
    }

    async fn write_dates(&self, text: String) -> Result<(), String> {
        let key = SyncedDates::KEY.to_owned();
        match text.is_empty() {
            true => self.storage.remove(Area::Sync, vec![key]).await,
            false => self.storage.set(Area::Sync, Items::from_iter([(key, text.into())])).await,
        }
    }
}
