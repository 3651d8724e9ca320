//! Takes the lists out of LinkedIn's archive. No other entry is unpacked, so its size is no matter.

use std::io::{Read, Seek};

use zip::ZipArchive;

use super::{Error, MAX_BYTES};
use crate::fold;

/// How the lists' names start, folded. The first that is there is the default.
const LISTS: [&str; 4] = ["connections", "invitations", "member follows", "company follows"];

/// A list in an archive.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unpacked {
    /// Without its folders.
    pub name: String,
    /// For [`read`](super::read).
    pub bytes: Result<Vec<u8>, Error>,
}

/// Whether a file that starts so is a ZIP. A workbook can be one too.
pub fn is_zip(start: &[u8]) -> bool {
    matches!(start, [b'P', b'K', 3 | 5, 4 | 6, ..])
}

/// The lists of people in a ZIP, Connections.csv first. Where there is none, [`Error::Zip`].
pub fn unpack(zip: impl Read + Seek) -> Result<Vec<Unpacked>, Error> {
    let mut zip = ZipArchive::new(zip).map_err(|_| Error::Zip)?;
    let names: Vec<String> =
        zip.file_names().map(|path| file_name(&path.unwrap_or_default()).to_owned()).collect();
    let unpacked = |list: &str| {
        let place = names.iter().position(|name| is_called(name, list))?;
        Some(Unpacked { name: names[place].clone(), bytes: entry(&mut zip, place) })
    };
    let lists: Vec<Unpacked> = LISTS.into_iter().filter_map(unpacked).collect();
    if lists.is_empty() { Err(Error::Zip) } else { Ok(lists) }
}

fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// LinkedIn adds a number to some names. What starts with a dot is macOS's record of a file.
fn is_called(name: &str, list: &str) -> bool {
    let folded = fold(name);
    let rest = folded.strip_prefix(list).and_then(|rest| rest.strip_suffix(" csv"));
    !name.starts_with('.') && rest.is_some_and(|rest| !rest.contains(char::is_alphabetic))
}

fn entry(zip: &mut ZipArchive<impl Read + Seek>, place: usize) -> Result<Vec<u8>, Error> {
    let entry = zip.by_index(place).map_err(|_| Error::Zip)?;
    let mut bytes = Vec::new();
    // The size that an entry states may be a lie.
    let states_more = entry.size() > MAX_BYTES as u64;
    if states_more
        || entry.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|_| Error::Zip)?
            > MAX_BYTES
    {
        return Err(Error::TooLarge);
    }
    Ok(bytes)
}
