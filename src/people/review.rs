//! Counts the people in a list and finds the lines that deserve a look.

use std::collections::BTreeMap;

use super::key::{ADJACENT, Key};
use super::keys::KeyMaker;
use super::profile::Ids;
use super::{LinkFault, ListLine, Profile, is_meant_for_someone};
use crate::fingerprint::Fingerprint;

/// Why a line deserves a look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Concern {
    /// The same person is on this earlier line.
    Duplicate(usize),
    /// A single word with no link matches everyone who has it in their name.
    Broad,
    /// The link leads to no member or organisation.
    NotAProfile,
    /// The line has neither a name nor a link.
    Unreadable,
}

/// What a list holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Review {
    /// How many different people are listed.
    pub people: usize,
    /// Line numbers, from 1, each with what is odd about it.
    pub concerns: Vec<(usize, Concern)>,
}

impl Review {
    /// Reads every line of `list`.
    pub fn of(list: &str) -> Self {
        let mut review = Self::default();
        let mut roll = Roll::default();
        for (text, line) in list.lines().zip(1..).filter(|(text, _)| is_meant_for_someone(text)) {
            let entry = ListLine::parse(text);
            let identity = roll.identify(&entry.name, entry.profile.as_ref());
            let nobody = identity.name.is_none() && identity.ids.each().next().is_none();
            let earlier = roll.find(&identity);
            if !nobody && earlier.is_none() {
                review.people += 1;
                roll.add(&identity, line);
            }
            let concern = match earlier {
                // Tools export these by the thousand, and beside a full name they do no harm.
                _ if entry.fault.is_some_and(|fault| fault != LinkFault::Opaque || nobody) => {
                    Concern::NotAProfile
                }
                Some(first) => Concern::Duplicate(first),
                None if nobody => Concern::Unreadable,
                None if identity.is_one_word && identity.ids.each().next().is_none() => {
                    Concern::Broad
                }
                None => continue,
            };
            review.concerns.push((line, concern));
        }
        review
    }
}

/// Tells whether the very same person came before. Matching is wider: "Tolland" matches Mira
/// Tolland, but is not her.
#[derive(Default)]
pub(crate) struct Roll {
    keys: KeyMaker,
    by_link: BTreeMap<Fingerprint, (Ids, usize)>,
    by_name: BTreeMap<Key, Vec<(Ids, usize)>>,
}

pub(crate) struct Identity {
    ids: Ids,
    name: Option<Key>,
    is_one_word: bool,
}

impl Roll {
    /// Only this many namesakes are compared, which keeps a list of one name with many links from taking
    /// quadratic time.
    const NAMESAKES: usize = 8;

    pub fn identify(&mut self, name: &str, profile: Option<&Profile>) -> Identity {
        let listed = self.keys.listed(name);
        Identity {
            ids: Ids::of(profile),
            name: listed.as_ref().map(|listed| listed.key.with_kinds(ADJACENT)),
            is_one_word: listed.is_some_and(|listed| listed.is_one_word),
        }
    }

    /// The line on which this person was added.
    pub fn find(&self, who: &Identity) -> Option<usize> {
        let mut linked = who.ids.each().filter_map(|id| self.by_link.get(&id));
        let named = who.name.and_then(|name| self.by_name.get(&name)).into_iter().flatten();
        linked
            .find(|(ids, _)| ids.same_as(&who.ids) == Some(true))
            .or_else(|| {
                named.take(Self::NAMESAKES).find(|(ids, _)| ids.same_as(&who.ids).is_none())
            })
            .map(|&(_, line)| line)
    }

    pub fn add(&mut self, who: &Identity, line: usize) {
        for id in who.ids.each() {
            self.by_link.insert(id, (who.ids, line));
        }
        if let Some(name) = who.name {
            self.by_name.entry(name).or_default().push((who.ids, line));
        }
    }
}
