//! Saving and sending the settings.

use inner_circle::storage::{Area, Edit, RestorePoint, SaveState};
use inner_circle::{CircleId, Rhythm, Rhythms, Settings};
use inner_circle_protocol::{Change, Status, WorkerRequest, WorkerResponse};
use serde_json::json;

use crate::model::{Device, crowd, finish};
use crate::profile::{ALL_CALLS, DAY_MS, Page, Profile, at_every_step};

fn synced_list(profile: &Profile) -> String {
    let elsewhere = Device { sync: profile.device.sync.clone(), ..Device::default() };
    elsewhere.list()
}

#[test]
fn an_edit_reaches_sync_with_no_page_open_and_then_no_timer_is_left() {
    let mut profile = Profile::new(Device::default());
    profile.write_list("Ann");
    assert_eq!((profile.list(), synced_list(&profile)), ("Ann".into(), "".into()));
    profile.wait(1000);
    assert_eq!(synced_list(&profile), "Ann");
    profile.rest();
    assert_eq!((Page::open(&mut profile).state(), profile.timer), (SaveState::Synced(1), None));
}

/// Applied twice, the first edit would bring back the line that the second takes away.
#[test]
fn a_save_that_is_stopped_at_any_step_is_made_exactly_once() {
    for (has_copy, stays_open) in [(true, false), (false, true), (true, true)] {
        at_every_step(|calls| {
            let mut profile = Profile::listing(&crowd(5));
            let mut page = Page::open(&mut profile);
            page.write_list("Ann\nBo");
            page.outbox.push(Change::ClearJournal);
            page.write_list("Ann\nCy");
            if has_copy {
                page.leave_copy(&profile);
            }
            let (got_through, _) = profile.handle(page.message(), calls);
            let late = page.message().unwrap();
            page.read(&mut profile);
            assert_eq!(page.list(), "Ann\nCy");
            assert!(page.state() == SaveState::Saving, "{:?}", page.state());
            match stays_open {
                true => page.send(&mut profile),
                false => profile.ask(WorkerRequest::Wake),
            };
            assert_eq!(profile.list(), "Ann\nCy", "stopped after {calls} calls");

            profile.write_list("Dee");
            profile.ask(late);
            profile.rest();
            assert_eq!((profile.list(), synced_list(&profile)), ("Dee".into(), "Dee".into()));
            assert_eq!(profile.keys("icInbox"), [""; 0]);
            let points = finish(RestorePoint::load(profile.device, &[])).unwrap();
            assert!(points.iter().any(|point| *point.settings.circles[0].list == crowd(5)));
            got_through
        });
    }
}

#[test]
fn a_send_that_is_stopped_at_any_step_is_finished_by_the_next_worker() {
    for (from, to) in [(3, 4), (900, 3), (3, 900)] {
        at_every_step(|calls| {
            let mut profile = Profile::listing(&crowd(from));
            profile.write_list(&crowd(to));
            profile.device.pass(5000);
            let (got_through, _) = profile.handle(None, calls);
            assert_eq!(profile.list(), crowd(to));
            profile.ask(WorkerRequest::Wake);
            profile.rest();
            assert_eq!((profile.list(), synced_list(&profile)), (crowd(to), crowd(to)));
            assert!(matches!(Page::open(&mut profile).state(), SaveState::Synced(_)));
            assert!(!profile.device.sync.borrow().values().any(|chunk| chunk == ""));
            got_through
        });
    }
}

#[test]
fn a_refused_edit_is_told_kept_and_stored_once_storage_works_again() {
    let mut profile = Profile::listing("Ann");
    let mut page = Page::open(&mut profile);
    profile.device.broken.replace(vec![Area::Local]);
    page.write_list("Ann\nBo");
    page.send(&mut profile);
    profile.rest();
    assert_eq!((page.state(), profile.timer), (SaveState::Failed("the write failed".into()), None));
    assert_eq!((page.list(), profile.list()), ("Ann\nBo".into(), "Ann".into()));
    profile.device.broken.take();
    page.send(&mut profile);
    assert_eq!((page.state(), profile.list()), (SaveState::Saving, "Ann\nBo".into()));
}

