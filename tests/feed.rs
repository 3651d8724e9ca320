//! What a header says, which mark a card gets, and what a tab remembers.

use inner_circle::Reason::{self, Comment, Inner, Like, Post, Repost};
use inner_circle::{
    Card, Circle, Classifier, Header, History, Person, WatchWords, labels, says_promoted,
};

fn person(name: &str) -> Person {
    Person::new(name, None)
}

fn circle(list: &str) -> Circle {
    Circle { list: list.into(), ..Circle::default() }
}

/// Reads a header line with its names in braces.
fn header(line: &str) -> Vec<(Person, Reason)> {
    let mut header = Header::default();
    for (place, piece) in line.split(['{', '}']).enumerate() {
        if place % 2 == 1 { header.push_person(person(piece)) } else { header.push_words(piece) }
    }
    header.finish()
}

#[rustfmt::skip]
const HEADERS: &[(&str, &[Reason])] = &[
    ("{A} likes this", &[Like]),
    ("{A} loves this", &[Like]),
    ("{A} celebrates this", &[Like]),
    ("{A} supports this", &[Like]),
    ("{A} finds this insightful", &[Like]),
    ("{A} finds this funny", &[Like]),
    ("{A}, {B} and 3 others commented on this", &[Comment, Comment]),
    ("{A} reposted this", &[Repost]),
    ("{A} liked {B}’s comment on this", &[Like, Comment]),
    ("{A} and {B} liked {C}’s comment", &[Like, Like, Comment]),
    ("{A} replied to {B}’s comment", &[Comment, Comment]),
    ("{Ida Loves} reposted this", &[Repost]),
    ("{Commented Ltd} was mentioned", &[Inner]),
    ("{A} follows {Love Foods}", &[Inner, Inner]),
    ("{A} zorbled this", &[Inner]),
    ("{A}", &[Inner]),
    ("Suggested", &[]),
    ("{A} gefällt der Kommentar von {B}", &[Like, Comment]),
    ("{A} hat dies kommentiert", &[Comment]),
    ("A {A} le gusta esto", &[Like]),
    ("{A} a republié ceci", &[Repost]),
    ("{A} ha aggiunto un commento", &[Comment]),
    ("{A} achou isso engraçado", &[Like]),
    ("{A} vindt dit interessant", &[Like]),
    ("{A} skomentował(a) to", &[Comment]),
    ("{A} поделился(лась) этим", &[Repost]),
    ("{A} gillar det här", &[Like]),
    ("{A}, {B} adlı kişinin yorumunu beğendi", &[Like, Comment]),
    ("{A}さんが再投稿しました", &[Repost]),
    ("{A}님이 추천함", &[Like]),
];

#[test]
fn headers_say_what_each_person_did() {
    for (line, expected) in HEADERS {
        assert_eq!(
            header(line).into_iter().map(|(_, did)| did).collect::<Vec<_>>(),
            *expected,
            "{line}"
        );
    }
}

#[test]
fn only_a_label_of_its_own_is_an_advertisement() {
    for label in [
        "Promoted",
        "Promoted by Acme",
        "1,204 followers • Anzeige",
        "プロモーション",
        "Продвигается",
    ] {
        assert!(says_promoted(label), "{label}");
    }
    for label in ["Promoted to manager", "Recently promoted", "2h •", ""] {
        assert!(!says_promoted(label), "{label}");
    }
}

fn busy_card() -> Card {
    Card {
        author: Some(person("Ann Author")),
        header: vec![
            (person("Lou Liker"), Like),
            (person("Rex Sharer"), Repost),
            (person("Fay Follower"), Inner),
        ],
        commenters: vec![person("Cy Critic"), person("Lou Liker")],
        quoted: Some(person("Quin Quoted")),
        promoted: false,
    }
}

fn verdict(circles: &[Circle], card: &Card) -> Option<(Reason, usize)> {
    Classifier::new(circles).classify(card).map(|mark| (mark.reason, mark.circle))
}

#[test]
fn the_strongest_reason_wins_and_then_the_earlier_circle() {
    let cases: [(&[&str], _); 7] = [
        (&["Cy Critic\nAnn Author"], Some((Post, 0))),
        (&["Lou Liker"], Some((Comment, 0))),
        (&["Quin Quoted\nRex Sharer"], Some((Repost, 0))),
        (&["Fay Follower"], Some((Inner, 0))),
        (&["Rex Sharer", "Ann Author"], Some((Post, 1))),
        (&["Lou Liker", "Cy Critic"], Some((Comment, 0))),
        (&["No One", ""], None),
    ];
    for (lists, expected) in cases {
        let circles: Vec<Circle> = lists.iter().copied().map(circle).collect();
        assert_eq!(verdict(&circles, &busy_card()), expected, "{lists:?}");
    }
}

