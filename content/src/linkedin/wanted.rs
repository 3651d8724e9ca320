//! Whom a reading looks for.

use inner_circle::{Classifier, Person};

/// Who is of interest. The work of placing a name is done only for them.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Everyone,
    Listed(&'a Classifier),
    /// The same, but every card is read whole, whatever the gate would say.
    ListedWithoutGate(&'a Classifier),
}

impl Wanted<'_> {
    /// The earliest circle that lists `person`, if they are wanted.
    pub fn circle_of(self, person: &Person) -> Option<usize> {
        match self {
            Self::Everyone => Some(0),
            Self::Listed(classifier) | Self::ListedWithoutGate(classifier) => {
                classifier.circle_of(person, None)
            }
        }
    }
}
