//! What the stored lines say. Each kind of entry is read and written in one place.

mod dates;
mod people;
mod posts;
mod ticks;

pub use dates::*;
pub use people::*;
pub use posts::*;
pub use ticks::*;

use super::Part;

/// Whether `text` has the fields that an entry of `part` needs.
pub fn is_sound(part: Part, text: &str) -> bool {
    match part {
        Part::Posts => Sighting::read(text).is_some(),
        Part::Ids => text.contains('\t'),
        Part::People => Fact::read(text).is_some() || Dated::read(0, text).is_some(),
        Part::Done | Part::Excerpts | Part::Remarks => text.find('\t').is_some_and(|end| end > 0),
    }
}
