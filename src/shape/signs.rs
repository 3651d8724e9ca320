//! Finds the small shapes that a post is made of: a person's pair of links, and a row of controls.

use super::node::NodeId;
use super::outline::{Face, Kind, Outline};
use super::text::{Texts, letters, own_letters};
use crate::fingerprint::Fingerprint;

/// The weight of a post's whole action bar. A comment's bar is lighter.
pub(super) const FULL_WEIGHT: usize = 5;
/// A bar has at least this many controls, which is also the lowest weight.
pub(super) const MIN_CONTROLS: usize = 3;
/// A row with this many groups of controls has the full weight: Like, Comment, Repost and Send.
const FULL_BAR_GROUPS: usize = 4;
/// A bar has at most this many letters for each control, those for screen readers included.
const MAX_LETTERS_PER_CONTROL: usize = 30;

/// What an element is a sign of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sign {
    Nothing,
    /// The name at the head of a post or a comment. `row` holds it and its avatar.
    Actor {
        row: NodeId,
    },
    /// The first of two links to one person, of which the second is a name in a sentence.
    InSentence,
    /// Small controls side by side, weighed by their number.
    Bar {
        weight: usize,
    },
    /// What no post holds: a menu, a region of the page, or a known card.
    Foreign,
}

impl Sign {
    pub fn bar_weight(self) -> Option<usize> {
        if let Self::Bar { weight } = self { Some(weight) } else { None }
    }
}

/// The sign of each element, by its index.
pub(super) fn signs(outline: &Outline, texts: Texts) -> Vec<Sign> {
    let mut signs = vec![Sign::Nothing; outline.all().end.index()];
    find_rows(outline, texts, &mut signs);
    find_people(outline, texts, &mut signs);
    find_people_in_one_link(outline, texts, &mut signs);
    signs
}

/// A row of controls has four groups of them, or is the lowest element with three. Nothing inside a
/// bar is another row.
fn find_rows(outline: &Outline, texts: Texts, signs: &mut [Sign]) {
    let mut controls_before = vec![0];
    for node in outline.all().nodes() {
        controls_before.push(controls_before[node.index()] + usize::from(outline.is_control(node)));
    }
    let controls_in =
        |node: NodeId| controls_before[outline.end(node).index()] - controls_before[node.index()];
    let mut bar_end = NodeId::FIRST;
    for (node, sign) in outline.all().nodes().zip(signs) {
        if outline.kind(node) == Kind::Apart {
            *sign = Sign::Foreign;
        } else if controls_in(node) >= MIN_CONTROLS && node >= bar_end {
            let groups = || outline.children(node).map(controls_in).filter(|&count| count > 0);
            if groups().count() >= FULL_BAR_GROUPS {
                *sign = sign_of_row(outline, texts, node, FULL_WEIGHT);
            } else if groups().all(|count| count < MIN_CONTROLS) {
                *sign = sign_of_row(outline, texts, node, controls_in(node).min(FULL_WEIGHT));
            }
            if sign.bar_weight().is_some() {
                bar_end = outline.end(node);
            }
        }
    }
}

/// Pairs each link to a person with the one before it, where both lead to the same person.
fn find_people(outline: &Outline, texts: Texts, signs: &mut [Sign]) {
    let mut unpaired: Option<(Fingerprint, NodeId, Face)> = None;
    let mut last_actor: Option<(Fingerprint, NodeId)> = None;
    let mut bar_end = NodeId::FIRST;
    for node in outline.all().nodes() {
        if signs[node.index()].bar_weight().is_some() {
            bar_end = outline.end(node);
        }
        let Kind::Person(who, face) = outline.kind(node) else { continue };
        // A headline may have links of its own, in the row of its name.
        let is_headline =
            last_actor.is_some_and(|(last, row)| last == who && outline.holds(row, node));
        // On a profile, a post's counts of reactions and reposts are links to the profile's owner.
        let is_count = || {
            let follows_words =
                unpaired.is_some_and(|(other, _, face)| other == who && face != Face::Blank);
            (follows_words || last_actor.is_some_and(|(last, row)| last == who && bar_end <= row))
                && texts(node.index()).trim_start().starts_with(char::is_numeric)
        };
        if node < bar_end || is_headline || is_count() {
            continue;
        }
        if let Some((other, first, first_face)) = unpaired.replace((who, node, face))
            && other == who
            && let Some(row) = outline.ancestors(node).find(|&outer| outline.holds(outer, first))
        {
            match (first_face, face) {
                // An avatar without a picture has the name in it, hidden.
                (
                    Face::Blank | Face::Lines | Face::AvatarAndLines,
                    Face::Lines | Face::AvatarAndLines,
                ) => {
                    signs[node.index()] = Sign::Actor { row };
                    (unpaired, last_actor) = (None, Some((who, row)));
                }
                (_, Face::Phrase) => signs[first.index()] = Sign::InSentence,
                _ => {}
            }
        }
    }
}

