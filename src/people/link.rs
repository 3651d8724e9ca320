//! Cuts an address on LinkedIn into its parts, however it is written.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;
use serde::{Deserialize, Serialize};

/// What ends a segment of a path.
const SEGMENT_END: [char; 3] = ['/', '?', '#'];

pub(super) const HOST: &str = "linkedin.com";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Section {
    Member,
    Company,
    School,
    Showcase,
}

impl Section {
    const ALL: [Self; 4] = [Self::Member, Self::Company, Self::School, Self::Showcase];

    pub fn path(self) -> &'static str {
        match self {
            Self::Member => "in",
            Self::Company => "company",
            Self::School => "school",
            Self::Showcase => "showcase",
        }
    }
}

/// The section, the handle as it is written, and what follows that.
pub(super) fn split_link(link: &str) -> Option<(Section, &str, &str)> {
    let section_of =
        |part: &str| Section::ALL.into_iter().find(|s| part.eq_ignore_ascii_case(s.path()));
    // A tool that takes a whole address for a handle puts its own prefix before it.
    let is_prefix =
        |part: &str| part.is_empty() || matches!(part, "https:" | "http:") || part.ends_with(HOST);
    let mut rest = site_path(link)?;
    let mut section = None;
    while !rest.is_empty() {
        let (part, after) = rest.split_once(SEGMENT_END).unwrap_or((rest, ""));
        if !matches!(rest.as_bytes().get(part.len()), Some(b'/')) {
            return Some((section?, part, after));
        }
        match section {
            _ if is_prefix(part) => section = None,
            // The mobile site and links in emails put these before the section.
            None if matches!(part, "mwlite" | "profile" | "comm" | "m") => {}
            None => section = Some(section_of(part)?),
            Some(_) if !after.is_empty() && (part == "in" || section_of(part) == section) => {}
            Some(section) => return Some((section, part, after)),
        }
        rest = after;
    }
    None
}

/// The path of a link that is relative or leads to LinkedIn, with any query.
///
/// ```
/// assert_eq!(inner_circle::site_path("https://www.linkedin.com/groups/41/"), Some("/groups/41/"));
/// assert_eq!(inner_circle::site_path("https://example.com/groups/41/"), None);
/// ```
pub fn site_path(link: &str) -> Option<&str> {
    if let Some(path) = link.strip_prefix("https://www.linkedin.com")
        && path.starts_with('/')
    {
        return Some(path);
    }
    let (scheme, rest) = link.split_once('/').unwrap_or((link, ""));
    let address = match rest.strip_prefix('/') {
        Some(address) if scheme.is_empty() || scheme.ends_with(':') => address,
        _ if scheme.is_empty() => return Some(link),
        _ => link,
    };
    let host = address.split_once('/').map_or(address, |(host, _)| host);
    let (subdomain, domain) = host.split_at_checked(host.len().checked_sub(HOST.len())?)?;
    (domain.eq_ignore_ascii_case(HOST) && (subdomain.is_empty() || subdomain.ends_with('.')))
        .then(|| &address[host.len()..])
}

/// Undoes percent-encoding, also where a tool has applied it twice.
pub(super) fn decode(handle: &str) -> Cow<'_, str> {
    if handle.contains('%') { Cow::Owned(unescape(handle)) } else { Cow::Borrowed(handle) }
}

fn unescape(handle: &str) -> String {
    let once = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
    let text = once(handle);
    if text.contains('%') { once(&text) } else { text }
}
