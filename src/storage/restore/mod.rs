//! Restore points: the settings as they were before a change, kept on this device.
//!
//! A point's key says all that is needed to make room, so only the options page reads a value.

mod loss;
#[cfg(feature = "files")]
mod stored;

pub use loss::lines_removed;
pub(crate) use loss::{LossDetector, loses_much};
#[cfg(feature = "files")]
pub use stored::RestorePoint;

use serde_json::Value;

use crate::Settings;
use crate::fingerprint::Fingerprint;
use crate::storage::format::json;
use crate::storage::format::size::item_bytes;
use crate::storage::{Area, FORMAT, Items, Snapshot, Storage, stored_bytes};

const PREFIX: &str = "icRestore.";
const MAX_POINTS: usize = 30;
/// What the lists and the points share of the 10,485,760 bytes in `storage.local`. The rest is
/// for the records of sync, and for the journal while it is being tidied.
const ROOM: usize = 7_250_000;
/// An edit makes a point if the latest is older than this, in seconds.
const ROUTINE: u32 = 8 * 3600;
/// For so long the fullest point stays, however many follow it.
const FULLEST_STAYS: u32 = 30 * 86_400;

/// What a point's key says.
#[derive(Clone, Debug)]
struct Label {
    key: String,
    time: u32,
    lines: u32,
    bytes: u32,
    /// A hash of its lists.
    lists: u32,
}

impl Label {
    fn read(key: String) -> Option<Self> {
        let mut numbers = key.strip_prefix(PREFIX)?.split('.').map(|number| number.parse().ok());
        let [time, lines, bytes, lists] = [(); 4].map(|()| numbers.next().flatten());
        Some(Self { time: time?, lines: lines?, bytes: bytes?, lists: lists?, key })
    }

    fn new(time: u32, settings: &Settings, value: &Value) -> Self {
        const LONGEST_KEY: usize = 64;
        let (lines, bytes) =
            (loss::size(settings) as u32, (item_bytes("", value) + LONGEST_KEY) as u32);
        let lists = Fingerprint::of_lists(settings).0;
        let key = PREFIX.to_owned() + &[time, lines, bytes, lists].map(|n| n.to_string()).join(".");
        Self { key, time, lines, bytes, lists }
    }
}

/// The points that storage has, the newest first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Points(Vec<Label>);

impl Points {
    pub async fn load(storage: &impl Storage) -> Result<Self, String> {
        let mut points = Self::default();
        for label in storage.keys(Area::Local).await?.into_iter().filter_map(Label::read) {
            points.0.insert(points.0.partition_point(|other| other.time > label.time), label);
        }
        Ok(points)
    }

    /// Whether `before`, which is being changed, is to be kept even if the change loses little.
    pub fn is_routine_due(&self, before: &Settings, now: u32) -> bool {
        self.0.first().is_none_or(|latest| now.abs_diff(latest.time) > ROUTINE)
            && loss::size(before) > 0
    }

    /// Whether the latest point has the lists of `settings`.
    pub fn has_latest(&self, settings: &Settings) -> bool {
        self.0.first().is_some_and(|latest| latest.lists == Fingerprint::of_lists(settings).0)
    }

    /// The time for a point that is made at `now`. The order holds within one second too.
    pub fn next_time(&self, now: u32) -> u32 {
        self.0.first().map_or(now, |latest| now.max(latest.time.saturating_add(1)))
    }

    /// The items that add a point for each of `kept`, a second apart from `first` on, and leave
    /// room for `current`. A point that has to go is null, so that one write does both.
    pub fn plan(mut self, kept: &[Settings], first: u32, current: &Settings, now: u32) -> Items {
        let mut items = Items::new();
        for (later, settings) in (0..).zip(kept) {
            let value = pack(settings);
            self.0.insert(0, Label::new(first.saturating_add(later), settings, &value));
            items.insert(self.0[0].key.clone(), value);
        }
        let is_recent = |place: &usize| now.saturating_sub(self.0[*place].time) < FULLEST_STAYS;
        let fullest =
            (1..self.0.len()).rev().filter(is_recent).max_by_key(|&place| self.0[place].lines);
        fullest.inspect(|&place| self.0[1..=place].rotate_right(1));

        let (mut staying, mut room) = (Vec::new(), self.room_beside(current));
        for Label { key, bytes, lists, .. } in self.0 {
            if staying.len() < MAX_POINTS && bytes as usize <= room && !staying.contains(&lists) {
                staying.push(lists);
                room -= bytes as usize;
            } else {
                items.insert(key, Value::Null);
            }
        }
        items
    }

    fn room_beside(&self, current: &Settings) -> usize {
        let taken = self.0.iter().fold(0, |sum: u32, label| sum.saturating_add(label.bytes));
        // Counting a large list takes a while, and is seldom needed.
        let is_tight = taken as usize + Settings::MAX_BYTES > ROOM;
        ROOM.saturating_sub(if is_tight { current.lists().map(stored_bytes).sum() } else { 0 })
    }
}

/// Makes a point before the device forgets what another device, or a write from outside, has
/// changed. It must not hold up anything else, so a failure is let pass.
pub(crate) async fn keep_previous(storage: &impl Storage, snapshot: &Snapshot) -> Option<()> {
    let previous = snapshot.previous().filter(|_| !snapshot.is_newer())?;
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

/// The keys that a plan has made null, which are to be removed once it is written.
pub(crate) fn dropped(plan: &Items) -> Vec<String> {
    plan.iter().filter(|(_, value)| value.is_null()).map(|(key, _)| key.clone()).collect()
}

fn pack(settings: &Settings) -> Value {
    let record = json::write(settings);
    #[cfg(feature = "files")]
    if crate::storage::Saver::is_large(settings) {
        return json::items([
            ("format", FORMAT.into()),
            ("deflated", stored::deflate(&record).into()),
        ])
        .into();
    }
    json::items([("format", FORMAT.into()), ("settings", record)]).into()
}
