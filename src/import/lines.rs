//! Reads the people in plain lines.

use super::error::MAX_ROWS;
use super::file_row::FileRow;
use super::headings::announces_links;
use super::markup::{note_in, person_in};
use super::records::BEFORE_LINK;
use super::{Contact, layout};
use crate::people::shown::full_name_in;
use crate::people::{is_meant_for_someone, split_if_linked, split_note};

/// How many lines may stand above a heading.
const MAX_ABOVE_HEADING: usize = 4;

pub(super) fn read(text: &str) -> Vec<FileRow> {
    let lines = text.lines().zip(1..).filter(|(line, _)| is_meant_for_someone(line));
    let lines = lines.skip_while(|(line, _)| layout::declared_separator(line).is_some());
    let start: Vec<(&str, usize)> = lines.clone().take(MAX_ABOVE_HEADING + 2).collect();
    let first_link = start.iter().position(|(line, _)| contact(line).person.profile.is_some());
    let heading = first_link
        .and_then(|first| start.get(first.checked_sub(1)?))
        .filter(|(line, _)| announces_links(line));
    // Files that were joined repeat their heading.
    let body = lines.filter(|(line, _)| heading.is_none_or(|(heading, _)| line != heading));
    let rows = |(text, line): (&str, usize)| {
        let is_title =
            heading.is_some_and(|&(_, heading)| line < heading) && !is_capitalised_name(text);
        let row =
            |text: String| FileRow { note: note_in(&text), ..FileRow::new(line, contact(&text)) };
        let people = if is_title { vec![String::new()] } else { split_if_linked(&unquoted(text)) };
        people.into_iter().map(row).collect::<Vec<_>>()
    };
    body.flat_map(rows).take(MAX_ROWS + 1).collect()
}

fn is_capitalised_name(text: &str) -> bool {
    let name = contact(text).person.name;
    let name = split_note(&name).0;
    full_name_in(name).is_some()
        && !name
            .split_whitespace()
            .next_back()
            .is_some_and(|last| last.starts_with(char::is_lowercase))
}

fn contact(line: &str) -> Contact {
    Contact { person: person_in(&unquoted(line).replace(BEFORE_LINK, " ")), ..Contact::default() }
}

/// A spreadsheet quotes a one-column row that has a comma in it.
fn unquoted(line: &str) -> String {
    let inner = line.trim().strip_prefix('"').and_then(|line| line.strip_suffix('"'));
    inner.map_or_else(|| line.to_owned(), |inner| inner.replace("\"\"", "\""))
}
