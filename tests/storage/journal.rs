//! The stored journal: what it keeps, what it forgets, and what damage costs.

use inner_circle::journal::{self, CircleFeed, Journal, JournalStore, Recorder, Search};
use inner_circle::roster::Roster;
use inner_circle::storage::{Items, Snapshot};
use inner_circle::{Card, Classifier, Person, PostAddress, PostDetails, Reason, Settings};

use crate::model::{Device, finish, listing};

const NOW: u32 = 1_795_000_000;
const DAY: u32 = 86_400;
const MIRA: &str = "https://www.linkedin.com/in/mira-tolland";

/// A device, and a tab's view of the lists.
struct Tab<'a> {
    device: &'a Device,
    settings: Settings,
    classifier: Classifier,
    recorder: Recorder,
}

impl<'a> Tab<'a> {
    fn new(device: &'a Device, list: &str) -> Self {
        device.clock.update(|now| now.max(NOW));
        let settings = listing(list);
        let classifier = Classifier::new(&settings.circles);
        Self { device, settings, classifier, recorder: Recorder::default() }
    }

    fn note(&mut self, key: &str, card: &Card) {
        self.recorder.note_card(self.device.clock.get(), key, card, &at(key), &self.classifier);
    }

    fn add(&self, batch: &Journal) {
        finish(JournalStore::new(self.device).add(batch, &self.settings)).unwrap();
    }

    fn write(&mut self) {
        let batch = self.recorder.take_batch();
        self.add(&batch);
    }

    fn see(&mut self, key: &str, card: &Card) {
        self.note(key, card);
        self.write();
    }

    fn learn(&mut self, link: &str, id: &str) {
        let person = Person::new("Mira Tolland", Some(&format!("{link}?miniProfileUrn={id}")));
        self.recorder.note_member(self.device.clock.get(), &person, &self.classifier);
        self.write();
        self.follow();
    }

    fn follow(&mut self) {
        let stored = finish(Journal::load_parts(self.device, &Recorder::FOLLOWS)).unwrap();
        self.recorder.follow(stored, &mut self.classifier);
    }

    fn tidy(&self) {
        finish(JournalStore::new(self.device).tidy(&self.settings)).unwrap();
    }

    fn circle_feed(&self) -> CircleFeed {
        let (ids, circles) = (self.journal().learned_ids(&self.classifier), &self.settings.circles);
        ids.circle_feed(&Roster::new(circles), circles[0].id)
    }

    fn journal(&self) -> Journal {
        finish(Journal::load(self.device)).unwrap().at(self.device.clock.get())
    }

    fn posts(&self) -> Vec<journal::Post> {
        self.journal().posts(&self.classifier)
    }
}

fn by(author: &str) -> Card {
    Card { author: Some(Person::new(author, None)), ..Card::default() }
}

/// The details of a post that has the address in `key`, if there is one.
fn at(key: &str) -> PostDetails {
    let mut details = PostDetails::default();
    details.address = PostAddress::find(key);
    details
}

/// The key of a post that was made at `time`.
fn urn(time: u32) -> String {
    format!("urn:li:activity:{}", (u64::from(time) * 1000) << 22)
}

fn stored(device: &Device) -> String {
    serde_json::to_string(&*device.local.borrow()).unwrap()
}

#[test]
fn each_post_stands_once_with_all_its_deeds_and_the_newest_first() {
    let device = Device::default();
    let [mut first, mut second] = [(); 2].map(|()| Tab::new(&device, "Mira Tolland\nOwen Brask"));
    let liked = Card {
        header: vec![(Person::new("Owen Brask", None), Reason::Like)],
        commenters: vec![Person::new("Pat Quill", None)],
        ..by("Mira Tolland")
    };
    first.see(&urn(NOW - 900), &by("Mira Tolland"));
    first.see(&urn(NOW - 60), &by("Owen Brask"));
    second.see(&urn(NOW - 900), &liked);
    let posts = first.posts();
    assert_eq!(posts.iter().map(|post| NOW - post.time).collect::<Vec<_>>(), [60, 900]);
    let deeds: Vec<_> =
        posts[1].deeds.iter().map(|deed| (&deed.who.name[..], deed.reason)).collect();
    assert_eq!(deeds, [("Mira Tolland", Reason::Post), ("Owen Brask", Reason::Like)]);
    assert!(!stored(&device).contains("Pat Quill"));
}

