//! A file or a sheet that has been read, before the user has said which columns to use.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::columns::Names;
use super::file_row::FileRow;
use super::{ColumnChoice, Entries, Error, Found, Table};
use super::{backup, decode, invitations, layout, lines, markup, vcard};
use crate::Settings;
use crate::own_files::{PLAIN_LIST, is_own_header};
use crate::roster::both_notes;

const CARD_COLUMNS: [&str; 2] = ["CATEGORIES", "NOTE"];

/// What a file holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    /// People.
    People(Found),
    /// A table of which only the user can say where the names are.
    Table(Table),
    /// Everything, as [`export::backup`](crate::export::backup) wrote it.
    Backup(Settings),
}

/// What [`read`](super::read) sees in a file, with the circles and notes too.
#[derive(Clone, Debug)]
pub struct Source {
    shape: Shape,
    legacy_encoding: Option<&'static str>,
    /// It is a sheet that had more columns than its text has.
    pub(super) is_cut: bool,
}

#[derive(Clone, Debug)]
enum Shape {
    Rows(Vec<FileRow>),
    /// Their categories and their notes can be chosen, as [`CARD_COLUMNS`].
    Cards(Vec<FileRow>),
    Table(Table, Option<Names>, ColumnChoice),
    Backup(Settings),
}

impl Source {
    /// Reads a text file. A workbook is read by [`Sheet`](super::Sheet).
    pub fn read(bytes: &[u8], encoding: Option<&str>) -> Result<Self, Error> {
        let (text, legacy_encoding) = decode::text(bytes, encoding)?;
        if let Some(json) = backup::json_in(&text) {
            return Ok(Self {
                shape: Shape::Backup(backup::read(json)?),
                legacy_encoding,
                is_cut: false,
            });
        }
        let mut text = text.replace("\r\n", "\n").replace('\r', "\n");
        if !unicode_normalization::is_nfc(&text) {
            text = text.nfc().collect();
        }
        Ok(Self { legacy_encoding, ..Self::of_text(&text)? })
    }

    pub(super) fn of_text(text: &str) -> Result<Self, Error> {
        let first_line = text.trim_start().lines().next().unwrap_or_default();
        let text = if is_own_header(first_line) {
            Cow::Borrowed(text)
        } else {
            markup::without_entities(text)
        };
        let shape = if vcard::is_vcard(&text) {
            Shape::Cards(vcard::read(&text))
        } else if first_line != PLAIN_LIST
            && let Some(rows) = layout::table_in(&text)?
        {
            match invitations::read(&rows) {
                Some(rows) => Shape::Rows(rows),
                None => {
                    let table = Table::new(rows);
                    let (names, columns) = table.guess()?;
                    Shape::Table(table, names, columns)
                }
            }
        } else {
            Shape::Rows(lines::read(&text))
        };
        Ok(Self { shape, legacy_encoding: None, is_cut: false })
    }

    /// The name of its encoding, where that is not Unicode and so cannot be known for sure.
    pub fn legacy_encoding(&self) -> Option<&'static str> {
        self.legacy_encoding
    }

    /// Whether it is one for [`Backup`](crate::Backup) to read.
    pub fn is_backup(&self) -> bool {
        matches!(self.shape, Shape::Backup(_))
    }

    /// Its table, if it has columns to choose from.
    pub fn table(&self) -> Option<&Table> {
        if let Shape::Table(table, ..) = &self.shape { Some(table) } else { None }
    }

    /// Whether it has anything beyond [`MAX_COLUMNS`](super::MAX_COLUMNS).
    #[doc(hidden)]
    pub fn has_unread_columns(&self) -> bool {
        self.is_cut || self.table().is_some_and(Table::has_unread_columns)
    }

    /// Whether only the user can say where the names are.
    pub fn needs_name_column(&self) -> bool {
        matches!(self.shape, Shape::Table(_, None, _))
    }

    /// The columns as its headings suggest them.
    pub fn columns(&self) -> ColumnChoice {
        match self.shape {
            Shape::Table(.., columns) => columns,
            Shape::Cards(_) => {
                ColumnChoice { circle: Some(0), note: Some(1), ..ColumnChoice::default() }
            }
            _ => ColumnChoice::default(),
        }
    }

    /// What its columns are called, if its first row is a header.
    #[doc(hidden)]
    pub fn headings(&self) -> Vec<&str> {
        match &self.shape {
            Shape::Table(table, ..) => table.start(1).concat(),
            Shape::Cards(_) => CARD_COLUMNS.to_vec(),
            _ => Vec::new(),
        }
    }

    /// The columns that were taken for the whole or first name, and for the last name.
    #[doc(hidden)]
    pub fn name_columns(&self) -> (Option<usize>, Option<usize>) {
        let Shape::Table(_, Some(names), _) = self.shape else { return (None, None) };
        (Some(names.first), names.last)
    }

    /// Its people, each with their circle and note.
    pub fn entries(&self, columns: ColumnChoice) -> Result<Entries, Error> {
        Entries::gather(self.rows(columns))
    }

    pub(super) fn into_contents(self) -> Result<Contents, Error> {
        match self.shape {
            Shape::Backup(settings) => Ok(Contents::Backup(settings)),
            Shape::Table(table, None, _) => Ok(Contents::Table(table)),
            _ => Found::gather(self.rows(self.columns())).map(Contents::People),
        }
    }

    fn rows(&self, columns: ColumnChoice) -> Vec<FileRow> {
        let chosen = |card: &FileRow| {
            let mut row = card.clone();
            if columns.circle.is_none() {
                (row.circle, row.groups) = Default::default();
            }
            FileRow { note: columns.note.map(|_| row.note).unwrap_or_default(), ..row }
        };
        let mut rows = match &self.shape {
            Shape::Rows(rows) => rows.clone(),
            Shape::Cards(cards) => cards.iter().map(chosen).collect(),
            Shape::Table(table, names, _) => table.rows(*names, columns),
            Shape::Backup(_) => Vec::new(),
        };
        for row in rows.iter_mut().filter(|_| columns.notes_job) {
            let job = [&row.contact.position[..], &row.contact.company]
                .into_iter()
                .filter(|part| !part.is_empty());
            row.note = both_notes(&Vec::from_iter(job).join(", "), &row.note);
        }
        rows
    }
}
