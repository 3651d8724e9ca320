//! What a release stored or exported opens whole in every later one. The samples never change.

use inner_circle::import::{self, Contents};
use inner_circle::journal::Journal;
use inner_circle::roster::Roster;
use inner_circle::storage::{Current, Items, Snapshot, SyncStatus};
use inner_circle::{
    Backup, Circle, CircleId, Classifier, Color, Look, Opacity, Person, Reason, Rhythm, Settings,
};

fn items(json: &str) -> Items {
    serde_json::from_str(json).unwrap()
}

fn friends() -> Circle {
    let look = Look { color: Color([0x1f, 0x6f, 0xeb]), opacity: Opacity::new(0.4).unwrap() };
    Circle { look, list: "René Dubé\n\n佐藤 健 <3".into(), ..Circle::default() }
}

fn everything() -> Settings {
    let list = "=Lena Park https://www.linkedin.com/in/lena-park".into();
    let mut clients = Circle {
        id: CircleId(4_000_000_000),
        name: "Clients".into(),
        list,
        enabled: false,
        ..Circle::default()
    };
    clients.reasons.set(Reason::Like, false);
    Settings {
        circles: vec![friends(), clients],
        enabled: false,
        focus_mode: true,
        watch_words: "hiring".into(),
    }
}

#[test]
fn the_originals_three_keys_open() {
    let snapshot =
        Snapshot::of(&Items::new(), &items(include_str!("../fixtures/formats/original-sync.json")));
    assert_eq!(snapshot.settings().circles, [friends()]);
}

#[test]
fn format_1_opens() {
    let sync = items(include_str!("../fixtures/formats/1-sync.json"));
    let synced = Snapshot::of(&Items::new(), &sync);
    assert_eq!((synced.settings(), synced.sync_status()), (&everything(), SyncStatus::Synced));

    let drafted = Snapshot::of(&items(include_str!("../fixtures/formats/1-local.json")), &sync);
    let edited = Settings { watch_words: "hiring, unsent".into(), ..everything() };
    assert_eq!((drafted.settings(), drafted.sync_status()), (&edited, SyncStatus::Unsent));
}

#[test]
fn the_later_switches_open_beside_format_1() {
    let mut sync = items(include_str!("../fixtures/formats/1-sync.json"));
    let defaults = Snapshot::of(&Items::new(), &sync).preferences();
    assert!(defaults.marks_people && defaults.keeps_journal);
    sync.extend(items(include_str!("../fixtures/formats/1-extras.json")));
    let snapshot = Snapshot::of(&Items::new(), &sync);
    assert!(!snapshot.preferences().marks_people && !snapshot.preferences().keeps_journal);
    assert_eq!((snapshot.settings(), snapshot.sync_status()), (&everything(), SyncStatus::Synced));
}

#[test]
fn the_histories_of_two_crossed_sends_open_and_merge() {
    let sample = items(include_str!("../fixtures/formats/1-history.json"));
    let [local, sync] = ["local", "sync"].map(|area| sample[area].as_object().unwrap());
    let snapshot = Snapshot::of(local, sync);
    // The device has removed Bo and added Dee. Sync's send has removed Cy and added Eli.
    assert_eq!(&*snapshot.settings().circles[0].list, "Ann\nEli\nDee");
    assert!(!snapshot.preferences().marks_people, "the device knows of a later turn");
}

#[test]
fn exports_of_format_1_open() {
    let read = |bytes| import::read(bytes, None).unwrap().contents;
    assert_eq!(
        read(include_bytes!("../fixtures/formats/1-backup.json")),
        Contents::Backup(everything())
    );

    let Contents::People(found) = read(include_bytes!("../fixtures/formats/1-people.csv")) else {
        panic!("no people")
    };
    let lines: Vec<String> =
        found.contacts.iter().map(|contact| contact.person.to_line()).collect();
    assert_eq!(
        lines,
        everything()
            .lists()
            .flat_map(str::lines)
            .filter(|line| !line.is_empty())
            .collect::<Vec<_>>()
    );
}

