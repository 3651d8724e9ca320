//! The people in a file, each with a circle and a note.

use std::collections::hash_map::{self, HashMap};

use super::error::MAX_ROWS;
use super::file_row::FileRow;
use super::{Contact, Error, Skip, placeholders, stored_hash};
use crate::own_files::circle_key;
use crate::people::split_note;
use crate::roster::{Line, Row, RowId, both_notes, row_ids};
use crate::{Person, Profile, Settings};

/// A log of calls can repeat someone without end. Once their note is this long, it takes in no more.
const MAX_JOINED_NOTE_BYTES: usize = 2000;

/// Someone in one circle of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// Their name has no note.
    pub contact: Contact,
    /// Empty where the file names none.
    pub circle: String,
    /// Likewise.
    pub note: String,
    /// The day on which the user was last in touch with them, counted from 1970.
    #[doc(hidden)]
    pub last_contact: Option<i64>,
    /// The same for each of a person's entries.
    pub who: RowId,
    /// The line of the file on which their first row starts.
    #[doc(hidden)]
    pub file_line: usize,
    /// What the file says of their circles, of which `circle` may be one.
    pub(super) whole_circle: String,
    /// Their name and link, as a list would have them.
    pub(super) line: Line,
    /// Their link is from a second column, where a CRM may have put a colleague's.
    pub(super) has_second_link: bool,
}

/// What a file says of people.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entries {
    /// In the file's order. Someone in two circles has two.
    pub all: Vec<Entry>,
    /// The line on which each skipped row starts, from 1, and why.
    pub skipped: Vec<(usize, Skip)>,
    /// The lines of the rows that are skipped because the user has stopped following someone.
    pub unfollowed: Vec<usize>,
    /// The lines of those `skipped` that have an e-mail address in the place of a name.
    #[doc(hidden)]
    pub only_addresses: Vec<usize>,
    /// The lines of the rows whose date cannot be read. They are taken without it.
    #[doc(hidden)]
    pub unread_dates: Vec<usize>,
}

impl Entries {
    pub(super) fn gather(mut rows: Vec<FileRow>) -> Result<Self, Error> {
        if rows.len() > MAX_ROWS {
            return Err(Error::TooManyPeople);
        }
        let unfollowed = rows.extract_if(.., |row| row.is_unfollow).map(|row| row.line).collect();
        let mut entries = Self { unfollowed, ..Self::default() };
        let (rows, lines) = entries.keep_people(rows);
        entries
            .unread_dates
            .extend(rows.iter().filter(|row| row.has_unread_date).map(|row| row.line));
        let mut firsts = HashMap::with_capacity(rows.len());
        for ((row, who), line) in rows.into_iter().zip(row_ids(&lines)).zip(lines) {
            // A row is skipped if it is a repeat in each of its circles.
            let (count, mut repeated) = (entries.all.len(), None);
            let groups = row.groups.iter().take(Settings::MAX_CIRCLES + 1).cloned();
            for circle in groups.chain(row.groups.is_empty().then(String::new)) {
                match firsts.entry((who, circle_key(&circle))) {
                    hash_map::Entry::Vacant(first) => {
                        first.insert(entries.all.len());
                        entries.all.push(Entry::new(&row, circle, who, &line));
                    }
                    hash_map::Entry::Occupied(first) => {
                        entries.all[*first.get()].take_in(&row, &line);
                        repeated = Some(entries.all[*first.get()].file_line);
                    }
                }
            }
            let repeated = repeated.filter(|_| entries.all.len() == count);
            entries.skipped.extend(repeated.map(|first| (row.line, Skip::Duplicate(first))));
        }
        entries.skipped.sort_by_key(|(line, _)| *line);
        match entries.all.len() {
            _ if entries == Self::default() => Err(Error::Empty),
            ..=Settings::MAX_PEOPLE => Ok(entries),
            _ => Err(Error::TooManyPeople),
        }
    }

    /// The rows that name someone, and their lines. The others are skipped.
    fn keep_people(&mut self, mut rows: Vec<FileRow>) -> (Vec<FileRow>, Vec<Line>) {
        for Person { name, .. } in rows.iter_mut().map(|row| &mut row.contact.person) {
            *name = split_note(&[" ", name].concat()).0.trim().to_owned();
        }
        placeholders::remove(&mut rows);
        let (mut read, mut people) = (Line::reader(), (Vec::new(), Vec::new()));
        for mut row in rows {
            match (row.clean(), read(&row.contact.person.to_line())) {
                (None, Some(line)) => people.extend([(row, line)]),
                (skip, _) => {
                    self.only_addresses.extend(row.has_address_as_name.then_some(row.line));
                    self.skipped.push((row.line, skip.unwrap_or(Skip::NoName)));
                }
            }
        }
        people
    }
}

impl Entry {
    fn new(row: &FileRow, circle: String, who: RowId, line: &Line) -> Self {
        let FileRow { contact, note, last_contact, has_second_link, circle: whole_circle, .. } =
            row.clone();
        let (file_line, line) = (row.line, line.clone());
        Self {
            contact,
            circle,
            note,
            last_contact,
            who,
            file_line,
            whole_circle,
            line,
            has_second_link,
        }
    }

    /// Hashes that stand for it in a later file: by their link and by their name, each in this circle
    /// and then in any.
    #[doc(hidden)]
    pub fn stored_hashes(&self) -> [[String; 2]; 2] {
        let name = self.line.folded_name();
        let link = self.contact.person.profile.as_ref().map_or(name.to_owned(), Profile::url);
        let circle = ["\n", &circle_key(&self.circle)].concat();
        [&link[..], name].map(|who| [&circle[..], ""].map(|end| stored_hash(&[who, end].concat())))
    }

    /// A repeated row may have the link, the name or a note that the first lacks.
    fn take_in(&mut self, row: &FileRow, line: &Line) {
        let worth = |line: &Line| (line.has_link(), line.name_id().is_some());
        if self.note.len() < MAX_JOINED_NOTE_BYTES {
            self.note = both_notes(&self.note, &row.note);
        }
        self.last_contact = self.last_contact.max(row.last_contact);
        if worth(line) > worth(&self.line) {
            (self.contact, self.line, self.has_second_link) =
                (row.contact.clone(), line.clone(), row.has_second_link);
        }
    }
}

/// `entries` without the links from a second column that one of `rows` has under another name.
pub(super) fn without_colleagues_links(entries: &[Entry], rows: &[Row]) -> Vec<Entry> {
    let lines = rows.iter().filter_map(|row| Some((row.lines(), row.named()?.name_id())));
    let links = lines.flat_map(|(lines, name)| {
        lines.iter().flat_map(Line::link_ids).map(move |link| (link, name))
    });
    let names: HashMap<RowId, Option<RowId>> = if entries.iter().any(|entry| entry.has_second_link)
    {
        links.collect()
    } else {
        HashMap::new()
    };
    let by_name = |entry: &Entry| {
        let is_anothers = |link| names.get(&link).is_some_and(|name| *name != entry.line.name_id());
        (entry.has_second_link && entry.line.link_ids().any(is_anothers)).then_some(())?;
        let line = Line::new(entry.line.circle(), &entry.contact.person.name)?;
        let contact = Contact { person: line.person().clone(), ..entry.contact.clone() };
        Some(Entry { contact, who: line.id(), line, ..entry.clone() })
    };
    entries.iter().map(|entry| by_name(entry).unwrap_or_else(|| entry.clone())).collect()
}
