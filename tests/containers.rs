//! Importing archives and workbooks.
#![allow(clippy::unwrap_used)]

use std::io::{Cursor, Write};

use inner_circle::import::{self, Contents, Error, MAX_BYTES};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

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
    let related = |kind, target| {
        format!(
            r#"<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    zip(&[
        ("_rels/.rels", related("officeDocument", "xl/workbook.xml").as_bytes()),
        ("xl/workbook.xml", br#"<workbook><sheets><sheet name="S" r:id="a"/></sheets></workbook>"#),
        ("xl/_rels/workbook.xml.rels", related("worksheet", "worksheets/s.xml").as_bytes()),
        ("xl/worksheets/s.xml", sheet.as_bytes()),
        ("xl/padding.xml", &vec![b' '; padding]),
    ])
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
