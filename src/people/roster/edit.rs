//! Edits of single lines. Every other line, and every line break between them, stays as typed.
//!
//! A line is found by its text, so an edit of one that has gone meanwhile does nothing.

use std::collections::HashSet;
use std::iter;
use std::sync::Arc;

use super::Line;
use crate::people::line::{ListLine, split_note};
use crate::people::pasted::without_marker;
use crate::{Circle, CircleId, Profile, Settings, fold};

impl Settings {
    /// Puts `line` at the end of its circle's list.
    pub fn add_line(&mut self, line: &Line) {
        if let Some(circle) = self.circle_mut(line.circle()) {
            append(circle, [line.text()]);
        }
    }

    /// Takes `lines` off their lists.
    pub fn remove_lines<'a>(&mut self, lines: impl IntoIterator<Item = &'a Line>) {
        self.replace_lines(&Vec::from_iter(lines), iter::empty());
    }

    /// Moves `lines` to the end of the list of `to`, unless they are in it.
    pub fn move_lines<'a>(&mut self, lines: impl IntoIterator<Item = &'a Line>, to: CircleId) {
        let before = self.clone();
        let Some(target) = self.circle_mut(to) else { return };
        let lines: Vec<&Line> = lines.into_iter().filter(|line| line.circle() != to).collect();
        let list = target.list.clone();
        let mut known: HashSet<&str> = list.lines().collect();
        let moving = before.circles.iter().flat_map(|circle| {
            let own = texts_in(circle.id, &lines);
            circle.list.lines().filter(move |text| own.contains(text))
        });
        append(target, moving.filter(|text| known.insert(text)));
        self.replace_lines(&lines, iter::empty());
    }

    /// Gives `line` this note in place of its own. An empty one takes the note off.
    pub fn set_note(&mut self, line: &Line, note: &str) {
        let note = note.trim().replace(|c: char| c.is_control() && c != '\t', " ");
        if line.note().unwrap_or_default() != note {
            // Where the line stands twice, the second stays.
            let new = with_note(line.text(), &note);
            self.replace_lines(&[line], iter::once(&new[..]).chain(iter::repeat(line.text())));
        }
    }

    /// Gives `line` this link, after its name and before its note, unless it has one.
    #[doc(hidden)]
    pub fn add_link(&mut self, line: &Line, profile: &Profile) {
        if line.person().profile.is_none() {
            let new = with_link(line.text(), &profile.url_with_id());
            self.replace_lines(&[line], iter::once(&new[..]).chain(iter::repeat(line.text())));
        }
    }

    /// Puts the name and the link of `new` on each of `lines`. Their notes stay.
    #[doc(hidden)]
    pub fn set_person(&mut self, lines: &[Line], new: &Line) {
        for line in lines {
            let notes = Vec::from_iter(new.note().into_iter().chain(line.note())).join("; ");
            let text = with_note(new.before_note(), &notes);
            self.replace_lines(&[line], iter::repeat(&text[..]));
        }
    }

    /// Makes one line of a person's `lines`, in the place of the first. It has their name, their
    /// link and every note. Other words that it would lose, such as a company, join the notes.
    pub fn merge_lines(&mut self, lines: &[Line]) {
        let Some(text) = fullest_text(lines) else { return };
        let mut notes: Vec<String> = Vec::new();
        for line in lines {
            for note in [words_beyond(&text, line), line.note().unwrap_or_default().to_owned()] {
                notes.extend((!note.is_empty() && !notes.contains(&note)).then_some(note));
            }
        }
        let new = with_note(&text, &notes.join("; "));
        self.replace_lines(&Vec::from_iter(lines), iter::once(&new[..]));
    }

    /// Puts `new` in the places of `lines`, in the order of the lists, and drops those left over.
    fn replace_lines<'a>(&mut self, lines: &[&Line], mut new: impl Iterator<Item = &'a str>) {
        for circle in &mut self.circles {
            let own = texts_in(circle.id, lines);
            if !own.is_empty() {
                circle.list = rewrite(&circle.list, |old| {
                    if own.contains(old) { new.next().map(|text| text as &str) } else { Some(old) }
                });
            }
        }
    }

    fn circle_mut(&mut self, id: CircleId) -> Option<&mut Circle> {
        self.circles.iter_mut().find(|circle| circle.id == id)
    }
}

fn texts_in<'a>(circle: CircleId, lines: &[&'a Line]) -> HashSet<&'a str> {
    lines.iter().filter(|line| line.circle() == circle).map(|line| line.text()).collect()
}

