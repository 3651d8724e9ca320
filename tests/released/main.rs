//! Code that was written against an earlier release still compiles, and does the same.
#![allow(clippy::unwrap_used)]
#![expect(deprecated, reason = "these are the tests of the old names")]

mod journal;
#[allow(dead_code, reason = "the storage tests use the rest of it")]
#[path = "../storage/model.rs"]
mod model;
mod saver;

use inner_circle::journal::{Deed, Journal, Post, Search};
use inner_circle::roster::Roster;
use inner_circle::storage::{Extras, Items, Pace, Snapshot, Standing};
use inner_circle::{Circle, History, Look, Rhythm, Rhythms, Settings, import};

#[test]
fn the_limits_keep_their_earlier_names() {
    let settings = [Settings::MOST_CIRCLES, Settings::MOST_PEOPLE, Settings::MOST_BYTES];
    assert_eq!(settings, [20, 50_000, 5_000_000]);
    let journal = [Journal::MOST_ENTRIES, Journal::MOST_BYTES, Search::MOST_IDS];
    assert_eq!(journal, [Journal::MAX_ENTRIES, Journal::MAX_BYTES, Search::MAX_IDS]);
    assert_eq!([History::MOST_MARKED, import::MOST_BYTES], [500, 25_000_000]);
}

#[test]
fn renamed_types_and_methods_keep_their_earlier_names() {
    use Standing::*;
    let snapshot = Snapshot::of(&Items::new(), &Items::new());
    let is_in_sync = match snapshot.standing() {
        Synced => true,
        Unsent | TooLarge | Arriving | Newer => false,
    };
    assert!(is_in_sync && !snapshot.is_lacking());
    assert_eq!(snapshot.extras(), Extras::default());
    assert_eq!(Pace::default().wait(0.0), 0.0);
    let _: fn(&Post) -> &[Deed] = |post| &post.deeds;
}

#[test]
fn the_first_badge_has_the_originals_look() {
    assert_eq!(Look::default().values(), ["#ff0000", "rgba(255, 0, 0, 0.25)", "#000000"]);
}

#[test]
fn someone_is_due_in_seconds_and_without_an_answer_from_the_start() {
    let circle = Circle { list: "Ida".into(), ..Circle::default() };
    let (rhythms, roster) =
        (Rhythms::from_iter([(circle.id, Rhythm::Weekly)]), Roster::new(&[circle]));
    let due = [Some(5), None].map(|last| rhythms.due(&roster.rows()[0], last));
    assert_eq!(due, [Some(5 + 7 * 86_400), Some(0)]);
}
