//! Whom a reading looks for.

use inner_circle::{Classifier, Person};
use web_sys::Element;

use super::names;
use crate::dom::Dom;

/// Who is of interest. The work of placing a name is done only for them.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Everyone,
    Listed(&'a Classifier),
}

impl Wanted<'_> {
    /// The earliest circle that lists `person`, if they are wanted.
    pub fn circle_of(self, person: &Person) -> Option<usize> {
        match self {
            Self::Everyone => Some(0),
            Self::Listed(classifier) => classifier.circle_of(person, None),
        }
    }

    /// Whether `link`, which is around `name`, can be left unread. A group's link hides a person.
    pub(super) fn can_skip(self, name: &str, link: &Element) -> bool {
        !name.is_empty() && !self.may_have(name) && !link.is(names::GROUP_LINK)
    }

    /// Whether someone called `name` may be wanted. Only a `false` is certain.
    pub(super) fn may_have(self, name: &str) -> bool {
        !matches!(self, Self::Listed(classifier) if !classifier.may_list(name))
    }
}
