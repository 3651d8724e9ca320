//! Which columns hold what, and the contact that a row makes.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::Contact;
use super::file_row::FileRow;
use super::headings::Heading;
use super::markup::{person_in, without_tags};
use super::records::TableRow;
use crate::people::{generation, is_address, split_note};
use crate::{Person, Profile, fold};

/// Where the names are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Names {
    /// The first name, or the whole name.
    pub first: usize,
    pub last: Option<usize>,
    /// For the rows in which the other two are empty.
    pub whole: Option<usize>,
}

impl Names {
    /// A column of whole names.
    pub fn whole(column: usize) -> Self {
        Self { first: column, last: None, whole: None }
    }

    /// `None` where the headings leave it open.
    pub fn of(headings: &[Heading]) -> Option<Self> {
        let find = |wanted| headings.iter().position(|&heading| heading == wanted);
        let (full, name) = (find(Heading::Full), find(Heading::Name));
        let (first, last) = match (find(Heading::First), find(Heading::Last)) {
            (Some(first), Some(last)) => {
                return Some(Self { first, last: Some(last), whole: full.or(name) });
            }
            _ if full.is_some() => (full?, None),
            (Some(first), None) => (first, Some(name?)),
            (None, None) if find(Heading::FollowedOn).is_some() => {
                (name.or(find(Heading::Company))?, None)
            }
            (None, last) => (name?, last),
        };
        Some(Self { first, last, whole: None })
    }

    /// The hyperlink on a name.
    fn link(self, row: &TableRow) -> Option<Profile> {
        row.profile(self.first).or_else(|| row.profile(self.last?))
    }

    fn read(self, row: &TableRow, middle: Option<usize>) -> String {
        let (first, last) = (row.cell(self.first), self.last.map_or("", |last| row.cell(last)));
        // A column called "Name" may have the other half in it already.
        if first.is_empty() && last.is_empty() {
            self.whole.map_or("", |whole| row.cell(whole)).to_owned()
        } else if last.strip_prefix(first).is_some_and(|rest| rest.starts_with(' ')) {
            last.to_owned()
        } else if first.strip_suffix(last).is_some_and(|rest| rest.ends_with(' ')) {
            first.to_owned()
        } else {
            full_name(first, middle.map_or("", |middle| row.cell(middle)), last)
        }
    }
}

/// In brackets, a middle name matches whether LinkedIn shows it or not.
pub(super) fn full_name(first: &str, middle: &str, last: &str) -> String {
    if [first, middle, last].contains(&"") {
        format!("{first} {last}")
    } else {
        format!("{first} ({middle}) {last}")
    }
}

/// `name` with its `suffix`, if that is a generation that it lacks. Any other is a credential.
pub(super) fn with_generation(name: String, suffix: &str) -> String {
    let is_generation = |word: &&str| generation(&fold(word)).is_some();
    let found = suffix.split([' ', ',']).find(is_generation);
    match found
        .filter(|_| !name.trim().is_empty() && !name.split(' ').any(|word| is_generation(&word)))
    {
        Some(word) => format!("{name} {word}"),
        None => name,
    }
}

pub(super) struct Columns {
    names: Names,
    middle: Option<usize>,
    suffix: Option<usize>,
    /// Those that may hold the person's link, the most trusted first.
    links: Vec<(usize, Heading)>,
    /// The links that stand beside different names. In a second column they are a colleague's.
    shared: HashSet<String>,
    company: Option<usize>,
    position: Option<usize>,
    status: Option<usize>,
}

impl Columns {
    pub fn new(names: Names, headings: &[Heading], rows: &[TableRow]) -> Self {
        let find = |wanted| headings.iter().position(|&heading| heading == wanted);
        let of_companies = headings.get(names.first) == Some(&Heading::Company);
        let links_in = |column: usize| rows.iter().filter_map(move |row| row.profile(column));
        let is_labelled = |heading| {
            matches!(heading, Heading::Link | Heading::Website)
                || of_companies && heading == Heading::Foreign
        };
        let with_links = headings
            .iter()
            .copied()
            .enumerate()
            .filter(|&(column, _)| links_in(column).next().is_some());
        let (mut links, others): (Vec<_>, Vec<_>) =
            with_links.partition(|&(_, heading)| is_labelled(heading));
        if links.is_empty() {
            // Links that many rows share are a recruiter's or an introducer's.
            let distinct = |column| {
                links_in(column).map(|profile| profile.url()).collect::<BTreeSet<_>>().len()
            };
            let is_own = |&(column, heading): &_| {
                heading == Heading::Unknown && distinct(column) * 4 >= links_in(column).count() * 3
            };
            links.extend(
                others.into_iter().filter(is_own).rev().max_by_key(|&(column, _)| distinct(column)),
            );
        }
        let mut shared = HashSet::new();
        if links.len() > 1 {
            shared = shared_links(names, &links, rows);
            links.sort_by_cached_key(|&column| shared_links(names, &[column], rows).len());
        }
        Self {
            names,
            shared,
            status: find(Heading::Status),
            middle: find(Heading::Middle),
            suffix: find(Heading::Suffix),
            links,
            company: find(Heading::Company).filter(|_| !of_companies),
            position: find(Heading::Position).or_else(|| find(Heading::Title)),
        }
    }

