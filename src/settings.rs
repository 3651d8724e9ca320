//! Everything that the user chooses.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::fingerprint::Fingerprint;
use crate::storage::stored_bytes;
use crate::{Index, Look, Person, Reasons};

/// Tells a circle from the others on every device, whatever its name and place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct CircleId(pub u32);

/// A named group of people with a look of its own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Circle {
    /// Its identity.
    pub id: CircleId,
    /// Empty until the user names it.
    pub name: String,
    /// How its cards look.
    pub look: Look,
    /// The people, one a line, exactly as typed. Shared, as it can run to megabytes.
    pub list: Arc<str>,
    /// Whether it marks anything.
    pub enabled: bool,
    /// What it marks.
    pub reasons: Reasons,
}

impl Default for Circle {
    fn default() -> Self {
        Self {
            id: CircleId::default(),
            name: String::new(),
            look: Look::default(),
            list: Arc::from(""),
            enabled: true,
            reasons: Reasons::default(),
        }
    }
}

impl Circle {
    /// Appends a line for each person.
    pub fn add<'a>(&mut self, people: impl IntoIterator<Item = &'a Person>) {
        let mut list = self.list.to_string();
        for person in people {
            if !list.is_empty() && !list.ends_with('\n') {
                list.push('\n');
            }
            list.push_str(&person.to_line());
        }
        self.list = list.into();
    }

    /// Removes every line that matches `person`.
    pub fn remove(&mut self, person: &Person) {
        let gone = Index::new(&self.list).lines_for(person);
        let lines = self.list.split('\n').zip(1..);
        let kept = lines.filter(|(_, number)| gone.binary_search(number).is_err());
        self.list = kept.map(|(line, _)| line).collect::<Vec<_>>().join("\n").into();
    }
}

/// The circles and the switches.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    /// In order of precedence. Stored settings always have at least one.
    pub circles: Vec<Circle>,
    /// The main switch.
    pub enabled: bool,
    /// Whether unmarked cards fade.
    pub focus_mode: bool,
    /// Words or phrases to highlight, as typed.
    pub watch_words: String,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            circles: vec![Circle::default()],
            enabled: true,
            focus_mode: false,
            watch_words: String::new(),
        }
    }
}

impl Settings {
    /// The most circles that can be made.
    pub const MAX_CIRCLES: usize = 20;
    /// The most lines in all lists together, blank ones aside.
    pub const MAX_PEOPLE: usize = 50_000;
    /// The most bytes in all lists together. A browser's local storage holds twice as much.
    pub const MAX_BYTES: usize = 5_000_000;

    /// The circle with this id.
    pub fn circle(&self, id: CircleId) -> Option<&Circle> {
        self.circles.iter().find(|circle| circle.id == id)
    }

    /// Whether `lists` are within [`Self::MAX_PEOPLE`] and [`Self::MAX_BYTES`] together.
    pub fn can_hold<'a>(lists: impl Iterator<Item = &'a str> + Clone) -> bool {
        let mut lines = lists.clone().flat_map(str::lines).filter(|line| !line.trim().is_empty());
        lines.nth(Self::MAX_PEOPLE).is_none()
            && lists.map(stored_bytes).sum::<usize>() <= Self::MAX_BYTES
    }

    /// The bytes of all lists together.
    pub fn list_bytes(&self) -> usize {
        self.lists().map(str::len).sum()
    }

    /// Whether no circle has anyone.
    #[doc(hidden)]
    pub fn has_no_list(&self) -> bool {
        self.lists().all(|list| list.trim_start().is_empty())
    }

    /// The text of each circle's list.
    pub fn lists(&self) -> impl Iterator<Item = &str> + Clone {
        self.circles.iter().map(|circle| &*circle.list)
    }

    pub(crate) fn lists_fingerprint(&self) -> Fingerprint {
        self.lists().fold(Fingerprint::EMPTY, |print, list| print.and(list).and("\n"))
    }
}

/// The settings that came after the first release. Unlike [`Settings`], this type can gain fields.
///
/// Each is stored under a key of its own, which earlier releases ignore and leave alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Preferences {
    /// Whether listed people's names are underlined. On by default.
    pub marks_people: bool,
    /// Whether what is marked goes into the journal. On by default.
    pub keeps_journal: bool,
    /// Whether the first words of marked posts are kept and shown. On by default.
    pub keeps_excerpts: bool,
    /// Whether the toolbar icon shows how many posts are to answer. On by default.
    pub shows_count: bool,
}

impl Preferences {
    /// These, with each value that differs between `before` and `after` set as in `after`.
    pub fn with_changes(self, before: Self, after: Self) -> Self {
        let pick = |field: fn(Self) -> bool| {
            if field(before) == field(after) { field(self) } else { field(after) }
        };
        Self {
            marks_people: pick(|all| all.marks_people),
            keeps_journal: pick(|all| all.keeps_journal),
            keeps_excerpts: pick(|all| all.keeps_excerpts),
            shows_count: pick(|all| all.shows_count),
        }
    }
}

impl Default for Preferences {
    fn default() -> Self {
        Self { marks_people: true, keeps_journal: true, keeps_excerpts: true, shows_count: true }
    }
}