#[test]
fn a_card_that_is_drawn_in_steps_is_one_post_and_keeps_its_tick() {
    let device = Device::default();
    let mut tab = Tab::new(&device, "Mira Tolland");
    let header = vec![(Person::new("Mira Tolland", None), Reason::Like)];
    tab.see("Some words", &Card { header: header.clone(), ..Card::default() });
    let card = Card { header, ..by("Pat Quill") };
    tab.see("Some words", &card);
    assert_eq!(
        tab.posts()[0].url(),
        "https://www.linkedin.com/search/results/all/?keywords=Mira%20Tolland"
    );
    tab.add(&tab.posts()[0].ticked(true, NOW));

    let address = PostAddress::find(&urn(NOW));
    tab.recorder.note_card(NOW, "Some words", &card, &at(&urn(NOW)), &tab.classifier);
    tab.write();
    let [post] = &tab.posts()[..] else { panic!("{:?}", tab.posts()) };
    assert_eq!(
        (&post.address, post.author.as_deref(), post.done),
        (&address, Some("Pat Quill"), true)
    );
    assert!(!stored(&device).contains("words"));
}

#[test]
fn the_last_tick_wins_within_one_second_and_through_tidying() {
    let device = Device::default();
    let mut tab = Tab::new(&device, "Mira Tolland");
    let (key, card) = (urn(NOW), by("Mira Tolland"));
    tab.see(&key, &card);
    for done in [true, false, true, false, true] {
        tab.add(&tab.posts()[0].ticked(done, NOW));
        Tab::new(&device, &format!("Mira Tolland\n{done}")).tidy();
        tab.follow();
        assert_eq!(tab.posts()[0].done, done);
        assert_eq!(tab.recorder.is_card_done(&key, &card, &at(&key), &tab.classifier), done);
    }
}

#[test]
fn someone_who_leaves_the_list_leaves_storage_after_a_day() {
    let device = Device::default();
    let mut tab = Tab::new(&device, "Mira Tolland\nOwen Brask");
    tab.see(&urn(NOW), &by("Mira Tolland"));
    tab.see(&urn(NOW - 1), &by("Owen Brask"));
    tab.learn(MIRA, "ACoAAMira");
    tab.add(&tab.posts()[0].ticked(true, NOW));
    for _ in 0..2 {
        Tab::new(&device, "Owen Brask").tidy();
        device.clock.update(|now| now + DAY);
    }
    let left = stored(&device);
    assert!(left.contains("Owen Brask"), "{left}");
    assert!(!left.to_lowercase().contains("mira") && !left.contains("done"), "{left}");
}

#[test]
fn a_tab_does_not_record_again_what_was_cleared() {
    let device = Device::default();
    let mut tab = Tab::new(&device, MIRA);
    let card = Card { author: Some(Person::new("Mira Tolland", Some(MIRA))), ..Card::default() };
    let read_page = |tab: &mut Tab| {
        tab.learn(MIRA, "ACoAAMira");
        tab.see(&urn(NOW), &card);
    };
    read_page(&mut tab);
    assert_eq!(tab.posts().len(), 1);
    finish(JournalStore::new(&device).clear()).unwrap();
    tab.follow();
    tab.recorder.relist(&tab.classifier);
    tab.see(&urn(NOW), &card);
    read_page(&mut tab);
    assert_eq!(stored(&device), "{}");
}

#[test]
fn it_is_bounded_in_age_entries_and_bytes() {
    let device = Device::default();
    let mut tab = Tab::new(&device, "Mira");
    for (name, count) in [("Mira".to_owned(), 5100), (format!("Mira {}", "王".repeat(90)), 3600)] {
        (0..count).for_each(|number| tab.note(&urn(NOW + number), &by(&name)));
        tab.write();
        device.clock.update(|now| now + DAY + 1);
        tab.tidy();
        let text: usize =
            device.local.borrow().values().map(|lines| lines.as_str().unwrap().len()).sum();
        assert!(text <= Journal::MAX_BYTES && tab.posts().len() <= Journal::MAX_ENTRIES);
        // One key has the posts, and the other says that some had no room.
        assert_eq!((device.local.borrow().len(), tab.posts()[0].time), (2, NOW + count - 1));
    }
    device.clock.update(|now| now + Journal::DAYS * DAY + 1);
    assert_eq!(tab.posts(), []);
    tab.tidy();
    device.clock.update(|now| now + DAY);
    tab.tidy();
    assert_eq!(stored(&device), "{}");
}

