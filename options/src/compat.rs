//! Takes in what a page of release 1.0 or 1.1 could not save as it closed, in Firefox.
//!
//! It left a note in `localStorage`: a line with digests of the settings that may have been stored
//! by then, and below that a backup of the edited ones.

use std::hash::{DefaultHasher, Hash, Hasher};

use inner_circle::{Settings, export, import};
use leptos::prelude::{GetUntracked, location, window};

use crate::store::Store;

const KEY: &str = "icParting";

/// The note is applied only if the stored settings have not moved on since.
pub fn take_unsaved_edits(store: Store) -> Option<()> {
    location().protocol().ok().filter(|protocol| protocol == "moz-extension:")?;
    let storage = window().local_storage().ok()??;
    let note = storage.get_item(KEY).ok()??;
    let _ = storage.remove_item(KEY);
    let (digests, backup) = note.split_once('\n')?;
    let stored = digest(&store.settings.get_untracked());
    digests.split(' ').find(|&known| known == stored)?;
    let edited = import::read_backup(backup).ok()?;
    store.edit(|settings| *settings = edited);
    Some(())
}

fn digest(settings: &Settings) -> String {
    let mut hasher = DefaultHasher::new();
    export::backup(settings).hash(&mut hasher);
    hasher.finish().to_string()
}
