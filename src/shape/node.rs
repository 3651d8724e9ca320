//! The numbers of an outline's elements, and runs of them.

/// An element of an outline. Elements are numbered from 0 in the order of their start tags, so an
/// element's descendants follow it without a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NodeId(pub usize);

impl NodeId {
    pub const FIRST: Self = Self(0);

    /// The number that the public API uses for this element.
    pub fn index(self) -> usize {
        self.0
    }

    /// The element whose start tag comes next, which is the first child if there is one.
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }

    /// The elements from this one up to `end`, which is left out.
    pub fn up_to(self, end: Self) -> Span {
        Span { start: self, end }
    }
}

/// A run of elements. It is empty unless `start` comes before `end`.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub start: NodeId,
    /// The first element that is not in the run.
    pub end: NodeId,
}

impl Span {
    pub fn contains(self, node: NodeId) -> bool {
        self.start <= node && node < self.end
    }

    /// Whether all of `other` lies in this run.
    pub fn covers(self, other: Self) -> bool {
        self.contains(other.start) && other.end <= self.end
    }

    pub fn nodes(self) -> impl DoubleEndedIterator<Item = NodeId> {
        (self.start.0..self.end.0).map(NodeId)
    }
}
