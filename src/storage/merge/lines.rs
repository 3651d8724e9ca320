//! Lists as sets of lines that keep their order.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

pub(crate) fn is_blank(line: &str) -> bool {
    line.trim().is_empty()
}

/// The lines that are not blank, in order.
pub(crate) fn of(list: &str) -> impl Iterator<Item = &str> {
    list.split('\n').filter(|line| !is_blank(line))
}

pub(crate) fn set_of(list: &str) -> HashSet<&str> {
    of(list).collect()
}

/// The lines of both lists that `stay`. They stand as in `leader`, with its blank lines, and each
/// that only `other` has follows its neighbour there.
pub(crate) fn weave(leader: &str, other: &str, mut stays: impl FnMut(&str) -> bool) -> String {
    let lines: Vec<&str> = leader.split('\n').filter(|_| !leader.is_empty()).collect();
    let indexes: HashMap<&str, usize> = lines.iter().copied().zip(0..).collect();
    let (mut added, mut after_line) = (vec![Vec::new(); lines.len() + 1], 0);
    for line in of(other) {
        match indexes.get(line) {
            Some(neighbour) => after_line = neighbour + 1,
            None => added[after_line].extend(stays(line).then_some(line)),
        }
    }
    let mut woven = std::mem::take(&mut added[0]);
    for (line, after) in lines.into_iter().zip(&added[1..]) {
        woven.extend((is_blank(line) || stays(line)).then_some(line));
        woven.extend(after);
    }
    woven.join("\n")
}

/// `list` with only the lines that `stay`, and its blank ones.
pub(crate) fn retain(list: &str, stays: impl FnMut(&str) -> bool) -> Arc<str> {
    weave(list, "", stays).into()
}

/// The lines of `more` that `list` lacks.
pub(crate) fn missing<'a>(list: &'a str, more: &'a str) -> impl Iterator<Item = &'a str> {
    let known = set_of(list);
    of(more).filter(move |line| !known.contains(line))
}

/// `list`, and then the lines of `more` that it lacks.
pub(crate) fn append(list: &str, more: &str) -> Arc<str> {
    let mut longer = list.to_owned();
    for line in missing(list, more) {
        if !longer.is_empty() && !longer.ends_with('\n') {
            longer.push('\n');
        }
        longer.push_str(line);
    }
    longer.into()
}
