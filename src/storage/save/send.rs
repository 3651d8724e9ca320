//! Carries the settings to sync.
//!
//! A send is first recorded on the device, and then written to sync. If that write fails or is never
//! made, sync merely lacks a send that the device knows of, and gets it the next time.

use super::notes::{adoptions_value, missing_notes, tidy};
use super::outgoing::{Outgoing, fits};
use super::patience::{is_outside_for_good, until_send};
use crate::Preferences;
use crate::storage::format::first_keys::FirstKeys;
use crate::storage::format::json;
use crate::storage::format::local::{
    ADOPTIONS, KNOWN_VALUES, MENDS, REFILLED, SENT, TORN_SINCE, WHOLE,
};
use crate::storage::format::sync::{self, Condition};
use crate::storage::restore::keep_previous;
use crate::storage::{Area, Snapshot, Storage, SyncedDates, set_or_remove};

/// Sends the settings, unless sync has them or cannot take them. It does [`tidy`]'s work too.
pub async fn send(storage: &impl Storage, snapshot: &Snapshot) -> Result<(), String> {
    let (is_due, adopts_all) = (
        until_send(snapshot, storage.now()) == Some(0),
        is_outside_for_good(snapshot, storage.now()),
    );
    if (is_due || adopts_all) && send_now(storage, snapshot, adopts_all).await? {
        return Ok(());
    }
    tidy(storage, snapshot).await?;
    if snapshot.is_newer() {
        return Ok(());
    }
    if !snapshot.lost_turns.is_empty() {
        storage.set(Area::Sync, snapshot.lost_turns.clone()).await?;
    }
    // The last send was stopped before it could remove the chunks that it had blanked.
    let is_whole = snapshot.sync.condition == Condition::Whole;
    let blanks = snapshot.chunks.iter().filter(|(_, is_blank)| *is_blank && is_whole);
    remove_chunks(storage, blanks.map(|(key, _)| key.clone()).collect()).await
}

/// Returns false if there is nothing to send that fits. Of lists that are too large, sync keeps the
/// last that fitted.
pub(super) async fn send_now(
    storage: &impl Storage,
    snapshot: &Snapshot,
    adopts_all: bool,
) -> Result<bool, String> {
    let (synced, now) = (&snapshot.sync, storage.now());
    let has_cause = adopts_all || synced.is_behind() || snapshot.is_mixed() || fits(snapshot);
    let outgoing =
        has_cause.then(|| Outgoing::of(snapshot, adopts_all, storage.random(), now)).flatten();
    let Some(Outgoing { document, receipt, mut adoptions, left_alone }) = outgoing else {
        return Ok(false);
    };

    keep_previous(storage, snapshot).await;
    let mut notes = missing_notes(snapshot, now);
    notes.insert(WHOLE.to_owned(), json::with_format(&document));
    notes.extend(receipt.map(|receipt| (SENT.to_owned(), json::with_format(&receipt))));
    adoptions.retain(|adoption| !adoption.has_expired(now));
    if adoptions != synced.adoptions {
        notes.insert(ADOPTIONS.to_owned(), adoptions_value(&adoptions));
    }
    // What was adopted is now part of the settings, and must not count again.
    notes.insert(
        KNOWN_VALUES.to_owned(),
        json::write(&synced.known_values.holding(&synced.keys, &left_alone)),
    );
    set_or_remove(storage, notes).await?;

    let mut items = sync::write(&document);
    if snapshot.dates.text.len()
        > SyncedDates::room_beside(sync::bytes(&items) + snapshot.other_bytes)
    {
        items.insert(SyncedDates::KEY.to_owned(), "".into());
    }
    left_alone.items().keys().for_each(|key| _ = items.remove(key));
    if synced.is_emptied {
        items.extend(snapshot.preferences().changes(Preferences::default()));
        items.extend(snapshot.rhythms.items());
    }
    items.extend(snapshot.lost_turns.clone());
    let chunks = snapshot.chunks.iter().map(|(key, _)| key.clone());
    let stale: Vec<String> = chunks.filter(|key| !items.contains_key(key)).collect();
    // Blanked in the same write, stale chunks cannot push it over the quota.
    items.extend(stale.iter().map(|key| (key.clone(), "".into())));
    storage.set(Area::Sync, items).await?;

    let known = synced.known_values.holding(&FirstKeys::of(&document.settings), &left_alone);
    let mut notes = json::items([(TORN_SINCE, false.into()), (KNOWN_VALUES, json::write(&known))]);
    let mends = if snapshot.is_mixed() { snapshot.local.mends + 1 } else { 0 };
    notes.extend((mends != snapshot.local.mends).then(|| (MENDS.to_owned(), mends.into())));
    notes.extend(synced.is_emptied.then(|| (REFILLED.to_owned(), true.into())));
    set_or_remove(storage, notes).await?;
    remove_chunks(storage, stale).await.map(|()| true)
}

async fn remove_chunks(storage: &impl Storage, keys: Vec<String>) -> Result<(), String> {
    if keys.is_empty() { Ok(()) } else { storage.remove(Area::Sync, keys).await }
}
