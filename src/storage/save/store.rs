//! The one writer of the settings on a device.

use super::draft::next_draft;
use super::forget::without_removed_lines;
use super::notes::tidy;
use super::patience::until_send;
use super::send::{send, send_now};
use super::state::SaveState;
use super::throttle::SyncThrottle;
use crate::storage::format::current::{Current, CurrentRecord};
use crate::storage::format::json;
use crate::storage::format::local::{ADOPTIONS, DRAFT, JOINED, REFILLED};
use crate::storage::format::revision::Revision;
use crate::storage::restore::{LossDetector, Points};
use crate::storage::{
    Area, Edit, Items, RestorePoint, Snapshot, Storage, SyncedDates, set_or_remove,
};
use crate::{Preferences, Rhythms, Settings};

/// What is further off waits for whatever next wakes the worker.
const MAX_TIMER_SECONDS: u32 = 600;

/// Saves edits, sends them to sync, keeps restore points, and keeps [`Current`] up to date.
///
/// A device has one, and lets each call end before the next begins. It may be dropped in the middle
/// of any call: what it remembers only affects its pace, and a new one carries on from storage.
/// Times are in milliseconds.
#[derive(Debug, Default)]
pub struct SettingsStore {
    losses: LossDetector,
    throttle: SyncThrottle,
    /// Whether sync lacked anything at the last look.
    was_unsent: bool,
    send_error: Option<String>,
}

/// What [`SettingsStore::maintain`] has found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The settings in force.
    pub current: Current,
    /// Where they are.
    pub state: SaveState,
    /// Sync was emptied and has been filled again, and the user has not been told.
    pub was_refilled: bool,
    /// Lists were joined for want of a common start, and the user has not been told.
    pub was_joined: bool,
    /// How long to wait before the next call, if there is work that no change will prompt.
    pub next_call: Option<f64>,
    /// The dates in sync.
    #[doc(hidden)]
    pub dates: SyncedDates,
}

impl SettingsStore {
    /// Stores `edits` on the device. Their restore points and the items `along` go in the same
    /// write, in which a null removes its key. Settings from a later release stay as they are.
    pub async fn save(
        &mut self,
        storage: &impl Storage,
        edits: &[&Edit],
        mut along: Items,
        now: f64,
    ) -> Result<(), String> {
        let (snapshot, points) = (Snapshot::load(storage).await?, Points::load(storage).await?);
        // If the write fails the edits come again, and have to be judged alike.
        let mut losses = self.losses.clone();
        let (mut settings, mut kept) = (snapshot.settings().clone(), Vec::new());
        for edit in edits.iter().filter(|_| !snapshot.is_newer()) {
            let after = edit.apply(&settings);
            if after != settings {
                kept.extend(losses.point_for(
                    (&settings, &after),
                    edit.is_replacement,
                    &points,
                    now,
                ));
                settings = after;
            }
        }
        if settings == *snapshot.settings() && kept.is_empty() {
            return set_or_remove(storage, along).await;
        }
        let serial = points.next_serial();
        let mut plan =
            points.plan(&kept, Some(&snapshot.others()), serial, &settings, storage.now());
        along.extend(draft_items(storage, &snapshot, settings));

        // A new point must never make a save fail, so without room for it the save goes alone.
        let with_points = along.clone().into_iter().chain(plan.clone()).collect();
        if set_or_remove(storage, with_points).await.is_err() {
            plan.retain(|_, point| point.is_null());
            along.extend(plan);
            set_or_remove(storage, along).await?;
        }
        self.losses = losses;
        self.throttle.edited(now);
        Ok(())
    }

    /// Stores the preferences that differ between `before` and `after`.
    pub async fn save_preferences(
        &mut self,
        storage: &impl Storage,
        (before, after): (Preferences, Preferences),
    ) -> Result<(), String> {
        save_own_keys(storage, after.changes(before)).await
    }

    /// Stores these circles' rhythms, and leaves the others alone.
    pub async fn save_rhythms(
        &mut self,
        storage: &impl Storage,
        rhythms: &Rhythms,
    ) -> Result<(), String> {
        save_own_keys(storage, rhythms.items()).await
    }

    /// Deletes the restore points, and all else that is kept only in case a removal was a mistake.
    pub async fn delete_restore_points(&mut self, storage: &impl Storage) -> Result<(), String> {
        self.losses = LossDetector::default();
        let snapshot = Snapshot::load(storage).await?;
        // Sync's chunks still have the lines that a write from outside has dropped. If it cannot be
        // written now, it is at the next send.
        if snapshot.has_outside_write() {
            let _ = send_now(storage, &snapshot, true).await;
        }
        RestorePoint::delete_all(storage).await?;
        storage.remove(Area::Local, vec![ADOPTIONS.to_owned()]).await
    }

