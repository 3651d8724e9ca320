//! The limits of a file, and why one cannot be read.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Settings;

/// The largest file that is read, in bytes. An address book with photos gets this large.
pub const MAX_BYTES: usize = 25_000_000;
/// Further columns are left out, and the page says so.
pub const MAX_COLUMNS: usize = 1000;
/// The most rows. It leaves room for duplicates and empty rows.
pub(super) const MAX_ROWS: usize = 5 * Settings::MAX_PEOPLE;

/// Why a file cannot be read. It displays in English; the pages have their own translations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// It has nothing in it, or only headings.
    Empty,
    /// It has more than [`MAX_BYTES`].
    TooLarge,
    /// It has more people than the lists can hold, or is a backup that passes another of their limits.
    TooManyPeople,
    /// It is a workbook that is damaged, has a password, or is in an unknown format.
    Workbook,
    /// It is an archive that is damaged, or has none of LinkedIn's lists.
    Zip,
    /// It is a picture, a PDF, a web page or the like.
    NotText,
    /// A quotation mark on this line would swallow the rows after it.
    UnclosedQuote(usize),
    /// It is JSON, but no whole backup.
    NotABackup,
    /// A later release wrote this backup.
    NewerBackup,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the file is empty, or has only headings"),
            Self::TooLarge => write!(f, "the file is larger than {} MB", MAX_BYTES / 1_000_000),
            Self::TooManyPeople => {
                write!(f, "the file has more than {} people", Settings::MAX_PEOPLE)
            }
            Self::Workbook => f.write_str("this workbook cannot be read: save it as CSV"),
            Self::Zip => f.write_str(
                "this archive is damaged, or has no list from LinkedIn: unpack it first",
            ),
            Self::NotText => f.write_str("this is not a workbook, CSV, vCard or plain text file"),
            Self::UnclosedQuote(line) => write!(f, "a quotation mark on line {line} is not closed"),
            Self::NotABackup => {
                f.write_str("this JSON is no backup of Inner Circle, or is damaged")
            }
            Self::NewerBackup => f.write_str("a later release of Inner Circle wrote this backup"),
        }
    }
}

impl std::error::Error for Error {}

/// Why a workbook, or one of its sheets, cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Refusal {
    /// It is damaged, has a password, or is in an unknown format.
    Unreadable,
    /// It is larger than [`MAX_BYTES`] allows.
    TooLarge,
    /// It is an `.xls` with a cell far away from its table.
    StrayCell,
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        if refusal == Refusal::TooLarge { Self::TooLarge } else { Self::Workbook }
    }
}

pub(super) fn damaged<E>(_: E) -> Refusal {
    Refusal::Unreadable
}
