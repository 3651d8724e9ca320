//! Which lines list someone whom a page shows.

use inner_circle::roster::{Line, Roster, Row};
use inner_circle::{Circle, Classifier, Index, Person};

/// Every line that matches `person`, in circles that are off too.
pub fn lines_for(classifier: &Classifier, person: &Person) -> Vec<Line> {
    let in_circle = |(circle, index): &(Circle, Index)| {
        let texts =
            index.lines_for(person).into_iter().filter_map(|at| circle.list.lines().nth(at - 1));
        texts.filter_map(|text| Line::new(circle.id, text)).collect::<Vec<_>>()
    };
    classifier.circles().iter().flat_map(in_circle).collect()
}

/// How the lists have someone.
#[derive(Clone, PartialEq, Eq)]
pub enum Listing {
    No,
    /// These lines are theirs.
    As(Row),
    /// Each of these lines has their name, and may be meant for someone else.
    Namesakes(Vec<Line>),
}

impl Listing {
    /// A line with their link is theirs. Lines with only their name are one person, as in the People
    /// view, unless their notes differ. `chosen` is the line that the user has picked among namesakes.
    pub fn of(classifier: &Classifier, person: &Person, chosen: Option<&Line>) -> Self {
        let mut lines = lines_for(classifier, person);
        let has_their_link = |line: &Line| {
            let links = line.person().profile.as_ref().zip(person.profile.as_ref());
            links.is_some_and(|(listed, shown)| listed.is_same(shown) == Some(true))
        };
        let is_chosen = |line: &Line| chosen.is_some_and(|own| own.person() == line.person());
        let is_sure = lines.iter().any(has_their_link);
        if is_sure {
            lines.retain(has_their_link);
        } else if lines.iter().any(is_chosen) {
            lines.retain(is_chosen);
        }
        let mut notes: Vec<&str> = lines.iter().filter_map(Line::note).collect();
        notes.dedup();
        let alone = |line: &Line| Circle {
            id: line.circle(),
            list: line.text().into(),
            ..Circle::default()
        };
        match Roster::new(&lines.iter().map(alone).collect::<Vec<_>>()).rows() {
            [] => Self::No,
            [row] if row.profile().is_some() || notes.len() <= 1 => Self::As(row.clone()),
            [row, ..] if is_sure => Self::As(row.clone()),
            _ => Self::Namesakes(lines),
        }
    }

    pub fn row(&self) -> Option<Row> {
        if let Self::As(row) = self { Some(row.clone()) } else { None }
    }
}

/// The line of `row` whose note is shown and edited.
pub fn noted_line(row: &Row) -> &Line {
    row.lines().iter().find(|line| line.note().is_some()).unwrap_or(row.first())
}

/// What a notice calls `lines`. A line can match more people than one, so it is their names as typed.
pub fn names_on(lines: &[Line]) -> String {
    let name = |line: &Line| match &line.person().name[..] {
        "" => line.person().profile.as_ref().map(short_link).unwrap_or_default(),
        name => name.to_owned(),
    };
    let mut names: Vec<String> = lines.iter().map(name).collect();
    names.dedup();
    names.join("; ")
}

/// A link as it is read, without what all have in common.
pub fn short_link(profile: &inner_circle::Profile) -> String {
    let link = profile.url().replacen("https://www.", "", 1);
    js_sys::decode_uri(&link).map_or(link, String::from)
}
