//! Widens a post's body to its card and its slot.

use super::analysis::Analysis;
use super::body::Body;
use super::node::{NodeId, Span};
use super::outline::Kind;
use super::parts;
use super::signs::Sign;

pub(super) struct Bounds {
    /// The widest element that holds nothing foreign.
    pub slot: NodeId,
    /// The narrowest element that holds the header, the body and the comments.
    pub card: NodeId,
}

/// The slot grows by one ancestor at a time, until that would bring in something foreign. The card
/// grows with it wherever it brings in a header before the body, or the comments after it.
pub(super) fn around(page: &Analysis, body: Body) -> Bounds {
    let outline = page.outline;
    let mut bounds = Bounds { slot: body.node, card: body.node };
    let mut has_comments = false;
    for outer in outline.ancestors(body.node) {
        let before = outer.up_to(bounds.slot);
        let after = outline.end(bounds.slot).up_to(outline.end(outer));
        if holds_other_than_header(page, before) || page.holds_other_than_comments(after, body.bar)
        {
            break;
        }
        if let Some(&first) = page.actors.within(after).first() {
            // A post has one thread. A suggested person looks like a commenter, but has no words
            // outside links and buttons.
            if has_comments || page.own_letters(parts::comment(page, first, after)) == 0 {
                break;
            }
            has_comments = true;
            bounds.card = outer;
        } else if parts::header(page, before).is_some() {
            bounds.card = outer;
        }
        bounds.slot = outer;
    }
    bounds
}

/// Before its body a post has names in a sentence and buttons, but no actor, bar or other link.
fn holds_other_than_header(page: &Analysis, before: Span) -> bool {
    before.nodes().rev().any(|node| {
        matches!(page.outline.kind(node), Kind::Link(_))
            || !matches!(page.sign(node), Sign::Nothing | Sign::InSentence)
    })
}
