//! The people in a file, and the rows that gave none.

use super::{Error, placeholders};
use crate::people::{Identity, ListLine, Roll};
use crate::{Person, Settings, fold};

/// Leaves room for duplicates and empty rows.
const MAX_ROWS: usize = 5 * Settings::MAX_PEOPLE;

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

/// The people in a file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Found {
    /// In the file's order, each once.
    pub contacts: Vec<Contact>,
    /// The line on which each skipped row or card starts, from 1, and why. Empty rows do not count.
    pub skipped: Vec<(usize, Skip)>,
}

impl Found {
    /// For each contact, whether `list` has that very person.
    pub fn listed_in(&self, list: &str) -> Vec<bool> {
        let mut roll = Roll::default();
        for entry in list.lines().map(ListLine::parse) {
            let identity = roll.identify(&entry.name, entry.profile.as_ref());
            roll.add(&identity, 0);
        }
        let is_listed = |Contact { person, .. }: &Contact| {
            let identity = identify(&mut roll, person);
            roll.find(&identity).is_some()
        };
        self.contacts.iter().map(is_listed).collect()
    }

    /// Sorts rows, each with its line, into people and skips.
    pub(super) fn gather(rows: impl Iterator<Item = (usize, Contact)>) -> Result<Self, Error> {
        let mut rows: Vec<_> = rows.take(MAX_ROWS + 1).collect();
        if rows.len() > MAX_ROWS {
            return Err(Error::TooManyPeople);
        }
        placeholders::remove(&mut rows);
        let mut found = Self::default();
        let mut roll = Roll::default();
        for (line, mut contact) in rows {
            let person = &mut contact.person;
            let garbled = person.name.contains(char::REPLACEMENT_CHARACTER);
            if garbled || !fold(&person.name).chars().any(char::is_alphabetic) {
                person.name.clear();
            }
            let identity = identify(&mut roll, person);
            match roll.find(&identity) {
                _ if *person == Person::default() => {
                    found.skipped.push((line, if garbled { Skip::Garbled } else { Skip::NoName }))
                }
                Some(first) => found.skipped.push((line, Skip::Duplicate(first))),
                None if found.contacts.len() == Settings::MAX_PEOPLE => {
                    return Err(Error::TooManyPeople);
                }
                None => {
                    roll.add(&identity, line);
                    found.contacts.push(contact);
                }
            }
        }
        if found == Self::default() { Err(Error::Empty) } else { Ok(found) }
    }
}

/// By the name as a list will read it, without its note or a link that is no profile.
fn identify(roll: &mut Roll, person: &Person) -> Identity {
    roll.identify(&ListLine::parse(&[" ", &person.name].concat()).name, person.profile.as_ref())
}
