//! One row of a file, whatever its format: whom it gives, or why it gives no one.

use crate::people::split_note;
use crate::{Person, fold};

/// A row, a line or a card of a file.
#[derive(Clone, Debug, Default)]
pub(super) struct FileRow {
    /// Where it starts, from 1.
    pub line: usize,
    /// A note on the line is part of the name.
    pub contact: Contact,
    /// What the file says of their circle, whole.
    pub circle: String,
    /// The circles that this comes to.
    pub groups: Vec<String>,
    /// All notes, in full.
    pub note: String,
    /// The day on which the user was last in touch.
    pub last_contact: Option<i64>,
    /// The cell for that has something else.
    pub has_unread_date: bool,
    /// Its link is from a second column, where a CRM may have put a colleague's.
    pub has_second_link: bool,
    /// It has an e-mail address in the place of a name.
    pub has_address_as_name: bool,
    /// It records that the user stopped following someone.
    pub is_unfollow: bool,
}

impl FileRow {
    pub fn new(line: usize, contact: Contact) -> Self {
        let note =
            split_note(&[" ", &contact.person.name].concat()).1.unwrap_or_default().to_owned();
        Self { line, contact, note, ..Self::default() }
    }

    /// Drops a name that is none. Returns why the row gives no one, if nothing else is left.
    pub fn clean(&mut self) -> Option<Skip> {
        let person = &mut self.contact.person;
        let is_garbled = person.name.contains(char::REPLACEMENT_CHARACTER);
        if is_garbled || !has_word(&person.name) {
            person.name.clear();
        }
        let why = if is_garbled { Skip::Garbled } else { Skip::NoName };
        (*person == Person::default()).then_some(why)
    }
}

/// A single letter is none.
fn has_word(name: &str) -> bool {
    let folded = fold(name);
    folded.chars().any(char::is_alphabetic) && folded.len() > 1
}

/// Someone in a file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Contact {
    /// What goes into the list.
    pub person: Person,
    /// For finding them among the others. It is not stored.
    pub company: String,
    /// Likewise.
    pub position: String,
}

/// Why a row gave no one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Skip {
    /// It has neither a name nor a profile link.
    NoName,
    /// The same person is on this earlier line.
    Duplicate(usize),
    /// Its name was damaged by an earlier conversion.
    Garbled,
}
