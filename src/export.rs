//! Writes the files that [`import`](crate::import) reads back.

use serde_json::json;

use crate::import::looks_like_table;
use crate::own_files::{APP, PLAIN_LIST, cell, circle_labels};
use crate::people::{is_meant_for_someone, person_in, split_if_linked, split_note};
use crate::storage::FORMAT;
use crate::{Circle, Person, Profile, Settings};

/// The settings of the first release, as JSON. A [`Backup`](crate::Backup) has the later ones too.
pub fn backup(settings: &Settings) -> String {
    format!("{:#}\n", json!({ "app": APP, "format": FORMAT, "settings": settings }))
}

/// Everyone, as a table for a spreadsheet: name, link, circle and note. `unnamed` says what a circle
/// without a name is called, by its place from 0.
pub fn table(settings: &Settings, unnamed: impl Fn(usize) -> String) -> String {
    let mut table = String::from("\u{feff}Name,LinkedIn URL,Circle,Note\r\n");
    for (circle, label) in settings.circles.iter().zip(circle_labels(settings, unnamed)) {
        for line in
            circle.list.lines().filter(|line| is_meant_for_someone(line)).flat_map(split_if_linked)
        {
            let (text, note) = split_note(&line);
            let person = person_in(text);
            let link = person.profile.as_ref().map(Profile::url).unwrap_or_default();
            table += &[&person.name, &link, &label, note.unwrap_or_default()].map(cell).join(",");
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
