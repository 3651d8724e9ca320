//! A restore point's key. It says all that is needed to make room, so no value has to be read.

use serde_json::Value;

use super::loss;
use crate::Settings;
use crate::storage::format::json;
use crate::storage::format::size::item_bytes;
use crate::storage::merge;

pub(super) const PREFIX: &str = "icRestore.";

/// What a point's key says.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub key: String,
    /// What the clock said when it was made, in seconds. The clock may have been wrong.
    pub time: u32,
    pub lines: u32,
    pub bytes: u32,
    /// Of two points with the same hash, only the later is kept.
    pub hash: u32,
    /// Counts the points, and so gives their order. Those of release 1.1 have none, and take 0.
    pub serial: u32,
}

impl Label {
    pub fn read(key: String) -> Option<Self> {
        let mut numbers = key.strip_prefix(PREFIX)?.split('.').map(|number| number.parse().ok());
        let [time, lines, bytes, hash, serial] = [(); 5].map(|()| numbers.next().flatten());
        let serial = serial.unwrap_or(0);
        Some(Self { time: time?, lines: lines?, bytes: bytes?, hash: hash?, serial, key })
    }

    /// The label for `settings`, which are stored as `value`.
    pub fn new(serial: u32, time: u32, settings: &Settings, value: &Value) -> Self {
        const MAX_KEY_BYTES: usize = 64;
        let lines = loss::size(settings) as u32;
        let bytes = (item_bytes("", value) + MAX_KEY_BYTES) as u32;
        let hash = hash(settings);
        let key = format!("{PREFIX}{time}.{lines}.{bytes}.{hash}.{serial}");
        Self { key, time, lines, bytes, hash, serial }
    }
}

/// Covers all of the settings: the lists, the circles' names and looks, and the switches.
pub(super) fn hash(settings: &Settings) -> u32 {
    let rest = json::write(&merge::without_lists(settings)).to_string();
    settings.lists_fingerprint().and(&rest).0
}
