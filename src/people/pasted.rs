//! Takes off what copying brings along with a name. Most lines have none of it, and pass quickly.

use std::borrow::Cow;

/// Drops the number or the bullet of an item in a list.
pub(super) fn without_marker(line: &str) -> &str {
    match line.as_bytes() {
        [a, b, ..] if a.is_ascii_alphabetic() && b.is_ascii_alphabetic() => line,
        _ => after_marker(line),
    }
}

fn after_marker(line: &str) -> &str {
    let rest = after_number(line).or_else(|| {
        let (marker, rest) = line.split_once([' ', '\t'])?;
        let is_letter = match marker.as_bytes() {
            [letter, b')'] => letter.is_ascii_alphabetic(),
            // Word pastes its hollow bullet as an `o` and a tab.
            b"o" => line.as_bytes()[1] == b'\t',
            _ => false,
        };
        (is_letter || marker.chars().all(|c| "-*+>•·‣◦▪●○■–—".contains(c))).then_some(rest)
    });
    rest.map_or(line, str::trim_start)
}

/// What follows `3.`, `3)`, `(3)`, `#3`, `3 -` and the like. "7-Eleven" and "3M" are names.
fn after_number(line: &str) -> Option<&str> {
    let number = line.strip_prefix(['(', '#']).unwrap_or(line);
    let rest = number.trim_start_matches(|c: char| c.is_ascii_digit());
    if rest.len() == number.len() {
        return None;
    }
    let spaced = rest.strip_prefix(' ').unwrap_or(rest);
    let dotted = rest.strip_prefix(['.', ')', '\t', '、']);
    let dashed = || spaced.strip_prefix(['-', '–', ':']).filter(|rest| rest.starts_with(' '));
    let hashed = || rest.strip_prefix(' ').filter(|_| line.starts_with('#'));
    dotted
        .filter(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
        .or_else(dashed)
        .or_else(hashed)
}

/// Drops e-mail addresses, and a telephone number at the end.
pub(super) fn without_contacts(name: Cow<'_, str>) -> Cow<'_, str> {
    let may_have_one = name.bytes().any(|byte| byte == b'@' || byte.is_ascii_digit());
    if may_have_one { drop_contacts(name) } else { name }
}

fn drop_contacts(name: Cow<'_, str>) -> Cow<'_, str> {
    const SHORTEST_PHONE: usize = 7;
    let words = name.split_inclusive([' ', '\t', ',', ';', '<', '>', '(', ')']);
    let mut kept: String = words.filter(|word| !is_address(word)).collect();
    let before_phone =
        kept.trim_end_matches(|c: char| c.is_ascii_digit() || " +-./()<".contains(c));
    let phone = &kept[before_phone.len()..];
    if phone.starts_with([' ', '+', '('])
        && phone.bytes().filter(u8::is_ascii_digit).count() >= SHORTEST_PHONE
    {
        kept.truncate(before_phone.len());
    }
    if kept.len() == name.len() { name } else { Cow::Owned(kept) }
}

/// Whether `word` is an e-mail address.
pub(crate) fn is_address(word: &str) -> bool {
    word.split_once('@').is_some_and(|(user, host)| {
        user.ends_with(|c: char| c.is_alphanumeric() || c == '_')
            && host.split_once('.').is_some_and(|(_, top)| top.starts_with(char::is_alphabetic))
    })
}
