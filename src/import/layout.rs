//! Finds the table in a text: its separator, and its header under any notes.

use super::Error;
use super::headings::Heading;
use super::records::{NO_SEPARATOR, TableRow, profile_in, rows};
use crate::fold;
use crate::own_files::is_own_header;

const SEPARATORS: [u8; 4] = *b"\t;,|";
/// Lines that are searched for the header, or looked at to tell a table from a list.
pub(super) const SAMPLE: usize = 50;

/// The rows from the header on. `None` if `text` is plain lines.
pub(super) fn table_in(text: &str) -> Result<Option<Vec<TableRow>>, Error> {
    let mut lines = sample(text);
    let declared = lines.first().and_then(|line| declared_separator(line.text));
    if declared.is_some() {
        lines.remove(0);
    }
    let separators = declared.as_ref().map_or(&SEPARATORS[..], std::slice::from_ref);
    let found = find_header(&lines, separators)
        .or_else(|| find_grid(&without_continuations(&lines), separators))
        .or_else(|| find_grid(&lines, separators));
    found.map(|(start, separator)| rows(&text[start.offset..], separator, start.number)).transpose()
}

/// Whether a line near the start has known headings.
pub(super) fn has_header(text: &str) -> bool {
    find_header(&sample(text), &SEPARATORS).is_some()
}

#[derive(Clone, Copy)]
struct Line<'a> {
    text: &'a str,
    number: usize,
    offset: usize,
}

impl Line<'_> {
    fn cells(self, separator: u8) -> Vec<String> {
        let row = rows(self.text, separator, 0).unwrap_or_default().pop();
        row.iter().flat_map(|row| &row.cells).map(|cell| cell.trim().to_owned()).collect()
    }

    /// How many cells it has. The two commas in a link from Sales Navigator separate none.
    fn width(self, separator: u8) -> usize {
        let cells = self.cells(separator);
        let is_lead = |three: &&[String]| {
            three[0].contains("/ACwAA")
                && three[1].starts_with(|c: char| c.is_ascii_uppercase())
                && three[1].contains('_')
        };
        cells.len().saturating_sub(2 * cells.windows(3).filter(is_lead).count())
    }
}

/// The first lines with anything in them. A longer line than any header is left out.
fn sample(text: &str) -> Vec<Line<'_>> {
    let lines = text.split('\n').zip(1..).scan(0, |offset, (text, number)| {
        let line = Line { text, number, offset: *offset };
        *offset += text.len() + 1;
        Some(line)
    });
    lines
        .filter(|line| !line.text.trim().is_empty() && line.text.len() < 50_000)
        .take(SAMPLE)
        .collect()
}

/// Excel's `sep=;` line.
pub(super) fn declared_separator(line: &str) -> Option<u8> {
    match line.trim_start_matches([' ', '"']).to_ascii_lowercase().as_bytes() {
        [b's', b'e', b'p', b'=', separator, ..] if separator.is_ascii() => Some(*separator),
        _ => None,
    }
}

/// The earliest of the lines with the most known headings.
fn find_header<'a>(lines: &[Line<'a>], separators: &[u8]) -> Option<(Line<'a>, u8)> {
    let mut best = (0, None);
    for (place, &line) in lines.iter().enumerate() {
        for &separator in separators {
            let headings: Vec<Heading> =
                line.cells(separator).iter().map(|cell| Heading::of(cell)).collect();
            // A row of a CRM may say "Lead" or "Contact" several times.
            let sure = headings
                .iter()
                .filter(|&&heading| heading.is_sure() && heading != Heading::Someone)
                .count()
                + usize::from(headings.contains(&Heading::Someone));
            let names = headings.iter().filter(|heading| heading.is_name()).count();
            // Far down a list, a lone "Nome" or "Last" is someone's name.
            let heads_links =
                place == 0 && headings == [Heading::Link] && fold(line.text).contains("linkedin");
            let is_plausible =
                heads_links || sure > 1 || names == 1 && (headings.len() > 1 || place < 5);
            let score = match is_own_header(line.text) && names > 0 {
                // The rows under it have the user's notes, which may say anything.
                true => usize::MAX,
                false => 2 * (sure + names) + usize::from(headings.contains(&Heading::Link)),
            };
            if is_plausible && score > best.0 {
                best = (
                    score,
                    Some((line, if headings.len() == 1 { NO_SEPARATOR } else { separator })),
                );
            }
        }
    }
    best.1
}

/// Leaves out the lines that go on with a quoted cell.
fn without_continuations<'a>(lines: &[Line<'a>]) -> Vec<Line<'a>> {
    let mut is_open = false;
    let starts_row = |line: &&Line| {
        let continues = is_open;
        is_open ^= line.text.matches('"').count() % 2 == 1;
        !continues
    };
    lines.iter().filter(starts_row).copied().collect()
}

/// Without known headings, a table is lines of equally many cells, or with no space after their
/// separators.
fn find_grid<'a>(lines: &[Line<'a>], separators: &[u8]) -> Option<(Line<'a>, u8)> {
    separators.iter().find_map(|&separator| {
        let widths: Vec<usize> = lines.iter().map(|line| line.width(separator)).collect();
        let count = |width: usize| widths.iter().filter(|&&other| other == width).count();
        let width =
            widths.iter().copied().filter(|&width| width > 1).max_by_key(|&width| count(width))?;
        let start = widths.iter().position(|&other| other == width)?;
        // "Mira Tolland, PhD" is a line of a list, unless all lines look so.
        let is_grid = match width {
            2 if matches!(separator, b',' | b'|') => {
                count(width) == widths.len() && widths.len() > 1
            }
            _ => count(width) * 2 > widths.len() && count(width) * 5 >= (widths.len() - start) * 4,
        };
        let is_tight = |line: &&Line| {
            line.width(separator) > 1
                && line
                    .text
                    .as_bytes()
                    .windows(2)
                    .any(|pair| pair[0] == separator && pair[1] != b' ')
        };
        if !is_grid && lines.iter().filter(is_tight).count() * 2 > lines.len() {
            return Some((lines[0], separator));
        }
        // Lines above a row with a link are people without one, not notes above a header.
        let has_link = lines[start].cells(separator).iter().any(|cell| profile_in(cell).is_some());
        is_grid.then(|| (lines[if has_link { 0 } else { start }], separator))
    })
}
