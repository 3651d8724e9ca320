//! Restore points: what makes one, and that they never stand in the way.

use inner_circle::storage::{Area, Edit, RestorePoint, SaveState};
use inner_circle::{Circle, CircleId, Settings};
use inner_circle_protocol::{Change, WorkerRequest};
use serde_json::json;

use crate::model::{Device, crowd, finish, listing};
use crate::profile::{DAY_MS, Page, Profile, at_every_step};

const YEAR: u32 = 365 * 86_400;

fn start(list: &str) -> (&'static Device, Profile) {
    let mut profile = Profile::new(Device { has_quota: true, ..Device::default() });
    profile.write_list(list);
    profile.wait(1000);
    (profile.device, profile)
}

/// As bringing back a backup or a point does.
fn replace(profile: &mut Profile, settings: &Settings) {
    let before = profile.ready().unwrap().settings;
    profile.change(Change::Settings(Edit::replacing(&before, settings)));
}

fn points(device: &Device) -> Vec<RestorePoint> {
    finish(RestorePoint::load(device, &[])).unwrap()
}

/// The lists of each point, joined, the newest first.
fn kept(device: &Device) -> Vec<String> {
    points(device).iter().map(|point| point.settings.lists().collect()).collect()
}

#[test]
fn a_slip_is_kept_though_the_page_closes_at_once_and_restoring_is_kept_too() {
    for list in ["Ann Lee".to_owned(), crowd(30), crowd(9000)] {
        let (device, mut profile) = start(&list);
        let mut page = Page::open(&mut profile);
        page.write_list("x");
        page.leave_copy(&profile);
        profile.settle();
        assert_eq!((device.list(), kept(device)), ("x".into(), vec![list.clone()]));

        replace(&mut profile, &points(device)[0].settings);
        assert_eq!((device.list(), kept(device)), (list.clone(), vec!["x".into(), list]));
    }
}

#[test]
fn typing_makes_no_point_but_a_held_key_makes_one() {
    let (device, mut profile) = start("");
    let list = "Ann Lee\nBo Dahl\nCy Roy\nDee Fox\nEli Marsh\nFay Orr\nGil Navon\nHal Ek";
    for end in (1..=3).chain((1..3).rev()).chain(1..=list.len()) {
        profile.write_list(&list[..end]);
        profile.wait(100);
    }
    assert_eq!(kept(device), [""; 0]);
    for end in (0..list.len()).rev() {
        profile.write_list(&list[..end]);
        profile.wait(100);
    }
    assert_eq!(kept(device), [list]);
}

#[test]
fn a_deleted_circle_is_kept() {
    let (device, mut profile) = start("Ann");
    profile.edit(|settings| {
        settings.circles.push(Circle { id: CircleId(1), list: "Bo".into(), ..Circle::default() })
    });
    profile.edit(|settings| _ = settings.circles.pop());
    profile.wait(5000);
    assert_eq!(kept(device), ["AnnBo"]);
}

#[test]
fn losses_keep_their_order_however_far_the_saving_of_one_has_got_when_the_next_comes() {
    at_every_step(|calls| {
        let (device, mut profile) = start(&crowd(40));
        let (mut page, mut got_through) = (Page::open(&mut profile), true);
        for [before, after] in [[40, 30], [30, 8], [8, 20], [20, 9], [9, 1]] {
            let edit = Edit::replacing(&listing(&crowd(before)), &listing(&crowd(after)));
            page.outbox.push(Change::Settings(edit));
            got_through &= profile.handle(page.message(), calls).0;
        }
        page.send(&mut profile);
        assert_eq!(kept(device), [9, 20, 8, 30, 40].map(crowd), "after {calls} calls");
        got_through
    });
}

#[test]
fn a_loss_from_outside_or_from_another_device_is_kept_once() {
    let (mut here, mut there) = (Profile::listing(&crowd(30)), Profile::new(Device::default()));
    here.device.carry_to(there.device, usize::MAX);
    there.rest();
    here.device.sync.borrow_mut().insert("icNames".into(), "Ann".into());
    (0..2).for_each(|_| _ = here.ask(WorkerRequest::Wake));
    assert_eq!(kept(here.device), [crowd(30)]);
    here.write_list("Bo");
    here.rest();
    here.device.carry_to(there.device, usize::MAX);
    there.rest();
    assert_eq!((kept(here.device), kept(there.device)), (vec![crowd(30)], vec![crowd(30)]));
}

#[test]
fn each_day_with_edits_has_one_and_the_fullest_outlasts_a_flood() {
    let (device, mut profile) = start(&crowd(10));
    for day in 1..=3 {
        device.pass(DAY_MS);
        for more in [0, 1] {
            profile.write_list(&crowd(10 + 2 * day + more));
            profile.wait(5000);
        }
    }
    assert_eq!(kept(device), [15, 13, 10].map(crowd));
    for slip in 0..100 {
        profile.write_list(
            &format!("{slip} was a slip of the hand {slip}")
                .repeat(1 + slip % 2)
                .replace(' ', ["-", "+"][slip % 2]),
        );
        profile.wait(100);
    }
    assert_eq!(kept(device).len(), 30);
    assert!(kept(device).contains(&crowd(17)));
    assert_eq!(device.local.borrow().keys().filter(|key| key.starts_with("icRestore")).count(), 30);
}

