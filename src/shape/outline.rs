//! A part of a page, reduced to how its elements nest, which are controls, and where links lead.

use super::node::{NodeId, Span};
use crate::fingerprint::Fingerprint;
use crate::site_path;

/// What a link to a person, an organisation or a group shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Face {
    /// No text: an avatar, mostly.
    Blank,
    /// Words that run on in a sentence, as in a header line or a mention.
    Phrase,
    /// One piece of text, standing alone.
    Label,
    /// A block, or several pieces of text, as at the head of a post or a comment.
    Lines,
    /// An avatar and then such lines, in one link.
    #[doc(hidden)]
    AvatarAndLines,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// An element that is no control.
    Block,
    /// An element that no post can hold: a region of the page, a card that is known, or a link that
    /// only the top of a profile has.
    Apart,
    /// A button, or a link that stays in the feed.
    Button,
    /// A link to a section of the site, or out of it.
    Link(Fingerprint),
    /// A link to a member, an organisation or a group, with the fingerprint of their handle.
    Person(Fingerprint, Face),
}

struct Node {
    kind: Kind,
    parent: Option<NodeId>,
    /// The first node that is not inside this one.
    end: NodeId,
}

/// Elements in the order of their start tags. Each method that adds one returns its number, from 0.
#[derive(Default)]
pub struct Outline {
    nodes: Vec<Node>,
    /// The innermost element that has not been closed.
    open: Option<NodeId>,
}

impl Outline {
    /// Adds an element that holds what follows, up to its [`close`](Self::close).
    pub fn open(&mut self) -> usize {
        self.open_as(Kind::Block)
    }

    /// Opens an element that no post can hold: a region of the page, or a card that is known.
    pub fn open_apart(&mut self) -> usize {
        self.open_as(Kind::Apart)
    }

    /// Ends the element that was opened last.
    pub fn close(&mut self) {
        let end = self.all().end;
        if let Some(node) = self.open.map(|open| &mut self.nodes[open.index()]) {
            node.end = end;
            self.open = node.parent;
        }
    }

    /// Adds a button, with all that it holds.
    pub fn button(&mut self) -> usize {
        self.push(Kind::Button)
    }

    /// Adds a link, with all that it holds. `face` is asked only if the link leads to someone.
    pub fn link(&mut self, href: &str, face: impl FnOnce() -> Face) -> usize {
        let Some(path) = site_path(href) else {
            let leaves = href.starts_with("http");
            return self.push(if leaves { Kind::Link(Fingerprint::EMPTY) } else { Kind::Button });
        };
        let without_query = path.split(['?', '#']).next().unwrap_or_default();
        let mut segments = without_query.split('/').skip(1);
        let [section, handle, page] = [(); 3].map(|()| segments.next().unwrap_or_default());
        self.push(match section {
            "" | "feed" => Kind::Button,
            // Only the top of a profile has "Contact info" and the like, which open over the page.
            "in" if page == "overlay" => Kind::Apart,
            // On someone's activity page, every control that is a link leads back to that page.
            "in" | "company" | "school" | "showcase" | "groups"
                if !handle.is_empty() && page != "recent-activity" =>
            {
                Kind::Person(Fingerprint::of(handle), face())
            }
            _ => Kind::Link(Fingerprint::of(section)),
        })
    }

    fn push(&mut self, kind: Kind) -> usize {
        let node = self.all().end;
        self.nodes.push(Node { kind, parent: self.open, end: node.next() });
        node.index()
    }

    fn open_as(&mut self, kind: Kind) -> usize {
        let index = self.push(kind);
        // Until it is closed, an element holds all that follows.
        self.nodes[index].end = NodeId(usize::MAX);
        self.open = Some(NodeId(index));
        index
    }
}

/// What the rules ask of an outline.
impl Outline {
    pub(super) fn all(&self) -> Span {
        NodeId::FIRST.up_to(NodeId(self.nodes.len()))
    }

    pub(super) fn kind(&self, node: NodeId) -> Kind {
        self.nodes[node.index()].kind
    }

    pub(super) fn is_control(&self, node: NodeId) -> bool {
        !matches!(self.kind(node), Kind::Block | Kind::Apart)
    }

    /// The first element after `node` that is not inside it.
    pub(super) fn end(&self, node: NodeId) -> NodeId {
        self.nodes[node.index()].end.min(self.all().end)
    }

    /// `node`, and all that it holds.
    pub(super) fn span(&self, node: NodeId) -> Span {
        node.up_to(self.end(node))
    }

    /// Whether `inner` is `outer`, or lies inside it.
    pub(super) fn holds(&self, outer: NodeId, inner: NodeId) -> bool {
        self.span(outer).contains(inner)
    }

    pub(super) fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        self.outermost_in(node.next().up_to(self.end(node)))
    }

    /// The elements around `node`, the nearest first.
    pub(super) fn ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let parent = |node: &NodeId| self.nodes[node.index()].parent;
        std::iter::successors(parent(&node), parent)
    }

    /// The widest element around `node` that is reached through ones that `fits` accepts.
    pub(super) fn widen(&self, node: NodeId, fits: impl Fn(NodeId) -> bool) -> NodeId {
        self.ancestors(node).take_while(|&outer| fits(outer)).last().unwrap_or(node)
    }

    /// The outermost elements that lie wholly in `span`.
    pub(super) fn outermost_in(&self, mut span: Span) -> impl Iterator<Item = NodeId> {
        std::iter::from_fn(move || {
            let found = span.nodes().find(|&node| self.end(node) <= span.end)?;
            span.start = self.end(found);
            Some(found)
        })
    }
}
