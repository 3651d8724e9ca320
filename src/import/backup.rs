//! Reads a backup. Unlike storage, a backup that is not whole is refused: it replaces everything.

use serde::Deserialize;
use serde_json::Value;

use super::{Error, Limit};
use crate::Settings;
use crate::own_files::APP;
use crate::storage::format::json;

/// The JSON in `text`. A backup is found also where a note or a chat has put lines around it.
pub(super) fn json_in(text: &str) -> Option<&str> {
    let mut signs = text.chars().filter(|c| !c.is_whitespace());
    match (signs.next(), signs.next()) {
        (Some('{'), Some('"' | '}') | None) | (Some('['), Some('{' | '"' | ']')) => Some(text),
        _ if text.contains(&format!(r#""app": "{APP}""#)) => {
            text.get(text.find('{')?..=text.rfind('}')?)
        }
        _ => None,
    }
}

/// Reads the text that [`export::backup`](crate::export::backup) writes, and no other kind of file.
pub fn read(text: &str) -> Result<Settings, Error> {
    let settings = read_whole(text)?;
    match Limit::passed_by(&settings) {
        None => Ok(settings),
        Some(_) => Err(Error::TooManyPeople),
    }
}

/// The same, whatever its size.
pub(super) fn read_whole(text: &str) -> Result<Settings, Error> {
    let backup: Value = serde_json::from_str(text).map_err(|_| Error::NotABackup)?;
    if backup["app"] == APP && json::is_newer(&backup) {
        return Err(Error::NewerBackup);
    }
    let settings = Settings::deserialize(&backup["settings"]).unwrap_or_default();
    // Whatever reading had to make up or leave out shows in the difference.
    if backup["app"] != APP
        || !backup["format"].is_number()
        || !agrees(&json::write(&settings), &backup["settings"])
    {
        return Err(Error::NotABackup);
    }
    Ok(settings)
}

/// Whether `file` has every field of `ours`, with the same value.
fn agrees(ours: &Value, file: &Value) -> bool {
    match (ours, file) {
        (Value::Object(ours), _) => ours.iter().all(|(key, value)| agrees(value, &file[key])),
        (Value::Array(ours), Value::Array(file)) => {
            ours.len() == file.len() && ours.iter().zip(file).all(|(ours, file)| agrees(ours, file))
        }
        (Value::Number(ours), _) => ours.as_f64() == file.as_f64(),
        _ => ours == file,
    }
}
