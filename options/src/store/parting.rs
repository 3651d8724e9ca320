//! A note that a closing page leaves for the next one.
//!
//! Firefox drops a write to `storage.local` that starts as the page closes, which is when large
//! lists are often saved. `localStorage` is written at once.

use std::hash::{DefaultHasher, Hash, Hasher};

use inner_circle::import::{self, Contents};
use inner_circle::{Settings, export};
use leptos::prelude::{location, window};
use web_sys::Storage;

const KEY: &str = "icParting";

fn storage() -> Option<Storage> {
    let is_firefox = location().protocol().is_ok_and(|protocol| protocol == "moz-extension:");
    window().local_storage().ok().flatten().filter(|_| is_firefox)
}

fn digest(settings: &Settings) -> String {
    let mut hasher = DefaultHasher::new();
    export::backup(settings).hash(&mut hasher);
    hasher.finish().to_string()
}

/// Notes that `edited` is to follow whichever of `earlier` turns out to be stored.
pub fn leave(earlier: &[Settings], edited: &Settings) {
    if let Some(storage) = storage() {
        let digests: Vec<String> = earlier.iter().map(digest).collect();
        // If there is no room, the ordinary write may still get through.
        let _ =
            storage.set_item(KEY, &format!("{}\n{}", digests.join(" "), export::backup(edited)));
    }
}

pub fn clear() {
    let _ = storage().map(|storage| storage.remove_item(KEY));
}

/// The settings that a page could not save, unless `stored` has moved on since.
pub fn find(stored: &Settings) -> Option<Settings> {
    let note = storage()?.get_item(KEY).ok()??;
    let (digests, backup) = note.split_once('\n')?;
    let is_due = digests.split(' ').any(|known| known == digest(stored));
    match import::read(backup.as_bytes(), None).ok()?.contents {
        Contents::Backup(edited) if is_due => Some(edited),
        _ => None,
    }
}
