//! Each person's latest post, and when they were last answered.

use inner_circle::journal::Journal;
use inner_circle::{Person, Reason};

use crate::reader::{DAY, HOUR, NOW, Reader, Seen, card, person, post};

const YEAR: u32 = 365 * DAY;

/// How long before `NOW` each row was last answered.
fn answered(reader: &Reader, now: u32) -> Vec<Option<u32>> {
    reader.activities(now, |one| one.last_answered.map(|time| NOW.saturating_sub(time)))
}

fn with_comment_by(name: &str, mut seen: Seen) -> Seen {
    seen.card.commenters.push(person(name));
    seen
}

#[test]
fn only_an_answer_to_the_person_counts() {
    let own = with_comment_by("Ida", post("activity", HOUR, "Mira", "Kilns")).reacted(false);
    let old = post("activity", YEAR, "Mira", "Kilns").reacted(false);
    let strangers = with_comment_by("Ida", post("activity", HOUR, "Pat", "Quays")).reacted(false);
    let undated = card("key", "Mira", "Kilns").with(|details| details.is_called_old = true);
    let commented = |seen: &Seen| seen.with(|details| details.has_own_comment = true);
    let to_ida =
        |is_given| own.with(|details| details.comment_reactions = vec![("Ida".into(), is_given)]);
    #[rustfmt::skip]
    let cases = [
        ("a reaction", vec![own.clone(), own.reacted(true)], [Some(0), None]),
        ("a comment", vec![own.clone(), commented(&own)], [Some(0), None]),
        ("a reaction taken back", vec![own.clone(), own.reacted(true), own.clone()], [None, None]),
        ("a reaction to a comment", vec![to_ida(false), to_ida(true)], [None, Some(0)]),
        ("a reaction to a stranger", vec![strangers.clone(), strangers.reacted(true)], [None, None]),
        ("a reply under a stranger's post", vec![strangers.clone(), commented(&strangers)], [None, Some(0)]),
        ("a new reaction to an old post", vec![old.clone(), old.reacted(true)], [Some(0), None]),
        ("a reaction that was there", vec![old.reacted(true)], [Some(YEAR), None]),
        ("the same, of unknown age", vec![undated.reacted(true)], [None, None]),
    ];
    for (case, cards, expected) in cases {
        let mut reader = Reader::listing(&["Mira\nIda"]);
        cards.iter().for_each(|seen| reader.see(seen));
        assert_eq!(answered(&reader, NOW), expected, "{case}");
    }
}

#[test]
fn a_tick_is_no_answer() {
    let (mut reader, seen) = (Reader::listing(&["Mira"]), post("activity", HOUR, "Mira", "Kilns"));
    reader.see(&seen);
    reader.toggle(&seen);
    assert_eq!((reader.only_post().done, answered(&reader, NOW)), (true, vec![None]));
}

#[test]
fn contact_with_one_namesake_is_none_with_the_others() {
    let mut reader = Reader::listing(&["Ida Rusk\nIda Rusk /in/a\nIda Rusk /in/b"]);
    reader.store(Journal::of_answers([(&person("Ida Rusk"), NOW - DAY)]));
    assert_eq!(answered(&reader, NOW), [Some(DAY), None, None]);
}

#[test]
fn an_answer_counts_for_the_one_line_that_fits_best() {
    let (yes, no) = (Some(HOUR), None);
    #[rustfmt::skip]
    let cases = [
        (["Maria Garcia", "Maria Garcia Lopez"], "Maria Garcia Lopez, PhD", [no, yes]),
        (["Maria Garcia", "Maria Garcia Lopez"], "Maria Garcia", [yes, no]),
        (["Maria Lopez", "Maria Garcia Lopez"], "Dr. Maria Lopez", [yes, no]),
        (["Owen Brask", "Owen K. Brask"], "Dr. Owen K. Brask", [no, yes]),
        (["Rusk", "Ida Rusk"], "Ida Rusk 🌱", [no, yes]),
        (["Maria Garcia", "Owen Brask"], "Maria Garcia Lopez", [yes, no]),
        (["Ida Rusk /in/a", "Ida Rusk /in/b"], "Ida Rusk", [no, no]),
    ];
    for (lists, author, expected) in cases {
        let mut reader = Reader::listing(&lists);
        reader.see(&post("activity", HOUR, author, "Kilns").reacted(true));
        assert_eq!(answered(&reader, NOW), expected, "{author} in {lists:?}");
    }
}

#[test]
fn the_latest_post_goes_by_its_own_time() {
    let mut reader = Reader::listing(&["Mira\nIda\nOwen"]);
    for Seen { card, details, .. } in
        [YEAR, 2 * YEAR].map(|age| post("activity", age, "Mira", "Old"))
    {
        reader.tab.note_old_post(NOW, &card, &details, &reader.classifier);
    }
    reader.see(&with_comment_by("Ida", post("activity", HOUR, "Owen", "New")));
    reader.see(&post("activity", DAY, "Owen", "Seen last"));
    reader.see(&card("key", "Owen", "Of unknown age"));
    let latest = reader.activities(NOW, |one| {
        let shown = one.latest_post.into_iter().chain(one.latest_other);
        shown.map(|post| (post.reason, NOW - post.time)).collect::<Vec<_>>()
    });
    assert_eq!(latest, [[(Reason::Post, YEAR)], [(Reason::Comment, HOUR)], [(Reason::Post, HOUR)]]);
    assert!(!reader.stored_text().contains("Old"));
    assert_eq!(reader.journal.at(NOW + 31 * DAY), Journal::default());
}

#[test]
fn a_line_with_only_a_link_gets_the_name_that_a_page_showed() {
    let mut reader = Reader::listing(&["/in/mira"]);
    let mut seen = post("activity", HOUR, "", "Kilns");
    seen.card.author = Some(Person::new("Mira Tolland", Some("/in/mira")));
    reader.see(&seen);
    assert_eq!(
        reader.activities(NOW, |one| one.shown_name.map(str::to_owned)),
        [Some("Mira Tolland".into())]
    );
}
