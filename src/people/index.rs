//! Finds a person in a list at the same cost, however long the list is.

use super::key::Key;
use super::keys::KeyMaker;
use super::name::respelled;
use super::profile::Ids;
use super::{ListLine, Person, Profile, owner};
use crate::fingerprint::Fingerprint;

/// A list, prepared for matching.
#[derive(Clone, Debug, Default)]
pub struct Index {
    slots: Vec<Slot>,
    /// A hash table: for the low bits of a fingerprint, the newest slot that has them.
    buckets: Vec<u32>,
    has_links: bool,
    /// Each note with the number of its line, in order.
    notes: Vec<(usize, String)>,
    /// The lines that have a link and no name, in order.
    nameless: Vec<u32>,
}

/// The line that matches someone, and how.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Match {
    /// By its link. With whether it has a name too.
    Link { is_named: bool },
    /// By its name alone. With its number.
    Name(u32),
}

/// An entry of the hash table: one name or link under which one line is found.
#[derive(Clone, Debug)]
struct Slot {
    line: u32,
    ids: Ids,
    /// `None` for the slots that are found by link.
    name: Option<Key>,
    /// The slot before it in its bucket.
    next: u32,
}

const NO_SLOT: u32 = u32::MAX;

impl Index {
    /// Reads a list: a name, a link or both on each line.
    pub fn new(list: &str) -> Self {
        let mut index = Self::with_capacity(list.lines().count());
        let (mut keys, mut found) = (KeyMaker::default(), Vec::new());
        for (text, line) in list.lines().zip(1..) {
            let entry = ListLine::parse(text);
            let ids = entry.profile.as_ref().map(Profile::ids).unwrap_or_default();
            index.insert_link(line, ids);
            index.notes.extend(entry.note.map(|note| (line as usize, note.to_owned())));
            index
                .nameless
                .extend((entry.profile.is_some() && entry.name.is_empty()).then_some(line));
            let mut read = |name: &str| {
                if let Some(listed) = keys.listed(name) {
                    found.push(listed.key);
                    keys.variants(&mut found);
                }
            };
            read(&entry.name);
            respelled(&entry.name).for_each(|name| read(&name));
            for key in found.drain(..) {
                index.insert(key.words, line, ids, Some(key));
            }
        }
        index
    }

    /// A list that has a line for each of `profiles`.
    pub(crate) fn of_links(profiles: &[Profile]) -> Self {
        let mut index = Self::with_capacity(profiles.len());
        for (profile, line) in profiles.iter().zip(1..) {
            index.insert_link(line, profile.ids());
        }
        index
    }

    fn with_capacity(lines: usize) -> Self {
        Self {
            slots: Vec::with_capacity(lines * 2),
            buckets: vec![NO_SLOT; (lines * 2).next_power_of_two()],
            has_links: false,
            notes: Vec::new(),
            nameless: Vec::new(),
        }
    }

    /// Whether no one is listed.
    pub fn is_empty(&self) -> bool {
        self.slots.is_empty()
    }

    /// The numbers of the lines that match `person`, from 1 and in order.
    pub fn lines_for(&self, person: &Person) -> Vec<usize> {
        let mut lookup = Lookup::default();
        lookup.set_link(person);
        lookup.set_name(person);
        let mut lines = Vec::new();
        self.first_match(&lookup, &mut |slot| {
            lines.push(slot.line as usize);
            false
        });
        lines.sort_unstable();
        lines.dedup();
        lines
    }

    /// The first note on a line that matches `person`.
    pub(crate) fn note_on(&self, person: &Person) -> Option<&str> {
        let lines = if self.notes.is_empty() { Vec::new() } else { self.lines_for(person) };
        let place = |line| self.notes.binary_search_by_key(line, |(line, _)| *line).ok();
        Some(&self.notes.get(lines.iter().find_map(place)?)?.1)
    }

    /// Whether any line can match by link.
    pub(crate) fn has_links(&self) -> bool {
        self.has_links
    }

    pub(crate) fn has(&self, lookup: &Lookup) -> bool {
        self.first_match(lookup, &mut |_| true).is_some()
    }

    pub(crate) fn how_it_has(&self, lookup: &Lookup) -> Option<Match> {
        let slot = self.first_match(lookup, &mut |_| true)?;
        Some(match slot.name {
            Some(_) => Match::Name(slot.line),
            None => Match::Link { is_named: self.nameless.binary_search(&slot.line).is_err() },
        })
    }

    /// Finds the last line with the link of `lookup`, lends it that line's ids, and returns its number.
    pub(crate) fn complete(&self, lookup: &mut Lookup) -> Option<usize> {
        let (line, ids) =
            self.first_match(lookup, &mut |_| true).map(|slot| (slot.line, slot.ids))?;
        lookup.ids = lookup.ids.or(ids);
        Some(line as usize)
    }

    /// The first slot that matches `lookup`, by link or else by name, and that `takes` accepts.
    fn first_match(&self, lookup: &Lookup, takes: &mut dyn FnMut(&Slot) -> bool) -> Option<&Slot> {
        let by_link = |slot: &Slot| slot.ids.same_as(&lookup.ids);
        for id in lookup.ids.each() {
            let hit = self.bucket(id).find(|slot| by_link(slot) == Some(true) && takes(slot));
            if hit.is_some() {
                return hit;
            }
        }
        let names = if lookup.has_name { &lookup.names[..] } else { &[] };
        names.iter().find_map(|key| {
            self.bucket(key.words).find(|slot| {
                slot.name.as_ref().is_some_and(|name| name.accepts(key))
                    && (key.suits_organisations()
                        || !slot.ids.is_organisation() && !lookup.ids.is_organisation())
                    && by_link(slot).is_none()
                    && takes(slot)
            })
        })
    }

    fn place(&self, print: Fingerprint) -> usize {
        (print.0 ^ print.1 >> 16) as usize & self.buckets.len().wrapping_sub(1)
    }

    fn bucket(&self, print: Fingerprint) -> impl Iterator<Item = &Slot> {
        let slot = |number: u32| self.slots.get(number as usize);
        let first = self.buckets.get(self.place(print)).and_then(|&number| slot(number));
        std::iter::successors(first, move |previous| slot(previous.next))
    }

    fn insert_link(&mut self, line: u32, ids: Ids) {
        for id in ids.each() {
            self.insert(id, line, ids, None);
            self.has_links = true;
        }
    }

    fn insert(&mut self, print: Fingerprint, line: u32, ids: Ids, name: Option<Key>) {
        let place = self.place(print);
        let next = std::mem::replace(&mut self.buckets[place], self.slots.len() as u32);
        self.slots.push(Slot { line, ids, name, next });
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
        self.ids = person.profile.as_ref().map(Profile::ids).unwrap_or_default();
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
