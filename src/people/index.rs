//! Finds a person in a list at the same cost, however long the list is.

use rustc_hash::FxHashMap;

use super::key::{Fit, Key};
use super::keys::KeyMaker;
use super::name::respelled;
use super::profile::Ids;
use super::{ListLine, Person, Profile, owner};
use crate::fingerprint::Fingerprint;

/// A list, prepared for matching.
#[derive(Clone, Debug, Default)]
pub struct Index {
    /// By the hash of a name or a link. Std's hasher needs 64-bit arithmetic, which is slow once it is
    /// translated to JavaScript.
    entries: FxHashMap<Fingerprint, Vec<Entry>>,
    has_links: bool,
    /// By the number of their line.
    notes: FxHashMap<usize, String>,
}

/// The line that matches someone, and how.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Match {
    /// By its link. With whether it has a name too.
    Link { is_named: bool },
    /// By its name alone. With its number.
    Name(u32),
}

/// One name or link under which one line is found.
#[derive(Clone, Debug)]
struct Entry {
    line: u32,
    ids: Ids,
    /// `None` for the entries that are found by link.
    name: Option<Key>,
    /// Whether the line has a name, by which this entry need not be found.
    is_named: bool,
}

impl Index {
    /// Reads a list: a name, a link or both on each line.
    pub fn new(list: &str) -> Self {
        let mut index = Self::default();
        let (mut keys, mut found) = (KeyMaker::default(), Vec::new());
        for (text, line) in list.lines().zip(1..) {
            let parsed = ListLine::parse(text);
            let ids = Ids::of(parsed.profile.as_ref());
            index.insert_link(line, ids, !parsed.name.is_empty());
            index.notes.extend(parsed.note.map(|note| (line as usize, note.to_owned())));
            let mut read = |name: &str| {
                if let Some(listed) = keys.listed(name) {
                    found.push(listed.key);
                    keys.variants(&mut found);
                }
            };
            read(&parsed.name);
            respelled(&parsed.name).for_each(|name| read(&name));
            for key in found.drain(..) {
                index.insert(key.words, Entry { line, ids, name: Some(key), is_named: true });
            }
        }
        index
    }

    /// A list that has a line for each of `profiles`.
    pub(crate) fn of_links(profiles: &[Profile]) -> Self {
        let mut index = Self::default();
        for (profile, line) in profiles.iter().zip(1..) {
            index.insert_link(line, profile.ids(), false);
        }
        index
    }

    /// Whether no one is listed.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The numbers of the lines that match `person`, from 1 and in order.
    pub fn lines_for(&self, person: &Person) -> Vec<usize> {
        let mut lines = Vec::from_iter(self.fits_for(person).into_iter().map(|(_, line)| line));
        lines.sort_unstable();
        lines.dedup();
        lines
    }

    /// The same lines in no order, each with how well it fits. One may come twice.
    pub(crate) fn fits_for(&self, person: &Person) -> Vec<(Fit, usize)> {
        let (mut lookup, mut lines) = (Lookup::default(), Vec::new());
        lookup.set_link(person);
        lookup.set_name(person);
        self.first_match(&lookup, &mut |entry, fit| {
            lines.push((fit, entry.line as usize));
            false
        });
        lines
    }

    /// The first note on a line that matches `person`.
    pub(crate) fn note_on(&self, person: &Person) -> Option<&str> {
        let lines = if self.notes.is_empty() { Vec::new() } else { self.lines_for(person) };
        lines.iter().find_map(|line| self.notes.get(line)).map(String::as_str)
    }

    /// Whether any line can match by link.
    pub(crate) fn has_links(&self) -> bool {
        self.has_links
    }

    pub(crate) fn has(&self, lookup: &Lookup) -> bool {
        self.first_match(lookup, &mut |_, _| true).is_some()
    }

    /// The line that fits best.
    pub(crate) fn how_it_has(&self, lookup: &Lookup) -> Option<(Fit, Match)> {
        let mut best = None;
        self.first_match(lookup, &mut |entry, fit| {
            if best.is_none_or(|(known, _)| known < fit) {
                let by_link = Match::Link { is_named: entry.is_named };
                best = Some((fit, entry.name.map_or(by_link, |_| Match::Name(entry.line))));
            }
            fit == Fit::Link
        });
        best
    }

    /// Finds the last line with the link of `lookup`, lends it that line's ids, and returns its number.
    pub(crate) fn complete(&self, lookup: &mut Lookup) -> Option<usize> {
        let (line, ids) =
            self.first_match(lookup, &mut |_, _| true).map(|entry| (entry.line, entry.ids))?;
        lookup.ids = lookup.ids.or(ids);
        Some(line as usize)
    }

    /// The first entry that matches `lookup`, by link or else by name, and that `takes` accepts.
    fn first_match(
        &self,
        lookup: &Lookup,
        takes: &mut dyn FnMut(&Entry, Fit) -> bool,
    ) -> Option<&Entry> {
        let by_link = |entry: &Entry| entry.ids.same_as(&lookup.ids);
        for id in lookup.ids.each() {
            let hit = self
                .under(id)
                .find(|entry| by_link(entry) == Some(true) && takes(entry, Fit::Link));
            if hit.is_some() {
                return hit;
            }
        }
        let names = if lookup.has_name { &lookup.names[..] } else { &[] };
        names.iter().find_map(|key| {
            self.under(key.words).find(|entry| {
                let Some(name) = entry.name.as_ref().filter(|name| name.accepts(key)) else {
                    return false;
                };
                (key.suits_organisations()
                    || !entry.ids.is_organisation() && !lookup.ids.is_organisation())
                    && by_link(entry).is_none()
                    && takes(entry, name.fit(key))
            })
        })
    }

    /// The entries under a name's or a link's hash, the last line's first.
    fn under(&self, hash: Fingerprint) -> impl Iterator<Item = &Entry> {
        self.entries.get(&hash).into_iter().flatten().rev()
    }

    fn insert_link(&mut self, line: u32, ids: Ids, is_named: bool) {
        for id in ids.each() {
            self.insert(id, Entry { line, ids, name: None, is_named });
            self.has_links = true;
        }
    }

    fn insert(&mut self, hash: Fingerprint, entry: Entry) {
        // Few names stand on more than one line.
        self.entries.entry(hash).or_insert_with(|| Vec::with_capacity(1)).push(entry);
    }
}

/// A person, prepared once for looking up in several lists.
#[derive(Default)]
pub(crate) struct Lookup {
    ids: Ids,
    has_name: bool,
    /// The name that was read last, and its keys. One person is often looked up several times.
    name: String,
    names: Vec<Key>,
    keys: KeyMaker,
}

impl Lookup {
    /// Takes up a person's link, and drops the name of the last.
    pub fn set_link(&mut self, person: &Person) {
        self.ids = Ids::of(person.profile.as_ref());
        self.has_name = false;
    }

    /// Like [`set_link`](Self::set_link), for lists that have no links.
    pub fn set_kind(&mut self, person: &Person) {
        self.ids = person.profile.as_ref().map(Ids::kind_of).unwrap_or_default();
        self.has_name = false;
    }

    pub fn set_name(&mut self, person: &Person) {
        self.has_name = true;
        if self.name == person.name {
            return;
        }
        self.name.clone_from(&person.name);
        self.names.clear();
        // An organisation keeps its ending: it may be "Acme’s comment", or "McDonald’s".
        for name in [Some(&person.name[..]), owner(&person.name)].into_iter().flatten() {
            self.keys.shown(name, &mut self.names);
            respelled(name).for_each(|name| self.keys.shown(&name, &mut self.names));
        }
    }
}
