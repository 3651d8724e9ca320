//! The layout of `storage.sync`: the original's three keys, a header, and the lists in chunks.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::first_keys::FirstKeys;
use super::history::HistoryRecord;
use super::json::{self, Integer, or_default, readable_items};
use super::revision::{Seen, Stamp};
use super::size::{ITEM_QUOTA, QUOTA, cut_to_fit, item_bytes};
use crate::Settings;
use crate::fingerprint::Fingerprint;
use crate::storage::{Items, merge};

const HEADER: &str = "icSettings";
const CHUNK: &str = "icChunk";
/// The lists leave so much of sync free, for the switches and for the blanks that replace stale chunks.
const SPARE_BYTES: usize = 256;

/// How many devices' sends a header has room for.
pub(crate) const MAX_DEVICES: usize = 24;

/// Settings, with the latest send of each device that they take in.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Document {
    pub settings: Settings,
    #[serde(deserialize_with = "readable_items")]
    pub sends: Vec<Stamp>,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "Option::is_none")]
    pub history: Option<HistoryRecord>,
}

/// A document without its lists, and what is needed to cut those from the chunks.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Header {
    settings: Settings,
    #[serde(deserialize_with = "readable_items")]
    sends: Vec<Stamp>,
    #[serde(deserialize_with = "or_default", skip_serializing_if = "Option::is_none")]
    history: Option<HistoryRecord>,
    /// The length of each circle's list, in UTF-8 bytes.
    #[serde(deserialize_with = "or_default")]
    lengths: Vec<Integer>,
    #[serde(deserialize_with = "or_default")]
    chunks: Integer,
    #[serde(deserialize_with = "or_default")]
    checksum: String,
}

impl Document {
    pub fn send_of(&self, device: u32) -> Option<Stamp> {
        self.sends.iter().copied().find(|stamp| stamp.device == device)
    }

    pub fn seen(&self) -> Seen {
        self.sends.iter().map(|stamp| stamp.id()).collect()
    }

    /// Whether it has every send of `other`, as far as it has room to say.
    pub fn takes_in(&self, other: &Self) -> bool {
        other.sends.iter().all(|&stamp| match self.send_of(stamp.device) {
            Some(latest) => latest.covers(stamp),
            None => self.sends.len() >= MAX_DEVICES,
        })
    }
}

/// What state sync's header and chunks are in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    /// As one device wrote them.
    Whole,
    /// There are none: sync is empty, or has only the original's keys.
    Absent,
    /// Parts are missing, or from different writes.
    Torn,
    /// A later release wrote them.
    Newer,
}

pub(crate) fn has_header(items: &Items) -> bool {
    items.contains_key(HEADER)
}

/// A torn document has no lists.
pub(crate) fn read(items: &Items) -> (Document, Condition) {
    let header = items.get(HEADER).unwrap_or(&Value::Null);
    let has_chunks = || items.iter().any(|(key, text)| key.starts_with(CHUNK) && text != "");
    if json::is_newer(header) {
        (Document::default(), Condition::Newer)
    } else if header["format"].is_number() {
        read_header(json::read(items, HEADER).unwrap_or_default(), items)
    } else if FirstKeys::read(items).points_elsewhere() || has_chunks() {
        (Document::default(), Condition::Torn)
    } else {
        (Document::default(), Condition::Absent)
    }
}

fn read_header(header: Header, items: &Items) -> (Document, Condition) {
    let Header { mut settings, sends, history, lengths, chunks, checksum: expected } = header;
    let chunk = |place| items.get(&chunk_key(place))?.as_str();
    let text: String = (0..chunks.0).map_while(chunk).collect();
    let mut rest = (checksum(&text) == expected).then_some(text.as_str());
    for (place, circle) in settings.circles.iter_mut().enumerate() {
        let cut = rest.and_then(|rest| rest.split_at_checked(lengths.get(place)?.0 as usize));
        circle.list = cut.map_or("", |(list, _)| list).into();
        rest = cut.map(|(_, rest)| rest);
    }
    (
        Document { settings, sends, history },
        if rest == Some("") { Condition::Whole } else { Condition::Torn },
    )
}

/// How many bytes of history fit beside `document`, or `None` where it does not fit even without any.
/// The switches and the rhythms take `other_bytes`.
pub(crate) fn room_for_history(document: &Document, other_bytes: usize) -> Option<usize> {
    /// What a long history leaves free, so that a rhythm can still be chosen.
    const KEPT_FREE: usize = 1500;
    const SHORT_HISTORY: usize = 400;
    if document.settings.list_bytes() > QUOTA {
        return None;
    }
    let items = write(&Document { history: None, ..document.clone() });
    let free = QUOTA.checked_sub(bytes(&items) + SPARE_BYTES.max(other_bytes + SPARE_BYTES / 2))?;
    let free_in_header = ITEM_QUOTA.checked_sub(item_bytes(HEADER, items.get(HEADER)?))?;
    Some(free.saturating_sub(KEPT_FREE).max(free.min(SHORT_HISTORY)).min(free_in_header))
}

/// The items that hold `document`.
pub(crate) fn write(document: &Document) -> Items {
    let settings = &document.settings;
    let mut items = FirstKeys::of(settings).items();
    let text: String = settings.lists().collect();
    let (mut rest, mut chunks) = (text.as_str(), 0);
    while !rest.is_empty() {
        let (chunk, after) = cut_to_fit(rest);
        items.insert(chunk_key(chunks), chunk.into());
        (rest, chunks) = (after, chunks + 1);
    }
    let header = Header {
        settings: merge::without_lists(settings),
        sends: document.sends.clone(),
        history: document.history.clone(),
        lengths: settings.lists().map(|list| Integer(list.len() as u32)).collect(),
        chunks: Integer(chunks),
        checksum: checksum(&text),
    };
    items.insert(HEADER.to_owned(), json::with_format(&header));
    items
}

/// The bytes of the keys that hold no part of a document.
pub(crate) fn other_bytes(items: &Items) -> usize {
    let first_keys = FirstKeys::read(items).items();
    let is_other =
        |key: &str| key != HEADER && !key.starts_with(CHUNK) && !first_keys.contains_key(key);
    items.iter().filter(|(key, _)| is_other(key)).map(|(key, value)| item_bytes(key, value)).sum()
}

pub(crate) fn bytes(items: &Items) -> usize {
    items.iter().map(|(key, value)| item_bytes(key, value)).sum()
}

/// The key of each chunk in `items`, and whether it is blank.
pub(crate) fn chunks(items: &Items) -> Vec<(String, bool)> {
    let chunks = items.iter().filter(|(key, _)| key.starts_with(CHUNK));
    chunks.map(|(key, text)| (key.clone(), text == "")).collect()
}

fn chunk_key(place: u32) -> String {
    format!("{CHUNK}{place}")
}

fn checksum(text: &str) -> String {
    Fingerprint::of(text).to_hex()
}
