//! The inbox's rule: a post is to answer while something that a listed person wrote there is not
//! covered by an answer.

use inner_circle::journal::{Answer, Journal};
use inner_circle::{Comment, Reason};

use crate::reader::{DAY, HOUR, NOW, Reader, Seen, comment, person, post};

enum Step {
    /// The tab shows this card.
    See(Box<Seen>),
    /// A new tab is opened.
    Reload,
    /// The row's box is ticked or unticked.
    Tick(bool),
    /// It is ticked, and that is undone.
    TickAndUndo,
    /// The journal has this line among its ticks, as release 1.2 wrote it after the post's name.
    Old(&'static str),
}
use Step::{Old, Reload, Tick, TickAndUndo};

fn see(card: &Seen, comments: &[&Comment]) -> Step {
    Step::See(card.showing(&Vec::from_iter(comments.iter().copied().cloned())).into())
}

fn liked(comment: &Comment, is_given: bool) -> Comment {
    Comment { has_reaction: Some(is_given), ..comment.clone() }
}

fn without_id(comment: &Comment) -> Comment {
    Comment { id: None, ..comment.clone() }
}

fn run(steps: Vec<Step>) -> Reader {
    let mut reader = Reader::listing(&["Mira\nOwen\nIda\nMe"]);
    for step in steps {
        match step {
            Step::See(card) => reader.see(&card),
            Reload => reader.reload(),
            Tick(is_done) => reader.store(reader.only_post().ticked(is_done, NOW)),
            TickAndUndo => {
                let before = reader.only_post();
                reader.store(before.ticked(true, NOW));
                reader.store(before.restored(NOW));
            }
            Old(tick) => {
                let (post, time) = (reader.only_post().id, NOW - 2 * HOUR);
                let sighting = format!("{time}\t1-2\t{post}\tMira\tcomment\tOwen\t\t\t\n");
                let parts = serde_json::json!([sighting, format!("{time}\t{post}\t{tick}\n")]);
                reader.store(serde_json::from_value(parts).unwrap());
            }
        }
    }
    reader
}

/// "done", "no row", or the first words of what is to answer.
fn outcome(reader: &Reader) -> String {
    let Some(post) = reader.posts().pop() else { return "no row".into() };
    assert_eq!(post.done, !post.is_to_answer(NOW));
    let lead = &post.deeds[0];
    match lead.excerpt.as_ref() {
        _ if post.done => "done".into(),
        Some(words) => words.text().into(),
        None => format!("{} {}", lead.who.name, lead.reason.as_str()),
    }
}

#[test]
fn an_answer_covers_what_the_user_can_have_seen() {
    let hers = post("activity", DAY, "Mira", "Kilns").reacted(false);
    let (like, strangers) =
        (hers.reacted(true), post("activity", DAY, "Pat", "Quays").reacted(false));
    let mine = post("activity", DAY, "Me", "Mine").with(|details| details.is_own = true);
    let old = post("activity", 90 * DAY, "Pat", "Ledgers");
    let ad = hers.with(|details| (details.card_number, details.is_promoted) = (2, true));
    let mut told = hers.clone();
    told.card.header = vec![(person("Owen"), Reason::Comment)];
    let (owen, me, ida) = (&comment("Owen", 9000), &comment("Me", 8000), &comment("Ida", 3000));
    let (again, just_now) = (&comment("Owen", 2000), &comment("Me", 0));
    let thanks = &comment("Mira", 1000);
    let reply = &Comment { is_to_viewer: true, ..thanks.clone() };
    let (bare_owen, bare_me, bare_ida) = (&without_id(owen), &without_id(me), &without_id(ida));

    #[rustfmt::skip]
    let cases = [
        ("you comment, and a friend replies", vec![see(&strangers, &[me, ida])], "Ida said 3000"),
        ("you comment after a friend", vec![see(&strangers, &[me, owen])], "done"),
        ("you write again after the reply", vec![see(&hers, &[me, ida]), see(&hers, &[me, ida, just_now])], "done"),
        ("you like the reply", vec![see(&hers, &[me, &liked(ida, true)])], "done"),
        ("you take that back", vec![see(&hers, &[me, &liked(ida, true)]), see(&hers, &[me, &liked(ida, false)])], "Ida said 3000"),
        ("you like one of their two comments", vec![see(&strangers, &[owen, &liked(again, true)])], "Owen said 9000"),
        ("you like a comment, and not the post", vec![see(&hers, &[&liked(owen, true)])], "Mira post"),
        ("your old comment is unfolded", vec![see(&hers, &[ida]), see(&hers, &[me, ida])], "Ida said 3000"),

        ("a comment under your own post", vec![see(&mine, &[owen])], "Owen said 9000"),
        ("you like your own post", vec![see(&mine.reacted(false), &[owen]), see(&mine.reacted(true), &[owen])], "Owen said 9000"),
        ("you like that comment", vec![see(&mine, &[&liked(owen, true)])], "done"),
        ("you write after it", vec![see(&mine, &[owen, me])], "done"),
        ("only you comment there", vec![see(&mine, &[me])], "no row"),
        ("the post turns out to be yours", vec![see(&mine.with(|all| all.is_own = false), &[owen]), see(&mine, &[owen])], "Owen said 9000"),

        ("you like the post with a comment shown", vec![see(&hers, &[owen]), see(&like, &[owen])], "done"),
        ("you had liked it", vec![see(&like, &[owen])], "Owen said 9000"),
        ("a comment follows your like", vec![see(&hers, &[]), see(&like, &[]), see(&like, &[owen])], "Owen said 9000"),
        ("the card is drawn again after that", vec![see(&hers, &[]), see(&like, &[]), see(&like, &[owen]), see(&like.with(|all| all.card_number = 3), &[owen])], "Owen said 9000"),

        ("you tick, and later a friend comments", vec![see(&hers, &[]), Tick(true), see(&hers, &[ida])], "Ida said 3000"),
        ("you tick, and an earlier comment is unfolded", vec![see(&hers, &[again]), Tick(true), see(&hers, &[owen, again])], "Owen said 9000"),
        ("you tick again", vec![see(&hers, &[owen]), Tick(true), see(&hers, &[ida]), Tick(true)], "done"),
        ("you undo the second tick", vec![see(&hers, &[]), Tick(true), see(&hers, &[ida]), TickAndUndo], "Ida said 3000"),
        ("you tick, untick and like", vec![see(&hers, &[]), Tick(true), Tick(false), see(&like, &[])], "done"),
        ("you like and untick", vec![see(&like, &[]), Tick(false), Reload, see(&like, &[me])], "Mira post"),
        ("you like, untick and comment", vec![see(&like, &[]), Tick(false), see(&like, &[just_now])], "done"),

        ("an advertisement is liked and unliked", vec![see(&hers, &[]), see(&ad.reacted(true), &[]), see(&ad, &[])], "Mira post"),
        ("the same, of a post that had no row", vec![see(&ad.reacted(true), &[]), see(&ad, &[])], "no row"),
        ("a recent comment under an old post", vec![see(&old, &[ida])], "Ida said 3000"),
        ("an old one", vec![see(&old, &[&comment("Ida", 80 * DAY)])], "no row"),

        ("the author thanks a stranger", vec![see(&hers, &[me, thanks])], "done"),
        ("the author replies to you", vec![see(&hers, &[me, reply])], "Mira said 1000"),

        ("a header names someone new", vec![see(&hers, &[]), Tick(true), see(&told, &[])], "Owen comment"),
        ("a header names someone covered", vec![see(&hers, &[owen, me]), see(&told, &[])], "done"),
        ("a ticked header's comment is shown", vec![see(&told, &[]), Tick(true), see(&hers, &[owen])], "done"),
        ("without ids, you write under a comment", vec![see(&hers, &[bare_owen]), see(&hers, &[bare_owen, bare_me])], "done"),
        ("without ids, the order is unknown", vec![see(&hers, &[bare_owen, bare_me])], "Owen said 9000"),
        ("without ids, a thread is unfolded", vec![see(&hers, &[]), see(&hers, &[bare_me, bare_ida])], "Ida said 3000"),

        ("release 1.2 ticked it", vec![see(&hers, &[]), Old("done"), see(&told, &[owen])], "done"),
        ("release 1.2 saw a like", vec![see(&hers, &[]), Old("done\treaction\t"), see(&like, &[owen])], "done"),
        ("an id proves later than that", vec![see(&hers, &[]), Old("done"), see(&hers, &[again])], "Owen said 2000"),
        ("it did not know the writer", vec![see(&hers, &[]), Old("done"), see(&hers, &[&comment("Ida", 9000)])], "Ida said 9000"),
        ("undoing a tick keeps the old one's time", vec![see(&hers, &[]), Old("done"), see(&hers, &[again]), TickAndUndo], "Owen said 2000"),
        ("it found your comment after the reply", vec![see(&hers, &[]), Old("done\tcomment"), see(&hers, &[&comment("Me", 9900), owen])], "Owen said 9000"),
    ];
    for (case, steps, expected) in cases {
        assert_eq!(outcome(&run(steps)), expected, "{case}");
    }
}

#[test]
fn a_comment_of_yours_covers_a_header_that_was_seen_before_it() {
    let mut told = post("activity", DAY, "Pat", "Quays");
    told.card.header = vec![(person("Owen"), Reason::Comment)];
    let mut reader = Reader::listing(&["Owen"]);
    reader.tab.note_card(NOW - HOUR, &told.key, &told.card, &told.details, &reader.classifier);
    reader.hand_over();
    reader.reload();
    reader.see(&told.showing(&[comment("Me", 60)]));
    assert_eq!(outcome(&reader), "done");
}

#[test]
fn a_row_is_about_the_comment_and_leads_to_it() {
    let (hers, ida) = (post("activity", DAY, "Mira", "Kilns"), comment("Ida", HOUR));
    let mut reader = run(vec![see(&hers, &[&comment("Me", 2 * HOUR), &ida])]);
    let post = reader.only_post();
    let number = (u64::from(NOW - HOUR) * 1000) << 22;
    let link =
        format!("{}?commentUrn=urn%3Ali%3Acomment%3A%28activity%3A1%2C{number}%29", post.url());
    assert_eq!((post.url_of(&post.deeds[0]), post.deeds[0].time), (link, NOW - HOUR));
    assert!(!reader.stored_text().contains("Me said"));

    reader.see(&hers.showing(&[liked(&ida, true)]));
    let lead = &reader.only_post().deeds[0];
    assert_eq!((&lead.who.name[..], lead.answer), ("Ida", Some(Answer::ReactionToComment)));
    reader.journal.forget_unlisted(&Reader::listing(&["Mira"]).classifier);
    assert!(!reader.stored_text().contains("Ida said"));
}

#[test]
fn a_tick_covers_any_number_of_comments_in_the_page_and_in_the_tab() {
    let comments: Vec<Comment> = (1..200).map(|age| comment("Owen", age)).collect();
    let thread = post("activity", DAY, "Mira", "Kilns").showing(&comments);
    let mut reader = run(vec![Step::See(thread.clone().into()), Tick(true)]);
    assert!(reader.only_post().done && reader.shows_done(&thread));
    for expected in [false, true] {
        reader.toggle(&thread);
        assert_eq!((reader.only_post().done, reader.shows_done(&thread)), (expected, expected));
    }
}

#[test]
fn a_post_that_is_put_off_comes_back_even_past_its_thirtieth_day() {
    let mut reader = run(vec![see(&post("activity", 30 * DAY - HOUR, "Mira", "Kilns"), &[])]);
    let before = reader.only_post();
    reader.store(before.put_off(NOW + DAY, NOW));
    let counted =
        |reader: &Reader| [NOW, NOW + DAY].map(|now| reader.only_post().is_to_answer(now));
    assert_eq!(counted(&reader), [false, true]);
    assert_eq!(reader.journal.clone().at(NOW + 30 * DAY + HOUR).posts(&reader.classifier).len(), 1);

    let later = reader.only_post();
    reader.store(later.ticked(true, NOW));
    assert_eq!(counted(&reader), [false, false]);
    reader.store(later.restored(NOW));
    assert_eq!(counted(&reader), [false, true]);
    reader.store(reader.only_post().put_off(0, NOW));
    assert_eq!(counted(&reader), [true, false]);
}

#[test]
fn a_reply_is_counted_at_once_where_a_post_was_put_off_and_then_answered() {
    let hers = post("activity", DAY, "Mira", "Kilns");
    let mut reader = run(vec![see(&hers, &[])]);
    reader.store(reader.only_post().put_off(NOW + DAY, NOW));
    reader.see(&hers.reacted(true));
    reader.see(&hers.showing(&[comment("Ida", 0)]));
    assert!(reader.only_post().is_to_answer(NOW));
}

#[test]
fn the_sample_of_the_format_opens_whole() {
    let sample = include_str!("../fixtures/formats/1-journal-conversations.json");
    let mut reader = Reader::listing(&["Mira Tolland\nOwen Brask"]);
    reader.store(Journal::of(&serde_json::from_str(sample).unwrap(), NOW));
    let describe = |post: &inner_circle::journal::Post| {
        let lead = &post.deeds[0];
        let words = lead.excerpt.as_ref().map(|words| words.text());
        let flags = (post.done, post.is_own, lead.is_plain_repost, post.put_off_until);
        format!("{} {words:?} {flags:?}", lead.who.name)
    };
    let expected = [
        r#"Mira Tolland None (false, false, true, Some(1795060000))"#,
        r#"Owen Brask Some("And in winter?") (false, false, false, None)"#,
        r#"Owen Brask Some("Count me in") (true, true, false, None)"#,
    ];
    assert_eq!(reader.posts().iter().map(describe).collect::<Vec<_>>(), expected);
}
