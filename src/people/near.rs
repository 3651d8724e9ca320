//! Finds the lines that come close to someone without matching them. They are offered, never marked.

use super::keys::KeyMaker;
use super::profile::Ids;
use super::{Index, ListLine, Person, Profile};
use crate::fold;

/// How a line differs from someone on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Nearness {
    /// It has their name, and another address.
    Address,
    /// It has their words in another order.
    Swapped,
    /// One side has only the surname's initial.
    Cut,
}

/// A line that may mean someone whom it does not match.
///
/// ```
/// use inner_circle::{Index, NearMatch, Person};
///
/// let (list, person) = ("Brask Owen # potter", Person::new("Owen Brask", None));
/// let near = NearMatch::find(list, &Index::new(list), &person).unwrap();
/// assert_eq!(near.mend(list).as_deref(), Some("Owen Brask # potter"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NearMatch {
    /// The line, as typed.
    pub line: String,
    /// How it differs.
    pub nearness: Nearness,
    /// What the line would have to be. `None` where that would lose the surname.
    pub mended: Option<String>,
}

impl NearMatch {
    /// The line of `list` that comes closest to `person`, whom none matches. `index` is the list's.
    pub fn find(list: &str, index: &Index, person: &Person) -> Option<Self> {
        let words = own_words(&person.name);
        let line_for = |name: &str, profile: Option<&Profile>| {
            let lines =
                index.lines_for(&Person { name: name.to_owned(), profile: profile.cloned() });
            let mut lines = lines.into_iter().filter_map(|number| list.lines().nth(number - 1));
            lines.find(|line| is_same_kind(line, person))
        };
        let (surname, given) = words.split_last()?;
        let is_cut = !given.is_empty() && surname.chars().count() == 1;
        let as_them = |words: &[String]| line_for(&words.join(" "), person.profile.as_ref());
        let swapped = || {
            (1..words.len()).find_map(|turn| as_them(&[&words[turn..], &words[..turn]].concat()))
        };
        let cut = || match is_cut {
            true => with_surname(list, given, surname, person),
            false => as_them(&[given.first()?.clone(), surname.chars().take(1).collect()]),
        };
        let (line, nearness) = (line_for(&person.name, None).zip(Some(Nearness::Address)))
            .or_else(|| swapped().zip(Some(Nearness::Swapped)))
            .or_else(|| cut().zip(Some(Nearness::Cut)))?;

        let ListLine { name, profile, note, .. } = ListLine::parse(line);
        let keeps_name = nearness == Nearness::Address || nearness == Nearness::Cut && is_cut;
        let mended = (!keeps_name || person.profile.is_some()).then(|| {
            let name = if keeps_name { &name } else { &person.name[..] };
            let name = note.iter().fold(name.to_owned(), |name, note| name + " # " + note);
            Person { name, profile: person.profile.clone().or(profile) }.to_line()
        });
        Some(Self { line: line.trim().to_owned(), nearness, mended })
    }

    /// `list` with the line mended, if it still has that line.
    pub fn mend(&self, list: &str) -> Option<String> {
        let mut lines: Vec<&str> = list.split('\n').collect();
        *lines.iter_mut().find(|line| line.trim() == self.line)? = self.mended.as_deref()?;
        Some(lines.join("\n"))
    }
}

/// The folded words of a name, without its decorations.
fn own_words(name: &str) -> Vec<String> {
    KeyMaker::default().bare_words(name)
}

/// A member is not close to a company.
fn is_same_kind(line: &str, person: &Person) -> bool {
    let both = ListLine::parse(line).profile.zip(person.profile.clone());
    both.is_none_or(|(listed, shown)| listed.is_organisation() == shown.is_organisation())
}

/// The first line with this first name and a surname that starts with `initial`, unless its link differs.
fn with_surname<'a>(
    list: &'a str,
    given: &[String],
    initial: &str,
    person: &Person,
) -> Option<&'a str> {
    let first = given.first()?;
    // Parsing every line of a long list would hold the popup up.
    let is_it = |part: &[u8]| part.eq_ignore_ascii_case(first.as_bytes());
    let may_have_name = |line: &&str| match line.is_ascii() {
        true => line.as_bytes().windows(first.len()).any(is_it),
        false => fold(line).contains(first),
    };
    list.lines().filter(may_have_name).find(|line| {
        let entry = ListLine::parse(line);
        let words = own_words(&entry.name);
        words.first() == Some(first)
            && words[1..].iter().any(|word| word.starts_with(initial))
            && Ids::of(entry.profile.as_ref()).same_as(&Ids::of(person.profile.as_ref())).is_none()
    })
}
