//! Decides whether a bar belongs to a post, and finds that post's body.

use super::analysis::{Analysis, Bar, PersonRow, PersonRows};
use super::node::NodeId;
use super::signs::{FULL_WEIGHT, Sign};

/// A post has an author and perhaps a quoted author, and one more is allowed. More people before a
/// bar are a list of people.
const MAX_ACTORS_BEFORE_BAR: usize = 3;

/// The lowest element that holds a bar and someone before it.
#[derive(Clone, Copy)]
pub(super) struct Body {
    pub node: NodeId,
    pub bar: Bar,
    /// The first person in it: the author, or in a job update a name in the header.
    pub first: PersonRow,
}

/// The body of the post that `bar` belongs to. A post with an author is looked for first, and then
/// one that only names people in a sentence.
pub(super) fn find(page: &Analysis, bar: Bar) -> Option<Body> {
    let candidate = |people: &PersonRows| {
        let nearest = people.within(NodeId::FIRST.up_to(bar.node)).last()?;
        let mut ancestors = page.outline.ancestors(bar.node);
        let node = ancestors.find(|&outer| page.outline.holds(outer, nearest.row))?;
        Some(Body { node, bar, first: *people.within(node.up_to(bar.node)).first()? })
    };
    let mut candidates = [&page.actors, &page.in_sentences].into_iter().filter_map(candidate);
    candidates.find(|body| body.is_post(page))
}

impl Body {
    fn is_post(self, page: &Analysis) -> bool {
        !self.is_list_of_people(page)
            && !self.person_has_another_bar(page)
            && !self.is_person_with_buttons(page)
            && !self.holds_something_foreign(page)
    }

    fn has_author(self, page: &Analysis) -> bool {
        matches!(page.sign(self.first.name), Sign::Actor { .. })
    }

    fn actor_count(self, page: &Analysis) -> usize {
        page.actors.within(self.node.up_to(self.bar.node)).len()
    }

    /// A post has few actors before its bar, and one without an author has none.
    fn is_list_of_people(self, page: &Analysis) -> bool {
        self.actor_count(page) > if self.has_author(page) { MAX_ACTORS_BEFORE_BAR } else { 0 }
    }

    /// The first person belongs to the card before this one if their branch of the body has a bar
    /// of its own. A lighter bar counts only if another actor follows, as pictures can look like one.
    fn person_has_another_bar(self, page: &Analysis) -> bool {
        let branch = page.outline.widen(self.first.name, |outer| outer != self.node);
        let mut weights = page.signs_in(page.outline.span(branch)).filter_map(Sign::bar_weight);
        !page.outline.holds(branch, self.bar.node)
            && weights.any(|weight| weight >= self.bar.weight || self.actor_count(page) > 1)
    }

    /// A few buttons in or next to someone's row are an invitation, or the top of a profile. Only
    /// an author with a full bar needs nothing between the two.
    fn is_person_with_buttons(self, page: &Analysis) -> bool {
        let between = page.outline.end(self.first.row).up_to(self.bar.node);
        let is_full_post = self.bar.weight == FULL_WEIGHT && self.has_author(page);
        !is_full_post && page.outline.outermost_in(between).next().is_none()
    }

    /// A post holds no menu, no region of the page and no other post.
    fn holds_something_foreign(self, page: &Analysis) -> bool {
        let before_bar = self.node.next().up_to(self.bar.node);
        let from_bar = self.bar.node.up_to(page.outline.end(self.node));
        page.signs_in(before_bar).any(|sign| sign == Sign::Foreign)
            || page.holds_other_than_comments(from_bar, self.bar)
    }
}
