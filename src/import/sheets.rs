//! Gets the cells out of a workbook, each with its link.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetVisible, Sheets, Xlsx};
use zip::ZipArchive;

use super::{Error, MAX_BYTES, is_zip};

/// A workbook's XML is some four times as long as the same table in CSV.
const MAX_UNPACKED: u64 = 4 * MAX_BYTES as u64;
/// Further columns are left out.
const MAX_COLUMNS: u32 = 256;

#[derive(Default)]
pub(super) struct Cell {
    pub text: String,
    pub link: Option<String>,
}

/// By row and column, from 0.
pub(super) type Sheet = BTreeMap<(u32, u32), Cell>;
type Source<'a> = Cursor<&'a [u8]>;

/// The sheets that are not hidden, each read when it is asked for.
pub(super) fn of(bytes: &[u8]) -> Result<impl Iterator<Item = Result<Sheet, Error>>, Error> {
    if bytes.len() > MAX_BYTES
        || is_zip(bytes) && unpacks_to_too_much(bytes).ok_or(Error::Workbook)?
    {
        return Err(Error::TooLarge);
    }
    let mut book =
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| Error::Workbook)?;
    let shown = book.sheets_metadata().iter().filter(|sheet| {
        sheet.visible == SheetVisible::Visible && sheet.typ == calamine::SheetType::WorkSheet
    });
    let names: Vec<String> = shown.map(|sheet| sheet.name.clone()).collect();
    Ok(names.into_iter().map(move |name| {
        let sheet = match &mut book {
            Sheets::Xlsx(book) => streamed(book, &name),
            book => ranged(book, &name),
        };
        sheet.ok_or(Error::Workbook)
    }))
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

/// Cell by cell: as a range, one stray cell far down would take gigabytes.
fn streamed(book: &mut Xlsx<Source>, name: &str) -> Option<Sheet> {
    let links = book.hyperlinks_by_sheet_name(name).unwrap_or_default();
    let (mut sheet, mut cells) = (Sheet::new(), book.worksheet_cells_reader(name).ok()?);
    while let Some(cell) = cells.next_cell_with_formula().ok()? {
        put(&mut sheet, cell.pos, &cell.value.into(), cell.formula.as_deref());
    }
    for link in links {
        if let Some(cell) = sheet.get_mut(&link.range.start) {
            cell.link = cell.link.take().or(link.target);
        }
    }
    Some(sheet)
}

fn ranged(book: &mut Sheets<Source>, name: &str) -> Option<Sheet> {
    let (values, formulas) =
        (book.worksheet_range(name).ok()?, book.worksheet_formula(name).unwrap_or_default());
    let (mut sheet, (top, left)) = (Sheet::new(), values.start().unwrap_or_default());
    for (row, column, value) in values.used_cells() {
        let place = (top + row as u32, left + column as u32);
        put(&mut sheet, place, value, formulas.get_value(place).map(String::as_str));
    }
    Some(sheet)
}

fn put(sheet: &mut Sheet, place: (u32, u32), value: &Data, formula: Option<&str>) {
    let text = if let Data::Error(_) = value { String::new() } else { value.to_string() };
    let link = formula.and_then(|formula| link_in(formula, place.0, sheet));
    if place.1 < MAX_COLUMNS && (link.is_some() || !text.trim().is_empty()) {
        sheet.insert(place, Cell { text, link });
    }
}

/// The first argument of `HYPERLINK`, where it is text, a cell to the left, or such joined by `&`.
fn link_in(formula: &str, row: u32, sheet: &Sheet) -> Option<String> {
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
                (&sheet.get(&(row, u32::from(letter - b'A')))?.text[..], after)
            }
        };
        link.push_str(text);
        match after.trim_start().strip_prefix('&') {
            Some(more) if link.len() < 1000 => rest = more.trim_start(),
            _ => return Some(link),
        }
    }
}
