//! A part of a page, reduced to what its shape is told by.

use std::ops::Range;

use crate::fingerprint::Fingerprint;
use crate::people::SEGMENT_END;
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
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Block,
    Apart,
    /// A button, or a link that stays in the feed.
    Button,
    /// A link to a section of the site, or out of it.
    Link(Fingerprint),
    Person(Fingerprint, Face),
}

struct Node {
    kind: Kind,
    parent: Option<usize>,
    /// The first node that is not inside this one.
    end: usize,
}

/// Elements in the order of their start tags. Each method that adds one returns its number, from 0.
pub struct Outline {
    nodes: Vec<Node>,
    open: Option<usize>,
}

impl Default for Outline {
    fn default() -> Self {
        const IN_A_CARD: usize = 128;
        Self { nodes: Vec::with_capacity(IN_A_CARD), open: None }
    }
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
        let end = self.nodes.len();
        if let Some(node) = self.open.map(|open| &mut self.nodes[open]) {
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
        let mut rest = path;
        let [section, handle, page] = [(); 3].map(|()| {
            let steps = rest.strip_prefix('/').unwrap_or_default();
            let step;
            (step, rest) = steps.split_at(steps.find(SEGMENT_END).unwrap_or(steps.len()));
            step
        });
        self.push(match section {
            "" | "feed" => Kind::Button,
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
        let number = self.nodes.len();
        self.nodes.push(Node { kind, parent: self.open, end: number + 1 });
        number
    }

    fn open_as(&mut self, kind: Kind) -> usize {
        let number = self.push(kind);
        self.nodes[number].end = usize::MAX;
        *self.open.insert(number)
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn kind(&self, node: usize) -> Kind {
        self.nodes[node].kind
    }

    pub(super) fn is_control(&self, node: usize) -> bool {
        !matches!(self.kind(node), Kind::Block | Kind::Apart)
    }

    pub(super) fn end(&self, node: usize) -> usize {
        self.nodes[node].end.min(self.len())
    }

    /// `node`, and all that it holds.
    pub(super) fn span(&self, node: usize) -> Range<usize> {
        node..self.end(node)
    }

    pub(super) fn holds(&self, outer: usize, inner: usize) -> bool {
        self.span(outer).contains(&inner)
    }

    pub(super) fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        let (mut next, end) = (node + 1, self.end(node));
        std::iter::from_fn(move || {
            let after = (next < end).then(|| self.end(next))?;
            Some(std::mem::replace(&mut next, after))
        })
    }

    /// The elements around `node`, the nearest first.
    pub(super) fn above(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.nodes[node].parent, |&outer| self.nodes[outer].parent)
    }

    /// The widest element around `node` that is reached through ones that `fits` accepts.
    pub(super) fn widen(&self, node: usize, fits: impl Fn(usize) -> bool) -> usize {
        self.above(node).take_while(|&outer| fits(outer)).last().unwrap_or(node)
    }

    /// The outermost elements that lie wholly in `range`.
    pub(super) fn pieces(&self, mut range: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let end = range.end;
            let piece = range.find(|&node| self.end(node) <= end)?;
            range.start = self.end(piece);
            Some(piece)
        })
    }
}
