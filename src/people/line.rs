//! One line of a list, split into its name, its link and its note.

use std::borrow::Cow;
use std::ops::Range;

use super::name::can_end_name;
use super::pasted::{without_contacts, without_marker};
use super::{Profile, site_path};
use crate::fold::{Role, role};

/// A line of a list, as the user typed or pasted it.
#[derive(Default)]
pub(crate) struct ListLine<'a> {
    pub name: Cow<'a, str>,
    pub profile: Option<Profile>,
    /// What is wrong with the line's link, if it has one that can match no one.
    pub fault: Option<LinkFault>,
    pub note: Option<&'a str>,
}

impl<'a> ListLine<'a> {
    /// A heading has no part at all.
    pub fn parse(line: &'a str) -> Self {
        if is_heading(line) { Self::default() } else { Self::parse_person(line) }
    }

    /// Reads text that is known to be about someone, such as a table's cell.
    pub fn parse_person(line: &'a str) -> Self {
        let (line, note) = split_note(line);
        let mut entry = Self { note, ..Self::default() };
        let rest = without_marker(line.trim_start());
        match rest.contains('/') {
            true => entry.take_links(rest),
            false => entry.name = Cow::Borrowed(rest.trim()),
        }
        let length = entry.name.len();
        entry.name = without_contacts(entry.name);
        if entry.name.len() < length {
            entry.name = Cow::Owned(trim_separators(&entry.name).to_owned());
        }
        entry
    }

    /// Takes the links out of `rest`, and what is left as the name.
    fn take_links(&mut self, mut rest: &'a str) {
        let mut linked = false;
        while let Some(link) = find_link(rest) {
            linked = true;
            self.add_to_name(trim_separators(&rest[..link.start]));
            if self.profile.is_none() || self.fault.is_some() {
                self.take_link(rest[link.clone()].trim_end_matches(is_closer));
            }
            rest = &rest[link.end..];
        }
        self.add_to_name(if linked { trim_separators(rest) } else { rest.trim() });
    }

    fn take_link(&mut self, link: &str) {
        // The scheme may have been typed twice.
        let link =
            link.strip_prefix("https://").filter(|rest| rest.starts_with("http")).unwrap_or(link);
        match Profile::parse_any(link) {
            Some(profile) if profile.is_no_one() => self.fault = Some(LinkFault::NoOne),
            Some(profile) => {
                self.fault = profile.is_opaque().then_some(LinkFault::Opaque);
                self.profile = Some(profile);
            }
            None if is_lead(link) => self.fault = Some(LinkFault::Opaque),
            None => self.fault = self.fault.or(Some(LinkFault::Elsewhere)),
        }
    }

    fn add_to_name(&mut self, text: &'a str) {
        if self.name.is_empty() {
            self.name = Cow::Borrowed(text);
        } else if !text.is_empty() {
            self.name = Cow::Owned([&self.name, text].join(" "));
        }
    }
}

/// Whether a line is neither blank nor a heading.
pub(crate) fn is_meant_for_someone(line: &str) -> bool {
    !line.trim().is_empty() && !is_heading(line)
}

/// Whether a line only divides a list, as `# Oslo` and `--- Team A ---` do. A line with a profile
/// link is always someone.
fn is_heading(line: &str) -> bool {
    let line = line.trim();
    let Some(sign) = line.chars().next().filter(|&c| "#-=_*~–—─━═".contains(c)) else {
        return false;
    };
    let rest = line.trim_start_matches(sign);
    let (signs, is_spaced) = (
        (line.len() - rest.len()) / sign.len_utf8(),
        rest.chars().next().is_none_or(char::is_whitespace),
    );
    let looks_like_one = match sign {
        '#' => is_spaced,
        // Markdown puts these around a name to stress it.
        '*' | '_' | '~' => is_spaced && signs >= 3,
        _ => signs >= 3 || signs == 2 && rest.ends_with(sign),
    };
    looks_like_one && ListLine::parse_person(line).profile.is_none()
}

/// What stands before a `#` that a space follows, and the note after it.
pub(crate) fn split_note(line: &str) -> (&str, Option<&str>) {
    let starts_note = |&at: &usize| {
        line[at + 1..].chars().next().is_none_or(char::is_whitespace) && can_end_name(&line[..at])
    };
    match line.match_indices('#').map(|(at, _)| at).find(starts_note) {
        Some(at) => (&line[..at], Some(line[at + 1..].trim()).filter(|note| !note.is_empty())),
        None => (line, None),
    }
}

