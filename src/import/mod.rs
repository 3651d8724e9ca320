//! Reads the people out of a user's file: a table, a workbook, vCards, plain text, a backup, or
//! LinkedIn's archive.
//!
//! [`read`] gives names and links. To bring circles and notes too, and update those who are listed, read
//! a [`Source`] and make a [`Plan`] of its [`Entries`].

mod archive;
mod backup;
mod columns;
mod decode;
mod entries;
mod error;
mod file_row;
mod found;
mod groups;
mod headings;
mod invitations;
mod layout;
mod limit;
mod lines;
mod markup;
mod placeholders;
mod plan;
mod records;
mod source;
mod table;
mod vcard;
mod workbook;

use std::io::Cursor;

pub use crate::compat::renamed::*;
use crate::fingerprint::Fingerprint;
pub use archive::{Unpacked, is_zip, unpack};
pub use backup::read as read_backup;
pub use entries::{Entries, Entry};
pub use error::{Error, MAX_BYTES, Refusal};
pub use file_row::{Contact, Skip};
pub use found::Found;
pub use plan::{Choice, Kind, Plan, Step, Target};
pub use source::{Contents, Source};
pub use table::{ColumnChoice, Table};
pub use workbook::{Sheet, is_workbook};
#[doc(hidden)]
pub use {error::MAX_COLUMNS, limit::Limit};

/// A file that could be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// What it holds.
    pub contents: Contents,
    /// The name of its encoding, where that is not Unicode and so cannot be known for sure.
    pub legacy_encoding: Option<&'static str>,
}

/// Reads a file, whatever its name. `encoding`, such as `windows-1250`, replaces the guess for a
/// file that is not Unicode. Of an archive it reads the first list: [`unpack`] gives them all.
pub fn read(bytes: &[u8], encoding: Option<&str>) -> Result<File, Error> {
    match is_zip(bytes).then(|| unpack(Cursor::new(bytes))) {
        Some(Ok(mut lists)) => read_one(&lists.swap_remove(0).bytes?, encoding),
        _ => read_one(bytes, encoding),
    }
}

/// What stands for `text` where the choices of an import are remembered.
#[doc(hidden)]
pub fn stored_hash(text: &str) -> String {
    Fingerprint::of(text).to_hex()
}

/// Whether `text` would be read as anything but plain lines.
pub(crate) fn looks_like_table(text: &str) -> bool {
    !matches!(layout::table_in(text), Ok(None))
}

/// The JSON in a file that is a backup.
pub(crate) fn backup_text(bytes: &[u8], encoding: Option<&str>) -> Result<String, Error> {
    let (text, _) = decode::text(bytes, encoding)?;
    backup::json_in(&text).map(str::to_owned).ok_or(Error::NotABackup)
}

fn read_one(bytes: &[u8], encoding: Option<&str>) -> Result<File, Error> {
    let source = match is_workbook(bytes) {
        true => Sheet::all_in(bytes)?.first().ok_or(Error::Empty)?.source()?,
        false => Source::read(bytes, encoding)?,
    };
    Ok(File { legacy_encoding: source.legacy_encoding(), contents: source.into_contents()? })
}
