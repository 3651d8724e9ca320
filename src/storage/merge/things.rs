//! Splits the settings into *things*: the smallest parts that an edit can change on their own.

use super::lines;
use crate::fingerprint::Fingerprint;
use crate::{CircleId, Reason, Settings};

/// A circle, a line of a list, a watch word, or a single value such as a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Thing(Fingerprint);

/// The circle that a thing belongs to, or else the settings as a whole.
#[derive(Clone, Copy)]
pub(crate) struct Owner(Fingerprint);

/// The single values. `Layout` is the order of a list's lines, with its blank ones.
#[derive(Clone, Copy)]
pub(super) enum Field {
    Order,
    Enabled,
    FocusMode,
    Layout,
    Name,
    Color,
    Opacity,
    Marks(Reason),
}

impl Owner {
    /// The settings as a whole. Their lines are the watch words.
    pub const SETTINGS: Self = Self(Fingerprint::EMPTY);

    pub fn circle(id: CircleId) -> Self {
        Self(Fingerprint::of(&format!("{} ", id.0)))
    }

    /// The thing that says that the owner exists. Deleting a circle removes this, as it would a line.
    pub(super) fn existence(self) -> Thing {
        Thing(self.0)
    }

    pub fn line(self, text: &str) -> Thing {
        Thing(self.0.and("\n").and(text))
    }

    pub(super) fn field(self, field: Field) -> Thing {
        Thing(self.0.and(match field {
            Field::Order => "order",
            Field::Enabled => "enabled",
            Field::FocusMode => "focus",
            Field::Layout => "layout",
            Field::Name => "name",
            Field::Color => "color",
            Field::Opacity => "opacity",
            Field::Marks(reason) => reason.as_str(),
        }))
    }
}

/// The watch words as a list, with one on each line.
pub(super) fn watch_list(settings: &Settings) -> String {
    settings.watch_words.replace(',', "\n")
}

/// Each thing, with a hash of its value. The stored history lists its sends in this order, so it
/// must not change.
pub(super) fn things(settings: &Settings) -> Vec<(Thing, Fingerprint)> {
    let mut all = Vec::new();
    let mut add = |owner: Owner, fields: &[(Field, String)], list: &str| {
        all.push((owner.existence(), Fingerprint::EMPTY));
        all.extend(
            fields.iter().map(|(field, value)| (owner.field(*field), Fingerprint::of(value))),
        );
        all.push((owner.field(Field::Layout), Fingerprint::of(list)));
        all.extend(lines::of(list).map(|line| (owner.line(line), Fingerprint::EMPTY)));
    };
    let own = [
        (Field::Order, settings.circles.iter().map(|circle| format!("{} ", circle.id.0)).collect()),
        (Field::Enabled, settings.enabled.to_string()),
        (Field::FocusMode, settings.focus_mode.to_string()),
    ];
    add(Owner::SETTINGS, &own, &watch_list(settings));
    for circle in &settings.circles {
        let mut own = vec![
            (Field::Name, circle.name.clone()),
            (Field::Color, circle.look.color.to_string()),
            (Field::Opacity, circle.look.opacity.to_string()),
            (Field::Enabled, circle.enabled.to_string()),
        ];
        own.extend(
            Reason::ALL
                .map(|reason| (Field::Marks(reason), circle.reasons.has(reason).to_string())),
        );
        add(Owner::circle(circle.id), &own, &circle.list);
    }
    all
}