#[test]
fn a_field_that_is_junk_takes_its_default_and_spares_the_others() {
    let mut record = serde_json::to_value(everything()).unwrap();
    record["focusMode"] = "yes".into();
    record["circles"][0]["opacity"] = " 0.4".into();
    record["circles"][1]["id"] = 4e9.into();
    record["circles"][1]["name"] = 7.into();
    record["circles"][1]["ignores"] = serde_json::json!([null, "like", "wink"]);
    let mut expected = Settings { focus_mode: false, ..everything() };
    expected.circles[1].name.clear();
    assert_eq!(serde_json::from_value::<Settings>(record).unwrap(), expected);
}

#[test]
fn a_backup_holds_the_later_settings_where_an_earlier_release_looks_past_them() {
    let sample = include_str!("../fixtures/formats/1-backup-rhythms.json");
    let mut current = Current::default();
    current.settings = everything();
    (current.preferences.marks_people, current.preferences.keeps_journal) = (false, false);
    current.rhythms.extend([(CircleId(4_000_000_000), Rhythm::Weekly)]);
    let backup = Backup::new(
        current,
        vec![(Person::new("Lena Park", Some("/in/lena-park")), 1_795_000_000)],
    );
    for text in [sample, &backup.to_json()] {
        assert_eq!(Backup::read(text.as_bytes(), None).as_ref(), Ok(&backup));
        assert_eq!(import::read_backup(text), Ok(everything()));
    }
    let damaged = sample.replace("weekly", "often");
    assert_eq!(Backup::read(damaged.as_bytes(), None), Err(import::Error::NotABackup));

    let earlier = Backup::read(include_bytes!("../fixtures/formats/1-backup.json"), None).unwrap();
    assert_eq!((earlier.settings, earlier.preferences), (everything(), None));
}

#[test]
fn what_is_kept_of_people_opens() {
    let journal = Journal::of(
        &items(include_str!("../fixtures/formats/1-journal-people.json")),
        1_795_000_000,
    );
    let circles =
        [Circle { list: "/in/mira\n/company/kiln\nOwen Brask".into(), ..Circle::default() }];
    let (classifier, roster) = (Classifier::new(&circles), Roster::new(&circles));
    let activities = journal.activities(&classifier);
    let mira = activities.of(&roster.rows()[0]);
    assert_eq!(
        (mira.shown_name, mira.last_answered, mira.latest_post.map(|post| post.time)),
        (Some("Mira Tolland"), Some(1_790_000_000), Some(1_700_000_000))
    );
    assert_eq!(
        journal.learned_ids(&classifier).circle_feed(&roster, CircleId(0)).missing_rows,
        [0, 2]
    );
}

#[test]
fn a_backup_that_passes_a_limit_is_refused_with_that_limit() {
    use import::Limit;
    let with = |change: fn(&mut Settings)| {
        let mut settings = everything();
        change(&mut settings);
        let text = inner_circle::export::backup(&settings);
        (import::read_backup(&text).is_ok(), Limit::passed_in(text.as_bytes(), None))
    };
    assert_eq!(with(|all| all.watch_words = "x".repeat(900_000)), (true, None));
    assert_eq!(
        with(|all| all.watch_words = "x".repeat(6_000_000)),
        (false, Some(Limit::WatchWords))
    );
    assert_eq!(
        with(|all| all.circles[0].name = "x".repeat(6_000_000)),
        (false, Some(Limit::Names))
    );
    let more = |all: &mut Settings| {
        all.circles.extend((1..20).map(|id| Circle { id: CircleId(id), ..Circle::default() }))
    };
    assert_eq!(with(more), (false, Some(Limit::Circles)));
}

#[test]
fn a_backup_with_the_journal_opens() {
    let backup =
        Backup::read(include_bytes!("../fixtures/formats/1-backup-journal.json"), None).unwrap();
    let (circles, journal) = (&backup.settings.circles, backup.whole_journal());
    let (lists, roster) = (Classifier::new(circles), Roster::new(circles));
    assert_eq!(
        Vec::from_iter(journal.posts(&lists).iter().map(|post| post.done)),
        [true, false, true]
    );
    assert_eq!(journal.activities(&lists).of(&roster.rows()[0]).last_answered, Some(1_795_521_600));
    assert_eq!(journal.learned_ids(&lists).circle_feed(&roster, CircleId(0)).left_out, 2);
}
