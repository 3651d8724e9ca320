//! Turns a workbook's sheets into the text that they would be saved as.

mod cells;
mod excel;
mod ods;

use std::io::{self, Cursor, Read};

use serde::{Deserialize, Serialize};
use zip::ZipArchive;

use super::columns::is_namelike;
use super::{Contents, Error, Found, MAX_BYTES, Refusal, Source, decode, is_zip, layout};
use cells::Sheets;

/// A workbook's XML is some four times as long as the same table in CSV.
const MAX_UNPACKED: u64 = 4 * MAX_BYTES as u64;

/// A sheet of a workbook. It can be sent from the program that read it to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sheet {
    name: String,
    text: Result<String, Refusal>,
    #[serde(default)]
    is_cut: bool,
}

/// Whether a file is meant for [`Sheet::all_in`].
pub fn is_workbook(bytes: &[u8]) -> bool {
    decode::refuse_containers(bytes) == Err(Error::Workbook)
}

impl Sheet {
    /// The visible sheets with anything in them. The one that is likeliest to have people comes first.
    pub fn all_in(bytes: &[u8]) -> Result<Vec<Self>, Refusal> {
        if bytes.len() > MAX_BYTES
            || is_zip(bytes) && unpacks_to_too_much(bytes).ok_or(Refusal::Unreadable)?
        {
            return Err(Refusal::TooLarge);
        }
        let mut sheets = Sheets::default();
        match ods_content(bytes) {
            Some(content) => ods::read(&content, &mut sheets)?,
            None if is_zip(bytes) => excel::read_zipped(bytes, &mut sheets)?,
            None => excel::read_xls(bytes, &mut sheets)?,
        }
        let mut all = sheets.all;
        if all.len() > 1 {
            let cells = |place: &usize| {
                all[*place].text.as_ref().map_or(0, |text| {
                    text.split(['\t', '\n']).filter(|cell| !cell.is_empty()).count()
                })
            };
            let longest = || (0..all.len()).rev().max_by_key(cells);
            let first =
                all.iter().position(Self::surely_has_people).or_else(longest).unwrap_or_default();
            all[..=first].rotate_right(1);
        }
        Ok(all)
    }

    /// What its tab says.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Reads its rows.
    pub fn source(&self) -> Result<Source, Error> {
        let mut source = Source::of_text(self.text.as_deref().map_err(|refusal| *refusal)?)?;
        source.is_cut = self.is_cut;
        Ok(source)
    }

    fn surely_has_people(&self) -> bool {
        let Ok(Contents::People(found)) = self.source().and_then(Source::into_contents) else {
            return false;
        };
        self.text.as_deref().is_ok_and(layout::has_header) && !found.contacts.is_empty()
            || are_people(&found)
    }
}

fn ods_content(bytes: &[u8]) -> Option<String> {
    io::read_to_string(ZipArchive::new(Cursor::new(bytes)).ok()?.by_name("content.xml").ok()?).ok()
}

/// `None` for a damaged file, such as one whose entry is longer than it states.
fn unpacks_to_too_much(bytes: &[u8]) -> Option<bool> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut left = MAX_UNPACKED;
    for place in 0..zip.len() {
        let entry = zip.by_index(place).ok()?;
        let stated = entry.size();
        let Some(rest) = left.checked_sub(stated) else { return Some(true) };
        io::copy(&mut entry.take(stated + 1), &mut io::sink())
            .ok()
            .filter(|&size| size == stated)?;
        left = rest;
    }
    Some(false)
}

/// Tells a plain list from a cover sheet.
fn are_people(Found { contacts, .. }: &Found) -> bool {
    let names = contacts.iter().filter(|contact| is_namelike(&contact.person.name)).count();
    contacts.iter().any(|contact| contact.person.profile.is_some())
        || names >= 3 && names * 5 >= contacts.len() * 4
}
