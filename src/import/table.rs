//! Reads the people in a table.

use super::columns::{Columns, Names, is_namelike};
use super::error::MAX_COLUMNS;
use super::file_row::FileRow;
use super::headings::Heading;
use super::layout::SAMPLE;
use super::markup::without_closed_tags;
use super::records::{TableRow, profile_in};
use super::{Contact, Error, Found, groups};
use crate::calendar::{self, Order};
use crate::fold::{Role, role};
use crate::own_files::is_own_header;
use crate::roster::both_notes;

/// Which of a table's columns, from 0, hold what.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ColumnChoice {
    /// The whole or first name, where the headings do not tell.
    pub name: Option<usize>,
    /// Likewise, the last name.
    pub last_name: Option<usize>,
    /// Whether the first row is headings.
    pub has_header: bool,
    /// The name of the circle that someone goes to.
    pub circle: Option<usize>,
    /// Their note.
    pub note: Option<usize>,
    /// When the user was last in touch with them.
    #[doc(hidden)]
    pub date: Option<usize>,
    /// The order in those dates, where the column does not tell it.
    #[doc(hidden)]
    pub date_order: Option<Order>,
    /// Whether their title and company go into their note.
    #[doc(hidden)]
    pub notes_job: bool,
}

/// A table, before its name columns are known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    rows: Vec<TableRow>,
    width: usize,
}

impl Table {
    /// The first `count` rows, the header among them if there is one.
    pub fn start(&self, count: usize) -> Vec<Vec<&str>> {
        let rows = self.rows.iter().take(count);
        rows.map(|row| (0..self.width).map(|column| row.cell(column)).collect()).collect()
    }

    /// Whether the first row seems to be a header.
    pub fn has_header(&self) -> bool {
        let has_link = |row: &TableRow| {
            row.cells.iter().any(|cell| profile_in(cell).is_some() || cell.contains('@'))
        };
        match &self.rows[..] {
            [first, rest @ ..] if !has_link(first) => {
                self.headings().iter().any(|heading| heading.is_sure())
                    || first.cells.len() > 1 && rest.iter().any(has_link)
            }
            _ => false,
        }
    }

    /// The people, given the column of the whole or first name and that of the last name, from 0.
    pub fn people(
        &self,
        name: usize,
        last_name: Option<usize>,
        has_header: bool,
    ) -> Result<Found, Error> {
        let columns =
            ColumnChoice { name: Some(name), last_name, has_header, ..ColumnChoice::default() };
        Found::gather(self.rows(None, columns))
    }

    /// A date that can be read in two ways, if the column of dates does not tell which is meant.
    #[doc(hidden)]
    pub fn doubtful_date(&self, choice: ColumnChoice) -> Option<&str> {
        self.date_order(choice).err()
    }

    fn date_order(&self, choice: ColumnChoice) -> Result<Order, &str> {
        calendar::order_in(self.rows.iter().filter_map(|row| Some(row.cell(choice.date?))))
    }

    fn headings(&self) -> Vec<Heading> {
        let heading = |column| {
            self.rows.first().map_or(Heading::Unknown, |row| Heading::of(row.cell(column)))
        };
        (0..self.width).map(heading).collect()
    }

    /// Where the headings say that the names are.
    fn names(&self) -> Option<Names> {
        let (headings, body) = (self.headings(), self.rows.get(1..).unwrap_or_default());
        let has_names = |&column: &usize| {
            headings[column] == Heading::Someone
                && body.iter().filter(|row| is_namelike(row.cell(column))).count() * 2 > body.len()
        };
        let names = Names::of(&headings).filter(|&names| !self.may_have_half(names));
        names.or_else(|| (0..self.width).find(has_names).map(Names::whole))
    }

    /// Whether a column called "Name" has single words, beside a column that may have the rest.
    fn may_have_half(&self, names: Names) -> bool {
        let (headings, body) = (self.headings(), self.rows.get(1..).unwrap_or_default());
        let is_word = |cell: &str| {
            !cell.is_empty() && cell.chars().all(|c| role(c) == Role::Letter && c.is_alphabetic())
        };
        let has_words = |column: usize| {
            body.iter().filter(|row| is_word(row.cell(column))).count() * 2 > body.len()
        };
        let may_have_rest =
            |column: usize| headings[column] == Heading::Unknown && has_words(column);
        names.last.is_none()
            && headings[names.first] == Heading::Name
            && has_words(names.first)
            && (0..self.width).any(may_have_rest)
    }

