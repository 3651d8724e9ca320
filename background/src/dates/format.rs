//! The dates as sync holds them: twelve bytes for each note, in base64.
//!
//! Three numbers make a note, each with its highest byte first: the person's hash, whose last two bits
//! are the note's kind; when it was noted; and the date.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use inner_circle::journal::{DateKind, Dated};
use inner_circle::roster::Row;

/// How many characters a note takes.
pub const NOTE_LENGTH: usize = 16;
const KIND_BITS: u32 = 0b11;

/// Stands for a person in sync.
pub type Hash = u32;

pub fn hash(row: &Row) -> Hash {
    row.stored_hash() & !KIND_BITS
}

/// A damaged value has no notes.
pub fn read(text: &str) -> Vec<(Hash, Dated)> {
    let bytes = STANDARD.decode(text).unwrap_or_default();
    let numbers: Vec<u32> = bytes.as_chunks().0.iter().copied().map(u32::from_be_bytes).collect();
    let note = |&[first, noted, date]: &[u32; 3]| {
        let kind = *DateKind::ALL.get((first & KIND_BITS) as usize)?;
        Some((first & !KIND_BITS, Dated { noted, kind, date: date.min(noted) }))
    };
    numbers.as_chunks().0.iter().filter_map(note).collect()
}

pub fn write(notes: &[(Hash, Dated)]) -> String {
    let numbers =
        notes.iter().flat_map(|(hash, one)| [hash | one.kind as u32, one.noted, one.date]);
    STANDARD.encode(Vec::from_iter(numbers.flat_map(u32::to_be_bytes)))
}
