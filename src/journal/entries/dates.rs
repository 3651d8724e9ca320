//! The entries that say when the user was in touch with someone.

use super::link;
use crate::Person;
use crate::journal::lines::{Entry, fields};

/// One thing that was noted of when the user was last in touch with someone. Times are in seconds since 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dated {
    /// When it was noted. For an answer on LinkedIn, that is its date.
    pub noted: u32,
    /// What it means.
    pub kind: DateKind,
    /// It is not after `noted`. Zero is no date.
    pub date: u32,
}

/// What a [`Dated`] means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum DateKind {
    /// The user has set the date by hand, which overrides all that was noted before.
    Set,
    /// They were in touch then, and may have been later too.
    Contact,
    /// What was noted at the same time with the same date is taken back.
    Undone,
}

impl DateKind {
    /// In the order of their numbers in sync.
    pub const ALL: [Self; 3] = [Self::Set, Self::Contact, Self::Undone];

    fn word(self) -> &'static str {
        match self {
            Self::Set => "set",
            Self::Contact => "answered",
            Self::Undone => "undone",
        }
    }
}

impl Dated {
    /// An answer that was given at `time`.
    pub fn answer(time: u32) -> Self {
        Self { noted: time, kind: DateKind::Contact, date: time }
    }

    /// What takes this back.
    pub fn undone(self) -> Self {
        Self { kind: DateKind::Undone, ..self }
    }

    /// Release 1.2 wrote only answers, whose date is their entry's time.
    pub(crate) fn read(noted: u32, text: &str) -> Option<Self> {
        let [_, _, word, date] = fields(text);
        let kind = DateKind::ALL.into_iter().find(|kind| kind.word() == word)?;
        let date = if date.is_empty() { noted } else { noted.min(date.parse().ok()?) };
        Some(Self { noted, kind, date })
    }

    pub(crate) fn entry(self, who: &Person) -> Option<Entry> {
        let (link, date) = (link(who.profile.as_ref()), self.date.to_string());
        Entry::new(self.noted, &[&who.name, &link, self.kind.word(), &date])
    }
}

/// An answer as release 1.2 wrote it. Of several to one person, the journal keeps the latest.
pub fn answer_entry(time: u32, who: &Person) -> Option<Entry> {
    Entry::new(time, &[&who.name, &link(who.profile.as_ref()), DateKind::Contact.word()])
}
