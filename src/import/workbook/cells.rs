//! The cells of a sheet that hold something, and the texts that the sheets would be saved as.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use crate::Profile;
use crate::import::records::BEFORE_LINK;
use crate::import::{MAX_BYTES, Refusal, Sheet, markup};

/// Further rows and columns are left out.
pub(super) const MAX_ROWS: u32 = 1 << 20;
pub(super) const MAX_COLUMNS: u32 = crate::import::MAX_COLUMNS as u32;
/// What a cell counts for, beside its text.
pub(super) const CELL_BYTES: usize = 8;
/// A lone cell so far below all others, in a column of its own, is a slip of the hand.
const STRAY_ROWS: u32 = 1000;

struct Cell {
    text: String,
    link: Option<String>,
}

#[derive(Default)]
pub(super) struct Cells {
    /// By row and column, from 0.
    by_place: BTreeMap<(u32, u32), Cell>,
    /// A workbook can state a long text once, and put it in any number of cells.
    bytes: usize,
    /// Whether a cell was left out for its column.
    is_cut: bool,
}

impl Cells {
    pub fn put(
        &mut self,
        place: (u32, u32),
        text: String,
        formula: Option<&str>,
    ) -> Result<(), Refusal> {
        let link = formula.and_then(|formula| link_in(formula, place.0, self));
        self.is_cut |= place.1 >= MAX_COLUMNS && !text.trim().is_empty();
        if place.0 < MAX_ROWS
            && place.1 < MAX_COLUMNS
            && (link.is_some() || !text.trim().is_empty())
        {
            self.bytes += CELL_BYTES + text.len();
            self.by_place.insert(place, Cell { text, link });
        }
        self.expect(0)
    }

    /// Refuses unless there is room for so many more bytes.
    pub fn expect(&self, bytes: usize) -> Result<(), Refusal> {
        if self.bytes.saturating_add(bytes) > 2 * MAX_BYTES {
            Err(Refusal::TooLarge)
        } else {
            Ok(())
        }
    }

    pub fn add_link(&mut self, place: (u32, u32), link: Option<String>) {
        if let Some(cell) = self.by_place.get_mut(&place) {
            cell.link = cell.link.take().or(link);
        }
    }

    /// With tabs, and a line for each row. A single column is left bare, as it may be a pasted CSV.
    pub fn into_text(mut self) -> Result<String, Refusal> {
        self.drop_stray_cell();
        let columns = || self.by_place.keys().map(|&(_, column)| column);
        let (left, right) =
            (columns().min().unwrap_or_default(), columns().max().unwrap_or_default());
        let (mut text, mut at) = (String::new(), (0, left));
        for (&(row, column), cell) in &self.by_place {
            if row > at.0 {
                text.push_str(&"\n".repeat((row - at.0) as usize));
                at = (row, left);
            }
            text.push_str(&"\t".repeat((column - at.1) as usize));
            at.1 = column;
            let plain = markup::without_color_codes(&cell.text);
            let mut value: String =
                plain.nfc().map(|c| if c.is_control() { ' ' } else { c }).collect();
            if let Some(profile) = cell.link.as_deref().and_then(Profile::parse) {
                value = format!("{value}{BEFORE_LINK}{}", profile.url());
            }
            if left < right && value.contains('"') {
                value = format!("\"{}\"", value.replace('"', "\"\""));
            }
            text.push_str(&value);
            if text.len() > MAX_BYTES {
                return Err(Refusal::TooLarge);
            }
        }
        Ok(text)
    }

    fn drop_stray_cell(&mut self) {
        let mut places = self.by_place.keys().copied().rev();
        if let (Some(last), Some(before)) = (places.next(), places.clone().next())
            && last.0 > before.0 + STRAY_ROWS
            && places.all(|(_, column)| column != last.1)
        {
            self.by_place.remove(&last);
        }
    }
}

/// The first argument of `HYPERLINK`, where it is text, a cell to the left, or such joined by `&`.
fn link_in(formula: &str, row: u32, sheet: &Cells) -> Option<String> {
    let start = formula.to_ascii_uppercase().find("HYPERLINK(")? + "HYPERLINK(".len();
    let (mut rest, mut link) = (formula[start..].trim_start(), String::new());
    loop {
        let (text, after) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"')?,
            None => {
                let (name, after) = rest.split_at(rest.find(['&', ',', ';', ')'])?);
                let [letter @ b'A'..=b'Z', b'0'..=b'9' | b'$', ..] =
                    name.trim_start_matches('$').as_bytes()
                else {
                    return None;
                };
                (&sheet.by_place.get(&(row, u32::from(letter - b'A')))?.text[..], after)
            }
        };
        link.push_str(text);
        match after.trim_start().strip_prefix('&') {
            Some(more) if link.len() < 1000 => rest = more.trim_start(),
            _ => return Some(link),
        }
    }
}

/// The sheets that have been read so far.
#[derive(Default)]
pub(super) struct Sheets {
    pub all: Vec<Sheet>,
    bytes: usize,
}

impl Sheets {
    /// Once the texts are too long together, no further sheet is read.
    pub fn add(&mut self, name: &str, read: impl FnOnce() -> Result<Cells, Refusal>) {
        let cells = if self.bytes > 2 * MAX_BYTES { Err(Refusal::TooLarge) } else { read() };
        let is_cut = cells.as_ref().is_ok_and(|cells| cells.is_cut);
        let text = cells.and_then(Cells::into_text);
        self.bytes = self.bytes.saturating_add(match &text {
            Ok(text) => text.len(),
            Err(Refusal::TooLarge) => MAX_BYTES,
            Err(_) => 0,
        });
        if text.as_deref() != Ok("") {
            self.all.push(Sheet { name: name.to_owned(), text, is_cut });
        }
    }
}
