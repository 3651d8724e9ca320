//! The worker's first start, on what an earlier release has left.

use background::Worker;
use inner_circle::Classifier;
use inner_circle::journal::Journal;
use inner_circle::roster::Roster;
use inner_circle::storage::{Items, RestorePoint};
use inner_circle_protocol::{Change, Status, WorkerRequest};

use crate::model::{Device, finish, interrupt};
use crate::profile::{ALL_CALLS, Profile};

const SYNC: &str = include_str!("../../../tests/fixtures/formats/1-sync.json");

fn started_on(local: &[&str]) -> Profile {
    let items = |json: &&str| serde_json::from_str::<Items>(json).unwrap();
    let profile = Profile::new(Device::default());
    profile.device.local.replace(local.iter().flat_map(items).collect());
    profile.device.sync.replace(items(&SYNC));
    profile
}

#[test]
fn a_profile_of_release_1_1_keeps_its_unsent_draft_its_points_and_its_journal() {
    let mut profile = started_on(&[
        include_str!("../../../tests/fixtures/formats/1-local.json"),
        include_str!("../../../tests/fixtures/formats/1-restore.json"),
        include_str!("../../../tests/fixtures/formats/1-journal.json"),
    ]);
    let device = profile.device;
    let kept = || {
        let listed = Classifier::new(&crate::model::listing("Mira Tolland").circles);
        let posts = finish(Journal::load(device)).unwrap().posts(&listed);
        (finish(RestorePoint::load(device, &[])).unwrap(), posts)
    };
    let before = kept();
    assert!(!before.0.is_empty() && !before.1.is_empty());
    profile.ask(WorkerRequest::Wake);
    profile.rest();
    assert_eq!(kept(), before);
    device.local.take();
    assert_eq!(device.snapshot().settings().watch_words, "hiring, unsent");
}

#[test]
fn changes_that_release_1_2_left_in_the_queue_are_stored_unless_they_were_confirmed() {
    let mut profile = started_on(&[include_str!("../../../tests/fixtures/formats/1-inbox.json")]);
    profile.ask(WorkerRequest::Wake);
    let current = profile.ready().unwrap();
    assert_eq!(profile.list(), "René Dubé\n\n佐藤 健 <3\nMira Tolland");
    assert!(!current.preferences.marks_people && current.settings.focus_mode);
    let journal = finish(Journal::load(profile.device)).unwrap();
    assert_eq!(journal.posts(&Classifier::new(&current.settings.circles)).len(), 1);
}

#[test]
fn only_someone_who_had_a_list_before_is_told_what_is_read_and_only_once() {
    let installed = |device: &Device| {
        let has_no_list = interrupt(Worker::new(device).installed(device.now_ms()), ALL_CALLS);
        (has_no_list.unwrap().unwrap(), Status::read(&device.local.borrow()).is_told)
    };
    let mut new = Profile::new(Device::default());
    assert_eq!(installed(new.device), (true, Some(true)));
    new.write_list("Ann");
    assert_eq!(installed(new.device), (false, Some(true)));

    let mut earlier = started_on(&[]);
    assert_eq!(installed(earlier.device), (false, Some(false)));
    earlier.change(Change::DismissDisclosure);
    assert_eq!(installed(earlier.device), (false, Some(true)));
}

#[test]
fn a_profile_of_release_1_3_opens_and_its_sync_alone_gives_the_dates() {
    let sample = include_str!("../../../tests/fixtures/formats/1-profile-1.3.json");
    let sample: serde_json::Value = serde_json::from_str(sample).unwrap();
    let area = |name: &str| sample[name].as_object().unwrap().clone();
    for (local, posts, has_switches) in [(area("local"), 3, Some(true)), (Items::new(), 0, None)] {
        let mut profile = Profile::new(Device::default());
        profile.device.clock.set(sample["takenAt"].as_u64().unwrap() as u32);
        profile.device.local.replace(local);
        profile.device.sync.replace(area("sync"));
        profile.ask(WorkerRequest::Wake);
        profile.rest();
        let circles = profile.ready().unwrap().settings.circles;
        let (journal, lists) =
            (finish(Journal::load(profile.device)).unwrap(), Classifier::new(&circles));
        let mira = journal.dates(&lists).of(&Roster::new(&circles).rows()[0]);
        assert_eq!((mira.last(), journal.posts(&lists).len()), (Some(1_795_521_600), posts));
        let points = finish(RestorePoint::load(profile.device, &[])).unwrap();
        assert_eq!(points.first().map(|point| point.others.is_some()), has_switches);
    }
}
