//! Which of the people in a file are listed: by their link, or else by a name that leaves no doubt.

use std::collections::{HashMap, HashSet};

use crate::import::Entry;
use crate::roster::{Line, Row, RowId};

#[derive(Default)]
pub(super) struct Matches {
    /// For a row's place, the person in the file.
    people: HashMap<usize, RowId>,
    /// For each name in the file, its one bearer, or `None` if there are several.
    bearers: HashMap<RowId, Option<RowId>>,
    /// People with only a name, which several rows have. And those names.
    unclear: HashSet<RowId>,
}

impl Matches {
    pub fn new(entries: &[Entry], rows: &[Row]) -> Self {
        let mut matches = Self::default();
        let (mut by_link, mut by_name) = (HashMap::new(), HashMap::<RowId, Vec<usize>>::new());
        for (place, row) in rows.iter().enumerate() {
            by_link.extend(row.lines().iter().flat_map(Line::link_ids).map(|link| (link, place)));
            for name in row.lines().iter().filter_map(Line::name_id) {
                let places = by_name.entry(name).or_default();
                places.extend((places.last() != Some(&place)).then_some(place));
            }
        }
        let mut matched = HashSet::new();
        for Entry { who, line, .. } in entries {
            if let Some(name) = line.name_id() {
                matches.bearers.entry(name).or_insert(Some(*who)).take_if(|only| only != who);
            }
            if let Some(&place) = line.link_ids().find_map(|link| by_link.get(&link)) {
                matched.insert(*who);
                // One row can have both kinds of link of someone who is in the file with each.
                matches
                    .unclear
                    .extend((matches.people.entry(place).or_insert(*who) != who).then_some(*who));
            }
        }
        // A person's link speaks for their other entries too.
        let (linked, unlinked): (Vec<&Entry>, Vec<&Entry>) =
            entries.iter().partition(|entry| entry.line.has_link());
        for entry in linked.into_iter().chain(unlinked).filter(|entry| matched.insert(entry.who)) {
            if let Some(places) = entry.line.name_id().and_then(|name| by_name.get(&name)) {
                matches.find_by_name(entry, places, rows);
            }
        }
        matches.find_without_generation(entries, rows);
        matches
    }

    /// Pairs "Sam Reed" on one side with "Sam Reed Jr." on the other, where each has no other Sam Reed.
    fn find_without_generation(&mut self, entries: &[Entry], rows: &[Row]) {
        let lines = entries.iter().map(|entry| &entry.line).chain(rows.iter().flat_map(Row::lines));
        let mut families: HashMap<RowId, (Vec<&Entry>, Vec<usize>)> =
            lines.filter_map(|line| Some((line.plain_name_id()?, Default::default()))).collect();
        let name = |line: &Line| line.plain_name_id().or(line.name_id());
        for entry in entries {
            if let Some((in_file, _)) = name(&entry.line).and_then(|name| families.get_mut(&name)) {
                in_file.push(entry);
            }
        }
        for (place, row) in rows.iter().enumerate() {
            if let Some((_, places)) =
                row.named().and_then(name).and_then(|name| families.get_mut(&name))
            {
                places.push(place);
            }
        }
        let taken: HashSet<RowId> = self.people.values().copied().collect();
        for (in_file, places) in families.into_values() {
            if let ([entry, others @ ..], &[place]) = (&in_file[..], &places[..])
                && others.iter().all(|other| other.who == entry.who)
                && !taken.contains(&entry.who)
                && entry
                    .line
                    .plain_name_id()
                    .and(rows[place].named().and_then(Line::plain_name_id))
                    .is_none()
            {
                self.find_by_name(entry, &places, rows);
            }
        }
    }

    /// `places` are those of the rows with the entry's name.
    fn find_by_name(&mut self, entry: &Entry, places: &[usize], rows: &[Row]) {
        if entry.line.has_link() && !self.is_only_bearer(entry) {
            return;
        }
        let own_link = entry.line.person().profile.as_ref();
        let differs = |row: &Row| {
            own_link
                .zip(row.profile())
                .is_some_and(|(own, other)| own.is_same(other) == Some(false))
        };
        let free = places
            .iter()
            .copied()
            .filter(|place| !self.people.contains_key(place) && !differs(&rows[*place]));
        let free: Vec<usize> = free.collect();
        match (free.iter().find(|&&place| !has_link(&rows[place])), &free[..]) {
            (Some(&place), _) | (None, &[place]) => _ = self.people.insert(place, entry.who),
            (None, []) => {}
            (None, _) => self.unclear.extend(entry.line.name_id().into_iter().chain([entry.who])),
        }
    }

    fn is_only_bearer(&self, entry: &Entry) -> bool {
        entry.line.name_id().is_some_and(|name| self.bearers.get(&name) == Some(&Some(entry.who)))
    }

    pub fn person_of(&self, row: usize) -> Option<RowId> {
        self.people.get(&row).copied()
    }

    /// Whether a row that matches no one could be any of several people in the file, or one of them it.
    pub fn may_be_in_file(&self, row: &Row) -> bool {
        let mut names = row.lines().iter().filter_map(Line::name_id);
        names.any(|name| {
            self.unclear.contains(&name) || !has_link(row) && self.bearers.contains_key(&name)
        })
    }

    /// Whether they are listed, though it cannot be told on which row.
    pub fn is_any_of_several(&self, who: RowId) -> bool {
        self.unclear.contains(&who)
    }

    /// Whether `line` lacks a link, and the entry's is surely theirs.
    pub fn teaches_link(&self, entry: &Entry, line: &Line) -> bool {
        !line.has_link() && entry.line.has_link() && self.is_only_bearer(entry)
    }
}

fn has_link(row: &Row) -> bool {
    row.lines().iter().any(Line::has_link)
}
