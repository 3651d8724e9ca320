//! Files what is known of people under the lines that list them.

use std::collections::HashMap;

use crate::roster::{Line, Row, RowId};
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
    /// Files each value under the lines that match its person, in any circle, be it on or off.
    ///
    /// A name without a link matches all its namesakes. If it is on a line as it stands, it is that line's alone.
    pub fn new(classifier: &Classifier, values: impl IntoIterator<Item = (Person, T)>) -> Self {
        let circles = classifier.circles();
        let texts: Vec<Vec<&str>> =
            circles.iter().map(|(circle, _)| circle.list.lines().collect()).collect();
        let lines_for = |person: &Person| {
            let mut lines: Vec<Line> = Vec::new();
            for ((circle, index), texts) in circles.iter().zip(&texts) {
                let found =
                    index.lines_for(person).into_iter().filter_map(|number| texts.get(number - 1));
                lines.extend(found.filter_map(|text| Line::new(circle.id, text)));
            }
            if person.profile.is_none() && lines.iter().any(|line| line.person() == person) {
                lines.retain(|line| line.person() == person);
            }
            lines.iter().map(Line::id).collect::<Vec<RowId>>()
        };
        // A few people have most of the values.
        let (mut known, mut filed) = (HashMap::new(), Self::default());
        for (person, value) in values {
            let key = (person.name.clone(), person.profile.as_ref().map(Profile::url_with_id));
            for &id in known.entry(key).or_insert_with(|| lines_for(&person)).iter() {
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
