//! The entries about a person: their ids, who the viewer is, and what outlasts their posts.

use crate::journal::lines::{Entry, fields};
use crate::{Person, Profile};

/// The third field of an entry among the ids, which says what it is. A member's has none.
const VIEWER: &str = "viewer";
const NUMBER: &str = "number";
const WRONG: &str = "wrong";

/// One thing that a page has told of someone.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fact {
    /// A page showed a post of theirs from this time, which was too old for a row.
    Posted(u32),
    /// A page showed their name, which their line lacks.
    Named,
}

impl Fact {
    pub fn read(text: &str) -> Option<Self> {
        match fields(text) {
            [_, _, "posted", time] => time.parse().ok().map(Self::Posted),
            [_, _, "named", _] => Some(Self::Named),
            _ => None,
        }
    }

    pub fn entry(self, time: u32, who: &Person) -> Option<Entry> {
        let (name, link) = (&who.name, &link(who.profile.as_ref()));
        match self {
            Self::Posted(posted) => Entry::new(time, &[name, link, "posted", &posted.to_string()]),
            Self::Named => Entry::new(time, &[name, link, "named"]),
        }
    }
}

/// Whom an entry of the people's or the ids' part is about.
pub fn person(entry: &Entry) -> Person {
    let [name, link] = fields(&entry.text);
    Person::new(name, Some(link))
}

/// Whoever is signed in to LinkedIn.
pub fn viewer(text: &str) -> Option<Person> {
    let [name, link, kind] = fields(text);
    (kind == VIEWER).then(|| Person::new(name, Some(link)))
}

pub fn viewer_entry(time: u32, viewer: &Person) -> Option<Entry> {
    Entry::new(time, &[&viewer.name, &link(viewer.profile.as_ref()), VIEWER])
}

/// Someone listed, with both a chosen address and a member id.
pub fn member(text: &str) -> Option<Person> {
    let [name, link, kind] = fields(text);
    Some(Person::new(name, Some(link))).filter(|person| kind.is_empty() && is_member(person))
}

pub fn member_entry(time: u32, person: &Person) -> Option<Entry> {
    let profile = person.profile.as_ref().filter(|profile| profile.has_both_ids())?;
    Entry::new(time, &[&person.name, &profile.url_with_id()])
}

/// A listed organisation's number.
pub fn number(text: &str) -> Option<&str> {
    let [_, _, kind, number] = fields(text);
    Some(number).filter(|number| kind == NUMBER && is_number(number))
}

pub fn number_entry(time: u32, who: &Person, number: &str) -> Option<Entry> {
    let profile = who.profile.as_ref().filter(|to| to.is_organisation() && is_number(number))?;
    Entry::new(time, &[&who.name, &profile.url(), NUMBER, number])
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// An id that the user has called wrong.
pub fn wrong_id(text: &str) -> Option<&str> {
    let [_, _, kind, id] = fields(text);
    (kind == WRONG).then_some(id)
}

/// It has the name so that it goes when that leaves the lists. Release 1.2 left out the link, which
/// lets the user take it back.
pub fn wrong_id_entry(time: u32, who: &Person, id: &str) -> Option<Entry> {
    Entry::new(time, &[&who.name, &link(who.profile.as_ref()), WRONG, id])
}

pub fn is_member(person: &Person) -> bool {
    person.profile.as_ref().is_some_and(Profile::has_both_ids)
}

pub fn link(profile: Option<&Profile>) -> String {
    profile.map(Profile::url_with_id).unwrap_or_default()
}