    /// Notes that the user has been told of [`Report::was_refilled`].
    pub async fn dismiss_refill(&mut self, storage: &impl Storage) -> Result<(), String> {
        storage.remove(Area::Local, vec![REFILLED.to_owned()]).await
    }

    /// Notes that the user has been told of [`Report::was_joined`].
    pub async fn dismiss_join(&mut self, storage: &impl Storage) -> Result<(), String> {
        storage.remove(Area::Local, vec![JOINED.to_owned()]).await
    }

    /// Takes the next step that storage calls for. Call it at the start, when the last report says,
    /// and after each change to a key that [`Snapshot::depends_on`], its own writes included.
    pub async fn maintain(&mut self, storage: &impl Storage, now: f64) -> Result<Report, String> {
        let snapshot = Snapshot::load(storage).await?;
        // The keys of an emptied sync go one by one, so a repair waits for a pause as an edit does.
        let is_unsent = snapshot.is_unsent() || !snapshot.lost_turns.is_empty();
        if !std::mem::replace(&mut self.was_unsent, is_unsent) && is_unsent {
            self.throttle.edited(now);
        }
        // Whatever fails here is due again at the next call, and must not hold up the send.
        if publish(storage, &snapshot).await.is_err() {
            // Readers that find nothing ask for the report, and so do not use old settings.
            let _ = storage.remove(Area::Local, vec![Current::KEY.to_owned()]).await;
        }
        let _ = set_or_remove(storage, without_removed_lines(&snapshot)).await;
        self.send_in_time(storage, &snapshot, now).await;

        let state = SaveState::of(&snapshot, self.send_error.clone());
        let patience_ms = 1000.0
            * f64::from(
                until_send(&snapshot, storage.now())
                    .filter(|&wait| wait <= MAX_TIMER_SECONDS)
                    .unwrap_or(0),
            );
        Ok(Report {
            current: snapshot.current(),
            state,
            was_refilled: snapshot.local.refilled,
            was_joined: snapshot.local.joined,
            next_call: Some(self.throttle.wait(now).max(patience_ms)).filter(|&wait| wait > 0.0),
            dates: snapshot.dates,
        })
    }

    /// Sends if the throttle allows it, and otherwise only notes what sync holds.
    async fn send_in_time(&mut self, storage: &impl Storage, snapshot: &Snapshot, now: f64) {
        if self.throttle.wait(now) > 0.0 {
            let _ = tidy(storage, snapshot).await;
            return;
        }
        let result = send(storage, snapshot).await;
        if result.is_err() || SaveState::of(snapshot, None) == SaveState::Saving {
            self.throttle.sent(now, result.is_ok());
        }
        self.send_error = result.err();
    }
}

/// The items that make `settings` the draft, and put them in force.
fn draft_items(storage: &impl Storage, snapshot: &Snapshot, settings: Settings) -> Items {
    let revision = match snapshot.local.draft.as_ref().map(|draft| draft.revision) {
        Some(last) => Revision { number: last.number.wrapping_add(1), ..last },
        None => Revision { number: 1, page: storage.random() },
    };
    let draft = next_draft(snapshot, revision, settings);
    let current = CurrentRecord::new(
        Current { settings: draft.settings.clone(), ..snapshot.current() },
        Some(&draft),
    );
    [(DRAFT.to_owned(), json::with_format(&draft)), current.item()].into_iter().collect()
}

/// Brings [`Current`] up to date.
async fn publish(storage: &impl Storage, snapshot: &Snapshot) -> Result<(), String> {
    let (settings, draft) = (snapshot.settings(), snapshot.local.draft.as_ref());
    let is_draft_behind = draft.is_some_and(|draft| draft.settings != *settings);
    if CurrentRecord::needs_draft(settings) && is_draft_behind && !snapshot.is_newer() {
        return storage.set(Area::Local, draft_items(storage, snapshot, settings.clone())).await;
    }
    let record = CurrentRecord::new(snapshot.current(), draft);
    let stored = CurrentRecord::read(&storage.pick(Area::Local, &[Current::KEY]).await?);
    let changed = (stored.as_ref() != Some(&record)).then(|| record.item());
    set_or_remove(storage, changed.into_iter().collect()).await
}

/// Writes edits of the settings that have keys of their own.
async fn save_own_keys(storage: &impl Storage, edits: Items) -> Result<(), String> {
    storage.set(Area::Sync, Snapshot::load(storage).await?.turns.taken(edits)).await?;
    publish(storage, &Snapshot::load(storage).await?).await
}
