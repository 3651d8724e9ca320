//! Turns most strangers away after one pass over their name.
//!
//! A name matches a line only if it has two of the list's words, or one that is a line by itself.
//! The sieve has a bit for each listed word, and another for each of those.

use crate::fold::{Role, role};

#[derive(Clone, Debug, Default)]
pub(super) struct Sieve {
    bits: Vec<u8>,
    has_lone_words: bool,
}

/// The hashes that stand for no word, and for one that would have to be folded. Others are odd.
const NO_WORD: u32 = 0;
const ANY_WORD: u32 = 2;
/// How many listed words make a match possible.
const ENOUGH: u32 = 2;

impl Sieve {
    pub fn new(lines: usize) -> Self {
        const BYTES_A_LINE: usize = 8;
        Self { bits: vec![0; (lines * BYTES_A_LINE).next_power_of_two()], has_lone_words: false }
    }

    /// `is_lone` says that the word may match without another.
    pub fn add(&mut self, folded_word: &str, is_lone: bool) {
        let hash = folded_word.bytes().fold(NO_WORD, step);
        self.set(hash);
        if is_lone {
            self.set(step(hash, b' '));
            self.has_lone_words = true;
        }
    }

    /// Whether `name` may have enough listed words.
    pub fn passes(&self, name: &str) -> bool {
        let (mut hash, mut found) = (NO_WORD, 0);
        for c in name.chars() {
            match role(c) {
                Role::Letter if c.is_ascii() && hash != ANY_WORD => {
                    hash = step(hash, c as u8 | 0x20)
                }
                Role::Break => found += self.weight(std::mem::replace(&mut hash, NO_WORD)),
                Role::Ideograph => return true,
                _ => hash = ANY_WORD,
            }
        }
        found + self.weight(hash) >= ENOUGH
    }

    /// For how many listed words a word counts.
    fn weight(&self, hash: u32) -> u32 {
        match hash {
            NO_WORD => 0,
            ANY_WORD => 1 + u32::from(self.has_lone_words),
            _ if self.has(hash) => 1 + u32::from(self.has(step(hash, b' '))),
            _ => 0,
        }
    }

    fn has(&self, hash: u32) -> bool {
        let (byte, bit) = self.place(hash);
        self.bits.get(byte).is_some_and(|bits| bits & bit != 0)
    }

    fn set(&mut self, hash: u32) {
        let (byte, bit) = self.place(hash);
        self.bits[byte] |= bit;
    }

    fn place(&self, hash: u32) -> (usize, u8) {
        ((hash >> 10) as usize & self.bits.len().wrapping_sub(1), 1 << (hash >> 29))
    }
}

fn step(hash: u32, byte: u8) -> u32 {
    (hash ^ u32::from(byte) << 1).wrapping_mul(0x9e37_79b1) | 1
}

#[cfg(test)]
mod tests {
    use crate::Index;

    #[test]
    fn one_shared_word_is_not_enough() {
        let index = Index::new("Mira Tolland\nOwen Brask");
        for stranger in ["Mira Rusk", "Zoë Rusk", "Ida Rusk 🌱"] {
            assert!(!index.may_have_name(stranger), "{stranger}");
        }
        assert!(index.may_have_name("Mïra Tolland"));
        assert!(Index::new("Acme").may_have_name("Acme Labs"));
    }
}
