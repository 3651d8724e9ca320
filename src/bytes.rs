//! Scans text for kinds of bytes.
//!
//! The browser optimises the scanner a function at a time, and small, busy ones first. So one
//! small function runs these loops for all others, which would stay slow for many cards.

/// A set of bytes. It has no byte from inside a character unless it has all first bytes too, so a
/// scan stops between characters.
pub(crate) struct Bytes([bool; 256]);

/// What starts an escape in a link.
pub(crate) static PERCENT: Bytes = Bytes::of("%");

impl Bytes {
    /// The characters of `ascii`.
    pub const fn of(ascii: &str) -> Self {
        let (mut set, mut rest) = (Self([false; 256]), ascii.as_bytes());
        while let [byte, others @ ..] = rest {
            (set, rest) = (set.and(*byte, *byte), others);
        }
        set
    }

    /// These, and those from `first` to `last`.
    pub const fn and(mut self, first: u8, last: u8) -> Self {
        let mut byte = first as usize;
        while byte <= last as usize {
            self.0[byte] = true;
            byte += 1;
        }
        self
    }

    /// All others.
    pub const fn others(mut self) -> Self {
        let mut byte = 0;
        while byte < self.0.len() {
            self.0[byte] = !self.0[byte];
            byte += 1;
        }
        self
    }

    /// The place of the first of these in `text`, or else its length.
    #[inline(never)]
    pub fn find(&self, text: &str) -> usize {
        text.bytes().position(|byte| self.0[usize::from(byte)]).unwrap_or(text.len())
    }

    pub fn are_in(&self, text: &str) -> bool {
        self.find(text) < text.len()
    }

    /// Splits around the first of these, which must all be ASCII.
    pub fn cut<'a>(&self, text: &'a str) -> (&'a str, &'a str) {
        let (before, rest) = text.split_at(self.find(text));
        (before, rest.get(1..).unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use super::Bytes;

    #[test]
    fn a_scan_stops_between_characters() {
        assert_eq!(Bytes::of("/?").cut("søren?a/b"), ("søren", "a/b"));
        assert_eq!(Bytes::of("/?").cut("søren"), ("søren", ""));
        assert_eq!(Bytes::of("-").and(b'a', b'z').others().find("a-søren"), 3);
        assert!(!Bytes::of("").others().are_in(""));
    }
}
