//! A line that lists someone, read once and shared from then on.

use std::fmt;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::sync::{Arc, OnceLock};

use super::Search;
use crate::people::key::{ADJACENT, Key};
use crate::people::keys::KeyMaker;
use crate::people::profile::Ids;
use crate::people::{ListLine, Profile, split_note};
use crate::{CircleId, Person, fold};

/// Stands for a link or a name, however it is spelled. It is not stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RowId(u64);

impl RowId {
    fn of(value: impl Hash) -> Self {
        Self(BuildHasherDefault::<DefaultHasher>::default().hash_one(value))
    }
}

impl fmt::Display for RowId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:x}", self.0)
    }
}

/// A line of a circle's list that names someone.
#[derive(Clone, Debug)]
pub struct Line {
    circle: CircleId,
    parts: Arc<Parts>,
}

#[derive(Debug)]
struct Parts {
    text: String,
    person: Person,
    note: Option<String>,
    /// The chosen address and the permanent id, where the link has them.
    links: Vec<RowId>,
    name: Option<RowId>,
    /// The name without its "Jr." or the like, if it has one.
    #[cfg_attr(not(feature = "files"), expect(dead_code, reason = "only an import asks"))]
    plain_name: Option<RowId>,
    /// The first link, or else the name.
    id: RowId,
    folded_name: String,
    /// Made at the first search.
    words: OnceLock<String>,
}

impl PartialEq for Line {
    fn eq(&self, other: &Self) -> bool {
        self.circle == other.circle && self.text() == other.text()
    }
}

impl Eq for Line {}

impl Line {
    /// Reads `text` as a line of `circle`. A heading, or a line that can match no one, gives `None`.
    pub fn new(circle: CircleId, text: &str) -> Option<Self> {
        Self::read(circle, text, &mut KeyMaker::default())
    }

    /// Reads many lines that are in no circle yet.
    #[cfg(feature = "files")]
    pub(crate) fn reader() -> impl FnMut(&str) -> Option<Self> {
        let mut keys = KeyMaker::default();
        move |text| Self::read(CircleId::default(), text, &mut keys)
    }

    pub(super) fn read(circle: CircleId, text: &str, keys: &mut KeyMaker) -> Option<Self> {
        let ListLine { name: typed, profile, note, .. } = ListLine::parse(text);
        let ids = Ids::of(profile.as_ref());
        let links: Vec<RowId> =
            ids.each().map(|id| RowId::of((ids.is_organisation(), id))).collect();
        let key = keys.listed(&typed).map(|listed| listed.key.with_kinds(ADJACENT));
        let name = key.map(RowId::of);
        let plain_name =
            key.map(Key::of_any_generation).filter(|&plain| Some(plain) != key).map(RowId::of);
        let parts = Parts {
            id: links.first().copied().or(name)?,
            text: text.to_owned(),
            person: Person { profile, ..Person::new(&typed, None) },
            note: note.map(str::to_owned),
            folded_name: fold(&typed),
            words: OnceLock::new(),
            links,
            name,
            plain_name,
        };
        Some(Self { circle, parts: Arc::new(parts) })
    }

    /// The circle whose list has it.
    pub fn circle(&self) -> CircleId {
        self.circle
    }

    /// As typed, without its line break.
    pub fn text(&self) -> &str {
        &self.parts.text
    }

    /// Its name and its link.
    pub fn person(&self) -> &Person {
        &self.parts.person
    }

    /// What follows ` # `.
    pub fn note(&self) -> Option<&str> {
        self.parts.note.as_deref()
    }

    /// Its name and its link, as typed.
    #[doc(hidden)]
    pub fn before_note(&self) -> &str {
        split_note(self.text()).0.trim()
    }

    /// The name as [`fold`] gives it, to sort by.
    pub fn folded_name(&self) -> &str {
        &self.parts.folded_name
    }

    pub(super) fn in_circle(&self, circle: CircleId) -> Self {
        Self { circle, parts: self.parts.clone() }
    }

    pub(crate) fn id(&self) -> RowId {
        self.parts.id
    }

    pub(crate) fn name_id(&self) -> Option<RowId> {
        self.parts.name
    }

    /// What its name's id would be without its generation, if it has one.
    #[cfg(feature = "files")]
    pub(crate) fn plain_name_id(&self) -> Option<RowId> {
        self.parts.plain_name
    }

    pub(crate) fn link_ids(&self) -> impl Iterator<Item = RowId> {
        self.parts.links.iter().copied()
    }

    /// Whether it has a link that a card can be compared with.
    pub(crate) fn has_link(&self) -> bool {
        !self.parts.links.is_empty()
    }

    pub(super) fn has_link_of(&self, other: &Self) -> bool {
        self.link_ids().any(|link| other.parts.links.contains(&link))
    }

    /// The name, note and handle, prepared for a search. The rest of a link is the same for everyone.
    pub(super) fn words(&self) -> &str {
        self.parts.words.get_or_init(|| {
            let handle = self.person().profile.as_ref().map_or("", Profile::handle);
            Search::prepare(
                &[&self.person().name, handle, self.note().unwrap_or_default()].join(" "),
            )
        })
    }
}
