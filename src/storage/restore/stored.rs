//! A restore point's value: how it is packed, read and deleted.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use super::Points;
use super::label::PREFIX;
use crate::storage::format::json;
use crate::storage::{Area, FORMAT, Items, Storage};
use crate::{Preferences, Rhythms, Settings};

/// A point with more bytes of lists than this is compressed.
const MAX_PLAIN_BYTES: usize = 50_000;

/// The settings as they were before a change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RestorePoint {
    /// Its key in `storage.local`.
    pub key: String,
    /// When it was made, in seconds since 1970.
    pub time: u32,
    /// What it brings back.
    pub settings: Settings,
    /// The later switches and the rhythms. A point from release 1.1 or 1.2 has none.
    #[doc(hidden)]
    pub others: Option<(Preferences, Rhythms)>,
}

impl RestorePoint {
    /// Whether `key` in `area` is a point's.
    pub fn is_key(area: Area, key: &str) -> bool {
        area == Area::Local && key.starts_with(PREFIX)
    }

    /// All that can be read, the newest first. Those that are `known` are not fetched again.
    pub async fn load(storage: &impl Storage, known: &[Self]) -> Result<Vec<Self>, String> {
        let mut labels = Points::load(storage).await?.0;
        // In release 1.1, two tabs may have made the same point at once.
        labels.dedup_by_key(|label| label.hash);
        let find = |key: &str| known.iter().find(|point| point.key == key);
        let keys = labels.iter().map(|label| label.key.clone());
        let new: Vec<String> = keys.filter(|key| find(key).is_none()).collect();
        let items = storage.pick(Area::Local, &new).await?;
        let points = labels.into_iter().filter_map(|label| {
            let read = || {
                Some(Self {
                    settings: unpack(items.get(&label.key)?)?,
                    others: others_in(items.get(&label.key)?),
                    time: label.time,
                    key: label.key.clone(),
                })
            };
            find(&label.key).cloned().or_else(read)
        });
        Ok(points.collect())
    }

    /// Deletes them all, damaged ones too.
    pub async fn delete_all(storage: &impl Storage) -> Result<(), String> {
        let mut keys = storage.keys(Area::Local).await?;
        keys.retain(|key| Self::is_key(Area::Local, key));
        storage.remove(Area::Local, keys).await
    }
}

pub(super) fn pack(settings: &Settings, others: Option<&(Preferences, Rhythms)>) -> Value {
    const LEVEL: u8 = 2;
    let mut point = if settings.list_bytes() <= MAX_PLAIN_BYTES {
        json!({ "format": FORMAT, "settings": settings })
    } else {
        let text = json::write(settings).to_string();
        let deflated = miniz_oxide::deflate::compress_to_vec(text.as_bytes(), LEVEL);
        json!({ "format": FORMAT, "deflated": STANDARD.encode(deflated) })
    };
    if let Some((switches, rhythms)) = others {
        let chosen = settings.circles.iter().map(|circle| (circle.id, rhythms.of(circle.id)));
        (point["switches"], point["rhythms"]) =
            (json::write(switches), Rhythms::from_iter(chosen).items().into());
    }
    point
}

fn others_in(point: &Value) -> Option<(Preferences, Rhythms)> {
    let point = point.as_object()?;
    Some((
        json::read(point, "switches")?,
        Rhythms::read(&Items::new(), point.get("rhythms")?.as_object()?),
    ))
}

fn unpack(value: &Value) -> Option<Settings> {
    let inflated = || {
        let bytes = STANDARD.decode(value["deflated"].as_str()?).ok()?;
        let json =
            miniz_oxide::inflate::decompress_to_vec_with_limit(&bytes, 4 * Settings::MAX_BYTES);
        serde_json::from_slice(&json.ok()?).ok()
    };
    let record = value.get("settings").cloned().or_else(inflated)?;
    let is_readable = record["circles"].is_array() && !json::is_newer(value);
    serde_json::from_value(record).ok().filter(|_| is_readable)
}