#[test]
fn what_is_switched_off_hides_nothing_else() {
    let mut no_comments = circle("Lou Liker");
    no_comments.reasons.set(Comment, false);
    assert_eq!(verdict(&[no_comments], &busy_card()), Some((Like, 0)));
    let off = Circle { enabled: false, ..circle("Ann Author") };
    assert_eq!(verdict(&[off, circle("Quin Quoted")], &busy_card()), Some((Inner, 1)));
}

#[test]
fn following_an_advertiser_is_no_mark_but_reacting_is() {
    let advertisement = Card { promoted: true, ..busy_card() };
    assert_eq!(verdict(&[circle("Fay Follower")], &advertisement), None);
    assert_eq!(verdict(&[circle("Rex Sharer")], &advertisement), Some((Repost, 0)));
}

#[test]
fn history_counts_a_post_once_and_keeps_the_latest() {
    let (mut history, card) = (History::default(), busy_card());
    for key in (0..600).chain(590..600) {
        let id = History::id(&key.to_string(), &card);
        history.note_read(id);
        history.keep(id, card.clone(), Some(key.to_string()));
    }
    let marked = history.marked(&Classifier::new(&[circle("Cy Critic")]), |_| false);
    assert_eq!(
        (history.read(), marked.len(), marked[0].link.as_deref()),
        (600, History::MAX_MARKED, Some("100"))
    );
    assert!(history.marked(&Classifier::new(&[circle("No One")]), |_| false).is_empty());
}

#[test]
fn watch_words_are_whole_words_blind_to_case_and_accents() {
    let cases: [(&str, &str, &[&str]); 13] = [
        (".net", "example.net, ann@example.net/x, (.net) and VB.Net", &[".net", ".Net"]),
        ("@kiln", "ann@kiln.com wrote to @Kiln", &["@Kiln"]),
        ("C++, C#", "C++17, C#10, c++20/23 and C17", &["C++", "C#", "c++"]),
        ("C++17, C", "C++20 or C++17", &["C++17"]),
        (".NET", "The net result: .net and ASP.NET. Net", &[".net", ".NET"]),
        (
            "#hiring, senior .NET",
            "hiring #Hiring, senior net, senior .NET",
            &["#Hiring", "senior .NET"],
        ),
        ("node.js, \"go\"", "Node JS and Go", &["Node JS", "Go"]),
        ("cafe", "🎉 CAFÉ, not cafeteria", &["CAFÉ"]),
        ("open role, hiring", "Hiring: an open  role. Open. Role", &["Hiring", "open  role"]),
        ("acme", "Acme’s #acme", &["Acme", "acme"]),
        ("c++", "C, C++ and C#", &["C++"]),
        ("採用", "新卒採用を開始", &["採用"]),
        (" , ", "anything", &[]),
    ];
    for (field, text, expected) in cases {
        let units: Vec<u16> = text.encode_utf16().collect();
        let found = WatchWords::new(field).find(text).into_iter();
        let found = found.map(|range| {
            String::from_utf16_lossy(&units[range.start as usize..range.end as usize])
        });
        assert_eq!(found.collect::<Vec<_>>(), expected, "{field}");
    }
}

#[test]
fn a_title_gives_each_of_its_people() {
    let cases = [
        ("Lena Park, CFA", "Lena Park, CFA"),
        ("Johnson & Johnson", "Johnson & Johnson"),
        ("José Ortega y Gasset", "José Ortega y Gasset"),
        ("Ida Rusk, Owen Brask", "Ida Rusk|Owen Brask"),
        ("Ida Rusk, PhD, Owen Bank, and you", "Ida Rusk, PhD|Owen Bank"),
        ("Ida Rusk und 3 weitere", "Ida Rusk"),
        ("Ida, Owen, Lena", ""),
    ];
    for (title, names) in cases {
        assert_eq!(labels::names_in(title).join("|"), names);
    }
}

#[test]
fn a_name_is_told_from_a_sentence() {
    let names =
        ["Ana de la Cruz", "bell hooks jr", "Bank of the West", "Lena Park - helping teams grow"];
    assert_eq!(names.map(labels::is_sentence), [false; 4]);
    assert_eq!(["You both work at Kiln", "Ida works here"].map(labels::is_sentence), [true; 2]);
    let bold = ["Owen Brask’s", "Pottery", "3 others", "How to fire clay"];
    assert_eq!(bold.map(labels::full_name_in), [Some("Owen Brask"), None, None, None]);
}
