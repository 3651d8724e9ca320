//! Importing archives and workbooks.
#![allow(clippy::unwrap_used)]

#[path = "support/workbooks.rs"]
mod workbooks;

use std::io::Cursor;

use inner_circle::import::{self, Contents, Error, MAX_BYTES, Refusal, Sheet};
use workbooks::{binary_sheet, ods, xlsb, xlsx, zip};

/// The list's lines in short, with `|` between them.
fn lines(file: &[u8]) -> Result<String, Error> {
    let Contents::People(found) = import::read(file, None)?.contents else { return Ok("?".into()) };
    let lines: Vec<_> = found.contacts.iter().map(|contact| contact.person.to_line()).collect();
    Ok(lines.join("|").replace("https://www.linkedin.com", ""))
}

#[test]
fn an_archive_gives_its_connections_and_offers_only_its_lists() {
    let archive = zip(&[
        ("__MACOSX/export/._Connections.csv", b"\0\x05"),
        ("export/messages.csv", &vec![b'm'; MAX_BYTES + 1]),
        ("export/Member_Follows_4711.csv", b"Date,Status,FullName\n2026,Active,Lena Park"),
        ("export/Connections_notes.csv", b"Tom Reed"),
        ("export/Connections.csv", b"First Name,Last Name\nOla,Dahl"),
    ]);
    assert_eq!(lines(&archive).unwrap(), "Ola Dahl");
    let lists = import::unpack(Cursor::new(&archive)).unwrap();
    let names: Vec<_> = lists.iter().map(|list| &list.name).collect();
    assert_eq!(names, ["Connections.csv", "Member_Follows_4711.csv"]);
    assert_eq!(lines(lists[1].bytes.as_ref().unwrap()).unwrap(), "Lena Park");
}

/// Makes the last entry state that it unpacks to 9 bytes.
fn understated(mut zip: Vec<u8>) -> Vec<u8> {
    let record = zip.windows(4).rposition(|sign| sign == b"PK\x01\x02").unwrap();
    zip[record + 24..][..4].copy_from_slice(&9_u32.to_le_bytes());
    zip
}

#[test]
fn an_archive_that_is_of_no_use_is_refused() {
    let bomb = zip(&[("Connections.csv", &vec![b'a'; MAX_BYTES + 1])]);
    assert_eq!(lines(&bomb), Err(Error::TooLarge));
    assert_eq!(lines(&bomb[..bomb.len() / 2]), Err(Error::Zip));
    assert!(matches!(lines(&understated(bomb)), Err(Error::TooLarge | Error::Zip)));
    assert_eq!(lines(&zip(&[("messages.csv", b"Name\nOla Dahl")])), Err(Error::Zip));
    assert_eq!(lines(&zip(&[("Connections.csv", &zip(&[]))])), Err(Error::Zip));
}

#[test]
fn a_workbook_gives_its_first_sheet_with_people_and_their_links() {
    let fixture = |kind| std::fs::read(format!("tests/fixtures/imports/clients.{kind}")).unwrap();
    let expected = "René Dubé /in/rene|Lena \"Ace\" Park /in/lena|Tom Reed /in/tom|Ola Dahl /in/ola|Ida Rusk /in/ida";
    assert_eq!(lines(&fixture("xlsx")).unwrap(), expected);
    // Their hyperlinks are not read.
    for kind in ["xls", "ods"] {
        assert_eq!(
            lines(&fixture(kind)).unwrap(),
            expected.replace(" /in/ola", "").replace(" /in/ida", ""),
            "{kind}"
        );
    }
}