#[test]
fn the_fullest_outlasts_a_flood_after_a_point_from_a_wrong_clock() {
    let (device, mut profile) = start(&crowd(90));
    let mut shrink = |size| {
        replace(&mut profile, &listing(&crowd(size)));
        profile.wait(100);
    };
    shrink(1);
    device.clock.update(|now| now + YEAR);
    shrink(2);
    device.clock.update(|now| now - YEAR);
    (3..40).for_each(shrink);
    assert!(kept(device).contains(&crowd(90)));
}

/// A list at the limit, whose lines have so many random letters.
fn largest(random: usize) -> String {
    let line = |_| {
        (0..random)
            .map(|_| fastrand::alphanumeric())
            .chain("x".repeat(98 - random).chars())
            .collect()
    };
    (0..Settings::MAX_PEOPLE).map(line).collect::<Vec<String>>().join("\n")
}

#[test]
fn the_largest_list_is_kept_and_no_save_fails_for_it() {
    fastrand::seed(1);
    let (first, second, noise) = (largest(20), largest(20), largest(98));
    let (device, mut profile) = start(&first);
    device.local.borrow_mut().insert("journal".into(), "j".repeat(2_400_000).into());
    let mut paste = |list: &str| {
        profile.write_list(list);
        profile.wait(600);
        let state = Page::open(&mut profile).state();
        assert!(!matches!(state, SaveState::Failed(_)) && device.list() == list);
        kept(device)
    };
    assert!(paste(&second) == [first]);
    paste(&noise);
    assert!(paste("x")[0] == noise);
    assert!(!paste(&noise).contains(&noise));
}

#[test]
fn a_point_that_does_not_fit_after_all_gives_way_and_one_that_failed_is_tried_again() {
    let (device, mut profile) = start(&crowd(300));
    device.broken.replace(vec![Area::Local]);
    let mut page = Page::open(&mut profile);
    page.write_list(&crowd(200));
    page.send(&mut profile);
    device.broken.take();
    page.send(&mut profile);
    profile.wait(5000);
    assert_eq!(kept(device), [crowd(300)]);

    let used = serde_json::to_string(&*device.local.borrow()).unwrap().len();
    device.local.borrow_mut().insert("junk".into(), "j".repeat(10_485_760 - used - 2000).into());
    profile.write_list(&crowd(190));
    profile.wait(100);
    assert_eq!((device.list(), kept(device)), (crowd(190), vec![crowd(300)]));
}

#[test]
fn the_sample_opens_whole_beside_damaged_points_and_all_can_be_deleted() {
    let sample =
        serde_json::from_str(include_str!("../../../tests/fixtures/formats/1-restore.json"))
            .unwrap();
    let device = Device { local: std::cell::RefCell::new(sample), ..Device::default() };
    for (key, junk) in
        [("1.1.1.1", json!(7)), ("2.1.1.2", json!({ "deflated": "AAAA" })), ("x", json!({}))]
    {
        device.local.borrow_mut().insert(format!("icRestore.{key}"), junk);
    }
    assert_eq!(kept(&device), ["René Dubé\n佐藤 健", "Lena Park"]);
    finish(RestorePoint::delete_all(&device)).unwrap();
    assert!(device.local.borrow().is_empty());
}

#[test]
fn points_have_the_right_time_and_order_once_a_wrong_clock_is_set_right() {
    let (device, mut profile) = start(&crowd(90));
    let mut shrink = |size| {
        replace(&mut profile, &listing(&crowd(size)));
        profile.wait(5000);
    };
    device.clock.update(|now| now + YEAR);
    shrink(10);
    device.clock.update(|now| now - YEAR);
    let now = device.clock.get();
    shrink(11);
    assert_eq!((kept(device), points(device)[0].time), ([10, 90].map(crowd).to_vec(), now));
    // The latest point is minutes old, so these small edits deserve none.
    for size in 12..15 {
        profile.stop();
        profile.write_list(&crowd(size));
        profile.wait(5000);
    }
    assert_eq!(kept(device), [10, 90].map(crowd));
}

#[test]
fn points_with_the_same_people_in_other_circles_or_colours_are_all_kept() {
    let (device, mut profile) = start("Ann");
    let mut versions = vec![listing("Ann"); 4];
    versions[1].circles[0].look.color.0 = [0, 0, 255];
    versions[2].circles[0].name = "Clients".into();
    versions[3].circles[0].enabled = false;
    for settings in versions.iter().skip(1).cloned().chain([listing("Bo")]) {
        replace(&mut profile, &settings);
        profile.wait(1000);
    }
    let kept = points(device).into_iter().rev().map(|point| point.settings);
    assert_eq!(kept.collect::<Vec<_>>(), versions);
}
