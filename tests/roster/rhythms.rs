//! Who is due, and who is on a week's list.

use inner_circle::roster::{Roster, Row};
use inner_circle::{CircleId, Due, Rhythm, Rhythms, monday_of};

use crate::settings;

/// 28 December 2026.
const MONDAY: i64 = 20_815;

fn rhythms() -> Rhythms {
    Rhythms::from_iter([(CircleId(0), Rhythm::Monthly), (CircleId(1), Rhythm::Weekly)])
}

/// A line's note is how many days before Monday the user was last in touch.
fn this_week(lists: &[&str]) -> Vec<String> {
    let last = |row: &Row| Some(MONDAY - row.first().note()?.parse::<i64>().unwrap());
    let roster = Roster::new(&settings(lists).circles);
    let week = rhythms().this_week(roster.rows(), MONDAY, last);
    week.into_iter().map(|row| row.person().name).collect()
}

#[test]
fn a_week_runs_from_monday_to_sunday() {
    assert_eq!([-1, 0, 6, 7].map(|day| monday_of(MONDAY + day) - MONDAY), [-7, 0, 0, 7]);
}

#[test]
fn someone_is_overdue_once_the_quickest_rhythm_of_their_circles_has_passed() {
    let roster = Roster::new(&settings(&["Ida\nBo", "Ida", "Cy"]).circles);
    let due = |last| Vec::from_iter(roster.rows().iter().map(|row| rhythms().due_after(row, last)));
    assert_eq!(due(Some(5)), [Some(Due::On(12)), Some(Due::On(35)), None]);
    assert_eq!(due(None), [Some(Due::NotYetInTouch), Some(Due::NotYetInTouch), None]);
    let overdue = [Due::On(11), Due::On(12), Due::NotYetInTouch].map(|due| due.is_overdue(12));
    assert_eq!(overdue, [true, false, false]);
}

#[test]
fn a_week_has_the_overdue_then_those_who_fall_due_and_then_the_not_yet_in_touch() {
    let reached: String = (0..15).map(|number| format!("\nReached No{number} # 1")).collect();
    let list = ["Zoe\nSunday # 24\nLater # 23\nAnn\nLong # 90\nJust # 31", &reached].concat();
    assert_eq!(this_week(&[&list]), ["Long", "Just", "Sunday", "Ann", "Zoe"]);
}

#[test]
fn each_circle_gets_its_share() {
    let crowd =
        |name, count| String::from_iter((0..count).map(|number| format!("{name} No{number}\n")));
    let week = this_week(&[&crowd("Monthly", 150), &crowd("Weekly", 4), &crowd("Never", 9)]);
    let count = |start| week.iter().filter(|name| name.starts_with(start)).count();
    assert_eq!(["Monthly", "Weekly", "Never"].map(count), [35, 4, 0]);
}
