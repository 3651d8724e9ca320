//! Settings as JSON. Reading never fails: what is missing or junk takes its default.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::json::{Integer, Lenient, or_default, readable_items};
use crate::{Circle, CircleId, Color, Look, Opacity, Reason, Reasons, Settings};

#[derive(Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct SettingsRecord {
    circles: Lenient<Vec<Lenient<CircleRecord>>>,
    enabled: Lenient<bool>,
    focus_mode: Lenient<bool>,
    watch_words: Lenient<String>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct CircleRecord {
    id: Lenient<Integer>,
    name: Lenient<String>,
    color: Lenient<String>,
    opacity: Lenient<StoredOpacity>,
    enabled: Lenient<bool>,
    /// The reasons that the circle does not mark, so that a new reason starts out marked.
    #[serde(deserialize_with = "readable_items")]
    ignores: Vec<String>,
    list: Lenient<String>,
}

/// A slider's value is text, and the original extension may have stored it as such.
#[derive(Serialize, Deserialize)]
#[serde(untagged)]
pub(super) enum StoredOpacity {
    Number(f64),
    Text(String),
}

pub(super) fn opacity(stored: StoredOpacity) -> Option<Opacity> {
    Opacity::new(match stored {
        StoredOpacity::Number(number) => number,
        StoredOpacity::Text(text) => text.trim().parse().ok()?,
    })
}

/// Writes the settings record of `docs/storage.md`.
impl Serialize for Settings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let circles = self.circles.iter().map(|circle| CircleRecord::from(circle).into());
        let record = SettingsRecord {
            circles: circles.collect::<Vec<_>>().into(),
            enabled: self.enabled.into(),
            focus_mode: self.focus_mode.into(),
            watch_words: self.watch_words.clone().into(),
        };
        record.serialize(serializer)
    }
}

/// Reads that record. The result has at least one circle, and no two with the same id.
impl<'de> Deserialize<'de> for Settings {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let record: SettingsRecord = or_default(deserializer)?;
        let mut circles: Vec<Circle> = Vec::new();
        for stored in record.circles.0.unwrap_or_default() {
            let mut circle = Circle::from(stored.0.unwrap_or_default());
            while circles.iter().any(|earlier| earlier.id == circle.id) {
                circle.id.0 = circle.id.0.wrapping_add(1);
            }
            circles.push(circle);
        }
        if circles.is_empty() {
            circles.push(Circle::default());
        }
        Ok(Self {
            circles,
            enabled: record.enabled.0.unwrap_or(true),
            focus_mode: record.focus_mode.0.unwrap_or(false),
            watch_words: record.watch_words.0.unwrap_or_default(),
        })
    }
}

impl From<&Circle> for CircleRecord {
    fn from(circle: &Circle) -> Self {
        let ignored = Reason::ALL.into_iter().filter(|&reason| !circle.reasons.has(reason));
        Self {
            id: Integer(circle.id.0).into(),
            name: circle.name.clone().into(),
            color: circle.look.color.to_string().into(),
            opacity: StoredOpacity::Number(circle.look.opacity.get()).into(),
            enabled: circle.enabled.into(),
            ignores: ignored.map(|reason| reason.as_str().to_owned()).collect(),
            list: circle.list.to_string().into(),
        }
    }
}

impl From<CircleRecord> for Circle {
    fn from(record: CircleRecord) -> Self {
        let mut reasons = Reasons::default();
        for reason in Reason::ALL {
            reasons.set(reason, !record.ignores.iter().any(|name| name == reason.as_str()));
        }
        Self {
            id: CircleId(record.id.0.unwrap_or_default().0),
            name: record.name.0.unwrap_or_default(),
            look: Look {
                color: record
                    .color
                    .0
                    .as_deref()
                    .and_then(Color::parse)
                    .unwrap_or(Look::default().color),
                opacity: record.opacity.0.and_then(opacity).unwrap_or(Look::default().opacity),
            },
            list: record.list.0.unwrap_or_default().into(),
            enabled: record.enabled.0.unwrap_or(true),
            reasons,
        }
    }
}
