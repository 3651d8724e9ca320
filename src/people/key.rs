//! One way to write a name, reduced to what is compared.

use super::decorations::{is_connective, is_particle};
use super::name::{Name, Word};
use crate::fingerprint::Fingerprint;

/// A kind of key: words that stand next to each other, anywhere in a card's name.
pub(super) const ADJACENT: u8 = 1;
/// A kind of key: the first and the last name of a member's whole name.
pub(super) const FIRST_AND_LAST: u8 = 2;
/// A kind of key: the first and last name, if the capitals after them on the card are a credential.
pub(super) const GUESSED_FIRST_AND_LAST: u8 = 4;

/// The hashed words of a name. Middle names stand apart, since either side may leave them out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Key {
    pub words: Fingerprint,
    /// How many they are.
    count: u8,
    middle: Middle,
    /// A set of [`ADJACENT`], [`FIRST_AND_LAST`] and [`GUESSED_FIRST_AND_LAST`]. A card's key has the one that its words are,
    /// and a line's key has each one that it accepts.
    kinds: u8,
}

impl Key {
    /// The key of all of `words`.
    pub fn of(name: &Name, words: &[Word]) -> Option<Self> {
        Self::prefixes(name, words)
            .last()
            .map(|key| key.with_kinds(ADJACENT | FIRST_AND_LAST | GUESSED_FIRST_AND_LAST))
    }

    /// The keys of the first word, the first two, and so on.
    pub fn prefixes<'a>(name: &'a Name, words: &'a [Word]) -> impl Iterator<Item = Self> + 'a {
        let mut stem =
            Self { words: Fingerprint::EMPTY, count: 0, middle: Middle::of(name), kinds: ADJACENT };
        let mut last: Option<&Word> = None;
        words.iter().map(move |word| {
            let text = name.text(word);
            let spaced = last.is_some_and(|last| !(last.ideographic && word.ideographic));
            let words = if spaced { stem.words.and(" ") } else { stem.words }.and(text);
            let key = Self { words, count: stem.count.saturating_add(1), ..stem };
            if word.initial && last.is_some() {
                stem.middle.add_name(text, true);
            } else {
                stem = key;
                last = Some(word);
            }
            key
        })
    }

    /// The key of the first and the last name in `words`. Either may be hyphenated.
    pub fn of_first_and_last(name: &Name, words: &[Word]) -> Option<Self> {
        let first = 1 + words.get(1..)?.iter().take_while(|word| word.joined).count();
        let last = words.iter().rposition(|word| !word.joined).filter(|&last| last >= first)?;
        let is_odd = |word: &Word| {
            word.ideographic || name.text(word).starts_with(|c: char| c.is_ascii_digit())
        };
        if words[last].initial || words.iter().any(is_odd) {
            return None;
        }
        let mut middle = Middle::of(name);
        for word in &words[first..last] {
            let text = name.text(word);
            if is_particle(text) {
                middle.particles = (middle.particles ^ Fingerprint::of(text).0) | 1;
            } else if is_connective(text) || !middle.add_name(text, word.initial) {
                return None;
            }
        }
        let rest = words[1..first].iter().chain(&words[last..]);
        let (start, count) = (Fingerprint::of(name.text(&words[0])), first + words.len() - last);
        let words = rest.fold(start, |print, word| print.and(" ").and(name.text(word)));
        Some(Self { words, count: count as u8, middle, kinds: FIRST_AND_LAST })
    }

    pub fn with_kinds(self, kinds: u8) -> Self {
        Self { kinds, ..self }
    }

    /// The key of the same name without its "Jr." or the like.
    pub fn of_any_generation(self) -> Self {
        Self { middle: Middle { generation: 0, ..self.middle }, ..self }
    }

    /// Whether a card's key may be an organisation's, which has no middle name.
    pub fn suits_organisations(&self) -> bool {
        self.kinds == ADJACENT
    }

    /// Whether this key of a line matches that of a card.
    pub fn accepts(&self, shown: &Self) -> bool {
        self.words == shown.words
            && self.kinds & shown.kinds != 0
            && self.middle.agrees(&shown.middle)
    }

    /// How well this key of a line fits one that it accepts. More words fit better, and then the same middle.
    pub fn fit(&self, shown: &Self) -> Fit {
        Fit::Name { words: self.count, has_same_middle: self.middle == shown.middle }
    }
}

/// How well a line fits someone whom it matches. The greater is the better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    Name { words: u8, has_same_middle: bool },
    Link,
}

/// What either side may leave out: all between a first and a last name, as hashes, and a "Jr." after
/// them. A 0 stands for nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Middle {
    /// For each name a hash of its initial, and one of all of it.
    names: [(u16, u16); 3],
    /// A hash of "van der" and the like.
    particles: u32,
    generation: u8,
}

impl Middle {
    fn of(name: &Name) -> Self {
        Self { generation: name.generation, ..Self::default() }
    }

    /// Returns false if there is no room. The initial then goes into the last name's hash.
    fn add_name(&mut self, text: &str, is_initial: bool) -> bool {
        let initial = text.chars().next().map_or(1, |c| (c as u16).max(1));
        let Some(free) = self.names.iter_mut().find(|name| name.0 == 0) else {
            self.names[2].0 = self.names[2].0.wrapping_mul(31).wrapping_add(initial) | 1;
            return false;
        };
        *free = (initial, if is_initial { 0 } else { (Fingerprint::of(text).1 >> 16) as u16 | 1 });
        true
    }

    fn agrees(&self, other: &Self) -> bool {
        let agree = |a: u32, b: u32| a == 0 || b == 0 || a == b;
        let mut pairs = self.names.iter().zip(&other.names);
        let either_omits = self.names[0].0 == 0 || other.names[0].0 == 0;
        agree(self.particles, other.particles)
            && agree(self.generation.into(), other.generation.into())
            && (either_omits || pairs.all(|(a, b)| a.0 == b.0 && agree(a.1.into(), b.1.into())))
    }
}
