//! The journal's entries as text: one a line, with tabs between the fields.
//!
//! Damage to one line spares the others.

use super::{DAY, Part};
use crate::{Person, Profile, Reason};

/// A time, and the fields that follow it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Entry {
    /// Seconds since 1970.
    pub time: u32,
    pub text: String,
}

impl Entry {
    const LONGEST: usize = 2000;

    /// `None` where the fields are too long, or would not be read back.
    pub fn new(time: u32, fields: &[&str]) -> Option<Self> {
        let is_plain = |field: &&str| !field.contains(['\t', '\n']);
        let text = fields.join("\t");
        (text.len() <= Self::LONGEST && fields.iter().all(is_plain)).then_some(Self { time, text })
    }

    pub fn read(part: Part, line: &str, now: u32) -> Option<Self> {
        let (time, text) = line.split_once('\t')?;
        let is_sound = match part {
            Part::Posts => Sighting::read(text).is_some(),
            Part::Done => Tick::read(text).is_some(),
            Part::Ids => fields::<2>(text).is_some(),
        };
        // What a wrong clock wrote would never grow old.
        let time = time
            .parse()
            .ok()
            .map(|time| if time > now.saturating_add(DAY) { now } else { time })?;
        (is_sound && text.len() <= Self::LONGEST).then(|| Self { time, text: text.to_owned() })
    }

    pub fn line(&self) -> String {
        format!("{}\t{}\n", self.time, self.text)
    }

    /// No fewer than its [`line`](Self::line) has.
    pub fn bytes(&self) -> usize {
        self.text.len() + 12
    }
}

/// What one listed person did on one post.
pub(super) struct Sighting<'a> {
    /// A hash of the card's key, a hyphen, and a hash of its author.
    pub card: &'a str,
    /// Empty where the card gave none.
    pub address: &'a str,
    /// Empty where the card has none, or had none yet.
    pub author: &'a str,
    pub reason: Reason,
    pub name: &'a str,
    pub link: &'a str,
}

impl<'a> Sighting<'a> {
    pub fn read(text: &'a str) -> Option<Self> {
        let [card, address, author, reason, name, link] = fields(text)?;
        let reason = Reason::ALL.into_iter().find(|known| known.as_str() == reason)?;
        Some(Self { card, address, author, reason, name, link })
    }

    pub fn entry(&self, time: u32) -> Option<Entry> {
        let Self { card, address, author, reason, name, link } = *self;
        Entry::new(time, &[card, address, author, reason.as_str(), name, link])
    }

    pub fn who(&self) -> Person {
        Person::new(self.name, Some(self.link))
    }
}

/// Whether a post is done.
pub(super) struct Tick<'a> {
    /// Its address, or failing that its card.
    pub post: &'a str,
    pub done: bool,
}

impl<'a> Tick<'a> {
    pub fn read(text: &'a str) -> Option<Self> {
        let [post, state] = fields(text)?;
        (!post.is_empty()).then_some(Self { post, done: state == "done" })
    }

    pub fn entry(&self, time: u32) -> Option<Entry> {
        Entry::new(time, &[self.post, if self.done { "done" } else { "open" }])
    }
}

/// Someone with both a chosen address and a member id.
pub(super) fn member(text: &str) -> Option<Person> {
    let [name, link] = fields(text)?;
    Some(Person::new(name, Some(link))).filter(is_member)
}

pub(super) fn member_entry(time: u32, person: &Person) -> Option<Entry> {
    Entry::new(time, &[&person.name, &link(person.profile.as_ref())])
}

pub(super) fn is_member(person: &Person) -> bool {
    person.profile.as_ref().is_some_and(Profile::has_both_ids)
}

pub(super) fn link(profile: Option<&Profile>) -> String {
    profile.map(Profile::url_with_id).unwrap_or_default()
}

/// The first `N` fields. A later release may add more.
fn fields<const N: usize>(text: &str) -> Option<[&str; N]> {
    let mut fields = [""; N];
    let found = fields.iter_mut().zip(text.split('\t')).map(|(field, text)| *field = text).count();
    (found == N).then_some(fields)
}