    /// Whether the row records that the user stopped following someone.
    pub fn is_unfollow(&self, row: &TableRow) -> bool {
        self.status.is_some_and(|status| fold(row.cell(status)).starts_with("unfollow"))
    }

    /// The row with its contact, and nothing else yet.
    pub fn read(&self, row: &TableRow) -> FileRow {
        let text = |column: Option<usize>| {
            Person::new(&without_tags(column.map_or("", |column| row.cell(column))), None).name
        };
        let (company, position) = (text(self.company), text(self.position));
        let name = with_generation(self.names.read(row, self.middle), &text(self.suffix));
        let (mut person, has_address_as_name) = person_unless_address(&name);
        if let Some(whole) = self.names.whole.filter(|_| has_address_as_name) {
            person = person_unless_address(row.cell(whole)).0;
        }
        // An organisation's link in a person's row is their employer's.
        let may_be_organisation =
            self.names.last.is_none() && (company.is_empty() || company == person.name);
        let own = self.links.iter().enumerate().filter_map(|(place, &(column, heading))| {
            let (profile, is_second) = (row.profile(column)?, place > 0);
            let is_theirs =
                !profile.is_organisation() || may_be_organisation && heading != Heading::Website;
            (is_theirs && !(is_second && self.shared.contains(&profile.url())))
                .then_some((profile, is_second))
        });
        let own = own.min_by_key(|(profile, _)| (profile.is_organisation(), profile.is_opaque()));
        let has_second_link = own.as_ref().is_some_and(|(_, is_second)| *is_second);
        person.profile =
            own.map(|(profile, _)| profile).or(person.profile).or_else(|| self.names.link(row));
        if person.profile.is_none()
            && matches!(fold(&person.name).as_str(), "total" | "totals" | "grand total")
        {
            person.name.clear();
        }
        FileRow {
            has_second_link,
            has_address_as_name,
            ..FileRow::new(row.line, Contact { person, company, position })
        }
    }
}

/// The links in these `columns` that stand beside different names.
fn shared_links(names: Names, columns: &[(usize, Heading)], rows: &[TableRow]) -> HashSet<String> {
    let (mut first_names, mut shared) = (HashMap::new(), HashSet::new());
    for row in rows {
        for link in columns.iter().filter_map(|&(column, _)| Some(row.profile(column)?.url())) {
            let name = fold(&names.read(row, None));
            if !name.is_empty() && *first_names.entry(link.clone()).or_insert(name.clone()) != name
            {
                shared.insert(link);
            }
        }
    }
    shared
}

/// Reads a name. Where a form wants one, a CRM puts the e-mail address and a filler such as "A" or
/// "not provided". So what follows an address counts only if it is a whole name. Returns whether it did not.
pub(super) fn person_unless_address(text: &str) -> (Person, bool) {
    const FILLERS: [&str; 7] = ["not", "no", "unknown", "none", "name", "lastname", "missing"];
    let mut person = person_in(text);
    let starts_with_address = text.split_whitespace().next().is_some_and(is_address);
    let is_filler = starts_with_address && {
        let words = fold(split_note(&person.name).0);
        let mut real = words.split(' ').filter(|word| word.len() > 1);
        real.clone().count() < 2 || real.any(|word| FILLERS.contains(&word))
    };
    if is_filler {
        person.name.clear();
    }
    (person, is_filler)
}

/// Whether `text` has the shape of someone's name, and not of a sentence, a number or an address.
pub(super) fn is_namelike(text: &str) -> bool {
    let is_spaced = (2..=6).contains(&text.split_whitespace().count());
    (is_spaced || !text.is_ascii() && text.chars().count() < 8)
        && !text.contains(|c: char| c.is_ascii_digit() || matches!(c, '@' | ':'))
        && !text.ends_with(['.', '!', '?'])
}