    /// `names` are those that were found, and count unless the user has chosen others.
    pub(super) fn rows(&self, names: Option<Names>, choice: ColumnChoice) -> Vec<FileRow> {
        let chosen = |first| Names {
            first,
            last: choice.last_name.filter(|&last| last != first),
            whole: None,
        };
        let Some(names) = choice.name.map(chosen).or(names) else { return Vec::new() };
        let (header, body) =
            self.rows.split_at(usize::from(choice.has_header).min(self.rows.len()));
        let mut headings =
            if choice.has_header { self.headings() } else { vec![Heading::Unknown; self.width] };
        // A link that is someone's note is not their own.
        if let Some(heading @ Heading::Unknown) =
            choice.note.and_then(|note| headings.get_mut(note))
        {
            *heading = Heading::Note;
        }
        let columns = Columns::new(names, &headings, body);
        let is_own = header.iter().any(|header| is_own_header(header.cells.as_slice()));
        let text = |row: &TableRow, column: Option<usize>| match column {
            Some(column) if is_own => row.literal(column).replace('\n', " "),
            Some(column) => without_closed_tags(row.cell(column))
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" "),
            None => String::new(),
        };
        let order = self.date_order(choice).ok().or(choice.date_order);
        let read = |row: &TableRow| {
            // A remark under the table fills only its first cell.
            let could_be_name = names.last.is_none() && row.cell(0).split(' ').count() <= 5;
            let is_remark = row.cells.len() == 1 && self.width > 2 && !could_be_name;
            let own = if is_remark {
                FileRow::new(row.line, Contact::default())
            } else {
                columns.read(row)
            };
            let note = both_notes(&own.note, &text(row, choice.note));
            let (circle, is_unfollow) = (text(row, choice.circle), columns.is_unfollow(row));
            let date = choice.date.map(|column| row.cell(column)).filter(|cell| !cell.is_empty());
            let last_contact =
                date.zip(order).and_then(|(date, order)| calendar::read_in_any_order(date, order));
            let has_unread_date = date.is_some() && last_contact.is_none();
            let groups = if is_own { vec![circle.clone()] } else { groups::in_cell(&circle) };
            FileRow { circle, groups, note, last_contact, has_unread_date, is_unfollow, ..own }
        };
        // Files that were joined repeat their header.
        body.iter()
            .filter(|row| header.iter().all(|header| header.cells != row.cells))
            .map(read)
            .collect()
    }

    pub(super) fn has_unread_columns(&self) -> bool {
        self.rows
            .iter()
            .any(|row| row.cells.iter().skip(MAX_COLUMNS).any(|cell| !cell.trim().is_empty()))
    }

    pub(super) fn new(rows: Vec<TableRow>) -> Self {
        let width = rows.iter().take(SAMPLE).map(|row| row.cells.len()).max().unwrap_or_default();
        Self { width: width.min(MAX_COLUMNS), rows }
    }

    /// Where the names are, if that is beyond doubt, and what the headings tell of the other columns.
    pub(super) fn guess(&self) -> Result<(Option<Names>, ColumnChoice), Error> {
        let names = self.names();
        let has_header = names.is_some() || self.has_header();
        let find =
            |wanted| self.headings().iter().position(|&heading| has_header && heading == wanted);
        let choice = ColumnChoice {
            has_header,
            circle: find(Heading::Circle),
            note: find(Heading::Note),
            date: find(Heading::LastContact),
            ..ColumnChoice::default()
        };
        match names {
            None if self.rows.len() <= usize::from(has_header) => Err(Error::Empty),
            _ => Ok((names.or_else(|| self.names_beside_links(has_header)), choice)),
        }
    }

    /// These need no headings. A table of links alone has its names in a column beyond the last.
    fn names_beside_links(&self, has_header: bool) -> Option<Names> {
        let body = || self.rows.iter().skip(usize::from(has_header));
        let mut wordy = (0..self.width).filter(|&column| {
            body().any(|row| !row.cell(column).is_empty())
                && !body().any(|row| profile_in(row.cell(column)).is_some())
        });
        let has_links = body().any(|row| row.cells.iter().any(|cell| profile_in(cell).is_some()));
        match (wordy.next(), wordy.next()) {
            (name, None) if has_links && name.is_none_or(|_| !has_header) => {
                Some(Names::whole(name.unwrap_or(self.width)))
            }
            _ => None,
        }
    }
}
