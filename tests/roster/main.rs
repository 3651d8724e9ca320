//! The lists as rows of people, and the edits of a row.
#![allow(clippy::unwrap_used)]

mod edits;
mod rhythms;

use inner_circle::roster::{Line, Roster, Row, Search};
use inner_circle::{Circle, CircleId, Settings};

fn settings(lists: &[&str]) -> Settings {
    let circle = |(list, id): (&&str, u32)| Circle {
        id: CircleId(id),
        list: (*list).into(),
        ..Circle::default()
    };
    Settings { circles: lists.iter().zip(0..).map(circle).collect(), ..Settings::default() }
}

fn texts(row: &Row) -> String {
    row.lines().iter().map(Line::text).collect::<Vec<_>>().join("|")
}

#[test]
fn someone_listed_twice_is_one_row_and_namesakes_are_not() {
    #[rustfmt::skip]
    let cases: &[(&str, &[&str], &[&str])] = &[
        ("no one", &["# Oslo\n\n--- A ---\nexample.com/x\n🌱"], &[]),
        ("one name", &["Ida Rusk\nBo Dahl", "dr. ida rusk # x"], &["Ida Rusk|dr. ida rusk # x", "Bo Dahl"]),
        ("one link", &["Ida Rusk /in/ida", "Ida Voss /in/IDA/"], &["Ida Rusk /in/ida|Ida Voss /in/IDA/"]),
        ("a name and its link", &["Ida Rusk\nIda Rusk /in/ida"], &["Ida Rusk|Ida Rusk /in/ida"]),
        ("namesakes", &["Ida Rusk\nIda Rusk /in/a\nIda Rusk /in/b"], &["Ida Rusk", "Ida Rusk /in/a", "Ida Rusk /in/b"]),
        ("a wider line", &["Rusk\nIda Rusk"], &["Rusk", "Ida Rusk"]),
        ("a member and a company", &["/in/kiln\n/company/kiln"], &["/in/kiln", "/company/kiln"]),
    ];
    for (case, lists, expected) in cases {
        let roster = Roster::new(&settings(lists).circles);
        assert_eq!(roster.rows().iter().map(texts).collect::<Vec<_>>(), *expected, "{case}");
    }
}

#[test]
fn a_search_covers_names_links_and_notes() {
    let list = "Zoë Lin # C++ ★\nIda Rusk https://www.linkedin.com/in/the-p%C3%B6tter";
    let roster = Roster::new(&settings(&[list]).circles);
    for (typed, expected) in [
        ("", [true, true]),
        ("lin ZOE", [true, false]),
        ("lin", [true, false]),
        ("★", [true, false]),
        ("potter", [false, true]),
        ("de.linkedin.com/in/the-pötter/?x=1", [false, true]),
        ("in/the-p", [false, true]),
    ] {
        let found = [0, 1].map(|row| Search::new(typed).finds(&roster.rows()[row], None));
        assert_eq!(found, expected, "{typed}");
    }
}

#[test]
fn a_search_knows_the_spellings_that_marks_do() {
    let roster = Roster::new(&settings(&["Jörg Müller\nAnn Mueller\nBo Dahl # Århus"]).circles);
    for (typed, expected) in [
        ("mueller", [true, true, false]),
        ("MÜLLER", [true, true, false]),
        ("joerg muller", [true, false, false]),
        ("aarhus", [false, false, true]),
    ] {
        let (search, rows) = (Search::new(typed), roster.rows());
        assert_eq!([0, 1, 2].map(|row| search.finds(&rows[row], None)), expected, "{typed}");
        assert_eq!([0, 1, 2].map(|row| search.finds_text(rows[row].first().text())), expected);
    }
}
