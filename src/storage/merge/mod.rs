//! Merges the settings when several devices have edited them.
//!
//! A *send* is one write of the settings to the browser's sync. Each [`version`] of the settings
//! knows which sends it has seen, and which send brought each of its [`things`]: a line, a circle or
//! a single value. So a line that one version lacks was either deleted there or has not arrived yet,
//! and [`rules`] can tell which. Every edit then takes effect on every device, unless an edit that
//! had not seen it changed the same thing. In that case no text is lost, and all devices choose alike.
//!
//! [`synced`] merges what the device remembers with what sync holds, and [`draft`] adds the edits
//! that are not sent yet. [`outside`] and [`adoption`] deal with the original extension's three keys,
//! which carry no history. [`edit`] and [`pages`] bring a page's edit to the worker's settings.

pub(crate) mod adoption;
pub(crate) mod draft;
pub(crate) mod edit;
pub(crate) mod lines;
pub(crate) mod outside;
mod pages;
mod rules;
pub(crate) mod synced;
mod things;
pub(crate) mod version;

pub(crate) use pages::settings;

use crate::Settings;

/// `settings` with empty lists.
pub(crate) fn without_lists(settings: &Settings) -> Settings {
    let mut bare = settings.clone();
    bare.circles.iter_mut().for_each(|circle| circle.list = "".into());
    bare
}

/// `base` with only those lines that the same circle has in `other`.
pub(crate) fn with_lines_in(base: &Settings, other: &Settings) -> Settings {
    let mut base = base.clone();
    for circle in &mut base.circles {
        if let Some(other) = other.circle(circle.id).filter(|other| other.list != circle.list) {
            let known = lines::set_of(&other.list);
            circle.list = lines::retain(&circle.list, |line| known.contains(line));
        }
    }
    base
}
