//! The journal as it is stored: an entry on each line, with tabs between its fields.
//!
//! Damage to one line spares the others.

use crate::storage::stored_bytes;

/// In seconds, as all of the journal's times are.
pub const DAY: u32 = 86_400;

/// A time, and the fields that follow it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Entry {
    /// Seconds since 1970.
    pub time: u32,
    pub text: String,
}

impl Entry {
    const MAX_BYTES: usize = 2000;

    /// `None` where the fields are too long, or would not be read back.
    pub fn new(time: u32, fields: &[&str]) -> Option<Self> {
        let is_plain = |field: &&str| !field.contains(['\t', '\n']);
        let text = fields.join("\t");
        (text.len() <= Self::MAX_BYTES && fields.iter().all(is_plain))
            .then_some(Self { time, text })
    }

    /// `None` for a line that is too long, or has no time.
    pub fn read(line: &str, now: u32) -> Option<Self> {
        let (time, text) =
            line.split_once('\t').filter(|(_, text)| text.len() <= Self::MAX_BYTES)?;
        let time: u32 = time.parse().ok()?;
        // To a reader, an entry from a clock that ran ahead counts as written now.
        let time = if time > now.saturating_add(DAY) { now } else { time };
        Some(Self { time, text: text.to_owned() })
    }

    pub fn line(&self) -> String {
        format!("{}\t{}\n", self.time, self.text)
    }

    /// At least as many bytes as storage charges for its [`line`](Self::line).
    pub fn bytes(&self) -> usize {
        stored_bytes(&self.text) + 14
    }

    /// The first field: the post that a tick or a remark is about, or the hash of an excerpt.
    pub fn subject(&self) -> &str {
        self.text.split('\t').next().unwrap_or_default()
    }

    /// Whether the first field is `name`. This is quicker than comparing the [`subject`](Self::subject).
    pub fn is_about(&self, name: &str) -> bool {
        self.text.as_bytes().get(name.len()) == Some(&b'\t') && self.text.starts_with(name)
    }
}

/// The first `N` fields. Those that an earlier release did not write are empty, and those that a
/// later one adds are ignored.
pub fn fields<const N: usize>(text: &str) -> [&str; N] {
    let mut rest = text.split('\t');
    std::array::from_fn(|_| rest.next().unwrap_or_default())
}
