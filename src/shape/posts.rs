//! Puts the signs together: a post is an author, then an action bar, then perhaps comments.

use std::cmp::Reverse;

use super::analysis::Analysis;
use super::body::{self, Body};
use super::bounds::{self, Bounds};
use super::node::{NodeId, Span};
use super::outline::Outline;
use super::parts;
use super::text::Texts;

/// Where the parts of a post are, by their numbers in the [`Outline`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PostParts {
    /// The widest element that holds nothing foreign. What arrives in it belongs to this post.
    pub slot: usize,
    /// The narrowest element that holds all the parts. Wider ones may have no box to paint.
    pub card: usize,
    /// The line above the post, if it names anyone.
    pub header: Option<usize>,
    /// The link with the author's name. A job update has a header and no author.
    pub author: Option<usize>,
    /// The links to those who wrote it with the author.
    pub coauthors: Vec<usize>,
    /// What holds the author's avatar, name, headline and age, or else the header's people.
    pub head: usize,
    /// The link with the name of the quoted post's author.
    pub quoted: Option<usize>,
    /// What lies between the head and the bar, less the quoted post's head.
    pub content: Vec<usize>,
    /// The action bar.
    pub bar: usize,
    /// The link with each commenter's name, and the element that holds their comment.
    pub comments: Vec<(usize, usize)>,
}

impl Outline {
    /// The posts, in order. None is inside another.
    pub fn posts(&self, texts: Texts) -> Vec<PostParts> {
        let page = Analysis::new(self, texts);
        // Heavy bars go first, and take the comments after them along. Of equal ones the last goes
        // first, as a post's pictures can look like a bar.
        let mut bars = page.bars.clone();
        bars.sort_by_key(|bar| Reverse((bar.weight, bar.node)));

        let mut found: Vec<(Body, Bounds)> = Vec::new();
        for bar in bars {
            let place = found.partition_point(|(_, bounds)| self.end(bounds.slot) <= bar.node);
            let gap = self.gap_before(place, &found);
            if gap.contains(bar.node)
                && let Some(body) = body::find(&page, bar)
                && let bounds = bounds::around(&page, body)
                && gap.covers(self.span(bounds.slot))
            {
                found.insert(place, (body, bounds));
            }
        }
        found.into_iter().map(|(body, bounds)| PostParts::of(&page, body, bounds)).collect()
    }

    /// The elements that no post has taken, between the post at `place` and the one before it.
    fn gap_before(&self, place: usize, found: &[(Body, Bounds)]) -> Span {
        let start =
            found[..place].last().map_or(NodeId::FIRST, |(_, before)| self.end(before.slot));
        start.up_to(found.get(place).map_or(self.all().end, |(_, after)| after.slot))
    }
}

impl PostParts {
    /// The first actor before the bar is the author, and the second is quoted. Those after the bar
    /// are commenters.
    fn of(page: &Analysis, body: Body, Bounds { slot, card }: Bounds) -> Self {
        let bar = body.bar.node;
        let lead = parts::lead_person(page, body.first, bar);
        let actors = page.actors.within(lead.name.up_to(bar));
        let (author, quoted) = (actors.first().copied(), actors.get(1).copied());
        let head = parts::head(page, lead, bar);
        let quoted_head = quoted.map(|quoted| parts::head(page, quoted, bar));
        let header = parts::header(page, card.up_to(author.map_or(bar, |author| author.name)));
        let coauthors = author.map(|author| parts::coauthors(page, author, bar));
        let thread = page.outline.end(bar).up_to(page.outline.end(card));
        let comments = page
            .actors
            .within(thread)
            .iter()
            .map(|&writer| (writer.name.index(), parts::comment(page, writer, thread).index()));
        let indices = |nodes: Vec<NodeId>| nodes.into_iter().map(NodeId::index).collect();
        Self {
            slot: slot.index(),
            card: card.index(),
            header: header.map(NodeId::index),
            author: author.map(|author| author.name.index()),
            coauthors: indices(coauthors.unwrap_or_default()),
            head: head.index(),
            quoted: quoted.map(|quoted| quoted.name.index()),
            content: indices(parts::content(page, head, quoted_head, bar)),
            bar: bar.index(),
            comments: comments.collect(),
        }
    }
}
