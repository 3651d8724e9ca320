//! The names of the journal's keys. They tell whether it needs tidying, without a value being read.

use crate::Settings;

pub(super) const PREFIX: &str = "icJournal.";

/// A part of the journal. Each has keys of its own, so that a reader fetches only what it needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// Who did what on which post.
    Posts,
    /// Which posts are done.
    Done,
    /// The member ids that were learned, and who the viewer is.
    Ids,
    /// The first words of the posts.
    Excerpts,
    /// Which posts were opened or have a watch word, and how many had no room.
    Remarks,
    /// What is known of a person beyond their recent posts, such as when the user last answered them.
    People,
}

impl Part {
    pub(crate) const ALL: [Self; 6] =
        [Self::Posts, Self::Done, Self::Ids, Self::Excerpts, Self::Remarks, Self::People];

    /// The part that `key` in `storage.local` belongs to, if any.
    pub fn of(key: &str) -> Option<Self> {
        let name = key.strip_prefix(PREFIX)?;
        Self::ALL.into_iter().find(|part| name.starts_with(part.name()))
    }

    fn name(self) -> &'static str {
        match self {
            Self::Posts => "posts.",
            Self::Done => "done.",
            Self::Ids => "ids.",
            Self::Excerpts => "excerpts.",
            Self::Remarks => "remarks.",
            Self::People => "people.",
        }
    }
}

/// A hash of the lists. A key has that of the lists under which it was written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ListsHash(u32);

impl ListsHash {
    pub fn of(settings: &Settings) -> Self {
        Self(settings.lists_fingerprint().0)
    }
}

/// `unique` is what no other key of that second has.
pub(super) fn key(part: Part, lists: ListsHash, time: u32, unique: u32) -> String {
    let numbers = [time, lists.0, unique].map(|number| number.to_string());
    [PREFIX, part.name(), &numbers.join(".")].concat()
}

/// When `key` was written, and for which lists.
pub(crate) fn origin(key: &str) -> Option<(u32, ListsHash)> {
    let mut numbers = key.split('.').skip(2).map(|number| number.parse().ok());
    Some((numbers.next()??, ListsHash(numbers.next()??)))
}
