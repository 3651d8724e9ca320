//! Reads the text of an outline's elements. The rules count its letters, and know no words.

use super::node::NodeId;
use super::outline::Outline;

/// Gives the text of the element with a number. It is asked about few of them.
pub type Texts<'a> = &'a dyn Fn(usize) -> String;

/// How many letters `node` has outside its links and buttons.
pub(super) fn own_letters(outline: &Outline, texts: Texts, node: NodeId) -> usize {
    let letters_in = |node: NodeId| letters(&texts(node.index()));
    let controls = outline.span(node).nodes().filter(|&inner| outline.is_control(inner));
    letters_in(node).saturating_sub(controls.map(letters_in).sum())
}

pub(super) fn letters(text: &str) -> usize {
    text.chars().filter(|c| c.is_alphanumeric()).count()
}
