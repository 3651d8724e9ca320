//! Decides whether a card is marked, why, and in which circle's colour.

use super::{Card, Reason};
use crate::people::Probe;
use crate::{Circle, Index, Person};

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
        let mut best: Option<Mark> = None;
        let mut probe = Probe::default();
        for (person, reason) in card.parts() {
            let mut aimed = false;
            for (place, (circle, index)) in self.circles.iter().enumerate() {
                if best.is_some_and(|best| (best.reason, best.circle) <= (reason, place)) {
                    break;
                }
                if !circle.enabled || !circle.reasons.has(reason) || index.is_empty() {
                    continue;
                }
                if !std::mem::replace(&mut aimed, true) {
                    probe.aim(person);
                }
                if index.has(&probe) {
                    best = Some(Mark { reason, circle: place, person });
                }
            }
        }
        best
    }
}
