//! People, the lists that name them, and how the two are matched.

mod decorations;
mod index;
mod key;
mod keys;
mod line;
mod link;
mod name;
mod near;
mod pasted;
mod profile;
mod review;
pub mod roster;
mod several;
pub(crate) mod shown;

use serde::{Deserialize, Serialize};

pub use index::Index;
pub(crate) use index::{Lookup, Match};
pub(crate) use key::Fit;
pub use line::LinkFault;
#[cfg(feature = "files")]
pub(crate) use line::before_any_note;
pub(crate) use line::{ListLine, is_meant_for_someone, split_note};
pub use link::site_path;
pub(crate) use name::owner;
pub use near::{NearMatch, Nearness};
pub(crate) use profile::ESCAPED;
pub use profile::Profile;
pub use review::{Concern, Review};
#[cfg(feature = "files")]
pub(crate) use review::{Identity, Roll};
#[cfg(feature = "files")]
pub(crate) use several::split_if_linked;
pub use several::split_people;
#[cfg(feature = "files")]
pub(crate) use {decorations::generation, pasted::is_address};

use profile::Ids;

/// A person or an organisation, as a card or a file shows them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Person {
    /// The name, decorations included. It may be empty where there is a profile.
    pub name: String,
    /// Where the name links to.
    pub profile: Option<Profile>,
}

impl Person {
    /// Makes a person of a name and its link. A link that is no profile is dropped.
    pub fn new(name: &str, link: Option<&str>) -> Self {
        let words: Vec<&str> = name::clip(name.trim_start()).split_whitespace().collect();
        Self { name: words.join(" "), profile: link.and_then(Profile::parse) }
    }

    /// Reads a line of a list: a name, a link, or both. A heading gives neither.
    pub fn from_line(line: &str) -> Self {
        let entry = ListLine::parse(line);
        Self { profile: entry.profile, ..Self::new(&entry.name, None) }
    }

    /// The line that lists this person.
    pub fn to_line(&self) -> String {
        let Some(profile) = &self.profile else { return self.name.clone() };
        // Behind a `#` in the name, the link would be part of a note.
        let spaced = [" ", &self.name].concat();
        let (name, note) = spaced.split_at(split_note(&spaced).0.len());
        [name.trim(), &profile.url(), note].join(" ").trim().to_owned()
    }

    /// Whether both are one person: by link where the links can be compared, else by name.
    pub fn is(&self, other: &Self) -> bool {
        let ids = |person: &Self| Ids::of(person.profile.as_ref());
        self == other || ids(self).same_as(&ids(other)).unwrap_or_else(|| self.name == other.name)
    }
}

/// Reads a line for a file, or from one. A note stays in the name, and so does a link that is no
/// profile, for the user to see.
#[cfg(feature = "files")]
pub(crate) fn person_in(text: &str) -> Person {
    let ListLine { name, profile, fault, note } = ListLine::parse_person(text);
    let name = match note {
        _ if fault.is_some() && profile.is_none() => text.into(),
        Some(note) if !name.is_empty() || profile.is_some() => format!("{name} # {note}").into(),
        _ => name,
    };
    Person { profile, ..Person::new(&name, None) }
}