/// The line that tells most of who they are, with the name of another if it has none.
fn fullest_text(lines: &[Line]) -> Option<String> {
    let name = |line: &Line| Some(line.person().name.clone()).filter(|name| !name.is_empty());
    let worth = |line: &&Line| {
        (line.link_ids().count(), line.person().profile.is_some(), name(line).is_some())
    };
    let fullest = lines.iter().rev().max_by_key(worth)?;
    Some(match lines.iter().find_map(name).filter(|_| name(fullest).is_none()) {
        Some(name) => format!("{name} {}", fullest.text().trim_start()),
        None => fullest.text().to_owned(),
    })
}

/// The words before the note of `line` that `kept` lacks. Another spelling of their link is not among them.
fn words_beyond(kept: &str, line: &Line) -> String {
    let kept = fold(split_note(kept).0);
    let is_lost = |word: &&str| {
        let is_known = |part: &str| part.is_empty() || kept.split(' ').any(|known| known == part);
        let is_their_link = line.has_link() && ListLine::parse_person(word).profile.is_some();
        !is_their_link && !fold(word).split(' ').all(is_known)
    };
    let words = without_marker(split_note(line.text()).0.trim_start()).split_whitespace();
    words.filter(is_lost).collect::<Vec<_>>().join(" ")
}

/// `text` with `note` in place of its own. The spaces before an existing `#` stay.
pub(crate) fn with_note(text: &str, note: &str) -> String {
    match split_note(text) {
        (_, old) if old.unwrap_or_default() == note => text.to_owned(),
        (before, _) if note.is_empty() => before.trim_end().to_owned(),
        (before, _) if before.ends_with(char::is_whitespace) => format!("{before}# {note}"),
        (before, _) => format!("{before} # {note}"),
    }
}

/// `text` with a link after what it says of the person.
pub(crate) fn with_link(text: &str, link: &str) -> String {
    let (name, note) = text.split_at(split_note(text).0.trim_end().len());
    let space = if note.starts_with('#') { " " } else { "" };
    format!("{name} {link}{space}{note}")
}

/// One note with all that two say, and nothing twice. The parts of a note have semicolons between them.
/// `new` takes the place of those of `old` that it has grown from.
#[cfg(feature = "files")]
pub(crate) fn both_notes(old: &str, new: &str) -> String {
    let mut parts = Vec::from_iter(old.split("; ").filter(|part| !part.is_empty()));
    if new.split("; ").all(|part| part.is_empty() || parts.contains(&part)) {
        return old.to_owned();
    }
    let place = parts.iter().position(|part| has_grown_from(new, part));
    parts.retain(|part| !has_grown_from(new, part));
    parts.insert(place.unwrap_or(parts.len()), new);
    parts.join("; ")
}

/// Whether `new` has `part` in whole words. A single word has to start a clause, as "no client" has not
/// grown from "client".
#[cfg(feature = "files")]
fn has_grown_from(new: &str, part: &str) -> bool {
    let part = part.trim_end_matches('.');
    new.match_indices(part).any(|(at, _)| {
        let before = if part.contains(' ') { &new[..at] } else { new[..at].trim_end() };
        !before.ends_with(char::is_alphanumeric)
            && !new[at + part.len()..].starts_with(char::is_alphanumeric)
    }) && !part.is_empty()
}

/// `list`, in which each line has given way to its `replacement`, or has gone with its break.
pub(crate) fn rewrite<'a>(
    list: &'a str,
    mut replacement: impl FnMut(&'a str) -> Option<&'a str>,
) -> Arc<str> {
    let mut new = String::with_capacity(list.len());
    for whole in list.split_inclusive('\n') {
        let old = without_break(whole);
        if let Some(text) = replacement(old) {
            new.extend([text, &whole[old.len()..]]);
        } else if old == whole {
            // The last line has no break of its own, so the one before it goes.
            new.truncate(without_break(&new).len());
        }
    }
    new.into()
}

fn without_break(line: &str) -> &str {
    line.strip_suffix("\r\n").or(line.strip_suffix('\n')).unwrap_or(line)
}

/// A list that ends with a line break still does afterwards.
pub(crate) fn append<'a>(circle: &mut Circle, lines: impl IntoIterator<Item = &'a str>) {
    let mut list = circle.list.to_string();
    let line_break = if list.contains("\r\n") { "\r\n" } else { "\n" };
    for line in lines {
        match list.chars().next_back() {
            None => list.push_str(line),
            Some('\n') => list.extend([line, line_break]),
            Some(_) => list.extend([line_break, line]),
        }
    }
    circle.list = list.into();
}
