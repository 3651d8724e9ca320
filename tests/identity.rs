//! Two people stay two, and no one is made up.
#![allow(clippy::unwrap_used)]

use inner_circle::roster::Roster;
use inner_circle::{Circle, Index, Person};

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
