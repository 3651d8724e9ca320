//! What holds for any text. The seed is fixed.

use inner_circle::import::{self, Contents};
use inner_circle::{
    Card, Circle, Classifier, Header, Index, Person, Review, Settings, WatchWords, export, fold,
    says_promoted,
};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// Any characters, among the pieces that the parsers look for.
fn awkward() -> impl Strategy<Value = String> {
    let pieces = "https://|linkedin.com/|/in/|/company/|%|%C3|ACoAA|?miniProfileUrn=|(|)|\"|'|’s|,|;|\t|\n|\r| |.|-|=|Dr.|PhD|\
                  likes|Name|sep=|BEGIN:VCARD\n|N;QUOTED-PRINTABLE:|\\|王|ß|İ|\u{301}|Ann|Lee";
    let piece = prop_oneof![
        3 => select(pieces.split('|').collect::<Vec<_>>()).prop_map(str::to_owned),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(piece, 0..24).prop_map(|pieces| pieces.concat())
}

fn settings(list: &str) -> Settings {
    Settings {
        circles: vec![Circle { list: list.into(), ..Circle::default() }],
        ..Settings::default()
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_classifier_lists_whom_the_index_finds(line in awkward(), before in "[ -~]{0,6}", after in "[ -~]{0,6}") {
        let classifier = Classifier::new(&settings(&line).circles);
        for name in [&line, &fold(&line).to_uppercase()] {
            let person = Person::new(&format!("{before}{name}{after}"), None);
            let is_listed = !Index::new(&line).lines_for(&person).is_empty();
            prop_assert_eq!(classifier.circle_of(&person, None).is_some(), is_listed);
        }
    }

    #[test]
    fn no_way_to_write_a_listed_name_is_ruled_out(
        words in prop::collection::vec("Ann|Lee|J\\.|de|Zoë|Müller|Mueller|O'Neil|ONeil|王|小明|Dr\\.|🌱|,|\\(|\\)|-", 1..5),
        shown in prop::collection::vec(any::<prop::sample::Index>(), 1..4),
    ) {
        let line = words.join(" ");
        let name = shown.iter().map(|place| &place.get(&words)[..]).collect::<Vec<_>>().join(" ");
        for name in [fold(&name), name] {
            let is_listed = !Index::new(&line).lines_for(&Person::new(&name, None)).is_empty();
            prop_assert!(!is_listed || Classifier::new(&settings(&line).circles).may_list(&name));
        }
    }

    #[test]
    fn folding_is_idempotent(text in awkward()) {
        prop_assert_eq!(fold(&fold(&text)), fold(&text));
    }

    #[test]
    fn a_decorated_name_still_matches(
        first in "[A-Z][a-zéøł]{4,8}",
        last in "[A-Z][a-züß]{4,8}",
        before in select(&["", "Dr. ", "🚀 ", "Prof. Dr. ", "\u{200f}"][..]),
        between in select(&[" ", " K. ", " (Voss) ", " \"Ace\" ", "\u{a0}", " 🌱 "][..]),
        after in select(&["", ", PhD", " MBA", " | Coach", " - We are hiring", " (she/her)", " ✅", ", PMP®, CSM"][..]),
    ) {
        let (plain, decorated) = (format!("{first} {last}"), format!("{before}{first}{between}{last}{after}"));
        prop_assert_eq!(Index::new(&plain).lines_for(&Person::new(&decorated.to_uppercase(), None)), [1]);
        prop_assert_eq!(Index::new(&decorated).lines_for(&Person::new(&plain, None)), [1]);
    }

    #[test]
    fn no_text_breaks_the_classifier(list in awkward(), name in awkward(), link in awkward(), words in awkward()) {
        let person = Person::new(&name, Some(&link));
        let mut header = Header::default();
        header.push_person(person.clone());
        header.push_words(&words);
        let card = Card { header: header.finish(), promoted: says_promoted(&words), author: Some(person.clone()), ..Card::default() };
        let marked = Classifier::new(&settings(&list).circles).classify(&card).is_some();
        prop_assert!(marked || Index::new(&list).lines_for(&person).is_empty());
        prop_assert!(Review::of(&list).people <= list.lines().count());
        let length = words.encode_utf16().count() as u32;
        prop_assert!(WatchWords::new(&name).find(&words).iter().all(|found| found.start < found.end && found.end <= length));
    }

    #[test]
    fn no_file_breaks_the_reader(text in awkward(), bytes in prop::collection::vec(any::<u8>(), 0..3)) {
        if let Ok(Contents::People(found)) = import::read(&[text.as_bytes(), &bytes].concat(), None).map(|file| file.contents) {
            prop_assert!(found.contacts.iter().all(|contact| !contact.person.to_line().contains('\n')));
        }
    }

    #[test]
    fn a_backup_comes_back_identical(list in awkward(), watch_words in awkward()) {
        let settings = Settings { watch_words, ..settings(&list) };
        let read = import::read(export::backup(&settings).as_bytes(), None);
        prop_assert_eq!(read.map(|file| file.contents), Ok(Contents::Backup(settings)));
    }
}
