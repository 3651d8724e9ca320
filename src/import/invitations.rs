//! Reads LinkedIn's Invitations.csv, where one side of each row is the account's owner.

use super::Contact;
use super::file_row::FileRow;
use super::markup::person_in;
use super::records::TableRow;
use crate::{Person, Profile, fold};

/// The other party of each row. `None` for any other table.
pub(super) fn read(rows: &[TableRow]) -> Option<Vec<FileRow>> {
    let (header, body) = rows.split_first()?;
    let column =
        |heading| header.cells.iter().position(|cell| fold(cell).replace(' ', "") == heading);
    let direction = column("direction")?;
    let (inviter, invitee) = (
        (column("from")?, column("inviterprofileurl")),
        (column("to")?, column("inviteeprofileurl")),
    );
    let other_party = |row: &TableRow| {
        let (name, link) = match &fold(row.cell(direction))[..] {
            "incoming" => inviter,
            "outgoing" => invitee,
            _ => return None,
        };
        let profile = link.and_then(|link| Profile::parse(row.cell(link)));
        Some(Person { profile, ..person_in(row.cell(name)) })
    };
    if !body.is_empty() && !body.iter().any(|row| other_party(row).is_some()) {
        return None;
    }
    let contact =
        |row| Contact { person: other_party(row).unwrap_or_default(), ..Contact::default() };
    let body = body.iter().filter(|row| row.cells != header.cells);
    Some(body.map(|row| FileRow::new(row.line, contact(row))).collect())
}
