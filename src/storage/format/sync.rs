//! The layout of `storage.sync`: the original's three keys, a header, and the lists in chunks.

use serde_json::Value;

use super::record::{self, array, number, object};
use super::revision::Stamp;
use super::size::{ITEM_QUOTA, QUOTA, cut_to_fit, item_bytes};
use crate::Settings;
use crate::fingerprint::Fingerprint;
use crate::storage::{FORMAT, Items, merge};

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
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Document {
    pub settings: Settings,
    pub sends: Vec<Stamp>,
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
    let (mut document, mut condition) = if record::is_newer(header) {
        (Document::default(), Condition::Newer)
    } else if header["format"].is_number() {
        read_header(header, items)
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
    first.look.color = items.get(COLOR).map_or(first.look.color, record::color);
    first.look.opacity = items.get(OPACITY).map_or(first.look.opacity, record::opacity);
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

fn read_header(header: &Value, items: &Items) -> (Document, Condition) {
    let mut settings = record::read(&header["settings"]);
    let sends = array(&header["sends"]).iter().filter_map(Stamp::read).collect();
    let chunks = 0..number(&header["chunks"]).unwrap_or_default() as usize;
    let text: String = chunks.map_while(|place| items.get(&chunk_key(place))?.as_str()).collect();
    let mut rest = (header["checksum"] == checksum(&text).as_str()).then_some(text.as_str());
    for (place, circle) in settings.circles.iter_mut().enumerate() {
        let length = number(&header["lengths"][place]);
        let cut =
            rest.zip(length).and_then(|(rest, length)| rest.split_at_checked(length as usize));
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
    if settings.lists().map(str::len).sum::<usize>() > QUOTA {
        return None;
    }
    let first = settings.circles.first()?;
    let mut items = object([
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
    let header = object([
        ("format", FORMAT.into()),
        ("settings", record::write(&merge::unlisted(settings))),
        ("lengths", settings.lists().map(str::len).collect()),
        ("chunks", chunks.into()),
        ("checksum", checksum(&text).into()),
        ("sends", document.sends.iter().map(|stamp| stamp.write()).collect()),
    ]);
    items.insert(HEADER.to_owned(), header.into());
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

fn chunk_key(place: usize) -> String {
    format!("{CHUNK}{place}")
}

fn checksum(text: &str) -> String {
    let Fingerprint(a, b) = Fingerprint::of(text);
    format!("{a:08x}{b:08x}")
}
