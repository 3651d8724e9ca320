//! The toolbar's count, the switch for excerpts, and the journal's giving way.

use inner_circle::journal::{Journal, Post, Recorder};
use inner_circle::storage::{Area, Storage};
use inner_circle::{Card, Classifier, Excerpt, Person, PostDetails, Preferences};
use inner_circle_protocol::{Change, Status, WorkerRequest, WorkerResponse};

use crate::model::{Device, finish};
use crate::profile::{DAY_MS, Page, Profile};

fn classifier(profile: &Profile) -> Classifier {
    Classifier::new(&profile.ready().unwrap().settings.circles)
}

/// Has a tab hand over so many posts by Mira.
fn read(profile: &mut Profile, count: usize) {
    let (mut all, classifier) = (Journal::default(), classifier(profile));
    let card = Card { author: Some(Person::new("Mira", None)), ..Card::default() };
    for key in std::iter::repeat_with(|| fastrand::u64(..).to_string()).take(count) {
        let (mut tab, mut details) = (Recorder::default(), PostDetails::default());
        details.excerpt = Excerpt::of(&format!("{key} {}", "Unmistakable ".repeat(12)));
        tab.note_card(profile.device.now(), &key, &card, &details, &classifier);
        all.append(tab.take_batch());
    }
    profile.ask(WorkerRequest::Record(all));
}

fn posts(profile: &Profile) -> Vec<Post> {
    finish(Journal::load(profile.device)).unwrap().posts(&classifier(profile))
}

fn prefer(profile: &mut Profile, change: impl FnOnce(&mut Preferences)) {
    let before = profile.ready().unwrap().preferences;
    let mut after = before;
    change(&mut after);
    profile.change(Change::Preferences { before, after });
}

#[test]
fn the_count_follows_the_journal_the_lists_the_switches_and_the_time() {
    fastrand::seed(1);
    let mut profile = Profile::listing("Mira");
    read(&mut profile, 3);
    assert_eq!(profile.count(), Some(3));
    profile.change(Change::AddToJournal(posts(&profile)[0].ticked(true, profile.device.now())));
    assert_eq!(profile.count(), Some(2));
    for (is_on, expected) in [(false, 0), (true, 2)] {
        prefer(&mut profile, |all| all.shows_count = is_on);
        assert_eq!(profile.count(), Some(expected));
    }
    for (list, expected) in [("Owen", 0), ("Mira", 2)] {
        profile.write_list(list);
        assert_eq!(profile.count(), Some(expected));
    }
    profile.stop();
    (0..31).for_each(|_| profile.device.pass(DAY_MS));
    profile.ask(WorkerRequest::Wake);
    assert_eq!((profile.count(), profile.timer), (Some(0), None));
}

#[test]
fn switching_excerpts_off_deletes_them_also_from_another_device() {
    fastrand::seed(2);
    let here: fn(&mut Profile) = |profile| prefer(profile, |all| all.keeps_excerpts = false);
    let elsewhere: fn(&mut Profile) = |profile| {
        let items = [("icKeepExcerpts".to_owned(), false.into())].into_iter().collect();
        finish(profile.device.set(Area::Sync, items)).unwrap();
    };
    for switch_off in [here, elsewhere] {
        let mut profile = Profile::listing("Mira");
        read(&mut profile, 2);
        assert!(profile.stored_text().contains("Unmistakable"));
        switch_off(&mut profile);
        profile.rest();
        read(&mut profile, 1);
        assert!(!profile.stored_text().contains("Unmistakable"));
        assert_eq!(posts(&profile).len(), 3);
    }
}

#[test]
fn the_journal_gives_way_to_a_list_and_says_what_it_dropped() {
    fastrand::seed(3);
    let mut profile = Profile::new(Device { has_quota: true, ..Device::default() });
    profile.write_list("Mira");
    read(&mut profile, 4000);
    let filler = [("filler".to_owned(), "x".repeat(8_800_000).into())].into_iter().collect();
    finish(profile.device.set(Area::Local, filler)).unwrap();

    let mut page = Page::open(&mut profile);
    page.write_list(&"Far Too Many People\n".repeat(100_000));
    assert!(matches!(page.send(&mut profile), WorkerResponse::Refused(_)));
    assert_eq!(posts(&profile).len(), 4000, "a list that cannot fit costs no post");
    assert_eq!(
        (page.list(), page.message(), profile.keys("icInbox").len()),
        ("Mira".into(), None, 0)
    );
    assert!(Status::read(&profile.device.local.borrow()).was_dropped);

    let list = format!("Mira\n{}", "Someone With A Long Name\n".repeat(32_000));
    profile.write_list(&list);
    assert_eq!(profile.list(), list);
    let (kept, dropped) =
        (posts(&profile).len(), finish(Journal::load(profile.device)).unwrap().dropped());
    assert!(kept > 1000 && dropped > 0 && kept + dropped == 4000, "{kept} {dropped}");
}

#[test]
fn an_alarm_is_set_for_the_morning_and_for_the_thirtieth_day_and_then_no_more() {
    let mut profile = Profile::listing("Mira");
    assert_eq!(profile.sleep_until_alarm(), None);
    read(&mut profile, 1);
    let now = profile.device.now();
    profile.change(Change::AddToJournal(posts(&profile)[0].put_off(now + 40_000, now)));
    assert_eq!(profile.take_count(), Some(0), "a tick is counted before its sender has an answer");
    for (until, count) in [(40_000, 1), (40_001 + 30 * 86_400, 0)] {
        profile.rest();
        profile.sleep_until_alarm().unwrap();
        assert_eq!((profile.device.now() - now, profile.count()), (until, Some(count)));
    }
    assert_eq!(profile.sleep_until_alarm(), None);
}
