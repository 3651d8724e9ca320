//! When a post is done.

use inner_circle::journal::Answer;

use crate::reader::{HOUR, NOW, Reader, Seen, card, person, post};

fn with_a_post() -> (Reader, Seen) {
    let (mut reader, seen) =
        (Reader::listing(&["Mira\nOwen\nIda"]), post("activity", HOUR, "Mira", "Hello"));
    reader.see(&seen.reacted(false));
    (reader, seen)
}

/// Whether the page and the tab call the post done, which they have to agree on.
fn is_done(reader: &Reader, seen: &Seen) -> bool {
    assert_eq!(reader.only_post().done, reader.shows_done(seen));
    reader.shows_done(seen)
}

#[test]
fn a_reaction_or_a_comment_answers_and_the_row_says_which() {
    let (mut reader, seen) = with_a_post();
    assert!(reader.only_post().is_to_answer(NOW));
    reader.note(&seen.reacted(true));
    assert!(
        reader.shows_done(&seen) && reader.tab.has_ticks(),
        "the tab does not wait for storage"
    );
    reader.hand_over();
    assert_eq!(reader.only_post().answer, Some(Answer::Reaction));
    reader.see(&seen.with(|details| details.has_own_comment = true));
    reader.see(&seen.reacted(false));
    assert_eq!((reader.only_post().answer, is_done(&reader, &seen)), (Some(Answer::Comment), true));
}

#[test]
fn only_the_card_that_loses_a_reaction_takes_it_back() {
    let (mut reader, seen) = with_a_post();
    for is_given in [true, false, true] {
        reader.see(&seen.reacted(is_given));
        assert_eq!(is_done(&reader, &seen), is_given);
    }
    reader.see(&seen.reacted(false).with(|details| details.card_number = 2));
    reader.reload();
    reader.see(&seen.reacted(false));
    assert!(is_done(&reader, &seen));
}

#[test]
fn old_answers_leave_a_reopened_post_open_and_an_undone_tick_is_no_reopening() {
    let (mut reader, seen) = with_a_post();
    let before = reader.only_post();
    reader.store(before.ticked(true, NOW));
    reader.store(before.restored(NOW));
    assert!(!is_done(&reader, &seen));
    reader.see(&seen.reacted(true));
    assert!(is_done(&reader, &seen));

    reader.store(reader.only_post().ticked(false, NOW));
    reader.reload();
    reader.see(&seen.reacted(true).with(|details| details.has_own_comment = true));
    assert!(!is_done(&reader, &seen));
}

#[test]
fn a_reaction_that_is_found_again_under_another_id_ends_no_reopening() {
    let mut reader = Reader::listing(&["Mira"]);
    reader.see(&post("activity", HOUR, "Mira", "Kilns").reacted(true));
    reader.store(reader.only_post().ticked(false, NOW));
    let again = post("ugcPost", HOUR, "Mira", "Kilns").reacted(true);
    reader.tab.note_card(NOW + 60, &again.key, &again.card, &again.details, &reader.classifier);
    reader.hand_over();
    assert!(!reader.only_post().done);
}

#[test]
fn the_key_ticks_undoes_and_reopens() {
    let (mut reader, seen) = with_a_post();
    for expected in [true, false] {
        reader.toggle(&seen);
        assert_eq!(is_done(&reader, &seen), expected);
    }
    reader.see(&seen.reacted(true));
    assert!(is_done(&reader, &seen));
    reader.toggle(&seen);
    assert!(!is_done(&reader, &seen));
}

#[test]
fn a_reaction_to_a_comment_counts_only_for_the_row_about_that_comment() {
    let cases: [(&str, &[&str], &[&str], bool); 5] = [
        ("Stranger", &["Owen"], &["Owen"], true),
        ("Stranger", &["Owen", "Ida"], &["Owen", "Ida"], true),
        ("Stranger", &["Owen", "Ida"], &["Owen"], false),
        ("Stranger", &["Owen"], &["Someone Else"], false),
        ("Mira", &["Owen"], &["Owen"], false),
    ];
    for (author, commenters, reacted_to, expected) in cases {
        let mut reader = Reader::listing(&["Mira\nOwen\nIda"]);
        let mut seen = post("activity", HOUR, author, "Hello");
        seen.card.commenters = commenters.iter().copied().map(person).collect();
        seen.details.comment_reactions =
            reacted_to.iter().map(|&to| (to.to_owned(), true)).collect();
        reader.see(&seen);
        assert_eq!(is_done(&reader, &seen), expected, "{author} {commenters:?} {reacted_to:?}");
    }
}

#[test]
fn an_answer_does_not_count_where_the_authors_posts_cannot_be_told_apart() {
    let (mut reader, seen) = (Reader::listing(&["Mira"]), card("", "Mira", ""));
    reader.see(&seen.reacted(true));
    assert!(!is_done(&reader, &seen));
}

#[test]
fn opening_a_post_leaves_it_open() {
    let (mut reader, seen) = with_a_post();
    reader.store(reader.only_post().opened(NOW));
    assert!(reader.only_post().is_opened && !is_done(&reader, &seen));
}

#[test]
fn the_viewer_is_remembered_and_is_no_member_of_a_circle() {
    let (mut reader, _) = with_a_post();
    for handle in ["first", "second"] {
        let link = format!("/in/{handle}?miniProfileUrn=ACoAA{handle}");
        let viewer = inner_circle::Person::new("Mira", Some(&link));
        reader.tab.note_viewer(NOW, &viewer);
        reader.hand_over();
        reader.journal.forget_unlisted(&inner_circle::Classifier::default());
        reader.journal = reader.journal.clone().at(NOW);
        reader.reload();
        assert_eq!(reader.tab.viewer(), Some(&viewer));
    }
    assert!(!reader.stored_text().contains("first"));
    let (ids, circle) =
        (reader.journal.learned_ids(&reader.classifier), &reader.classifier.circles()[0].0);
    let roster = inner_circle::roster::Roster::new(std::slice::from_ref(circle));
    assert_eq!(ids.circle_feed(&roster, circle.id).searches, []);
}
