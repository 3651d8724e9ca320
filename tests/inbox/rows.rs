//! Which cards make a row, which of them one row, and what it says.

use inner_circle::journal::Journal;
use inner_circle::{CircleId, PostAddress, Reason};

use crate::reader::{DAY, HOUR, NOW, Reader, Seen, card, person, post};

#[test]
fn only_what_listed_people_wrote_is_to_answer() {
    let cases = [
        (Reason::Post, false, true),
        (Reason::Comment, false, true),
        (Reason::Inner, true, true),
        (Reason::Inner, false, false),
        (Reason::Like, true, false),
        (Reason::Repost, false, false),
    ];
    for (reason, is_about_her_job, expected) in cases {
        let (mut reader, mut seen) =
            (Reader::listing(&["Mira"]), post("activity", HOUR, "Stranger", ""));
        seen.card.header = vec![(person("Mira"), reason)];
        seen.details.job_changer = is_about_her_job.then(|| person("Mira"));
        reader.see(&seen);
        assert_eq!(reader.only_post().is_to_answer(NOW), expected, "{reason:?}");
    }
}

#[test]
fn an_advertisement_an_old_post_and_the_viewers_own_leave_no_trace() {
    let plain = card("1", "Mira", "Hello");
    for seen in [
        plain.with(|details| details.is_promoted = true),
        plain.with(|details| details.is_own = true).reacted(true),
        plain.with(|details| details.is_called_old = true),
        post("activity", 31 * DAY, "Mira", "Hello"),
    ] {
        let mut reader = Reader::listing(&["Mira"]);
        reader.see(&seen);
        assert!(reader.journal.is_empty(), "{:?}", seen.details);
    }
}

#[test]
fn an_old_post_is_listed_only_while_it_is_answered() {
    let (mut reader, seen) =
        (Reader::listing(&["Mira"]), post("activity", 90 * DAY, "Mira", "Hello"));
    reader.see(&seen.reacted(true));
    assert!(reader.only_post().done && reader.shows_done(&seen));
    reader.see(&seen.reacted(false));
    assert!(reader.posts().is_empty() && !reader.shows_done(&seen));
}

#[test]
fn a_post_that_turns_out_to_be_the_viewers_own_is_struck_out() {
    let (mut reader, seen) = (Reader::listing(&["Mira"]), card("1", "Mira", "Hello"));
    reader.see(&seen);
    reader.see(&seen.with(|details| details.is_own = true));
    assert_eq!(reader.posts(), []);
}

#[test]
fn a_post_keeps_its_row_when_another_card_advertises_it() {
    let (mut reader, seen) = (Reader::listing(&["Mira"]), post("activity", HOUR, "Mira", "Hello"));
    reader.see(&seen);
    reader.see(&seen.with(|details| (details.card_number, details.is_promoted) = (2, true)));
    assert!(reader.only_post().is_to_answer(NOW));
}

#[test]
fn a_post_stops_counting_when_it_is_thirty_days_old() {
    let mut reader = Reader::listing(&["Mira"]);
    reader.see(&post("activity", 29 * DAY, "Mira", "Hello"));
    assert_eq!([NOW, NOW + 2 * DAY].map(|now| reader.only_post().is_to_answer(now)), [true, false]);
}

