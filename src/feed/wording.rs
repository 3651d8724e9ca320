//! Reads LinkedIn's words: what the people in a header did, and whether a card is an advertisement.

use super::Reason;
use super::phrases::Meaning;
use crate::fold::{Role, fold, role};

/// The phrases, folded and sorted by `build.rs`.
static TABLE: &[(&str, Meaning)] = include!(concat!(env!("OUT_DIR"), "/phrases.rs"));

/// Whether `label`, a line under an author's name, calls the card an advertisement.
pub fn says_promoted(label: &str) -> bool {
    label.split(['•', '·']).map(fold).any(|piece| {
        phrases_starting(&piece).any(|(length, meaning)| {
            meaning == Meaning::PromotedBy || meaning == Meaning::Promoted && length == piece.len()
        })
    })
}

/// What each person did, given the words before each of them and after the last.
pub(super) fn actions(gaps: &[String]) -> Vec<Reason> {
    let gaps: Vec<Gap> = gaps.iter().map(|words| Gap::read(words)).collect();
    let people = gaps.len() - 1;
    let verb = gaps.iter().enumerate().find_map(|(place, gap)| Some((place, gap.verb?)));
    let Some((verb_place, action)) = verb else {
        return vec![Reason::Inner; people];
    };
    let about_comment = gaps.iter().any(|gap| gap.names_comment);
    (0..people)
        .map(|person| {
            // "A liked B’s comment" and, where the verb comes last, "A, B’s comment liked".
            let after_verb = (1..=person).contains(&verb_place);
            let joined = gaps[person].joins || gaps[person + 1].joins;
            let owns_comment = about_comment && person > 0 && person + 1 == people && !joined;
            match (after_verb || owns_comment, about_comment) {
                (false, _) => action,
                (true, true) => Reason::Comment,
                (true, false) => Reason::Inner,
            }
        })
        .collect()
}

/// The words between two names.
#[derive(Default)]
struct Gap {
    verb: Option<Reason>,
    names_comment: bool,
    /// Whether the words start with "and".
    joins: bool,
}

impl Gap {
    fn read(words: &str) -> Self {
        let words = fold(words);
        let mut gap = Self::default();
        phrases_in(&words).for_each(|(at, meaning)| gap.note(meaning, at));
        gap
    }

    fn note(&mut self, meaning: Meaning, at: usize) {
        match meaning {
            Meaning::Like => self.verb = self.verb.or(Some(Reason::Like)),
            Meaning::Comment => self.verb = self.verb.or(Some(Reason::Comment)),
            Meaning::Repost => self.verb = self.verb.or(Some(Reason::Repost)),
            Meaning::Other => self.verb = self.verb.or(Some(Reason::Inner)),
            Meaning::TheComment => self.names_comment = true,
            Meaning::And => self.joins |= at == 0,
            _ => {}
        }
    }
}

/// The place and meaning of each phrase in folded `text`.
pub(super) fn phrases_in(text: &str) -> impl Iterator<Item = (usize, Meaning)> {
    let starts_word = |&(at, c): &(usize, char)| {
        at == 0 || text[..at].ends_with(' ') || role(c) == Role::Ideograph
    };
    text.char_indices()
        .filter(starts_word)
        .flat_map(|(at, _)| phrases_starting(&text[at..]).map(move |(_, meaning)| (at, meaning)))
}

/// The length and meaning of each phrase that folded `text` starts with.
pub(super) fn phrases_starting(text: &str) -> impl Iterator<Item = (usize, Meaning)> {
    let first = text.bytes().next();
    let start = TABLE.partition_point(|(phrase, _)| phrase.bytes().next() < first);
    let candidates =
        TABLE[start..].iter().take_while(move |(phrase, _)| phrase.bytes().next() == first);
    candidates.filter_map(move |(phrase, meaning)| {
        let rest = text.strip_prefix(phrase)?;
        let unspaced = || phrase.ends_with(|c| role(c) == Role::Ideograph);
        (rest.is_empty() || rest.starts_with(' ') || unspaced()).then_some((phrase.len(), *meaning))
    })
}
