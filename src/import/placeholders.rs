//! Takes off the links that a tool has filled in for people whose own it lacks.

use std::collections::HashMap;

use super::file_row::FileRow;
use crate::{Profile, fold};

/// What programs write for nothing, behind `/in/`. The last is what is left of `n/a`.
const NOTHING: [&str; 8] = ["unknown", "undefined", "null", "none", "nan", "na", "n-a", "n"];
/// One other name under a link is someone who was renamed. This many make it no one's.
const STRANGERS: usize = 2;

pub(super) fn remove(rows: &mut [FileRow]) {
    let links: Vec<_> =
        rows.iter().map(|row| row.contact.person.profile.as_ref().map(Profile::url)).collect();
    // By link, its first name and those after it that have no word of that.
    let mut names: HashMap<&str, (&str, Vec<&str>)> = HashMap::new();
    for (link, row) in links.iter().zip(&*rows) {
        let name = &row.contact.person.name[..];
        let Some(link) = link.as_ref().filter(|_| !name.is_empty()) else { continue };
        let (first, others) = names.entry(link).or_insert((name, Vec::new()));
        if *first != name
            && others.len() < STRANGERS
            && !others.contains(&name)
            && !share_word(first, name)
        {
            others.push(name);
        }
    }
    let is_placeholder = |link: &String| {
        link.split_once("/in/").is_some_and(|(_, handle)| NOTHING.contains(&handle))
            || names.get(&link[..]).is_some_and(|(_, others)| others.len() == STRANGERS)
    };
    let verdicts: Vec<bool> =
        links.iter().map(|link| link.as_ref().is_some_and(is_placeholder)).collect();
    for (row, is_placeholder) in rows.iter_mut().zip(verdicts) {
        row.contact.person.profile.take_if(|_| is_placeholder);
    }
}

fn share_word(one: &str, other: &str) -> bool {
    let other = fold(other);
    fold(one).split(' ').any(|word| other.split(' ').any(|own| own == word))
}
