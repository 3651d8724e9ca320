//! Files what is known of people under the lines that list them.

use std::collections::HashMap;

use crate::people::Fit;
use crate::roster::{Line, Row, RowId, row_ids};
use crate::{Classifier, Person, Profile};

/// Values for some lines. They are found by who a line names, so they follow it to another circle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct ByLine<T>(HashMap<RowId, Vec<T>>);

impl<T> Default for ByLine<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T: Clone> ByLine<T> {
    /// Files each value under the lines that fit its person best.
    pub fn new(lists: &Lists, values: impl IntoIterator<Item = (Person, T)>) -> Self {
        Self::under(values, |person| lists.best_lines(person))
    }

    /// Likewise, but leaves a value out if those lines are several people.
    pub fn where_sure(lists: &Lists, values: impl IntoIterator<Item = (Person, T)>) -> Self {
        Self::under(values, |person| {
            let lines = lists.best_lines(person);
            let is_one = lines.len() < 2 || row_ids(&lines).windows(2).all(|two| two[0] == two[1]);
            if is_one { lines } else { Vec::new() }
        })
    }

    fn under(
        values: impl IntoIterator<Item = (Person, T)>,
        lines_for: impl Fn(&Person) -> Vec<Line>,
    ) -> Self {
        // A few people have most of the values.
        let (mut known, mut filed) = (HashMap::new(), Self::default());
        for (person, value) in values {
            let key = (person.name.clone(), person.profile.as_ref().map(Profile::url_with_id));
            let ids = || Vec::from_iter(lines_for(&person).iter().map(Line::id));
            for &id in known.entry(key).or_insert_with(ids).iter() {
                filed.0.entry(id).or_default().push(value.clone());
            }
        }
        filed
    }

    /// The values of all the row's lines. One may come twice.
    pub fn of(&self, row: &Row) -> impl Iterator<Item = &T> {
        row.lines().iter().filter_map(|line| self.0.get(&line.id())).flatten()
    }
}

/// The lists of all circles, be they on or off, cut into lines.
pub(super) struct Lists<'a> {
    classifier: &'a Classifier,
    texts: Vec<Vec<&'a str>>,
}

impl<'a> Lists<'a> {
    pub fn new(classifier: &'a Classifier) -> Self {
        let circles = classifier.circles().iter();
        Self {
            classifier,
            texts: circles.map(|(circle, _)| circle.list.lines().collect()).collect(),
        }
    }

    /// The lines that fit `person` best: those with their link, or else with their name as it stands,
    /// or else with the most of it. Without a link, they are not one of the namesakes who have one.
    pub fn best_lines(&self, person: &Person) -> Vec<Line> {
        let mut ranked = Vec::new();
        for ((circle, index), texts) in self.classifier.circles().iter().zip(&self.texts) {
            ranked.extend(index.fits_for(person).into_iter().filter_map(|(fit, number)| {
                let line = Line::new(circle.id, texts.get(number - 1)?)?;
                let is_unlinked_too = person.profile.is_none() && !line.has_link();
                let is_exact = fit == Fit::Link || line.person() == person;
                Some(((fit == Fit::Link, is_exact, fit, is_unlinked_too), line))
            }));
        }
        let best = ranked.iter().map(|(rank, _)| *rank).max();
        ranked.into_iter().filter(|(rank, _)| Some(*rank) == best).map(|(_, line)| line).collect()
    }
}