/// An avatar and a name in one link are an actor if they are the first before a bar. After an author
/// they may be a mere preview of someone's page. They then count only if that author has one link
/// too, and if they head a box with words, as a quoted post or a comment is.
fn find_people_in_one_link(outline: &Outline, texts: Texts, signs: &mut [Sign]) {
    let is_one_link = |node| matches!(outline.kind(node), Kind::Person(_, Face::AvatarAndLines));
    for link in outline.all().nodes().filter(|&node| is_one_link(node)) {
        let row_of = |node: NodeId| match signs[node.index()] {
            Sign::Actor { row } => Some(row),
            _ => None,
        };
        let has_bar =
            |node| outline.span(node).nodes().any(|one| signs[one.index()].bar_weight().is_some());
        let Some(body) = outline.ancestors(link).find(|&outer| has_bar(outer)) else { continue };
        let is_paired =
            outline.span(body).nodes().filter_map(row_of).any(|row| outline.holds(row, link));
        let heads_a_box_after = |author| {
            let own = outline.widen(link, |outer| outer != body && !outline.holds(outer, author));
            let mut before = outline.outermost_in(own.next().up_to(link));
            before.all(|node| letters(&texts(node.index())) == 0)
                && own_letters(outline, texts, own) > 0
        };
        let author = body.up_to(link).nodes().find(|&node| row_of(node).is_some());
        if !is_paired
            && signs[body.index()].bar_weight().is_none()
            && author.is_none_or(|author| is_one_link(author) && heads_a_box_after(author))
        {
            let is_row = |outer| outer != body && own_letters(outline, texts, outer) == 0;
            signs[link.index()] = Sign::Actor { row: outline.widen(link, is_row) };
        }
    }
}

/// A row is a bar if it has few letters and its links lead to one place at most. It is a menu if
/// its links lead to many places, and it has no words beside them.
fn sign_of_row(outline: &Outline, texts: Texts, row: NodeId, weight: usize) -> Sign {
    let (mut places, mut people, mut controls) = (Vec::new(), 0, 0);
    for kind in outline.span(row).nodes().map(|node| outline.kind(node)) {
        let place = match kind {
            Kind::Block => continue,
            Kind::Apart => return Sign::Nothing,
            // A link to write to someone is among a person's buttons, and never among a post's.
            Kind::Link(place) if place == Fingerprint::of("messaging") => return Sign::Nothing,
            // A name with buttons after it is a person's row.
            Kind::Person(_, face) if face != Face::Blank && controls == 0 => return Sign::Nothing,
            Kind::Person(place, _) | Kind::Link(place) => Some(place),
            Kind::Button => None,
        };
        let is_person = matches!(kind, Kind::Person(..));
        people += usize::from(is_person);
        controls += usize::from(!is_person);
        if let Some(place) = place.filter(|place| !places.contains(place)) {
            places.push(place);
        }
    }
    // Hashtags are small links side by side too, so a row with a `#` is no bar.
    let is_terse =
        |text: String| !text.contains('#') && letters(&text) <= MAX_LETTERS_PER_CONTROL * controls;
    match places.len() {
        0 | 1 if controls >= MIN_CONTROLS && is_terse(texts(row.index())) => Sign::Bar { weight },
        3.. if people == 0 && own_letters(outline, texts, row) == 0 => Sign::Foreign,
        _ => Sign::Nothing,
    }
}
