//! Two people stay two, and no one is made up.
#![allow(clippy::unwrap_used)]

use inner_circle::import::{self, Contents, Plan, Source};
use inner_circle::roster::Roster;
use inner_circle::{Circle, CircleId, Index, Person, Settings};

fn short(lines: &str) -> String {
    lines.replace("https://www.linkedin.com", "").replace('\n', "|")
}

/// The list after importing `file` into it. `|` stands for a line break.
fn imported(list: &str, file: &str) -> String {
    let circles = vec![Circle { list: list.into(), ..Circle::default() }];
    let (mut settings, file) =
        (Settings { circles, ..Settings::default() }, file.replace('|', "\n"));
    let source = Source::read(file.as_bytes(), None).unwrap();
    let plan =
        Plan::new(&source.entries(source.columns()).unwrap(), &settings, CircleId(0), |_| {
            String::new()
        });
    plan.apply(&mut settings, &plan.suggestion(), |_| Circle::default());
    short(&settings.circles[0].list)
}

/// The kind of case, a file, and the people in it.
#[rustfmt::skip]
const FILES: &[[&str; 3]] = &[
    ["generations", "First Name,Last Name|Tom,Hale Sr.|Tom,Hale Jr.|Tom,Hale III", "Tom Hale Sr.|Tom Hale Jr.|Tom Hale III"],
    ["in a column", "First Name,Last Name,Suffix|Tom,Hale,Sr.|Tom,Hale,\"Jr., PhD\"|Ida,Rusk,MD", "Tom Hale Sr.|Tom Hale Jr.|Ida Rusk"],
    ["in a vCard", "BEGIN:VCARD|N:Hale;Tom;;;Sr.|END:VCARD|BEGIN:VCARD|FN:Tom Hale Jr.|N:Hale;Tom;;;Jr.|END:VCARD", "Tom Hale Sr.|Tom Hale Jr."],
    ["a colleague's link", "Name,URL,LinkedIn found|Ida Rusk,/in/ida,/in/ida|Bo Dahl,example.org,/in/ida|Cy Roy,,/in/cy", "Ida Rusk /in/ida|Bo Dahl|Cy Roy /in/cy"],
    ["its column and its row first", "Name,LinkedIn found,URL|Bo Rusk,/in/ida,|Ida Rusk,/in/ida,/in/ida", "Bo Rusk|Ida Rusk /in/ida"],
    ["one link for two others", "Name,URL,LinkedIn|Ida Rusk,/in/ida,|Bo Dahl,,/in/boss|Cy Roy,,/in/boss", "Ida Rusk /in/ida|Bo Dahl|Cy Roy"],
    ["fillers", "First Name,Last Name|a@example.org,K|b@example.org,[Not Provided]|c@example.org,Rusk|d@example.org,Bo Dahl", "Bo Dahl"],
    ["with a link or a whole name", "First Name,Last Name,Full Name,URL|a@example.org,K,a@example.org K,/in/a|b@example.org,-,Bo Dahl,", "/in/a|Bo Dahl"],
    ["a filler in a vCard", "BEGIN:VCARD|N:unknown;a@example.org|END:VCARD|BEGIN:VCARD|FN:Bo Dahl|END:VCARD", "Bo Dahl"],
    ["a letter alone", "First Name,Last Name|,K|Bo,Dahl", "Bo Dahl"],
];

#[test]
fn a_file_gives_each_of_its_people_and_no_other() {
    for [case, file, expected] in FILES {
        assert_eq!(imported("", file), *expected, "{case}");
        let contents = import::read(file.replace('|', "\n").as_bytes(), None).unwrap().contents;
        let Contents::People(found) = contents else { panic!("{case}") };
        let lines = Vec::from_iter(found.contacts.iter().map(|one| one.person.to_line()));
        assert_eq!(short(&lines.join("\n")), *expected, "{case}");
    }
}

#[test]
fn a_link_from_a_second_column_does_not_make_someone_their_listed_colleague() {
    let file = "Name,URL,LinkedIn,Note|Cy Roy,/in/cy,,|Bo Dahl,,/in/ida,buys steel";
    assert_eq!(
        imported("Ida Rusk /in/ida", file),
        "Ida Rusk /in/ida|Cy Roy /in/cy|Bo Dahl # buys steel"
    );
}

#[test]
fn generations_that_differ_are_different_people_and_a_line_without_one_matches_each() {
    let list = "Sam Reed Sr.\nSam Reed, Jr.\nSam Reed II\nSam Reed";
    for (shown, lines) in [
        ("Sam Reed Jr", &[2, 4][..]),
        ("Sam K. Reed, Jr., PhD", &[2, 4]),
        ("Sam Reed Snr MBA", &[1, 4]),
        ("Sam Reed III", &[4]),
        ("Sam Reed", &[1, 2, 3, 4]),
        ("Sam Reed, Sr. Engineer", &[1, 2, 3, 4]),
        ("Sam Reed | Analyst II", &[1, 2, 3, 4]),
        ("Sr. Sam Reed", &[1, 2, 3, 4]),
    ] {
        assert_eq!(Index::new(list).lines_for(&Person::new(shown, None)), lines, "{shown}");
    }
    let circles =
        [list, "sam reed JR"].map(|list| Circle { list: list.into(), ..Circle::default() });
    assert_eq!(Roster::new(&circles).rows().len(), 4);
}

#[test]
fn a_single_letter_marks_no_one() {
    let index = Index::new("A\nb.\nÉ\n李\nX /company/x");
    for (name, link, lines) in [
        ("Ben A. Birch", None, &[][..]),
        ("Ann É. B.", None, &[]),
        ("李", None, &[4]),
        ("X", Some("/company/x"), &[5]),
    ] {
        assert_eq!(index.lines_for(&Person::new(name, link)), lines, "{name}");
    }
}
