//! What is read of a marked post: its first words, and its labels.
#![allow(clippy::unwrap_used)]

use inner_circle::{Excerpt, WatchWords, labels};

fn lines(text: &str) -> Vec<String> {
    text.split('/').map(str::to_owned).collect()
}

#[test]
fn an_excerpt_has_140_characters_and_parts_no_sign_in_two() {
    let cases = [
        (139, "b", "b", false),
        (139, "bc", "b", true),
        (139, "王王", "王", true),
        (139, " b", "", true),
        (139, "e\u{301}", "", true),
        (139, "👍🏽", "", true),
        (138, "👩\u{200d}🔬", "", true),
        (137, "🇸🇪🇳🇴", "🇸🇪", true),
    ];
    for (count, end, kept, is_cut) in cases {
        let start = "a".repeat(count);
        let excerpt = Excerpt::of(&format!("{start}{end}")).unwrap();
        assert_eq!((excerpt.text(), excerpt.is_cut()), (&format!("{start}{kept}")[..], is_cut));
    }
}

#[test]
fn an_excerpt_is_one_line_and_shows_something() {
    assert_eq!(Excerpt::of("a\tb\0c\u{2028}d\u{a0}e").unwrap().text(), "a b c d e");
    assert_eq!(Excerpt::of("🎉").unwrap().text(), "🎉");
    assert_eq!(["", " \n", "\u{200f} \u{200b}"].map(Excerpt::of), [None, None, None]);
}

#[test]
fn a_watch_word_is_named_as_it_was_typed() {
    let words = WatchWords::new(" Design, design SYSTEMS ,café");
    let found = words.matches("Cafe design systems and design");
    assert_eq!(found, [("café", 0..4), ("design SYSTEMS", 5..19), ("Design", 24..30)]);
}

#[test]
fn a_reaction_buttons_label_tells_only_in_a_known_language() {
    for (label, expected) in [
        ("Reaction button state: no reaction", Some(false)),
        ("Reaction button state: Celebrate", Some(true)),
        ("Status des Reaktionsbuttons: Keine Reaktion", Some(false)),
        ("Stato pulsante reazione: Consiglia", Some(true)),
        ("Reaction button state: ", None),
        ("Visibility: Global", None),
        ("Reaktionsknappens status: ingen reaktion", None),
    ] {
        assert_eq!(labels::says_reacted(label), expected, "{label}");
    }
}

#[test]
fn the_lines_under_a_name_tell_an_advertisement_and_an_old_post() {
    for (text, expected) in [
        ("4,120 followers/Promoted", (true, false)),
        ("Founder/Promoted by/Kiln/Follow", (true, false)),
        ("Publicidad/2 d", (false, false)),
        ("Founder/3yr • Edited", (false, true)),
        ("Founder/2mo/2 months ago", (false, true)),
        ("Gründerin/1 Jahr", (false, true)),
        ("10 years/2h", (false, false)),
        ("Founder/3m", (false, false)),
        ("Founder/4w", (false, false)),
    ] {
        let lines = lines(text);
        assert_eq!(
            (labels::says_advertisement(&lines), labels::says_long_ago(&lines)),
            expected,
            "{text}"
        );
    }
}

#[test]
fn a_job_change_is_told_from_other_news() {
    for words in ["job update", "Starting a New Position", "hat eine neue Stelle"] {
        assert!(labels::says_job_change(words), "{words}");
    }
    for words in ["work anniversary", "contributed to this", "follows this Page"] {
        assert!(!labels::says_job_change(words) && labels::says_other_news(words), "{words}");
    }
    assert_eq!(
        ["You", "Você", "2nd", "You first"].map(labels::says_you),
        [true, true, false, false]
    );
}