/// What stands before the first `#` that may be meant to start a note, with or without a space after it.
#[cfg(feature = "files")]
pub(crate) fn before_any_note(line: &str) -> &str {
    let mut signs = line.match_indices(['#', '＃']).map(|(at, _)| &line[..at]);
    signs.find(|before| can_end_name(before)).unwrap_or(line)
}

/// Finds the first link by its first slash.
fn find_link(text: &str) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    let mut from = 0;
    loop {
        let slash = from + text[from..].find('/')?;
        from = slash + 1;
        let is_host = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-');
        let start = if bytes.get(from) == Some(&b'/') && text[..slash].ends_with(':') {
            let colon = slash - 1;
            colon
                - bytes[..colon]
                    .iter()
                    .rev()
                    .take(5)
                    .take_while(|b| b.is_ascii_alphabetic())
                    .count()
        } else {
            let start =
                slash - bytes[..slash].iter().rev().take_while(|byte| is_host(byte)).count();
            let is_path = ["in/", "company/", "school/", "showcase/"]
                .iter()
                .any(|section| text[from..].starts_with(section));
            if !(is_domain(&text[start..slash]) || start == slash && is_path) {
                continue;
            }
            start
        };
        let plain = bytes[slash..]
            .iter()
            .take_while(|byte| matches!(byte, b'a'..=b'z' | b'-'..=b':'))
            .count();
        let mut end =
            text[slash + plain..].find(ends_link).map_or(text.len(), |at| slash + plain + at);
        // Sales Navigator adds `,NAME_SEARCH,k2Lm` to an id.
        if text[end..].starts_with(',')
            && (is_lead(&text[start..end]) || text[start..end].contains("/ACwAA"))
        {
            let tail = text[end..].split(|c| c != ',' && ends_link(c)).next().unwrap_or_default();
            let kind = tail.split(',').nth(1).unwrap_or_default();
            if is_lead(&text[start..end])
                || kind.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'_'))
            {
                end += tail.len();
            }
        }
        return Some(start..end);
    }
}

/// Whether `link` leads to someone in Sales Navigator or Recruiter.
fn is_lead(link: &str) -> bool {
    let starts = ["/sales/", "/talent/", "/recruiter/"];
    site_path(link).is_some_and(|path| starts.iter().any(|start| path.starts_with(start)))
}

/// Tells `example.com/` from `Ph.D/` and `Dr.Lund/`.
fn is_domain(host: &str) -> bool {
    host.rsplit_once('.').is_some_and(|(name, top)| {
        let plain = top.len() >= 2 && top.bytes().all(|byte| byte.is_ascii_lowercase());
        !name.is_empty() && (plain || top.eq_ignore_ascii_case("com"))
    })
}

fn ends_link(c: char) -> bool {
    matches!(c, ',' | ';' | '|' | '"' | '<' | '>' | ']') || c.is_whitespace()
}

/// What prose and copying leave at the end of a link.
fn is_closer(c: char) -> bool {
    matches!(c, ')' | '\'' | '”' | '’' | '!')
        || matches!(c, '\u{200b}'..='\u{206f}' | '\u{feff}') && role(c) == Role::Silent
}

/// Drops the punctuation that joins a name to its link.
fn trim_separators(text: &str) -> &str {
    if text.is_empty() {
        return text;
    }
    let is_separator = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"');
    let text = text.trim_start_matches(|c| is_separator(c) || matches!(c, '>' | ')'));
    let text = ["- ", "– ", "— "].iter().find_map(|dash| text.strip_prefix(dash)).unwrap_or(text);
    let trimmed = text
        .trim_end_matches(|c| is_separator(c) || matches!(c, '<' | '(' | ':' | '-' | '–' | '—'));
    // A Markdown link has its name in brackets: `[name](link)`.
    match trimmed.strip_prefix('[').and_then(|name| name.strip_suffix(']')) {
        Some(name) => name,
        None => trimmed.trim_end_matches('[').trim_end(),
    }
}

/// Why a link can match no one: the detail of [`Concern::NotAProfile`](crate::Concern::NotAProfile).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LinkFault {
    /// It leads to another site, or to a page that is no profile.
    Elsewhere,
    /// It is `/in/me` or `/in/unavailable`.
    NoOne,
    /// It has an id that no card shows, such as Sales Navigator's.
    Opaque,
}

impl LinkFault {
    /// What is wrong with the link on a line of a list, if anything.
    pub fn of(line: &str) -> Option<Self> {
        ListLine::parse(line).fault
    }
}