#[test]
fn a_sync_that_keeps_failing_lets_the_worker_fall_asleep() {
    let mut profile = Profile::listing("Ann");
    profile.device.broken.replace(vec![Area::Sync]);
    profile.write_list("Ann\nBo");
    // The browser stops a worker that has been idle for 30 seconds.
    let falls_asleep = (0..8).any(|_| {
        let wait = profile.timer.unwrap() - profile.device.now_ms();
        profile.wait(wait.ceil() as u32);
        wait > 30_000.0
    });
    assert!(falls_asleep);
    assert!(matches!(Page::open(&mut profile).state(), SaveState::SendFailed(_)));
}

#[test]
fn a_reader_gets_the_settings_from_a_worker_that_cannot_write() {
    let mut profile = Profile::new(Device::default());
    profile.device.sync.borrow_mut().insert("icNames".into(), "Ann".into());
    profile.device.broken.replace(vec![Area::Local]);
    assert_eq!(Page::open(&mut profile).list(), "Ann");
}

#[test]
fn settings_from_another_release_are_not_used_and_are_made_again() {
    let mut profile = Profile::listing("Ann");
    profile.device.local.borrow_mut()["icCurrent"]["release"] = "0.1.0".into();
    assert_eq!(profile.ready(), None);
    assert_eq!(Page::open(&mut profile).list(), "Ann");
    assert_eq!(profile.list(), "Ann");
}

#[test]
fn a_list_at_its_limit_is_stored_once_and_can_be_pasted_over_and_edited() {
    let largest = |end: &str| {
        let line = |number| format!("Given Family{number} {}", end.repeat(80));
        (0..Settings::MAX_PEOPLE).map(line).collect::<Vec<_>>().join("\n")
    };
    let mut profile = Profile::new(Device { has_quota: true, ..Device::default() });
    for list in [largest("a"), largest("b"), largest("b").replace("Family7 ", "Family ")] {
        assert!(list.len() > 4_900_000);
        profile.write_list(&list);
        assert!(profile.list() == list);
    }
    assert_eq!(profile.stored_text().matches("Family49999 b").count(), 1);
    assert!(matches!(Page::open(&mut profile).state(), SaveState::TooLarge(_)));
}

#[test]
fn a_removed_name_is_gone_from_storage_with_the_restore_points() {
    let remove = |settings: &mut Settings| settings.circles[0].list = "Ann".into();
    let from_outside = |profile: &mut Profile| {
        profile.device.sync.borrow_mut().insert("icNames".into(), "Ann".into());
        profile.ask(WorkerRequest::Wake);
    };
    let ways: [&dyn Fn(&mut Profile); 2] = [&|profile| profile.edit(remove), &from_outside];
    for take_off in ways {
        let mut profile = Profile::listing("Ann\nSecret");
        take_off(&mut profile);
        assert!(profile.list() == "Ann" && profile.stored_text().contains("Secret"));
        profile.change(Change::DeleteRestorePoints);
        profile.rest();
        assert!(!profile.stored_text().contains("Secret"), "{}", profile.stored_text());
        assert_eq!(synced_list(&profile), "Ann");
    }
}

#[test]
fn lines_that_a_write_from_outside_dropped_go_after_30_days() {
    let mut profile = Profile::listing("Ann\nBo\nCy\nSecret");
    // With a recent point, so small a loss makes no other.
    profile.write_list("Ann\nBo\nCy\nSecret\nDee");
    profile.rest();
    profile.device.sync.borrow_mut().insert("icNames".into(), "Ann\nBo\nCy\nDee".into());
    profile.ask(WorkerRequest::Wake);
    profile.device.local.borrow_mut().retain(|key, _| !key.starts_with("icRestore"));
    for (days, is_kept) in [(29, true), (2, false)] {
        profile.stop();
        (0..days).for_each(|_| profile.device.pass(DAY_MS));
        profile.ask(WorkerRequest::Wake);
        profile.rest();
        assert_eq!(profile.stored_text().contains("Secret"), is_kept, "{}", profile.stored_text());
    }
}

