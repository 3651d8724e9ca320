//! Settings as JSON. Reading never fails: what is missing or junk takes its default.

use serde_json::Value;

use crate::storage::{FORMAT, Items};
use crate::{Circle, CircleId, Color, Look, Opacity, Reason, Reasons, Settings};

pub(crate) fn object<const N: usize>(fields: [(&str, Value); N]) -> Items {
    let mut items = Items::new();
    for (key, value) in fields {
        items.insert(key.to_owned(), value);
    }
    items
}

pub(crate) fn number(value: &Value) -> Option<u32> {
    value
        .as_f64()
        .filter(|number| (0.0..=f64::from(u32::MAX)).contains(number))
        .map(|number| number as u32)
}

pub(crate) fn array(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// Whether a later release wrote `record`.
pub(crate) fn is_newer(record: &Value) -> bool {
    record["format"].as_f64().is_some_and(|format| format > f64::from(FORMAT))
}

pub(crate) fn write(settings: &Settings) -> Value {
    let circles: Vec<Value> = settings.circles.iter().map(write_circle).collect();
    Value::Object(object([
        ("circles", circles.into()),
        ("enabled", settings.enabled.into()),
        ("focusMode", settings.focus_mode.into()),
        ("watchWords", settings.watch_words.as_str().into()),
    ]))
}

fn write_circle(circle: &Circle) -> Value {
    let ignores = Reason::ALL.into_iter().filter(|&reason| !circle.reasons.has(reason));
    Value::Object(object([
        ("id", circle.id.0.into()),
        ("name", circle.name.as_str().into()),
        ("color", circle.look.color.to_string().into()),
        ("opacity", circle.look.opacity.get().into()),
        ("enabled", circle.enabled.into()),
        ("ignores", ignores.map(Reason::as_str).collect()),
        ("list", (*circle.list).into()),
    ]))
}

pub(crate) fn read(record: &Value) -> Settings {
    let mut circles: Vec<Circle> = Vec::new();
    for mut circle in array(&record["circles"]).iter().map(read_circle) {
        while circles.iter().any(|earlier| earlier.id == circle.id) {
            circle.id.0 = circle.id.0.wrapping_add(1);
        }
        circles.push(circle);
    }
    if circles.is_empty() {
        circles.push(Circle::default());
    }
    Settings {
        circles,
        enabled: record["enabled"].as_bool().unwrap_or(true),
        focus_mode: record["focusMode"].as_bool().unwrap_or(false),
        watch_words: record["watchWords"].as_str().unwrap_or_default().to_owned(),
    }
}

fn read_circle(record: &Value) -> Circle {
    let mut reasons = Reasons::default();
    for reason in Reason::ALL {
        reasons.set(reason, !array(&record["ignores"]).iter().any(|name| name == reason.as_str()));
    }
    Circle {
        id: CircleId(number(&record["id"]).unwrap_or_default()),
        name: record["name"].as_str().unwrap_or_default().to_owned(),
        look: Look { color: color(&record["color"]), opacity: opacity(&record["opacity"]) },
        list: record["list"].as_str().unwrap_or_default().into(),
        enabled: record["enabled"].as_bool().unwrap_or(true),
        reasons,
    }
}

pub(crate) fn color(value: &Value) -> Color {
    value.as_str().and_then(Color::parse).unwrap_or(Look::default().color)
}

/// A slider's value is text, and may have been stored as such.
pub(crate) fn opacity(value: &Value) -> Opacity {
    let from_text = || {
        let text = value.as_str()?.trim();
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        let digits: u32 = [whole, fraction].concat().parse().ok()?;
        Some(fraction.bytes().fold(f64::from(digits), |number, _| number / 10.0))
    };
    value.as_f64().or_else(from_text).and_then(Opacity::new).unwrap_or(Look::default().opacity)
}
