//! Decides whether a card is marked, why, and in which circle's colour.

use std::cell::Cell;

use super::{Card, Reason};
use crate::people::{Lookup, Match};
use crate::{Circle, CircleId, Index, Person, Profile};

/// Lends `work` the lookup that all lookups share, which remembers the name that it read last.
/// It is taken out of its cell meanwhile, as a trap in the scanner would leave a `RefCell` borrowed.
fn with_lookup<T>(work: impl FnOnce(&mut Lookup) -> T) -> T {
    thread_local!(static LOOKUP: Cell<Lookup> = Cell::default());
    let mut lookup = LOOKUP.take();
    let result = work(&mut lookup);
    LOOKUP.set(lookup);
    result
}

/// The verdict on a card.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark<'a> {
    /// The strongest reason that applies.
    pub reason: Reason,
    /// The place of the earliest circle that gives this reason.
    pub circle: usize,
    /// Who earned it.
    pub person: &'a Person,
}

/// The circles, prepared for marking cards.
#[derive(Clone, Debug, Default)]
pub struct Classifier {
    circles: Vec<(Circle, Index)>,
    /// Members' addresses with their ids, by which either kind of link finds the other.
    known: (Vec<Profile>, Index),
}

impl Classifier {
    /// Prepares `circles`.
    pub fn new(circles: &[Circle]) -> Self {
        let mut classifier = Self::default();
        classifier.update(circles);
        classifier
    }

    /// Takes on changed circles, reading only the lists that are new.
    pub fn update(&mut self, circles: &[Circle]) {
        let mut old = std::mem::take(&mut self.circles);
        for circle in circles {
            let index = match old.iter().position(|(known, _)| known.list == circle.list) {
                Some(place) => old.swap_remove(place).1,
                None => Index::new(&circle.list),
            };
            self.circles.push((circle.clone(), index));
        }
    }

    /// The circles in order, each with its list prepared.
    pub fn circles(&self) -> &[(Circle, Index)] {
        &self.circles
    }

    /// The strongest reason wins, then the earlier circle.
    pub fn classify<'a>(&self, card: &'a Card) -> Option<Mark<'a>> {
        let marks = card.parts().filter_map(|(person, reason)| {
            Some(Mark { reason, circle: self.circle_of(person, Some(reason))?, person })
        });
        marks.min_by_key(|mark| (mark.reason, mark.circle))
    }

    /// The place of the earliest circle that is on and lists `person`, and marks `reason` if given.
    pub fn circle_of(&self, person: &Person, reason: Option<Reason>) -> Option<usize> {
        self.position(person, &|circle| {
            circle.enabled && reason.is_none_or(|reason| circle.reasons.has(reason))
        })
    }

    /// Every circle that is on, lists `person` and marks `reason`, in order.
    pub(crate) fn circles_of(&self, person: &Person, reason: Reason) -> Vec<CircleId> {
        let marks = |circle: &&Circle| circle.enabled && circle.reasons.has(reason);
        let ids =
            self.circles.iter().map(|(circle, _)| circle).filter(marks).map(|circle| circle.id);
        ids.filter(|&id| self.position(person, &|circle| circle.id == id).is_some()).collect()
    }

    /// What the user wrote after ` # ` on the first of `person`'s lines that has a note.
    pub fn note_on(&self, person: &Person) -> Option<&str> {
        let known = self.known(person);
        self.circles.iter().find_map(|(_, index)| index.note_on(known.as_ref().unwrap_or(person)))
    }

    /// Whether any circle lists `person`, be it on or off.
    pub(crate) fn lists(&self, person: &Person) -> bool {
        self.position(person, &|_| true).is_some()
    }

    /// The line that fits `person` best in the circles that are on, and the place of its circle.
    pub(crate) fn how_it_lists(&self, person: &Person) -> Option<(usize, Match)> {
        with_lookup(|lookup| {
            self.prepare_link(lookup, person);
            lookup.set_name(person);
            let circles = self.circles.iter().enumerate().filter(|(_, (circle, _))| circle.enabled);
            let matches =
                circles.filter_map(|(place, (_, index))| Some((place, index.how_it_has(lookup)?)));
            matches.rev().max_by_key(|(_, (fit, _))| *fit).map(|(place, (_, how))| (place, how))
        })
    }

    /// `person` with both their chosen address and their member id, if the journal has taught those.
    pub fn known(&self, person: &Person) -> Option<Person> {
        let profile = self.known_profile(person)?.clone();
        Some(Person { name: person.name.clone(), profile: Some(profile) })
    }

    pub(crate) fn known_profile(&self, person: &Person) -> Option<&Profile> {
        let (profiles, index) = &self.known;
        let line = with_lookup(|lookup| {
            lookup.set_link(Some(person).filter(|_| !profiles.is_empty())?);
            index.complete(lookup)
        })?;
        profiles.get(line - 1)
    }

    pub(crate) fn know(&mut self, profiles: Vec<Profile>) {
        let index = Index::of_links(&profiles);
        self.known = (profiles, index);
    }

    fn position(&self, person: &Person, counts: &dyn Fn(&Circle) -> bool) -> Option<usize> {
        with_lookup(|lookup| {
            self.prepare_link(lookup, person);
            lookup.set_name(person);
            self.circles.iter().position(|(circle, index)| counts(circle) && index.has(lookup))
        })
    }

    /// Gives `lookup` as much of `person`'s link as the lists can use.
    fn prepare_link(&self, lookup: &mut Lookup, person: &Person) {
        if !self.has_links() {
            return lookup.set_kind(person);
        }
        lookup.set_link(person);
        if !self.known.0.is_empty() {
            self.known.1.complete(lookup);
        }
    }

    /// False if no one called `name` is listed, whatever their link, which then need not be read.
    pub fn may_list(&self, name: &str) -> bool {
        self.has_links() || self.lists(&Person::new(name, None))
    }

    /// Whether any line can match by link.
    #[doc(hidden)]
    pub fn has_links(&self) -> bool {
        self.circles.iter().any(|(_, index)| index.has_links())
    }
}