#[test]
fn an_emptied_sync_is_filled_again_and_that_is_told_until_it_is_dismissed() {
    let mut profile = Profile::listing("Ann");
    let is_told = |profile: &Profile| Status::read(&profile.device.local.borrow()).was_refilled;
    profile.device.empty_sync();
    profile.rest();
    assert!(synced_list(&profile) == "Ann" && is_told(&profile));
    profile.change(Change::DismissRefill);
    assert!(!is_told(&profile));
}

#[test]
fn settings_of_a_later_release_are_left_as_they_are() {
    let mut profile = Profile::new(Device::default());
    profile.device.sync.borrow_mut().insert("icSettings".into(), json!({ "format": 2 }));
    let before = profile.device.sync.borrow().clone();
    let focused = Settings { focus_mode: true, ..Settings::default() };
    profile.change(Change::Settings(Edit::between(&Settings::default(), &focused)));
    profile.rest();
    assert_eq!(Page::open(&mut profile).state(), SaveState::Newer);
    assert!(*profile.device.sync.borrow() == before && profile.keys("icDraft").is_empty());
}

#[test]
fn junk_in_the_queue_and_in_the_status_is_cleared_away() {
    let mut profile = Profile::listing("Ann");
    let junk = json!({ "icInbox.1.1": { "apply": 7 }, "icInbox.1.2": null, "icStatus": [1] });
    profile.device.local.borrow_mut().extend(junk.as_object().unwrap().clone());
    assert_eq!(profile.handle(Some(WorkerRequest::Wake), ALL_CALLS).1, Some(WorkerResponse::Done));
    assert_eq!(profile.keys("icInbox"), [""; 0]);
    assert_eq!(Page::open(&mut profile).state(), SaveState::Synced(1));
}

#[test]
fn a_rhythm_reaches_another_device_and_outlives_an_emptied_sync() {
    let (mut here, mut there) = (Profile::listing("Ann"), Profile::new(Device::default()));
    let chosen = Rhythms::from_iter([(CircleId(0), Rhythm::Monthly)]);
    here.change(Change::Rhythms(chosen.clone()));
    here.device.empty_sync();
    here.rest();
    here.device.carry_to(there.device, usize::MAX);
    there.rest();
    assert_eq!(
        [here, there].map(|profile| profile.ready().unwrap().rhythms),
        [chosen.clone(), chosen]
    );
}

#[test]
fn setting_the_clock_back_holds_up_no_send() {
    let mut profile = Profile::listing("Ann");
    profile.write_list("Ann\nBo");
    profile.device.clock.update(|now| now - 3600);
    // The worker's timer does not go by the clock.
    profile.handle(None, ALL_CALLS);
    profile.write_list("Ann\nBo\nCy");
    profile.wait(3000);
    assert_eq!(profile.device.sync.borrow()["icNames"], "Ann\nBo\nCy");
}

#[test]
fn an_original_key_that_is_junk_is_ignored() {
    let mut profile = Profile::listing("Ann");
    profile.edit(|settings| settings.circles[0].look.color = inner_circle::Color([1, 2, 3]));
    profile.rest();
    let before = profile.ready();
    for junk in [serde_json::json!(null), 7.into(), serde_json::json!(["Bo"])] {
        for key in ["icNames", "overlayColor"] {
            profile.device.sync.borrow_mut().insert(key.to_owned(), junk.clone());
        }
        profile.ask(WorkerRequest::Wake);
        profile.rest();
        assert_eq!(profile.ready(), before, "{junk}");
    }
}

#[test]
fn a_refused_send_is_tried_again_by_the_alarm() {
    let mut profile = Profile::listing("Ann");
    profile.device.broken.replace(vec![Area::Sync]);
    profile.write_list("Ann\nBo");
    profile.rest();
    profile.device.broken.take();
    profile.sleep_until_alarm().unwrap();
    profile.rest();
    assert_eq!((synced_list(&profile), profile.sleep_until_alarm()), ("Ann\nBo".to_owned(), None));
}
