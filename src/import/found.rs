//! The people in a file, and the rows that gave none.

use super::error::MAX_ROWS;
use super::file_row::FileRow;
use super::{Contact, Error, Skip, placeholders};
use crate::people::{Identity, ListLine, Roll};
use crate::{Person, Settings};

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

    /// Sorts rows into people and skips.
    pub(super) fn gather(mut rows: Vec<FileRow>) -> Result<Self, Error> {
        rows.retain(|row| !row.is_unfollow);
        if rows.len() > MAX_ROWS {
            return Err(Error::TooManyPeople);
        }
        placeholders::remove(&mut rows);
        let (mut found, mut roll) = (Self::default(), Roll::default());
        for mut row in rows {
            let skip = row.clean();
            let identity = identify(&mut roll, &row.contact.person);
            match skip.or_else(|| roll.find(&identity).map(Skip::Duplicate)) {
                Some(skip) => found.skipped.push((row.line, skip)),
                None if found.contacts.len() == Settings::MAX_PEOPLE => {
                    return Err(Error::TooManyPeople);
                }
                None => {
                    roll.add(&identity, row.line);
                    found.contacts.push(row.contact);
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
