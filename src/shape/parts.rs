//! Finds the parts of a post whose bar is known: its head, content, header and comments.

use super::analysis::{Analysis, PersonRow};
use super::node::{NodeId, Span};
use super::outline::{Face, Kind};

/// How many letters may stand beside the names in "with X and Y • 4h • Edited".
const MAX_LETTERS_IN_AGE_LINE: usize = 32;

/// The person whom the post starts with. A header that is only a name can look like an author. The
/// true author then follows, and unlike a quoted one has no post in a box with them.
pub(super) fn lead_person(page: &Analysis, first: PersonRow, bar: NodeId) -> PersonRow {
    let outline = page.outline;
    let Some(&second) = page.actors.within(first.name.up_to(bar)).get(1) else { return first };
    let own_box = outline.widen(second.row, |outer| !outline.holds(outer, bar));
    let is_quoted = outline.end(own_box) != outline.end(second.row);
    if !is_quoted && page.own_letters(first.row) == 0 { second } else { first }
}

/// A person's head is their row. Where the avatar stands beside the whole post, it is the name's
/// side of that row.
pub(super) fn head(page: &Analysis, person: PersonRow, bar: NodeId) -> NodeId {
    let outline = page.outline;
    if outline.holds(person.row, bar) {
        outline.widen(person.name, |outer| !outline.holds(outer, bar))
    } else {
        person.row
    }
}

/// The content is what lies between the head and the bar, less the quoted post's head.
pub(super) fn content(
    page: &Analysis,
    head: NodeId,
    quoted_head: Option<NodeId>,
    bar: NodeId,
) -> Vec<NodeId> {
    let between =
        |after: NodeId, before| page.outline.outermost_in(page.outline.end(after).up_to(before));
    match quoted_head {
        Some(quoted_head) => between(head, quoted_head).chain(between(quoted_head, bar)).collect(),
        None => between(head, bar).collect(),
    }
}

/// Co-authors are names in the author's row, in a line that otherwise has little but the post's age.
pub(super) fn coauthors(page: &Analysis, author: PersonRow, bar: NodeId) -> Vec<NodeId> {
    let outline = page.outline;
    if outline.holds(author.row, bar) {
        return Vec::new();
    }
    let is_name = |&node: &NodeId| matches!(outline.kind(node), Kind::Person(_, Face::Phrase));
    let is_in_age_line = |&link: &NodeId| {
        let mut lines = outline.ancestors(link).map(|line| (line, page.own_letters(line)));
        lines.find(|(_, letters)| *letters > 0).is_some_and(|(line, letters)| {
            letters <= MAX_LETTERS_IN_AGE_LINE && page.text(line).contains(char::is_numeric)
        })
    };
    let rest_of_row = author.name.up_to(outline.end(author.row));
    rest_of_row.nodes().filter(is_name).filter(is_in_age_line).collect()
}

/// The header is the line around the first name in `span`. It takes in all up to an avatar, a
/// button or the span's end.
pub(super) fn header(page: &Analysis, span: Span) -> Option<NodeId> {
    let outline = page.outline;
    let is_name = |node| matches!(outline.kind(node), Kind::Person(_, Face::Phrase | Face::Label));
    let is_words =
        |node| is_name(node) || matches!(outline.kind(node), Kind::Block | Kind::Link(_));
    let is_inside = |node| span.covers(outline.span(node));
    let name = span.nodes().find(|&node| is_name(node))?;
    let line = outline.ancestors(name).next().filter(|&line| is_inside(line))?;
    Some(outline.widen(line, |outer| is_inside(outer) && outline.span(outer).nodes().all(is_words)))
}

/// A comment is what holds its writer and no other in `thread`, up to the comment's own bar, less
/// any wrappers.
pub(super) fn comment(page: &Analysis, writer: PersonRow, thread: Span) -> NodeId {
    let outline = page.outline;
    let holds_only_writer = |&outer: &NodeId| {
        thread.contains(outer) && page.actors.within(outline.span(outer)).len() <= 1
    };
    let has_bar = |node| page.signs_in(outline.span(node)).any(|sign| sign.bar_weight().is_some());
    let mut comment = writer.row;
    for outer in outline.ancestors(writer.row).take_while(holds_only_writer) {
        let is_wrapper = outline.end(outer) == outline.end(comment);
        if !is_wrapper && !has_bar(comment) {
            comment = outer;
        }
    }
    comment
}
