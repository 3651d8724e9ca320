//! A post's own address, and the time that its id holds.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;

const KINDS: [&str; 4] = ["activity:", "ugcPost:", "groupPost:", "share:"];
/// An id starts with its time in milliseconds. This one is from 2004, before the first post.
const EARLIEST_ID: u64 = 1 << 62;
const MAX_DIGITS: usize = 20;

/// Where a post can be opened. It is only ever made of a known kind and digits.
///
/// ```
/// let address = inner_circle::PostAddress::decode("CgsIgsCAgO7dv/vQAQ").unwrap();
/// assert_eq!(address.url(), "https://www.linkedin.com/feed/update/urn:li:activity:7528751353036804097/");
/// assert_eq!(address.time(), Some(1_794_994_200));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PostAddress(String);

impl PostAddress {
    /// Finds the post that a URN names, or a link, or the URN of a comment on it.
    pub fn find(text: &str) -> Option<Self> {
        let plain = text.replace("%3A", ":");
        plain.match_indices([':', '(']).find_map(|(at, _)| Self::parse(&plain[at + 1..]))
    }

    /// Decodes the protobuf message, in base64, by which a React card names its post.
    /// Anything but exactly such a message gives `None`.
    pub fn decode(base64: &str) -> Option<Self> {
        let mut buffer = [0; 32];
        let length = STANDARD_NO_PAD.decode_slice(base64, &mut buffer).ok()?;
        let [tag, size, fields @ ..] = &buffer[..length] else { return None };
        let mut rest = fields;
        let (kind, group, id) = match tag {
            0x0a => (KINDS[0], None, field(&mut rest, 1)?),
            0x12 => (KINDS[1], None, field(&mut rest, 1)?),
            0x1a => (KINDS[2], Some(field(&mut rest, 1)?), field(&mut rest, 2)?),
            _ => return None,
        };
        let group = group.map_or(String::new(), |group| group.to_string() + "-");
        (usize::from(*size) == fields.len() && rest.is_empty() && id >= EARLIEST_ID)
            .then(|| Self([kind, &group, &id.to_string()].concat()))
    }

    /// The link to the post.
    pub fn url(&self) -> String {
        ["https://www.linkedin.com/feed/update/urn:li:", &self.0, "/"].concat()
    }

    /// When it was posted, in seconds since 1970.
    pub fn time(&self) -> Option<u32> {
        time_in(self.0.rsplit([':', '-']).next()?.parse().ok()?)
    }

    /// Reads what [`as_str`](Self::as_str) gives, at the start of `text`.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let kind = KINDS.into_iter().find(|kind| text.starts_with(kind))?;
        let mut end = number_end(text, kind.len())?;
        if kind == KINDS[2] {
            end = number_end(text, end + 1).filter(|_| text.as_bytes()[end] == b'-')?;
        }
        Some(Self(text[..end].to_owned()))
    }

    /// The kind and the id, as in `activity:1`.
    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }
}

/// When the post or the comment with this number was written, in seconds since 1970.
pub(crate) fn time_in(id: u64) -> Option<u32> {
    u32::try_from((id >> 22) / 1000).ok().filter(|_| id >= EARLIEST_ID)
}

/// Where the number at `start` ends. Digits that run into letters are none.
fn number_end(text: &str, start: usize) -> Option<usize> {
    let rest = text.as_bytes().get(start..)?;
    let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let is_whole = !rest.get(digits).is_some_and(u8::is_ascii_alphabetic);
    (is_whole && (1..=MAX_DIGITS).contains(&digits)).then_some(start + digits)
}

/// Takes the field with `number` off `bytes`: a positive zigzag varint, in its shortest form.
fn field(bytes: &mut &[u8], number: u8) -> Option<u64> {
    let rest = bytes.strip_prefix(&[number << 3])?;
    let last = rest.iter().position(|byte| byte & 0x80 == 0)?;
    let fits = last < 9 || last == 9 && rest[last] == 1;
    let (varint, rest) = rest.split_at(last + 1);
    *bytes = rest;
    let zigzag = varint.iter().rev().fold(0, |value, byte| value << 7 | u64::from(byte & 0x7f));
    (fits && varint[last] != 0 && varint[0] & 1 == 0).then_some(zigzag >> 1)
}
