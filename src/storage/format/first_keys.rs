//! The original InnerCircle's three keys in sync, which repeat the first circle.

use serde_json::Value;

use super::size::cut_to_fit;
use super::{json, record};
use crate::fingerprint::Fingerprint;
use crate::storage::Items;
use crate::storage::merge::lines;
use crate::{Circle, Color, Opacity, Settings};

const COLOR: &str = "overlayColor";
const OPACITY: &str = "overlayOpacity";
const NAMES: &str = "icNames";

/// Stands in `icNames` for a list too long for it. An empty text could not be told from a list
/// that was cleared, should it arrive before the header.
const ELSEWHERE: &str = "\u{2063}";

/// Their values. A key that is missing or junk has none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct FirstKeys {
    pub color: Option<Color>,
    pub opacity: Option<Opacity>,
    pub names: Option<String>,
}

impl FirstKeys {
    pub fn read(items: &Items) -> Self {
        Self {
            color: items.get(COLOR).and_then(Value::as_str).and_then(Color::parse),
            opacity: json::read(items, OPACITY).and_then(record::opacity),
            names: items.get(NAMES).and_then(Value::as_str).map(str::to_owned),
        }
    }

    /// What a send of `settings` writes to them.
    pub fn of(settings: &Settings) -> Self {
        let Some(Circle { look, list, .. }) = settings.circles.first() else {
            return Self::default();
        };
        let names = if is_mirrored(list) { list } else { ELSEWHERE };
        Self { color: Some(look.color), opacity: Some(look.opacity), names: Some(names.to_owned()) }
    }

    pub fn items(&self) -> Items {
        let values = [
            (COLOR, self.color.map(|color| Value::from(color.to_string()))),
            (OPACITY, self.opacity.map(|opacity| opacity.get().into())),
            (NAMES, self.names.as_deref().map(Value::from)),
        ];
        values.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?))).collect()
    }

    /// A hash of each key with its value: the colour, the opacity and the names.
    pub fn hashes(&self) -> [Option<u32>; 3] {
        let hash = |key: &str, value: &str| Fingerprint::of(key).and(value).0;
        [
            self.color.map(|color| hash(COLOR, &color.to_string())),
            self.opacity.map(|opacity| hash(OPACITY, &opacity.to_string())),
            self.names.as_deref().map(|names| hash(NAMES, names)),
        ]
    }

    pub fn names_hash(&self) -> Option<u32> {
        self.hashes()[2]
    }

    /// Whether `icNames` says that the list is in the chunks.
    pub fn points_elsewhere(&self) -> bool {
        self.names.as_deref() == Some(ELSEWHERE)
    }

    /// Only those that are `chosen`, in the order of [`hashes`](Self::hashes).
    pub fn only(self, chosen: [bool; 3]) -> Self {
        Self {
            color: self.color.filter(|_| chosen[0]),
            opacity: self.opacity.filter(|_| chosen[1]),
            names: self.names.filter(|_| chosen[2]),
        }
    }

    /// `settings` with these values. Where `icNames` cannot hold the list, its writer has not seen
    /// that, and only adds to it.
    pub fn applied_to(&self, settings: &Settings) -> Settings {
        let mut settings = settings.clone();
        if let Some(first) = settings.circles.first_mut() {
            first.look.color = self.color.unwrap_or(first.look.color);
            first.look.opacity = self.opacity.unwrap_or(first.look.opacity);
            if let Some(names) = self.names.as_deref().filter(|_| !self.points_elsewhere()) {
                let names = names.strip_prefix(ELSEWHERE).unwrap_or(names);
                first.list = if is_mirrored(&first.list) {
                    names.into()
                } else {
                    lines::append(&first.list, names)
                };
            }
        }
        settings
    }
}

/// Whether `icNames` has room for the whole of `list`.
fn is_mirrored(list: &str) -> bool {
    cut_to_fit(list).1.is_empty()
}
