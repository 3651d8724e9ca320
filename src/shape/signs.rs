//! The small shapes that a post is made of: a person's pair of links, and a row of controls.

use super::outline::Kind;
use super::{Face, Outline, Texts};
use crate::fingerprint::Fingerprint;

/// The weight of a post's whole action bar. A comment's is lighter.
pub(super) const FULL: usize = 5;
/// Letters for each control of a bar, those for screen readers included.
const MOST_LETTERS: usize = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sign {
    Nothing,
    /// The name at the head of a post or a comment. `row` holds it and its avatar.
    Actor {
        row: usize,
    },
    /// The first of two links to one person, of which the second is a name in a sentence.
    Named,
    /// Small controls side by side, weighed by their number.
    Bar {
        weight: usize,
    },
    /// What no post holds: a menu, a region of the page, or a known card.
    Foreign,
}

/// The sign of each element.
pub(super) fn signs(outline: &Outline, texts: Texts) -> Vec<Sign> {
    let mut signs = vec![Sign::Nothing; outline.len()];
    find_rows(outline, texts, &mut signs);
    find_people(outline, &mut signs);
    signs
}

/// A row has four groups of controls, or is the lowest element with three controls.
fn find_rows(outline: &Outline, texts: Texts, signs: &mut [Sign]) {
    let mut before = vec![0; outline.len() + 1];
    for node in 0..outline.len() {
        before[node + 1] = before[node] + usize::from(outline.is_control(node));
    }
    let controls = |node: usize| before[outline.end(node)] - before[node];
    let mut bar_end = 0;
    for (node, sign) in signs.iter_mut().enumerate() {
        if outline.kind(node) == Kind::Apart {
            *sign = Sign::Foreign;
        } else if controls(node) >= 3 && node >= bar_end {
            let (mut groups, mut largest) = (0, 0);
            for group in outline.children(node).map(controls) {
                (groups, largest) = (groups + usize::from(group > 0), largest.max(group));
            }
            if groups >= 4 {
                *sign = row_of_controls(outline, texts, node, FULL);
            } else if largest < 3 {
                *sign = row_of_controls(outline, texts, node, controls(node).min(FULL));
            }
            if matches!(sign, Sign::Bar { .. }) {
                bar_end = outline.end(node);
            }
        }
    }
}

/// Pairs each link to a person with the one before it, where both lead to the same person.
fn find_people(outline: &Outline, signs: &mut [Sign]) {
    let mut unpaired: Option<(Fingerprint, usize, Face)> = None;
    let mut last_actor: Option<(Fingerprint, usize)> = None;
    let mut bar_end = 0;
    for node in 0..signs.len() {
        if matches!(signs[node], Sign::Bar { .. }) {
            bar_end = outline.end(node);
        }
        let Kind::Person(who, face) = outline.kind(node) else { continue };
        // A headline may have links of its own, in the row of its name.
        if node < bar_end
            || last_actor.is_some_and(|(last, row)| last == who && outline.holds(row, node))
        {
            continue;
        }
        if let Some((other, first, first_face)) = unpaired.replace((who, node, face))
            && other == who
            && let Some(row) = outline.above(node).find(|&outer| outline.holds(outer, first))
        {
            match (first_face, face) {
                // An avatar without a picture has the name in it, hidden.
                (Face::Blank | Face::Lines, Face::Lines) => {
                    signs[node] = Sign::Actor { row };
                    (unpaired, last_actor) = (None, Some((who, row)));
                }
                (_, Face::Phrase) => signs[first] = Sign::Named,
                _ => {}
            }
        }
    }
}

/// A bar's links lead to one place at most. A menu's lead to many, and are all that it says.
fn row_of_controls(outline: &Outline, texts: Texts, row: usize, weight: usize) -> Sign {
    let (mut places, mut people, mut controls) = (Vec::new(), 0, 0);
    for kind in outline.span(row).map(|node| outline.kind(node)) {
        let place = match kind {
            Kind::Block => continue,
            Kind::Apart => return Sign::Nothing,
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
    // Hashtags are small links side by side too.
    let is_terse = |text: String| {
        let most = MOST_LETTERS * controls;
        !text.contains('#') && (text.len() <= most || letters(&text) <= most)
    };
    match places.len() {
        0 | 1 if controls >= 3 && is_terse(texts(row)) => Sign::Bar { weight },
        3.. if people == 0 && own_letters(outline, texts, row) == 0 => Sign::Foreign,
        _ => Sign::Nothing,
    }
}

/// How many letters `node` has outside its links and buttons.
pub(super) fn own_letters(outline: &Outline, texts: Texts, node: usize) -> usize {
    let controls = outline.span(node).filter(|&inner| outline.is_control(inner));
    letters(&texts(node)).saturating_sub(controls.map(|control| letters(&texts(control))).sum())
}

fn letters(text: &str) -> usize {
    text.chars().filter(|c| c.is_alphanumeric()).count()
}
