//! A short stand-in for a string, cheap to make and to compare.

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

/// A set of them, which needs no 64-bit hashing.
#[derive(Debug, Default)]
pub(crate) struct Fingerprints(Vec<Fingerprint>);

impl Fingerprints {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn has(&self, print: Fingerprint) -> bool {
        self.0.binary_search(&print).is_ok()
    }

    /// Returns whether it is new.
    pub fn add(&mut self, print: Fingerprint) -> bool {
        self.0.binary_search(&print).map_err(|place| self.0.insert(place, print)).is_err()
    }
}