/// A workbook of one sheet, with text in the cells that are named.
fn workbook(cells: &[(&str, &str)], padding: usize) -> Vec<u8> {
    let cell = |(place, text): &(&str, &str)| {
        format!(r#"<row><c r="{place}" t="str"><v>{text}</v></c></row>"#)
    };
    let sheet = format!(
        "<worksheet><sheetData>{}</sheetData></worksheet>",
        cells.iter().map(cell).collect::<String>()
    );
    xlsx(sheet.as_bytes(), padding)
}

#[test]
fn a_sheet_is_read_as_its_csv_would_be() {
    let cases: [(&[_], _); 5] = [
        (&[("B2", "Ola Dahl"), ("B3", "Lena Park, CFA")], Ok("Ola Dahl|Lena Park, CFA")),
        (&[("A1", "Vorname;Name"), ("A2", "Ola;Dahl")], Ok("Ola Dahl")),
        (
            &[("A1", "Name"), ("B1", "Email"), ("A2", "Ola Dahl"), ("XFD1048576", "x")],
            Ok("Ola Dahl"),
        ),
        (&[("A1", "Wer"), ("B1", "Wo"), ("A2", "Ola Dahl"), ("B2", "Oslo")], Ok("?")),
        (&[], Err(Error::Empty)),
    ];
    for (cells, expected) in cases {
        assert_eq!(lines(&workbook(cells, 0)), expected.map(str::to_owned), "{cells:?}");
    }
}

#[test]
fn a_workbook_that_unpacks_to_too_much_is_refused() {
    let bomb = workbook(&[("A1", "Ola Dahl")], 4 * MAX_BYTES);
    assert_eq!(lines(&bomb), Err(Error::TooLarge));
    assert_eq!(lines(&understated(bomb)), Err(Error::Workbook));
}

/// An `.ods` with these sheets, in which `<r` and `<c` start a row and a cell, and `*` a number of repeats.
fn spreadsheet(sheets: &[(&str, &str)]) -> Vec<u8> {
    let sheet = |(name, rows): &(&str, &str)| {
        format!(
            r#"<table:table table:name="{name}" table:style-name="{name}">{rows}</table:table>"#
        )
    };
    let short = [
        ("<r*", "<table:table-row table:number-rows-repeated="),
        ("<c*", "<table:table-cell table:number-columns-repeated="),
        ("r>", "table:table-row>"),
        ("c>", "table:table-cell>"),
    ];
    let body =
        short.iter().fold(sheets.iter().map(sheet).collect::<String>(), |all, (short, long)| {
            all.replace(short, long)
        });
    let style = r#"<style:style style:name="Hidden"><style:table-properties table:display="false"/></style:style>"#;
    ods(format!("<office:document-content>{style}{body}</office:document-content>").as_bytes())
}

const THREE: &str = "<r><c>Ida Rusk</c></r><r><c>Owen Brask</c></r><r><c>Lena Park</c></r>";

#[test]
fn a_sheet_has_as_many_columns_as_a_csv_and_tells_of_those_beyond() {
    for (column, expected) in [(999, ("Ida Rusk /in/ida", false)), (1000, ("Ida Rusk", true))] {
        let cells =
            [(0, 0, "Name"), (0, column, "URL"), (1, 0, "Ida Rusk"), (1, column, "/in/ida")];
        let gap = format!(r#"<c*"{}"/>"#, column - 1);
        let rows =
            format!("<r><c>Name</c>{gap}<c>URL</c></r><r><c>Ida Rusk</c>{gap}<c>/in/ida</c></r>");
        for file in [spreadsheet(&[("S", &rows)]), xlsb(&binary_sheet(&cells))] {
            let source = import::Sheet::all_in(&file).unwrap()[0].source().unwrap();
            assert_eq!((&lines(&file).unwrap()[..], source.has_unread_columns()), expected);
        }
    }
}

#[test]
fn a_stray_cell_far_from_the_table_changes_nothing() {
    for (row, column) in [(4_999, 16_383), (1_048_575, 25), (1_048_575, 16_383)] {
        let stray =
            format!(r#"{THREE}<r*"{}"><c*"16384"/></r><r><c*"{column}"/><c>x</c></r>"#, row - 3);
        let cells =
            [(0, 0, "Ida Rusk"), (1, 0, "Owen Brask"), (2, 0, "Lena Park"), (row, column, "x")];
        for file in [spreadsheet(&[("S", &stray)]), xlsb(&binary_sheet(&cells))] {
            assert_eq!(lines(&file).unwrap(), "Ida Rusk|Owen Brask|Lena Park");
        }
    }
}

#[test]
fn an_xls_with_one_is_refused_with_that_cause() {
    let file = include_bytes!("fixtures/imports/stray.xls");
    assert_eq!((Sheet::all_in(file), lines(file)), (Err(Refusal::StrayCell), Err(Error::Workbook)));
}

#[test]
fn an_ods_gives_its_cells_as_they_are_shown() {
    let name = "<office:annotation><text:p>Ask</text:p></office:annotation><text:p>Park<text:s/>&amp; Co</text:p>";
    let rows = format!(r#"<r><c*"2">Tag</c><c>Name</c></r><r*"2"><c*"2"/><c>{name}</c></r>"#);
    assert_eq!(lines(&spreadsheet(&[("S", &rows)])).unwrap(), "Park & Co");
    let full = r#"<r*"1048576"><c*"16384">x</c></r>"#;
    assert_eq!(lines(&spreadsheet(&[("S", full)])), Err(Error::TooLarge));
    assert_eq!(lines(&spreadsheet(&[("S", "<r><c>Ida Rusk")])), Err(Error::Workbook));
}

#[test]
fn every_visible_sheet_is_offered_and_the_first_with_people_leads() {
    let cover = "<r><c>Autumn</c></r>";
    let file = spreadsheet(&[
        ("Cover", cover),
        ("Hidden", THREE),
        ("Empty", ""),
        ("A", THREE),
        ("B", THREE),
    ]);
    let sheets = Sheet::all_in(&file).unwrap();
    assert_eq!(Vec::from_iter(sheets.iter().map(Sheet::name)), ["A", "Cover", "B"]);
}
