//! Carries someone's entries over to their line's new name or link.

use std::collections::HashMap;

use super::by_line::Lists;
use crate::journal::entries::{self, Sighting};
use crate::journal::lines::{Entry, fields};
use crate::journal::{Journal, Part};
use crate::roster::{Line, Row};
use crate::{Classifier, Index, Person};

impl Journal {
    /// What to take out and what to add, so that `row` keeps its dates, posts and ids once its lines
    /// read as `new`. `classifier` has the lists from before. A link that tells of someone else than
    /// `new` does is a namesake's, whose posts are left behind.
    #[doc(hidden)]
    pub fn correction(&self, classifier: &Classifier, row: &Row, new: &Line) -> (Self, Self) {
        let (lists, index, wanted) = (Lists::new(classifier), Index::new(new.text()), new.person());
        let correct = |who: Person| {
            let is_theirs = lists.best_lines(&who).iter().any(|line| row.lines().contains(line));
            let name = if wanted.name.is_empty() { &who.name } else { &wanted.name };
            let profile = who.profile.clone().or(wanted.profile.clone());
            let corrected = Person { name: name.clone(), profile };
            (is_theirs && corrected != who && !index.lines_for(&corrected).is_empty())
                .then(|| (corrected.name, entries::link(corrected.profile.as_ref())))
        };
        // A few people have most of the entries.
        let mut known = HashMap::new();
        let (mut old, mut added) = (Self::default(), Self::default());
        for part in [Part::Posts, Part::Ids, Part::People] {
            for entry in
                self.part(part).iter().filter(|entry| entries::viewer(&entry.text).is_none())
            {
                let seen = Sighting::read(&entry.text).filter(|_| part == Part::Posts);
                let who @ [name, link] =
                    seen.map_or(fields(&entry.text), |seen| [seen.name, seen.link]);
                let corrected =
                    known.entry(who).or_insert_with(|| correct(Person::new(name, Some(link))));
                let Some((name, link)) = corrected else { continue };
                let rest = entry.text.split('\t').skip(2);
                let rewritten = match seen {
                    Some(seen) => {
                        Sighting { name, link, shown_name: seen.writer(), ..seen }.entry(entry.time)
                    }
                    None => Entry::new(
                        entry.time,
                        &Vec::from_iter([&name[..], link].into_iter().chain(rest)),
                    ),
                };
                old.add(part, rewritten.as_ref().map(|_| entry.clone()));
                added.add(part, rewritten);
            }
        }
        // The dates are the line's, whoever's link they were noted with.
        let dates = self.dates(classifier).of(row);
        added.append(Self::of_dates(dates.iter().map(|one| (wanted.clone(), one))));
        (old, added)
    }
}
