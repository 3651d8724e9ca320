//! Carries the draft to sync, and keeps the device's records of sync up to date.

use crate::storage::format::json;
use crate::storage::format::local::{
    DROPPED_LINES, DroppedLines, REFILLED, SENDING, SENT, TORN_SINCE, WHOLE,
};
use crate::storage::format::sync::{self, Condition};
use crate::storage::restore::{Points, dropped, loses_much};
use crate::storage::{Area, Items, Snapshot, Storage};
use crate::{Preferences, Settings};

/// Seconds that a torn document gets to arrive in full. After that, two devices' writes have
/// mixed for good, and writing over them is the only cure.
const PATIENCE: u32 = 300;

/// Sends the settings, unless sync has them or cannot take them. Any page may, at any time.
pub async fn send(storage: &impl Storage, snapshot: &Snapshot) -> Result<(), String> {
    let has_blanks = snapshot.chunks.iter().any(|(_, is_blank)| *is_blank);
    if snapshot.unsent || snapshot.condition == Condition::Torn || has_blanks {
        carry(storage, snapshot).await
    } else {
        tidy(storage, snapshot).await
    }
}

async fn carry(storage: &impl Storage, snapshot: &Snapshot) -> Result<(), String> {
    let has_waited =
        snapshot.local.torn_since.is_some_and(|since| storage.now().abs_diff(since) >= PATIENCE);
    // A fresh install has nothing better to put in the place of what is still arriving.
    let can_mend = snapshot.condition == Condition::Torn
        && (snapshot.local.whole.is_some() || snapshot.local.draft.is_some());
    let is_due = (snapshot.unsent || can_mend)
        && (has_waited || !snapshot.awaits_keys())
        && !snapshot.is_newer();
    let is_emptied = snapshot.repair.is_emptied;
    keep_previous(storage, snapshot).await;
    let mut ahead = notes(snapshot, storage.now());
    let mut done = json::items([(TORN_SINCE, false.into())]);

    let (receipt, document) = snapshot.outgoing(storage.random());
    let mut items = is_due.then(|| sync::write(&document)).flatten();
    if items.is_some() {
        ahead.insert(SENDING.to_owned(), json::with_format(&receipt));
        done.insert(SENT.to_owned(), json::with_format(&receipt));
        done.insert(WHOLE.to_owned(), json::with_format(&document));
        if snapshot.repair.is_crossed {
            done.insert(DROPPED_LINES.to_owned(), false.into());
        }
    } else if is_due && is_emptied {
        // The other devices get back the last list that fitted.
        items = sync::write(&snapshot.synced);
    }
    set_local(storage, ahead).await?;

    let is_whole = snapshot.condition == Condition::Whole;
    let is_stale = |(key, is_blank): &&(String, bool)| {
        items.as_ref().map_or(*is_blank && is_whole, |items| !items.contains_key(key))
    };
    let stale: Vec<String> =
        snapshot.chunks.iter().filter(is_stale).map(|(key, _)| key.clone()).collect();
    if let Some(mut items) = items {
        // Blanked in the same write, stale chunks cannot push it over the quota.
        items.extend(stale.iter().map(|key| (key.clone(), "".into())));
        if is_emptied {
            items.extend(snapshot.preferences().changes(Preferences::default()));
            done.insert(REFILLED.to_owned(), true.into());
        }
        storage.set(Area::Sync, items).await?;
        set_local(storage, done).await?;
    }
    if stale.is_empty() { Ok(()) } else { storage.remove(Area::Sync, stale).await }
}

/// Notes on the device what sync holds, so that there is something to fall back on when a change
/// arrives in part or sync is emptied. Call it with each new snapshot. It never writes to sync.
pub async fn tidy(storage: &impl Storage, snapshot: &Snapshot) -> Result<(), String> {
    keep_previous(storage, snapshot).await;
    set_local(storage, notes(snapshot, storage.now())).await
}

/// Makes a restore point before the device forgets what another device, or a write from outside,
/// has changed. It must not hold up anything else, so a failure is let pass.
async fn keep_previous(storage: &impl Storage, snapshot: &Snapshot) -> Option<()> {
    let previous = snapshot.previous().filter(|_| !snapshot.is_newer())?;
    keep(storage, snapshot, previous).await
}

async fn keep(storage: &impl Storage, snapshot: &Snapshot, previous: Settings) -> Option<()> {
    let (points, now) = (Points::load(storage).await.ok()?, storage.now());
    let is_due =
        loses_much(&previous, snapshot.settings()) || points.is_routine_due(&previous, now);
    if !is_due || points.has_latest(&previous) {
        return None;
    }
    let time = points.next_time(now);
    let plan = points.plan(&[previous], time, snapshot.settings(), now);
    let dropped = dropped(&plan);
    storage.set(Area::Local, plan).await.ok()?;
    storage.remove(Area::Local, dropped).await.ok()
}

/// What the device's records repair.
fn notes(snapshot: &Snapshot, now: u32) -> Items {
    let local = &snapshot.local;
    if snapshot.is_newer() {
        return Items::new();
    }
    let mut items = snapshot.preferences().changes(local.preferences);
    items.extend(unrecorded(snapshot));
    if snapshot.condition != Condition::Torn
        && local.whole.clone().unwrap_or_default() != *snapshot.sure()
    {
        items.insert(WHOLE.to_owned(), json::with_format(snapshot.sure()));
    }
    let dropped_lines =
        snapshot.dropped_lines.as_ref().filter(|dropped_lines| !dropped_lines.has_expired(now));
    if dropped_lines != local.dropped_lines.as_ref() {
        items.insert(
            DROPPED_LINES.to_owned(),
            dropped_lines.map_or(false.into(), |lines| {
                json::write(&DroppedLines { since: lines.since.or(Some(now)), ..lines.clone() })
            }),
        );
    }
    match (snapshot.awaits_keys(), local.torn_since) {
        (true, None) => items.insert(TORN_SINCE.to_owned(), now.into()),
        (false, Some(_)) => items.insert(TORN_SINCE.to_owned(), false.into()),
        _ => None,
    };
    items
}

/// The receipt of a send that reached sync, where its page has not recorded it.
fn unrecorded(snapshot: &Snapshot) -> Option<(String, serde_json::Value)> {
    let recorded = snapshot.local.sent.as_ref().map(|sent| sent.stamp);
    let landed = snapshot.landed().filter(|landed| Some(landed.stamp) != recorded)?;
    Some((SENT.to_owned(), json::with_format(landed)))
}

async fn set_local(storage: &impl Storage, items: Items) -> Result<(), String> {
    if items.is_empty() { Ok(()) } else { storage.set(Area::Local, items).await }
}
