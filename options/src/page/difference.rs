//! Says how the people of two versions of the settings differ.

use std::collections::HashSet;

use inner_circle::roster::{Roster, Row};
use inner_circle::{Circle, CircleId, Person, Settings};

use crate::text::{fill, number, t};

/// How many people are named for each kind of change.
const MAX_NAMED: usize = 3;

/// Who would come, go, change or move if `then` took the place of `now`, if anyone.
pub fn people_change(then: &Settings, now: &Settings) -> Option<String> {
    let (mut added, mut removed, mut changed) = (beyond(then, now), beyond(now, then), Vec::new());
    // Reading lines takes a while, and only a line on each side can be one person.
    let sides = [(0, &added), (1, &removed)].map(|(id, lines)| Circle {
        id: CircleId(id),
        list: lines.join("\n").into(),
        ..Circle::default()
    });
    let roster = if added.is_empty() || removed.is_empty() {
        Roster::default()
    } else {
        Roster::new(&sides)
    };
    let mut paired = HashSet::new();
    for row in roster.rows().iter().filter(|row: &&Row| sides.iter().all(|side| row.is_in(side.id)))
    {
        paired.extend(row.lines().iter().map(|line| line.text()));
        changed.push(row.first().text());
    }
    added.retain(|line| !paired.contains(line));
    removed.retain(|line| !paired.contains(line));
    let said = [
        named(&added).map(|(count, names)| fill("point_adds", &[&count, &names])),
        named(&removed).map(|(count, names)| fill("point_removes", &[&count, &names])),
        named(&changed).map(|(count, names)| fill("point_changes", &[&count, &names])),
        has_moves(then, now).then(|| t("point_other_circles")),
    ];
    Some(Vec::from_iter(said.into_iter().flatten()).join(" · ")).filter(|text| !text.is_empty())
}

/// Whether a line that both have is in other circles.
fn has_moves(then: &Settings, now: &Settings) -> bool {
    let [here, there] = [then, now].map(|settings| HashSet::<&str>::from_iter(lines(settings)));
    let [then, now] = [then, now].map(memberships);
    then.symmetric_difference(&now).any(|(_, line)| here.contains(line) && there.contains(line))
}

/// Each line, with the circle that has it.
fn memberships(settings: &Settings) -> HashSet<(CircleId, &str)> {
    let circles = settings.circles.iter();
    circles.flat_map(|circle| circle.list.lines().map(|line| (circle.id, line.trim()))).collect()
}

pub fn lines(settings: &Settings) -> impl Iterator<Item = &str> {
    settings.lists().flat_map(str::lines).map(str::trim).filter(|line| !line.is_empty())
}

/// The lines that `these` have and `those` lack.
fn beyond<'a>(these: &'a Settings, those: &'a Settings) -> Vec<&'a str> {
    let mut known: HashSet<&str> = lines(those).collect();
    lines(these).filter(|line| known.insert(line)).collect()
}

/// How many `lines` there are, if any, and the first names on them.
fn named(lines: &[&str]) -> Option<(String, String)> {
    let name = |line: &&str| {
        let person = Person::from_line(line);
        if person.name.is_empty() { person.to_line() } else { person.name }
    };
    let mut names: Vec<String> = lines.iter().take(MAX_NAMED).map(name).collect();
    names.extend((lines.len() > MAX_NAMED).then(|| "…".to_owned()));
    (!lines.is_empty()).then(|| (number(lines.len()), names.join(", ")))
}
