//! What storage charges for a value. Where the browsers differ, the higher price counts.

use serde_json::Value;

/// Bytes that `storage.sync` holds in all.
pub(crate) const QUOTA: usize = 102_400;
/// Bytes that it holds under one key, the key included.
pub(crate) const ITEM_QUOTA: usize = 8_192;

fn char_bytes(c: char) -> usize {
    match c {
        '"' | '\\' | '\n' | '\r' | '\t' => 2,
        '\0'..='\x1f' | '\x7f' | '<' | '\u{2028}' | '\u{2029}' => 6,
        _ => c.len_utf8(),
    }
}

/// The bytes of `text` as JSON, without the quotes.
pub(crate) fn stored_bytes(text: &str) -> usize {
    text.chars().map(char_bytes).sum()
}

/// With the punctuation around it, which Firefox counts.
pub(crate) fn item_bytes(key: &str, value: &Value) -> usize {
    stored_bytes(key) + 4 + value_bytes(value)
}

fn value_bytes(value: &Value) -> usize {
    match value {
        Value::String(text) => stored_bytes(text) + 2,
        Value::Array(values) => {
            values.iter().map(|value| value_bytes(value) + 1).sum::<usize>() + 2
        }
        Value::Object(items) => {
            items.iter().map(|(key, value)| item_bytes(key, value)).sum::<usize>() + 2
        }
        // Chromium writes the larger of our numbers as `4294967295.0`.
        Value::Number(_) => 12,
        Value::Bool(_) | Value::Null => 5,
    }
}

/// The longest start of `text` that fits in an item, and the rest.
pub(crate) fn cut_to_fit(text: &str) -> (&str, &str) {
    const KEY_AND_PUNCTUATION: usize = 20;
    let mut bytes = KEY_AND_PUNCTUATION;
    let first_too_many = text.char_indices().find(|&(_, c)| {
        bytes += char_bytes(c);
        bytes > ITEM_QUOTA
    });
    text.split_at(first_too_many.map_or(text.len(), |(at, _)| at))
}
