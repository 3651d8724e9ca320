//! The members' ids and the organisations' numbers that pages have taught, for each row.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use super::by_line::{ByLine, Lists};
use super::links;
use crate::journal::entries;
use crate::journal::lines::Entry;
use crate::journal::{Journal, Part};
use crate::people::Match;
use crate::roster::{Line, Row};
use crate::{Classifier, Person};

/// The learned ids of everyone on the lists.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LearnedIds {
    learned: ByLine<Arc<LearnedId>>,
    removed: ByLine<Arc<LearnedId>>,
}

/// An id that a page has shown beside someone who matches a line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LearnedId {
    who: Person,
    id: String,
    /// The user has removed it before, or a line's link says whose it is.
    needs_link: bool,
    entries: Vec<Entry>,
}

impl LearnedId {
    /// Whose it is, as the page showed them.
    pub fn who(&self) -> &Person {
        &self.who
    }

    /// What to take out of the journal and what to add, if it is not the listed person's.
    pub fn removal(&self, now: u32) -> (Journal, Journal) {
        let wrong = entries::wrong_id_entry(now, &self.who, &self.id);
        (Journal::with(Part::Ids, self.entries.clone()), Journal::with(Part::Ids, wrong))
    }

    /// The same for an id that was [removed](LearnedIds::removed), if it is theirs after all.
    #[doc(hidden)]
    pub fn restoral(&self, now: u32) -> (Journal, Journal) {
        let (who, id) = (&self.who, &self.id);
        let right = entries::member_entry(now, who).or_else(|| entries::number_entry(now, who, id));
        (Journal::with(Part::Ids, self.entries.clone()), Journal::with(Part::Ids, right))
    }
}

impl LearnedIds {
    /// The ids that may be those of `row`, each once. It has none if its own link has one.
    ///
    /// A link tells whose id it is. A name does not, so it takes neither an id that the user has removed,
    /// nor that of a namesake who is listed by link.
    pub fn of(&self, row: &Row) -> Vec<&LearnedId> {
        let link = row.profile().filter(|_| row.lines().iter().any(Line::has_link));
        let fits = |learned: &&LearnedId| match link.zip(learned.who.profile.as_ref()) {
            Some((own, theirs)) => own.is_same(theirs) == Some(true),
            None => !learned.needs_link,
        };
        let mut found: Vec<&LearnedId> =
            self.learned.of(row).map(|learned| &**learned).filter(fits).collect();
        found.retain(|_| listed_id(row).is_none());
        found.sort_by_key(|learned| &learned.id);
        found.dedup();
        found
    }

    /// The ids that the user has said are not those of `row`.
    #[doc(hidden)]
    pub fn removed(&self, row: &Row) -> Vec<&LearnedId> {
        let mut found = Vec::from_iter(self.removed.of(row).map(|removed| &**removed));
        found.sort_by_key(|removed| &removed.id);
        found.dedup_by_key(|removed| &removed.id);
        found
    }

    /// The id to search by, and whether it is an organisation's. Of several, none is sure.
    pub(super) fn sure_id<'a>(&'a self, row: &'a Row) -> Option<(bool, &'a str)> {
        listed_id(row).or_else(|| match self.of(row)[..] {
            [only] => Some((only.who.profile.as_ref()?.is_organisation(), &only.id[..])),
            _ => None,
        })
    }
}

fn listed_id(row: &Row) -> Option<(bool, &str)> {
    let mut profiles = row.lines().iter().filter_map(|line| line.person().profile.as_ref());
    profiles.find_map(|profile| Some((profile.is_organisation(), profile.permanent_id()?)))
}

impl Row {
    /// The page that can teach their id: their own or, without a link, a search for the name.
    pub fn teaching_url(&self) -> String {
        links::teaching_url(&self.person())
    }
}

impl Journal {
    /// The ids that it has for the people whom `classifier` lists.
    pub fn learned_ids(&self, classifier: &Classifier) -> LearnedIds {
        let all = self.part(Part::Ids);
        let wrong: HashSet<&str> =
            all.iter().filter_map(|entry| entries::wrong_id(&entry.text)).collect();
        let mut by_id: BTreeMap<String, LearnedId> = BTreeMap::new();
        for entry in all {
            let of_member =
                || Some(entries::member(&entry.text)?.profile?.permanent_id()?.to_owned());
            let Some(id) = entries::number(&entry.text).map(str::to_owned).or_else(of_member)
            else {
                continue;
            };
            let who = entries::person(entry);
            let needs_link = wrong.contains(&id[..])
                || matches!(classifier.how_it_lists(&who), Some((_, Match::Link { .. })));
            let mut entries = by_id.remove(&id).map(|earlier| earlier.entries).unwrap_or_default();
            entries.push(entry.clone());
            by_id.insert(id.clone(), LearnedId { who, id, needs_link, entries });
        }
        let removed = all.iter().filter_map(|entry| {
            let (who, id) = (entries::person(entry), entries::wrong_id(&entry.text)?.to_owned());
            Some(LearnedId { who, id, needs_link: true, entries: vec![entry.clone()] })
        });
        let (lists, filed) =
            (Lists::new(classifier), |one: LearnedId| (one.who.clone(), Arc::new(one)));
        LearnedIds {
            learned: ByLine::new(&lists, by_id.into_values().map(filed)),
            removed: ByLine::new(&lists, removed.map(filed)),
        }
    }
}
