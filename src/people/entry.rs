//! One line of a list, split into its name and its link.

use std::borrow::Cow;
use std::ops::Range;

use super::Profile;
use crate::fold::{Role, role};

pub(crate) struct Entry<'a> {
    pub name: Cow<'a, str>,
    pub profile: Option<Profile>,
    /// The line has a link, and it leads to no profile.
    pub stray_link: bool,
}

impl<'a> Entry<'a> {
    pub fn parse(line: &'a str) -> Self {
        let mut entry = Self { name: Cow::Borrowed(""), profile: None, stray_link: false };
        let mut rest = line;
        let mut linked = false;
        while let Some(link) = find_link(rest) {
            linked = true;
            entry.add_to_name(without_glue(&rest[..link.start]));
            if entry.profile.is_none() {
                entry.profile = Profile::parse(rest[link.clone()].trim_end_matches(is_closer));
            }
            rest = &rest[link.end..];
        }
        entry.add_to_name(if linked { without_glue(rest) } else { rest.trim() });
        entry.stray_link = linked && entry.profile.is_none();
        entry
    }

    fn add_to_name(&mut self, text: &'a str) {
        if self.name.is_empty() {
            self.name = Cow::Borrowed(text);
        } else if !text.is_empty() {
            self.name = Cow::Owned([&self.name, text].join(" "));
        }
    }
}

/// Finds the first link by its first slash.
fn find_link(text: &str) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    let mut from = 0;
    loop {
        let slash = from + bytes[from..].iter().position(|&byte| byte == b'/')?;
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
        let length = text[slash..].find(ends_link).unwrap_or(text.len() - slash);
        return Some(start..slash + length);
    }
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
fn without_glue(text: &str) -> &str {
    let is_glue = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"');
    let text = text.trim_start_matches(|c| is_glue(c) || matches!(c, '>' | ')'));
    let text = ["- ", "– ", "— "].iter().find_map(|dash| text.strip_prefix(dash)).unwrap_or(text);
    let trimmed =
        text.trim_end_matches(|c| is_glue(c) || matches!(c, '<' | '(' | ':' | '-' | '–' | '—'));
    // A Markdown link: `[name](link)`.
    match trimmed.strip_prefix('[').and_then(|name| name.strip_suffix(']')) {
        Some(name) => name,
        None => trimmed.trim_end_matches('[').trim_end(),
    }
}
