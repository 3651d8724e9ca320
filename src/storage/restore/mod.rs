//! Restore points: the settings as they were before a change, kept on this device.

mod label;
mod loss;
mod stored;

pub(crate) use loss::LossDetector;
pub use loss::lines_removed;
pub use stored::RestorePoint;

use std::cmp::Reverse;

use serde_json::Value;

use super::{Area, Items, Snapshot, Storage, set_or_remove, stored_bytes};
use crate::{Preferences, Rhythms, Settings};
use label::Label;

const MAX_POINTS: usize = 30;
/// What the lists and the points share of the 10,485,760 bytes in `storage.local`. The rest is
/// for the records of sync, and for the journal.
const ROOM: usize = 7_250_000;
/// Any edit makes a point if the latest is older than this.
const ROUTINE_SECONDS: u32 = 8 * 3600;
/// For so long the fullest point stays, however many follow it.
const FULLEST_STAYS_SECONDS: u32 = 30 * 86_400;

/// The points that storage has, the newest first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Points(Vec<Label>);

impl Points {
    pub async fn load(storage: &impl Storage) -> Result<Self, String> {
        let keys = storage.keys(Area::Local).await?;
        let mut labels: Vec<Label> = keys.into_iter().filter_map(Label::read).collect();
        labels.sort_by_key(|label| Reverse((label.serial, label.time)));
        Ok(Self(labels))
    }

    /// Whether `before`, which is being changed, is to be kept even if the change loses little.
    pub fn is_routine_due(&self, before: &Settings, now: u32) -> bool {
        self.0.first().is_none_or(|latest| now.abs_diff(latest.time) > ROUTINE_SECONDS)
            && loss::size(before) > 0
    }

    pub fn next_serial(&self) -> u32 {
        self.0.first().map_or(0, |latest| latest.serial).saturating_add(1)
    }

    /// The items that add a point for each of `kept` with the `others`, numbered from `serial`, and
    /// leave room for `current`. A point that has to go is null, so that one write does both.
    pub fn plan(
        mut self,
        kept: &[Settings],
        others: Option<&(Preferences, Rhythms)>,
        serial: u32,
        current: &Settings,
        now: u32,
    ) -> Items {
        let mut items = Items::new();
        for (later, settings) in (0..).zip(kept) {
            let value = stored::pack(settings, others);
            let label = Label::new(serial.saturating_add(later), now, settings, &value);
            items.insert(label.key.clone(), value);
            self.0.insert(0, label);
        }
        // A point from a clock that ran ahead has no known age. It must neither go for that, nor
        // take the protection from the others until its date comes.
        self.favour_fullest(|time| time > now);
        self.favour_fullest(|time| time <= now && now - time < FULLEST_STAYS_SECONDS);

        let (mut staying, mut room) = (Vec::new(), self.room_beside(current));
        for Label { key, bytes, hash, .. } in self.0 {
            if staying.len() < MAX_POINTS && bytes as usize <= room && !staying.contains(&hash) {
                staying.push(hash);
                room -= bytes as usize;
            } else {
                items.insert(key, Value::Null);
            }
        }
        items
    }

    /// Of the points whose time `counts`, puts the one with the most lines right after the newest.
    fn favour_fullest(&mut self, counts: impl Fn(u32) -> bool) {
        let places = (1..self.0.len()).rev().filter(|&place| counts(self.0[place].time));
        if let Some(fullest) = places.max_by_key(|&place| self.0[place].lines) {
            self.0[1..=fullest].rotate_right(1);
        }
    }

    fn room_beside(&self, current: &Settings) -> usize {
        let taken = self.0.iter().fold(0, |sum: u32, label| sum.saturating_add(label.bytes));
        // Counting a large list takes a while, and is seldom needed.
        let is_tight = taken as usize > ROOM - Settings::MAX_BYTES;
        ROOM.saturating_sub(if is_tight { current.lists().map(stored_bytes).sum() } else { 0 })
    }
}

/// Makes a point before the device forgets what another device, or a write from outside, has
/// changed. It must not hold up anything else, so a failure is let pass.
pub(crate) async fn keep_previous(storage: &impl Storage, snapshot: &Snapshot) -> Option<()> {
    let previous = snapshot.previous().filter(|_| !snapshot.is_newer())?;
    let (points, now) = (Points::load(storage).await.ok()?, storage.now());
    let is_due = loss::loses_much(&previous, snapshot.settings())
        || loss::loses_a_name(&previous, snapshot.settings())
        || snapshot.sync.is_joined
        || points.is_routine_due(&previous, now);
    let is_kept = points.0.first().is_some_and(|latest| latest.hash == label::hash(&previous));
    if !is_due || is_kept {
        return None;
    }
    let serial = points.next_serial();
    let plan = points.plan(&[previous], Some(&snapshot.others()), serial, snapshot.settings(), now);
    set_or_remove(storage, plan).await.ok()
}
