//! Writes the files that [`import`](crate::import) reads back.

use std::collections::HashMap;

use serde_json::json;

use crate::import::looks_like_table;
use crate::own_files::{APP, PLAIN_LIST, cell, circle_labels};
use crate::people::{
    before_any_note, is_meant_for_someone, person_in, split_if_linked, split_note,
};
use crate::roster::{Roster, Row};
use crate::storage::FORMAT;
use crate::{Circle, Person, Profile, Settings, calendar};

/// The settings of the first release, as JSON. A [`Backup`](crate::Backup) has the later ones too.
pub fn backup(settings: &Settings) -> String {
    format!("{:#}\n", json!({ "app": APP, "format": FORMAT, "settings": settings }))
}

/// Everyone, as a table for a spreadsheet: name, link, circle and note. `unnamed` says what a circle
/// without a name is called, by its place from 0.
pub fn table(settings: &Settings, unnamed: impl Fn(usize) -> String) -> String {
    write_table(settings, unnamed, None)
}

/// As [`table`], with a column for the `last` day of contact.
#[doc(hidden)]
pub fn table_with_dates(
    settings: &Settings,
    unnamed: impl Fn(usize) -> String,
    last: impl Fn(&Row) -> Option<i64>,
) -> String {
    let (roster, mut days) = (Roster::new(&settings.circles), HashMap::new());
    for (row, day) in roster.rows().iter().filter_map(|row| Some((row, last(row)?))) {
        days.extend(row.lines().iter().map(|line| (line.text(), calendar::write(day))));
    }
    write_table(settings, unnamed, Some(&days))
}

/// `days` has the date for a line's text.
fn write_table(
    settings: &Settings,
    unnamed: impl Fn(usize) -> String,
    days: Option<&HashMap<&str, String>>,
) -> String {
    let last_heading = if days.is_some() { ",Last contacted" } else { "" };
    let mut table = format!("\u{feff}Name,LinkedIn URL,Circle,Note{last_heading}\r\n");
    for (circle, label) in settings.circles.iter().zip(circle_labels(settings, unnamed)) {
        for line in
            circle.list.lines().filter(|line| is_meant_for_someone(line)).flat_map(split_if_linked)
        {
            let (text, note) = split_note(&line);
            let person = person_in(text);
            let link = person.profile.as_ref().map(Profile::url).unwrap_or_default();
            let day = days.map(|days| days.get(&line[..]).map_or("", String::as_str));
            let cells =
                [&person.name, &link, &label, note.unwrap_or_default()].into_iter().chain(day);
            table += &cells.map(cell).collect::<Vec<_>>().join(",");
            table += "\r\n";
        }
    }
    table
}

/// A circle's names and links without its notes and headings, as lines to import or to paste.
pub fn shared(circle: &Circle) -> String {
    let people = circle
        .list
        .lines()
        .map(before_any_note)
        .flat_map(split_if_linked)
        .map(|line| Person::from_line(&line))
        .filter(|person| *person != Person::default());
    // A sign in front does not count in a name, and a spreadsheet would run it.
    let line = |person: Person| {
        person.to_line().trim_start_matches(['=', '+', '-', '@', '\'', ' ']).to_owned() + "\n"
    };
    let lines: String = people.map(line).collect();
    if looks_like_table(&lines) { format!("{PLAIN_LIST}\n{lines}") } else { lines }
}

/// The table of the first releases: name with note, link, and the circle's name if it has one.
pub fn csv(settings: &Settings) -> String {
    // Without the byte-order mark Excel takes UTF-8 for a legacy encoding.
    let mut table = String::from("\u{feff}Name,LinkedIn URL,Circle\r\n");
    for circle in &settings.circles {
        for person in circle.list.lines().filter(|line| is_meant_for_someone(line)).map(person_in) {
            let link = person.profile.as_ref().map(Profile::url).unwrap_or_default();
            table += &[&person.name, &link, circle.name.trim()].map(cell).join(",");
            table += "\r\n";
        }
    }
    table
}
