//! Settings that came after format 1. Each has a key of its own in sync, which earlier releases
//! ignore and leave alone. The last write wins.

use crate::storage::{Area, Items, Storage};

const MARKS_PEOPLE: &str = "icMarkPeople";
const KEEPS_JOURNAL: &str = "icKeepJournal";

/// The settings beside the record. A key that is missing or junk has its default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extras {
    /// Whether listed people's names are underlined. On by default.
    pub marks_people: bool,
    /// Whether what is marked goes into the journal. On by default.
    pub keeps_journal: bool,
}

impl Default for Extras {
    fn default() -> Self {
        Self { marks_people: true, keeps_journal: true }
    }
}

impl Extras {
    pub(crate) const KEYS: [&str; 2] = [MARKS_PEOPLE, KEEPS_JOURNAL];

    /// The device has a copy of each key, for when sync is emptied.
    pub(crate) fn read(local: &Items, sync: &Items) -> Self {
        let is_on =
            |key| sync.get(key).or(local.get(key)).and_then(|on| on.as_bool()).unwrap_or(true);
        Self { marks_people: is_on(MARKS_PEOPLE), keeps_journal: is_on(KEEPS_JOURNAL) }
    }

    /// Stores those that differ from `before`.
    pub async fn save(self, before: Self, storage: &impl Storage) -> Result<(), String> {
        storage.set(Area::Sync, self.changes(before)).await
    }

    /// The items that turn `before` into these.
    pub(crate) fn changes(self, before: Self) -> Items {
        let mut items = Items::new();
        for (key, on) in self.keyed().into_iter().filter(|item| !before.keyed().contains(item)) {
            items.insert(key.to_owned(), on.into());
        }
        items
    }

    fn keyed(self) -> [(&'static str, bool); 2] {
        [(MARKS_PEOPLE, self.marks_people), (KEEPS_JOURNAL, self.keeps_journal)]
    }
}
