//! Reads Excel's three formats. As a range, one stray cell far down would take gigabytes, so the two
//! that allow it are read cell by cell.

use std::collections::HashMap;
use std::io::Cursor;

use calamine::{Data, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx};

use super::cells::{Cells, Sheets};
use crate::import::error::{Refusal, damaged};

type File<'a> = Cursor<&'a [u8]>;

pub(super) fn read_zipped(bytes: &[u8], sheets: &mut Sheets) -> Result<(), Refusal> {
    match Xlsx::new(Cursor::new(bytes)) {
        Ok(book) => read_each(book, xlsx_cells, sheets),
        Err(_) => read_each(Xlsb::new(Cursor::new(bytes)).map_err(damaged)?, xlsb_cells, sheets),
    }
    Ok(())
}

pub(super) fn read_xls(bytes: &[u8], sheets: &mut Sheets) -> Result<(), Refusal> {
    let mut options = XlsOptions::default();
    // A filled cell takes some ten bytes, so this allows for tables that are nine tenths empty.
    options.max_cells = bytes.len().max(1_000_000);
    let book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => Refusal::StrayCell,
        _ => Refusal::Unreadable,
    })?;
    read_each(book, xls_cells, sheets);
    Ok(())
}

fn read_each<'a, Book: Reader<File<'a>>>(
    mut book: Book,
    cells: fn(&mut Book, &str) -> Result<Cells, Refusal>,
    sheets: &mut Sheets,
) {
    for sheet in book.sheets_metadata().to_vec() {
        if sheet.visible == SheetVisible::Visible && sheet.typ == SheetType::WorkSheet {
            sheets.add(&sheet.name, || cells(&mut book, &sheet.name));
        }
    }
}

fn xlsx_cells(book: &mut Xlsx<File>, name: &str) -> Result<Cells, Refusal> {
    let links = book.hyperlinks_by_sheet_name(name).unwrap_or_default();
    let (mut cells, mut reader) =
        (Cells::default(), book.worksheet_cells_reader(name).map_err(damaged)?);
    while let Some(cell) = reader.next_cell_with_formula().map_err(damaged)? {
        cells.put(cell.pos, text_of(&cell.value.into()), cell.formula.as_deref())?;
    }
    links.into_iter().for_each(|link| cells.add_link(link.range.start, link.target));
    Ok(cells)
}

fn xlsb_cells(book: &mut Xlsb<File>, name: &str) -> Result<Cells, Refusal> {
    let formulas = book
        .worksheet_cells_reader(name)
        .and_then(|mut reader| reader.formulas())
        .unwrap_or_default();
    let formulas: HashMap<_, _> =
        formulas.iter().map(|cell| (cell.get_position(), &cell.get_value()[..])).collect();
    let (mut cells, mut reader) =
        (Cells::default(), book.worksheet_cells_reader(name).map_err(damaged)?);
    while let Some(cell) = reader.next_cell().map_err(damaged)? {
        let place = cell.get_position();
        cells.put(
            place,
            text_of(&cell.get_value().clone().into()),
            formulas.get(&place).copied(),
        )?;
    }
    Ok(cells)
}

fn xls_cells(book: &mut Xls<File>, name: &str) -> Result<Cells, Refusal> {
    let (values, formulas) = (
        book.worksheet_range(name).map_err(damaged)?,
        book.worksheet_formula(name).unwrap_or_default(),
    );
    let (mut cells, (top, left)) = (Cells::default(), values.start().unwrap_or_default());
    for (row, column, value) in values.used_cells() {
        let place = (top + row as u32, left + column as u32);
        cells.put(place, text_of(value), formulas.get_value(place).map(String::as_str))?;
    }
    Ok(cells)
}

fn text_of(value: &Data) -> String {
    match value {
        Data::Error(_) => String::new(),
        Data::DateTime(time) if time.is_datetime() => {
            let (year, month, day, ..) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        _ => value.to_string(),
    }
}
