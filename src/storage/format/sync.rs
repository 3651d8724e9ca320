//! The layout of `storage.sync`: the original's three keys, a header, and the lists in chunks.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::json::{self, Integer, or_default, readable_items};
use super::record;
use super::revision::Stamp;
use super::size::{ITEM_QUOTA, QUOTA, cut_to_fit, item_bytes};
use crate::Settings;
use crate::fingerprint::Fingerprint;
use crate::storage::{Items, merge};

const COLOR: &str = "overlayColor";
const OPACITY: &str = "overlayOpacity";
const NAMES: &str = "icNames";
const HEADER: &str = "icSettings";
const CHUNK: &str = "icChunk";

/// Stands in `icNames` for a list too long for it. An empty text could not be told from a list
/// that was cleared, should it arrive before the header.
const ELSEWHERE: &str = "\u{2063}";

/// How many devices' sends a header has room for.
pub(crate) const MAX_DEVICES: usize = 24;

/// Settings, with the latest send of each device that they take in.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Document {
    pub settings: Settings,
    #[serde(deserialize_with = "readable_items")]
    pub sends: Vec<Stamp>,
}

/// A document without its lists, and what is needed to cut those from the chunks.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Header {
    settings: Settings,
    #[serde(deserialize_with = "readable_items")]
    sends: Vec<Stamp>,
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
}

/// How far a [`Document`] read from sync can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    /// As one device wrote it.
    Whole,
    /// Whole, but `icNames` differs: it was written from outside, or is ahead or behind.
    Amended,
    /// Only the original's keys are there.
    Original,
    /// Parts are missing, or from different writes.
    Torn,
    /// A later release wrote it.
    Newer,
}

/// Whether the keys that held `whole` have gone.
pub(crate) fn is_emptied(items: &Items, whole: &Document) -> bool {
    let had_names = || !items.contains_key(NAMES) && !whole.settings.lists().all(str::is_empty);
    !items.contains_key(HEADER) && (!whole.sends.is_empty() || had_names())
}

/// `whole` stands in for a header that has gone. The text is `icNames`, where it differs.
pub(crate) fn read<'a>(
    items: &'a Items,
    whole: Option<&Document>,
) -> (Document, Condition, Option<&'a str>) {
    let header = items.get(HEADER).unwrap_or(&Value::Null);
    let names = items.get(NAMES).map(|names| names.as_str().unwrap_or_default());
    let (mut document, mut condition) = if json::is_newer(header) {
        (Document::default(), Condition::Newer)
    } else if header["format"].is_number() {
        read_header(json::read(items, HEADER).unwrap_or_default(), items)
    } else if names == Some(ELSEWHERE)
        || items.iter().any(|(key, text)| key.starts_with(CHUNK) && text != "")
    {
        (Document::default(), Condition::Torn)
    } else if let Some(whole) = whole.filter(|whole| !whole.sends.is_empty()) {
        (whole.clone(), Condition::Whole)
    } else {
        (whole.cloned().unwrap_or_default(), Condition::Original)
    };
    let Some(first) = document.settings.circles.first_mut() else {
        return (document, condition, None);
    };
    if items.contains_key(COLOR) {
        first.look.color = record::color_or_default(json::read(items, COLOR));
    }
    if items.contains_key(OPACITY) {
        first.look.opacity = record::opacity_or_default(json::read(items, OPACITY));
    }
    let names = names.filter(|names| *names != mirror(&first.list));
    if let (Some(names), Condition::Whole) = (names, condition) {
        condition = if names == ELSEWHERE { Condition::Torn } else { Condition::Amended };
    }
    (document, condition, names.map(|names| names.strip_prefix(ELSEWHERE).unwrap_or(names)))
}

/// Whether `icNames` has room for the whole of `list`.
pub(crate) fn is_mirrored(list: &str) -> bool {
    cut_to_fit(list).1.is_empty()
}

fn read_header(header: Header, items: &Items) -> (Document, Condition) {
    let Header { mut settings, sends, lengths, chunks, checksum: expected } = header;
    let chunk = |place| items.get(&chunk_key(place))?.as_str();
    let text: String = (0..chunks.0).map_while(chunk).collect();
    let mut rest = (checksum(&text) == expected).then_some(text.as_str());
    for (place, circle) in settings.circles.iter_mut().enumerate() {
        let cut = rest.and_then(|rest| rest.split_at_checked(lengths.get(place)?.0 as usize));
        circle.list = cut.map_or("", |(list, _)| list).into();
        rest = cut.map(|(_, rest)| rest);
    }
    (
        Document { settings, sends },
        if rest == Some("") { Condition::Whole } else { Condition::Torn },
    )
}

/// The items that hold `document`, or `None` where they exceed a quota.
pub(crate) fn write(document: &Document) -> Option<Items> {
    let settings = &document.settings;
    if settings.list_bytes() > QUOTA {
        return None;
    }
    let first = settings.circles.first()?;
    let mut items = json::items([
        (COLOR, first.look.color.to_string().into()),
        (OPACITY, first.look.opacity.get().into()),
        (NAMES, mirror(&first.list).into()),
    ]);
    let text: String = settings.lists().collect();
    let (mut rest, mut chunks) = (text.as_str(), 0);
    while !rest.is_empty() {
        let (chunk, after) = cut_to_fit(rest);
        items.insert(chunk_key(chunks), chunk.into());
        (rest, chunks) = (after, chunks + 1);
    }
    let header = Header {
        settings: merge::unlisted(settings),
        sends: document.sends.clone(),
        lengths: settings.lists().map(|list| Integer(list.len() as u32)).collect(),
        chunks: Integer(chunks),
        checksum: checksum(&text),
    };
    items.insert(HEADER.to_owned(), json::with_format(&header));
    // What is left over pays for the blanks that replace stale chunks.
    let fits = bytes(&items) + 256 <= QUOTA
        && items.iter().all(|(key, value)| item_bytes(key, value) <= ITEM_QUOTA);
    fits.then_some(items)
}

pub(crate) fn bytes(items: &Items) -> usize {
    items.iter().map(|(key, value)| item_bytes(key, value)).sum()
}

/// The key of each chunk in `items`, and whether it is blank.
pub(crate) fn chunks(items: &Items) -> Vec<(String, bool)> {
    let chunks = items.iter().filter(|(key, _)| key.starts_with(CHUNK));
    chunks.map(|(key, text)| (key.clone(), text == "")).collect()
}

/// What `icNames` holds for the first circle's list.
fn mirror(list: &str) -> &str {
    if is_mirrored(list) { list } else { ELSEWHERE }
}

fn chunk_key(place: u32) -> String {
    format!("{CHUNK}{place}")
}

fn checksum(text: &str) -> String {
    Fingerprint::of(text).to_hex()
}
