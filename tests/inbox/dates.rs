//! Dates that are set, imported and undone.

use inner_circle::journal::DateKind::{Contact, Set};
use inner_circle::journal::{DateKind, Dated, Dates, Journal};
use inner_circle::roster::Line;
use inner_circle::storage::Current;
use inner_circle::{Backup, CircleId, Comment, Settings};

use crate::reader::{DAY, HOUR, NOW, Reader, comment, person, post};

/// Noted so many days ago, with a date so many days ago.
fn note(noted: u32, kind: DateKind, date: Option<u32>) -> Dated {
    Dated { noted: NOW - noted * DAY, kind, date: date.map_or(0, |days| NOW - days * DAY) }
}

fn answer(days: u32) -> Dated {
    note(days, Contact, Some(days))
}

#[test]
fn the_last_date_is_the_latest_since_one_was_set_by_hand() {
    let (set, cleared) = (note(20, Set, Some(90)), note(20, Set, None));
    #[rustfmt::skip]
    let cases = [
        ("answers", vec![answer(30), answer(40)], Some(30)),
        ("set back", vec![answer(30), set], Some(90)),
        ("cleared", vec![answer(30), cleared], None),
        ("answered since", vec![answer(30), set, answer(10)], Some(10)),
        ("set twice", vec![note(25, Set, Some(26)), set], Some(90)),
        ("an older import", vec![answer(30), note(1, Contact, Some(50))], Some(30)),
        ("a newer import", vec![answer(30), set, note(1, Contact, Some(50))], Some(50)),
        ("undone", vec![answer(30), note(0, Set, Some(90)), note(0, Set, Some(90)).undone()], Some(30)),
    ];
    for (case, mut notes, expected) in cases {
        for _ in 0..2 {
            notes.reverse();
            let mut reader = Reader::listing(&["Mira"]);
            notes.iter().for_each(|&one| reader.store(Journal::of_dates([(person("Mira"), one)])));
            let last = reader.activities(NOW, |one| one.last_answered);
            assert_eq!(last, [expected.map(|days| NOW - days * DAY)], "{case}");
        }
    }
}

#[test]
fn what_is_outdated_stays_for_the_week_and_then_goes() {
    let dates = Dates::from_iter([answer(60), answer(40), answer(2)]);
    assert_eq!(Vec::from_iter(dates.needed(NOW)), [answer(40), answer(2)]);
    assert_eq!(dates.last_before(NOW - 3 * DAY), Some(NOW - 40 * DAY));
    assert_eq!(Vec::from_iter(dates.needed(NOW + 7 * DAY)), [answer(2)]);
}

#[test]
fn two_changes_in_one_second_keep_their_order_and_a_backup_can_be_restored_twice() {
    let first = Dates::default().next(Set, Some(NOW - DAY), NOW);
    let second = Dates::from_iter([first]).next(Set, Some(NOW - 9 * DAY), NOW);
    assert_eq!(Dates::from_iter([second, first]).last(), Some(NOW - 9 * DAY));

    let undone = [answer(5), answer(5).undone()];
    let again = Dates::from_iter(undone).restoring(answer(5));
    assert_eq!(Dates::from_iter(undone.into_iter().chain([again])).last(), Some(NOW - 5 * DAY));
}

#[test]
fn an_answer_that_a_page_shows_again_does_not_undo_a_date_set_by_hand() {
    let (mut reader, seen) = (Reader::listing(&["Mira"]), post("activity", HOUR, "Mira", "Kilns"));
    reader.store(Journal::of_dates([(person("Mira"), note(0, Set, Some(90)))]));
    reader.see(&seen.reacted(true));
    assert_eq!(reader.activities(NOW, |one| one.last_answered), [Some(NOW - 90 * DAY)]);
}

#[test]
fn a_corrected_name_or_an_added_link_keeps_the_dates_the_posts_and_their_ticks() {
    for text in ["Mira Berg", "Mira Tolland /in/mira", "/in/mira"] {
        let mut reader = Reader::listing(&["Mira Tolland # potter\nOwen Brask"]);
        reader.see(&post("activity", HOUR, "Mira Tolland", "Kilns"));
        reader.see(
            &post("activity", DAY, "Pat Quill", "Quays")
                .showing(&[Comment { id: None, ..comment("Mira Tolland", HOUR) }]),
        );
        reader.store(reader.posts()[1].ticked(true, NOW));
        reader.store(Journal::of_dates([(person("Mira Tolland"), answer(5))]));

        let mut settings = Settings::default();
        settings.circles[0] = reader.classifier.circles()[0].0.clone();
        let (row, new) = (reader.roster().rows()[0].clone(), Line::new(CircleId(0), text).unwrap());
        let (old, added) = reader.journal.correction(&reader.classifier, &row, &new);
        settings.set_person(row.lines(), &new);
        reader.classifier.update(&settings.circles);
        reader.journal.subtract(&old);
        reader.store(added);

        assert_eq!(*settings.circles[0].list, format!("{text} # potter\nOwen Brask"));
        assert_eq!(
            Vec::from_iter(reader.posts().iter().map(|post| post.done)),
            [false, true],
            "{text}"
        );
        assert_eq!(reader.activities(NOW, |one| one.last_answered), [Some(NOW - 5 * DAY), None]);
    }
}

#[test]
fn a_backup_carries_a_date_set_by_hand_and_its_restoring_is_undone_and_done_again() {
    let saved =
        Journal::of_dates([answer(30), note(20, Set, Some(90))].map(|one| (person("Mira"), one)));
    let text = Backup::with_journal(Current::default(), saved).to_json();
    let backup = Backup::read(text.as_bytes(), None).unwrap().whole_journal();

    let mut reader = Reader::listing(&["Mira"]);
    reader.store(Journal::of_dates([(person("Mira"), answer(40))]));
    for _ in 0..2 {
        let restoring = reader.journal.restoring(backup.clone());
        for (batch, days) in [(restoring.added, 90), (restoring.put_back, 40)] {
            reader.store(batch);
            reader.journal = reader.journal.at(NOW);
            assert_eq!(reader.activities(NOW, |one| one.last_answered), [Some(NOW - days * DAY)]);
        }
    }
}
