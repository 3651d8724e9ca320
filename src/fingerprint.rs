//! A short stand-in for a string, cheap to make and to compare.

use std::collections::BTreeSet;

/// Two independent 32-bit hashes. One 64-bit hash would be slow once translated to JavaScript.
///
/// Stored checksums are made with this, so the arithmetic is part of the storage format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Fingerprint(pub u32, pub u32);

impl Fingerprint {
    pub const EMPTY: Self = Self(0x811c_9dc5, 0x2545_f491);

    pub fn of(text: &str) -> Self {
        Self::EMPTY.and(text)
    }

    /// Its 16 digits, as storage has them.
    pub fn to_hex(self) -> String {
        format!("{:08x}{:08x}", self.0, self.1)
    }

    /// The fingerprint of the text so far, followed by `text`.
    pub fn and(self, text: &str) -> Self {
        let Self(mut a, mut b) = self;
        for byte in text.bytes().map(u32::from) {
            a = (a ^ byte).wrapping_mul(0x0100_0193);
            b = (b.rotate_left(13) ^ byte).wrapping_mul(0x9e37_79b1);
        }
        Self(a, b)
    }
}

/// The fingerprints that a tab has met lately. A tab can be open for days, so a set that is full
/// starts over.
#[derive(Debug, Default)]
pub(crate) struct Recent(BTreeSet<Fingerprint>);

impl Recent {
    const CAPACITY: usize = 4096;

    pub fn contains(&self, print: Fingerprint) -> bool {
        self.0.contains(&print)
    }

    /// Returns whether `print` is new.
    pub fn insert(&mut self, print: Fingerprint) -> bool {
        if self.0.len() == Self::CAPACITY && !self.contains(print) {
            self.0.clear();
        }
        self.0.insert(print)
    }

    /// Returns whether `print` was there.
    pub fn remove(&mut self, print: Fingerprint) -> bool {
        self.0.remove(&print)
    }
}
