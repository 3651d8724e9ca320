//! Carries the draft to sync, and keeps the device's records of sync up to date.

use super::local::{SENDING, SENT, TORN_SINCE, WHOLE, write_whole};
use super::record::object;
use super::synced::{self, Condition};
use super::{Area, Items, Snapshot, Storage};

/// Seconds that a torn document gets to arrive in full. After that, two devices' writes have
/// mixed for good, and writing over them is the only cure.
const PATIENCE: u32 = 300;

/// Sends the draft, unless sync has it or cannot take it. Any page may, at any time.
pub async fn send(storage: &impl Storage, snapshot: &Snapshot) -> Result<(), String> {
    let has_waited =
        snapshot.local.torn_since.is_some_and(|since| storage.now().abs_diff(since) >= PATIENCE);
    let due = (snapshot.unsent || snapshot.condition == Condition::Torn)
        && (has_waited || !snapshot.awaits_keys());
    let outgoing = if due && !snapshot.is_newer() { snapshot.outgoing() } else { None };
    let Some((mut items, (receipt, document))) =
        outgoing.and_then(|out| Some((synced::write(&out.1)?, out)))
    else {
        tidy(storage, snapshot).await?;
        let blank = snapshot
            .chunks
            .iter()
            .filter(|(_, blank)| *blank && snapshot.condition == Condition::Whole);
        return remove(storage, blank.map(|(key, _)| key.clone()).collect()).await;
    };

    let mut ahead = object([(SENDING, receipt.write())]);
    ahead.extend(unrecorded(snapshot));
    storage.set(Area::Local, ahead).await?;

    // Blanked in the same write, stale chunks cannot push it over the quota.
    let stale = snapshot.chunks.iter().filter(|(key, _)| !items.contains_key(key));
    let stale: Vec<String> = stale.map(|(key, _)| key.clone()).collect();
    items.extend(stale.iter().map(|key| (key.clone(), "".into())));
    storage.set(Area::Sync, items).await?;

    let done = object([
        (SENT, receipt.write()),
        (WHOLE, write_whole(&document)),
        (TORN_SINCE, false.into()),
    ]);
    storage.set(Area::Local, done).await?;
    remove(storage, stale).await
}

/// Notes on the device what sync holds, so that a change that arrives in part finds something
/// whole to fall back on. Call it with each new snapshot. It never writes to sync.
pub async fn tidy(storage: &impl Storage, snapshot: &Snapshot) -> Result<(), String> {
    let mut items = Items::new();
    items.extend(unrecorded(snapshot));
    let whole = matches!(snapshot.condition, Condition::Whole | Condition::Original);
    if whole && snapshot.local.whole.clone().unwrap_or_default() != snapshot.synced {
        items.insert(WHOLE.to_owned(), write_whole(&snapshot.synced));
    }
    match (snapshot.awaits_keys(), snapshot.local.torn_since) {
        (true, None) => items.insert(TORN_SINCE.to_owned(), storage.now().into()),
        (false, Some(_)) => items.insert(TORN_SINCE.to_owned(), false.into()),
        _ => None,
    };
    if items.is_empty() || snapshot.is_newer() {
        Ok(())
    } else {
        storage.set(Area::Local, items).await
    }
}

/// The receipt of a send that reached sync, where its page has not recorded it.
fn unrecorded(snapshot: &Snapshot) -> Option<(String, serde_json::Value)> {
    let recorded = snapshot.local.sent.as_ref().map(|sent| sent.stamp);
    let landed = snapshot.landed().filter(|landed| Some(landed.stamp) != recorded)?;
    Some((SENT.to_owned(), landed.write()))
}

async fn remove(storage: &impl Storage, keys: Vec<String>) -> Result<(), String> {
    if keys.is_empty() { Ok(()) } else { storage.remove(Area::Sync, keys).await }
}
