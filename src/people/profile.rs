//! Links to members and organisations.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Deserialize, Serialize};

use super::link::{HOST, Section, decode, split_link};
use crate::fingerprint::Fingerprint;

pub(crate) const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');
/// How a member's permanent id starts. Unlike a chosen address, it is case-sensitive.
const MEMBER_ID: &str = "ACoAA";
/// How the ids start that open a profile but never appear on a card: Sales Navigator's, Recruiter's,
/// and a member's own once a tool has changed its case.
const OPAQUE_IDS: [&str; 3] = ["acwaa", "aemaa", "acoaa"];
/// Addresses under `/in/` that are no one's.
const NO_ONE: [&str; 3] = ["me", "unavailable", "in"];
const ID_PARAMETER: &str = "miniProfileUrn=";

/// The address of a member or an organisation on LinkedIn.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Profile {
    section: Section,
    /// The chosen address in lower case, or an id.
    handle: String,
    /// The id that some links carry beside the chosen address.
    id: Option<String>,
}

impl Profile {
    /// Reads an absolute or relative link, with any scheme, subdomain, case, query or trailing path.
    pub fn parse(link: &str) -> Option<Self> {
        Self::parse_any(link).filter(|profile| !profile.is_no_one())
    }

    /// Also reads the addresses that are no one's.
    pub(super) fn parse_any(link: &str) -> Option<Self> {
        let (section, handle, rest) = split_link(link.trim_ascii())?;
        let handle = decode(handle);
        if handle.bytes().all(|byte| byte == b'.') {
            return None;
        }
        let handle = if section == Section::Member && is_member_id(&handle) {
            handle.into_owned()
        } else {
            handle.chars().flat_map(char::to_lowercase).collect()
        };
        let id = (section == Section::Member).then(|| id_in_query(rest)).flatten();
        Some(Self { section, handle, id })
    }

    /// The profile's plain address.
    pub fn url(&self) -> String {
        let handle = utf8_percent_encode(&self.handle, ESCAPED);
        format!("https://www.{HOST}/{}/{handle}", self.section.path())
    }

    /// The part of the address that is theirs alone.
    pub(crate) fn handle(&self) -> &str {
        &self.handle
    }

    /// This member's chosen address, with `id` beside it. `None` unless both are what they should be.
    pub fn with_id(&self, id: &str) -> Option<Self> {
        Some(Self { id: Some(id.to_owned()), ..self.clone() }).filter(Self::has_both_ids)
    }

    /// Whether it ties a member's chosen address to their id.
    pub fn has_both_ids(&self) -> bool {
        self.id.is_some()
            && !self.is_organisation()
            && !is_member_id(self.handle.trim_end_matches('.'))
            && self.permanent_id().is_some()
    }

    /// A member's id or an organisation's number, if the link has a well-formed one.
    pub(crate) fn permanent_id(&self) -> Option<&str> {
        let is_id = |id: &&str| match self.is_organisation() {
            true => id.bytes().all(|byte| byte.is_ascii_digit()),
            false => id.starts_with(MEMBER_ID) && id.chars().all(is_id_character),
        };
        [Some(self.handle.trim_end_matches('.')), self.id.as_deref()]
            .into_iter()
            .flatten()
            .find(is_id)
    }

    /// An address that [`parse`](Self::parse) reads back whole.
    pub(crate) fn url_with_id(&self) -> String {
        self.id.iter().fold(self.url(), |url, id| [&url, "?", ID_PARAMETER, id].concat())
    }

    /// Whether both lead to the same person, unless their kinds of id cannot be compared.
    pub fn is_same(&self, other: &Self) -> Option<bool> {
        self.ids().same_as(&other.ids())
    }

    /// Whether this is a company, a school or a showcase page.
    pub fn is_organisation(&self) -> bool {
        self.section != Section::Member
    }

    pub(super) fn is_no_one(&self) -> bool {
        !self.is_organisation() && NO_ONE.contains(&self.handle.trim_end_matches('.'))
    }

    /// Whether the link has only an id that no card can be compared with.
    pub(crate) fn is_opaque(&self) -> bool {
        !self.is_organisation()
            && is_member_id(&self.handle)
            && !self.handle.starts_with(MEMBER_ID)
            && self.id.is_none()
    }

    pub(super) fn ids(&self) -> Ids {
        let organisation = self.is_organisation();
        // A link that ends a sentence brings the full stop along.
        let handle = self.handle.trim_end_matches('.');
        let is_id = match organisation {
            true => handle.bytes().all(|byte| byte.is_ascii_digit()),
            false => handle.starts_with(MEMBER_ID),
        };
        let is_chosen = !is_id && (organisation || !is_member_id(handle));
        Ids {
            organisation: Some(organisation),
            chosen: is_chosen.then(|| Fingerprint::of(handle)),
            permanent: if is_id { Some(handle) } else { self.id.as_deref() }.map(Fingerprint::of),
        }
    }
}

/// What a link says about who someone is. The default is no link.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Ids {
    organisation: Option<bool>,
    chosen: Option<Fingerprint>,
    permanent: Option<Fingerprint>,
}

impl Ids {
    pub fn of(profile: Option<&Profile>) -> Self {
        profile.map(Profile::ids).unwrap_or_default()
    }

    /// No more of `profile` than a list without links can use.
    pub fn kind_of(profile: &Profile) -> Self {
        Self { organisation: Some(profile.is_organisation()), ..Self::default() }
    }

    pub fn is_organisation(&self) -> bool {
        self.organisation == Some(true)
    }

    pub fn each(&self) -> impl Iterator<Item = Fingerprint> {
        self.chosen.into_iter().chain(self.permanent)
    }

    /// These, with what they lack taken from `other`.
    pub fn or(self, other: Self) -> Self {
        let (chosen, permanent) =
            (self.chosen.or(other.chosen), self.permanent.or(other.permanent));
        Self { chosen, permanent, ..self }
    }

    /// `None` where the links cannot tell, which leaves it to the names.
    pub fn same_as(&self, other: &Self) -> Option<bool> {
        if self.organisation? != other.organisation? {
            return Some(false);
        }
        let compare = |a: Option<Fingerprint>, b: Option<Fingerprint>| Some(a? == b?);
        compare(self.chosen, other.chosen).max(compare(self.permanent, other.permanent))
    }
}

/// Whether a member's handle is an id of any kind, and not an address that they chose.
fn is_member_id(handle: &str) -> bool {
    const ID_LENGTH: usize = 39;
    let [b'a' | b'A', _, _, b'a' | b'A', b'a' | b'A', ..] = handle.as_bytes() else { return false };
    let is_known = |start: &&str| handle.as_bytes()[..5].eq_ignore_ascii_case(start.as_bytes());
    OPAQUE_IDS.iter().any(is_known)
        || handle.len() == ID_LENGTH && handle.as_bytes()[3..5] == *b"AA"
}

fn is_id_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '-' | '_')
}

/// The member id in a link's query. One that runs on beyond ASCII is kept whole, and so matches no one.
fn id_in_query(query: &str) -> Option<String> {
    let (_, value) = query.split_once(ID_PARAMETER)?;
    let from_id = &value[value.find(MEMBER_ID)?..];
    from_id.split(|c: char| c.is_ascii() && !is_id_character(c)).next().map(str::to_owned)
}