#[test]
fn a_learned_id_is_matched_and_searched_for() {
    let device = Device::default();
    let mut tab = Tab::new(&device, &format!("{MIRA}\nOwen Brask\nlinkedin.com/company/42"));
    let by_id = Person::new("M. T.", Some("/in/ACoAAMira"));
    assert_eq!(tab.classifier.circle_of(&by_id, None), None);
    tab.learn("/in/a-namesake", "ACoAAOther");
    tab.learn(MIRA, "ACoAAMira");
    assert_eq!(tab.classifier.circle_of(&by_id, None), Some(0));
    assert!(!stored(&device).contains("ACoAAOther"));

    let feed = tab.circle_feed();
    let search = "https://www.linkedin.com/search/results/content/?origin=FACETED_SEARCH&fromMember=%5B%22ACoAAMira%22%5D&sortBy=%5B%22date_posted%22%5D&datePosted=%5B%22past-month%22%5D";
    assert_eq!((&feed.searches[0].url[..], feed.left_out), (search, 1));
    assert!(feed.searches[1].url.contains("&fromOrganization=%5B%2242%22%5D&"));
    let (roster, known) =
        (Roster::new(&tab.settings.circles), tab.journal().activities(&tab.classifier));
    assert_eq!(known.of(&roster.rows()[0]).shown_name, Some("Mira Tolland"));
}

#[test]
fn a_large_circle_is_split_over_several_links() {
    let list: String = (0..45).map(|number| format!("linkedin.com/in/ACoAA{number}\n")).collect();
    let device = Device::default();
    let feed = Tab::new(&device, &list).circle_feed();
    let counts: Vec<usize> = feed.searches.iter().map(|search| search.count).collect();
    assert_eq!(counts, [Search::MAX_IDS, Search::MAX_IDS, 5]);
}

fn sample() -> Items {
    serde_json::from_str(include_str!("../fixtures/formats/1-journal.json")).unwrap()
}

#[test]
fn the_sample_opens_whole_and_leaves_the_settings_alone() {
    let device = Device { local: sample().into(), ..Device::default() };
    let tab = Tab::new(&device, &format!("{MIRA}\nOwen Brask"));
    let said = |post: &journal::Post| {
        (post.deeds[0].reason, post.author.clone().unwrap(), post.done, post.url())
    };
    let address = "https://www.linkedin.com/feed/update/urn:li:activity:7528751353036804097/";
    let search = "https://www.linkedin.com/search/results/all/?keywords=Owen%20Brask";
    assert_eq!(
        tab.posts().iter().map(said).collect::<Vec<_>>(),
        [
            (Reason::Comment, "佐藤 健".into(), false, search.into()),
            (Reason::Post, "Mira Tolland".into(), true, address.into())
        ]
    );
    assert!(tab.circle_feed().searches[0].url.contains("ACoAAMira"));
    assert_eq!(Snapshot::of(&sample(), &Items::new()).settings(), &Settings::default());
}

#[test]
fn damage_costs_only_its_line_and_never_gives_a_foreign_link() {
    fastrand::seed(1);
    let junk = [
        "\t",
        "\n",
        "javascript:",
        "//evil.example/",
        "\"",
        "9999999999999999999999",
        "é",
        ":",
        "",
    ];
    for _ in 0..2000 {
        let mut items = sample();
        for lines in items.values_mut() {
            let mut text: Vec<String> = lines.as_str().unwrap().chars().map(String::from).collect();
            let place = fastrand::usize(..text.len());
            text[place] = fastrand::choice(junk).unwrap().to_owned();
            *lines = text.concat().into();
        }
        items.insert("icJournal.posts.x".into(), serde_json::json!({ "format": 9 }));
        items.insert(
            "icJournal.posts.y".into(),
            format!("{NOW}\t1-2\t\tIda Rusk\tpost\tIda Rusk\t").into(),
        );
        let device = Device { local: items.into(), ..Device::default() };
        let tab = Tab::new(&device, "Mira Tolland\nOwen Brask\nIda Rusk");
        tab.tidy();
        let (posts, feed) = (tab.posts(), tab.circle_feed());
        assert!(posts.iter().any(|post| post.author.as_deref() == Some("Ida Rusk")));
        let searches = feed.searches.iter().map(|search| search.url.clone());
        for url in posts.iter().map(journal::Post::url).chain(searches) {
            assert!(
                url.starts_with("https://www.linkedin.com/") && !url.contains(['"', ' ']),
                "{url}"
            );
        }
    }
}
