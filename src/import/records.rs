//! Cuts text into rows and cells.

use std::borrow::Cow;

use csv::{ReaderBuilder, StringRecord};

use super::Error;
use super::error::MAX_ROWS;
use crate::Profile;

/// A separator that no file has, for a table of one column.
pub(super) const NO_SEPARATOR: u8 = 0x1f;

/// Stands between the text of a workbook's cell and its hyperlink. Text files lose such characters.
pub(super) const BEFORE_LINK: char = '\x1e';

/// A row that is not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct TableRow {
    /// Where it starts, from 1.
    pub line: usize,
    pub cells: StringRecord,
}

impl TableRow {
    /// The cell's value. What spreadsheets and databases write for "nothing" is nothing.
    pub fn cell(&self, column: usize) -> &str {
        match self.literal(column) {
            "NULL" | "null" | "N/A" | "n/a" | "#N/A" | "#REF!" | "#VALUE!" | "#NAME?" | "NaN"
            | "." | "-" => "",
            text => text,
        }
    }

    /// The cell's text, whatever it says.
    pub fn literal(&self, column: usize) -> &str {
        crate::own_files::unescaped(
            self.whole(column).split(BEFORE_LINK).next().unwrap_or_default().trim(),
        )
    }

    /// The profile that the cell is, or links to.
    pub fn profile(&self, column: usize) -> Option<Profile> {
        profile_in(self.whole(column))
    }

    fn whole(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default()
    }
}

/// Reads `text`, which starts on line `first_line` of the file.
pub(super) fn rows(text: &str, separator: u8, first_line: usize) -> Result<Vec<TableRow>, Error> {
    let text = without_padding(text, char::from(separator));
    let mut reader = ReaderBuilder::new();
    let mut reader =
        reader.has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let (mut rows, mut cells) = (Vec::new(), StringRecord::new());
    let (mut start, mut line) = (0, first_line);
    while reader.read_record(&mut cells).map_err(|_| Error::NotText)? {
        let end = reader.position().byte() as usize;
        let raw = text.get(start..end).unwrap_or_default();
        let own_line = line + raw.len() - raw.trim_start_matches('\n').len();
        // The csv crate forgives an open quote, and takes the rows after it for part of the cell.
        let is_closed =
            |cell: &str| raw.contains(&["\"", &cell.replace('"', "\"\""), "\""].concat());
        if cells.iter().any(|cell| {
            cell.trim_end().contains('\n')
                && !is_closed(cell.trim_end_matches(' '))
                && !is_closed(cell)
        }) {
            return Err(Error::UnclosedQuote(own_line));
        }
        if cells.iter().any(|cell| !cell.trim().is_empty()) {
            rows.push(TableRow { line: own_line, cells: cells.clone() });
        }
        if rows.len() > MAX_ROWS {
            return Err(Error::TooManyPeople);
        }
        (start, line) = (end, line + raw.matches('\n').count());
    }
    Ok(rows)
}

/// Drops the spaces before a cell's opening quote, which would keep it from counting as one.
fn without_padding(text: &str, separator: char) -> Cow<'_, str> {
    if !text.contains(" \"") {
        return Cow::Borrowed(text);
    }
    let mut tight = String::with_capacity(text.len());
    let (mut quoted, mut at_start, mut just_closed) = (false, true, false);
    for c in text.chars() {
        if c == ' ' && at_start {
            continue;
        }
        let toggles = c == '"' && (quoted || at_start || just_closed);
        just_closed = toggles && quoted;
        quoted ^= toggles;
        at_start = !quoted && (c == separator || c == '\n');
        tight.push(c);
    }
    Cow::Owned(tight)
}

/// The profile in a cell of links. A note that mentions someone's link has none.
pub(super) fn profile_in(cell: &str) -> Option<Profile> {
    let (text, link) = cell.split_once(BEFORE_LINK).unwrap_or((cell, ""));
    let mut words = text
        .split([' ', ',', ';', '\n', '<', '>'])
        .filter(|word| word.chars().any(char::is_alphanumeric));
    let written = words
        .clone()
        .all(|word| word.contains(['/', '.']))
        .then(|| words.find_map(Profile::parse))
        .flatten();
    // A link that was copied down a column stays the first row's, under each row's own text.
    written.or_else(|| Profile::parse(link))
}