#[test]
fn one_post_is_one_row_and_in_doubt_there_are_two() {
    let by = |kind, age| post(kind, age, "Mira", "Good morning, all");
    let bare = |key| card(key, "Mira", "Good  morning,\nall");
    let ahead = bare("b")
        .with(|all| all.address = PostAddress::find("urn:li:activity:9000000000000000000"));
    let cases: [(&str, Vec<Seen>, usize); 11] = [
        ("two kinds of id", vec![by("ugcPost", HOUR + 2), by("activity", HOUR)], 1),
        ("two kinds, and none", vec![bare("a"), by("ugcPost", HOUR + 2), by("activity", HOUR)], 1),
        ("an id from the future, and none", vec![ahead, bare("a")], 1),
        ("two keys", vec![bare("a"), bare("b")], 1),
        ("one kind", vec![by("activity", HOUR + 2), by("activity", HOUR)], 2),
        ("hours apart", vec![by("ugcPost", 3 * HOUR), by("activity", HOUR)], 2),
        (
            "either of two",
            vec![by("activity", HOUR), by("ugcPost", HOUR + 1), by("activity", HOUR + 2)],
            3,
        ),
        ("words used twice", vec![by("activity", DAY), by("activity", HOUR), bare("a")], 3),
        ("other words", vec![bare("a"), card("b", "Mira", "Good evening, all")], 2),
        ("another author", vec![bare("a"), card("b", "Owen", "Good morning, all")], 2),
        (
            "no words",
            vec![post("ugcPost", HOUR, "Mira", ""), post("activity", HOUR, "Mira", "")],
            2,
        ),
    ];
    for (case, cards, expected) in cases {
        let mut reader = Reader::listing(&["Mira\nOwen"]);
        cards.iter().for_each(|seen| reader.see(seen));
        assert_eq!(reader.posts().len(), expected, "{case}");
    }
}

#[test]
fn a_done_post_stays_done_under_its_other_id_even_without_excerpts() {
    let mut reader = Reader::listing(&["Mira"]);
    let [in_feed, on_its_page] =
        ["ugcPost", "activity"].map(|kind| post(kind, HOUR, "Mira", "Hello"));
    reader.see(&in_feed);
    let first = reader.only_post();
    reader.store(first.ticked(true, NOW));
    reader.see(&on_its_page);
    reader.journal.forget_excerpts();
    let post = reader.only_post();
    assert_eq!((&post.id, post.done, &post.excerpt), (&first.id, true, &None));
    assert!(!reader.stored_text().contains("Hello"));
}

#[test]
fn someone_in_two_circles_is_under_each() {
    let mut reader = Reader::listing(&["Mira", "Owen", "Mira"]);
    reader.see(&card("1", "Mira", "Hello"));
    assert_eq!(reader.only_post().deeds[0].circles, [CircleId(0), CircleId(2)]);
}

#[test]
fn the_words_of_a_post_go_with_the_person() {
    let mut reader = Reader::listing(&["Mira\nOwen"]);
    reader.see(
        &card("1", "Mira", "Hers").with(|details| details.watch_words = vec!["hiring".into()]),
    );
    assert_eq!(reader.only_post().watch_words, ["hiring"]);
    reader.see(&card("2", "Owen", "His"));
    reader.see(&card("3", "Stranger", "Unmarked"));
    reader.journal.forget_unlisted(&Reader::listing(&["Owen"]).classifier);
    let stored = reader.stored_text();
    assert_eq!(
        ["His", "Hers", "Unmarked"].map(|words| stored.contains(words)),
        [true, false, false]
    );
}

#[test]
fn the_sample_of_the_format_opens_whole() {
    let items =
        serde_json::from_str(include_str!("../fixtures/formats/1-journal-excerpts.json")).unwrap();
    let mut reader = Reader::listing(&["Mira Tolland\nOwen Brask"]);
    reader.store(Journal::of(&items, NOW));
    let described: Vec<String> = (reader.posts().iter())
        .map(|post| {
            let (words, lead) =
                (post.excerpt.as_ref().map(|one| (one.text(), one.is_cut())), &post.deeds[0]);
            let facts = (post.done, post.answer, post.is_opened, lead.is_job_change);
            format!("{} {words:?} {:?} {facts:?}", lead.who.name, post.watch_words)
        })
        .collect();
    let expected = [
        r#"Owen Brask None [] (false, None, false, true)"#,
        r#"Owen Brask Some(("נמל חדש", false)) [] (true, Some(ReactionToComment), false, false)"#,
        r#"Mira Tolland Some(("We are hiring <two> toolmakers", true)) ["hiring"] (true, Some(Comment), true, false)"#,
    ];
    assert_eq!(described, expected);
    assert_eq!(reader.journal.dropped(), 3);
    assert_eq!(reader.tab.viewer().unwrap().to_line(), "https://www.linkedin.com/in/vera-holm");
}
