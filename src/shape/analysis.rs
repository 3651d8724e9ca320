//! An outline with its signs found and indexed, which is what the rules for posts work on.

use super::node::{NodeId, Span};
use super::outline::Outline;
use super::signs::{Sign, signs};
use super::text::{Texts, own_letters};

/// Someone's link, and the row that holds it with their avatar. A name in a sentence is its own row.
#[derive(Clone, Copy)]
pub(super) struct PersonRow {
    pub name: NodeId,
    pub row: NodeId,
}

/// A row of controls that may be a post's action bar.
#[derive(Clone, Copy)]
pub(super) struct Bar {
    pub node: NodeId,
    pub weight: usize,
}

/// People in the order of the page.
#[derive(Default)]
pub(super) struct PersonRows(Vec<PersonRow>);

impl PersonRows {
    /// Those whose link is in `span`.
    pub fn within(&self, span: Span) -> &[PersonRow] {
        let from = &self.0[self.0.partition_point(|person| person.name < span.start)..];
        &from[..from.partition_point(|person| person.name < span.end)]
    }
}

pub(super) struct Analysis<'a> {
    pub outline: &'a Outline,
    /// The bars in the order of the page.
    pub bars: Vec<Bar>,
    /// The people at the head of a post or a comment.
    pub actors: PersonRows,
    /// The people who are named in a sentence, as in a header line.
    pub in_sentences: PersonRows,
    signs: Vec<Sign>,
    texts: Texts<'a>,
}

impl<'a> Analysis<'a> {
    pub fn new(outline: &'a Outline, texts: Texts<'a>) -> Self {
        let signs = signs(outline, texts);
        let (mut actors, mut in_sentences) = (PersonRows::default(), PersonRows::default());
        let mut bars = Vec::new();
        for (node, sign) in outline.all().nodes().zip(&signs) {
            match *sign {
                Sign::Bar { weight } => bars.push(Bar { node, weight }),
                Sign::Actor { row } => actors.0.push(PersonRow { name: node, row }),
                Sign::InSentence => in_sentences.0.push(PersonRow { name: node, row: node }),
                Sign::Nothing | Sign::Foreign => {}
            }
        }
        Self { outline, bars, actors, in_sentences, signs, texts }
    }

    pub fn sign(&self, node: NodeId) -> Sign {
        self.signs[node.index()]
    }

    pub fn signs_in(&self, span: Span) -> impl Iterator<Item = Sign> {
        span.nodes().map(|node| self.sign(node))
    }

    pub fn text(&self, node: NodeId) -> String {
        (self.texts)(node.index())
    }

    /// How many letters `node` has outside its links and buttons.
    pub fn own_letters(&self, node: NodeId) -> usize {
        own_letters(self.outline, self.texts, node)
    }

    /// Whether `span`, which follows `bar`, holds something foreign or another post. Another post
    /// shows as a person, and then a bar that is at least as heavy: a comment's is lighter.
    pub fn holds_other_than_comments(&self, span: Span, bar: Bar) -> bool {
        let mut follows_person = false;
        self.signs_in(span).any(|sign| {
            follows_person |= matches!(sign, Sign::Actor { .. } | Sign::InSentence);
            sign == Sign::Foreign || follows_person && sign.bar_weight() >= Some(bar.weight)
        })
    }
}
