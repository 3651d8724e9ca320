//! One test for each promise in docs/storage.md.

use inner_circle::storage::{Edit, SyncStatus, SyncThrottle, send};
use inner_circle::{Circle, CircleId, Settings};
use serde_json::json;

use crate::model::{Browser, Device, crowd, interrupt, listing};

pub fn synced(list: &str) -> Device {
    let device = Device::default();
    device.write_list(list);
    device.send();
    device
}

pub fn pair(list: &str) -> (Device, Device) {
    let (here, there) = (synced(list), Device::default());
    here.carry_to(&there, usize::MAX);
    there.send();
    (here, there)
}

pub fn write_outside(device: &Device, key: &str, value: serde_json::Value) {
    device.sync.borrow_mut().insert(key.to_owned(), value);
}

#[test]
fn two_thousand_names_sync_in_both_browsers() {
    for browser in [Browser::Chromium, Browser::Firefox] {
        let (here, there) = (Device { browser, ..Device::default() }, Device::default());
        here.write_list(&crowd(2000));
        assert_eq!(here.snapshot().sync_status(), SyncStatus::Unsent);
        here.send();
        here.carry_to(&there, usize::MAX);
        assert_eq!(
            (here.snapshot().sync_status(), there.list()),
            (SyncStatus::Synced, crowd(2000))
        );
        assert!((35..60).contains(&here.snapshot().sync_used()));
    }
}

#[test]
fn a_list_too_large_stays_on_the_device_until_it_fits_again() {
    let device = synced(&crowd(4000));
    device.write_list(&crowd(30_000));
    device.send();
    assert_eq!(
        (device.snapshot().sync_status(), device.list()),
        (SyncStatus::TooLarge, crowd(30_000))
    );
    device.write_list("Ola Dahl");
    device.send();
    let keys: Vec<String> = device.sync.borrow().keys().cloned().collect();
    assert_eq!(keys, ["icChunk0", "icNames", "icSettings", "overlayColor", "overlayOpacity"]);
    assert_eq!(device.sync.borrow()["icNames"], "Ola Dahl");
}

#[test]
fn a_half_arrived_list_never_replaces_a_whole_one() {
    let (old, new) = (crowd(2000), crowd(2500).replace("Given", "Other"));
    for seed in 0..20 {
        fastrand::seed(seed);
        let (here, there) = pair(&old);
        here.write_list(&new);
        here.send();
        while !here.outbox.borrow().is_empty() {
            assert!([&old, &new].contains(&&there.list()), "seed {seed}");
            here.carry_to(&there, 1);
            there.send();
        }
        assert_eq!(there.list(), new);
    }
}

#[test]
fn another_devices_change_merges_with_an_unsent_draft() {
    let (here, there) = pair("Ann\nBo\nCy");
    here.write_list("Ann\nCy\nDee");
    there.write_list("Eli\nAnn\nBo");
    there.send();
    there.carry_to(&here, usize::MAX);
    assert_eq!(here.list(), "Eli\nAnn\nDee");
}

#[test]
fn an_outside_write_takes_effect() {
    let small = synced("Ann\nBo");
    write_outside(&small, "icNames", json!("Cy"));
    write_outside(&small, "overlayColor", json!("#00ff00"));
    assert_eq!(
        (small.list(), small.snapshot().settings().circles[0].look.color.0),
        ("Cy".into(), [0, 255, 0])
    );

    let large = synced(&crowd(2000));
    write_outside(&large, "icNames", json!("Cy"));
    assert_eq!(large.list(), crowd(2000) + "\nCy");
}

#[test]
fn a_send_that_is_stopped_at_any_point_loses_nothing() {
    for calls in 0..6 {
        let device = synced(&crowd(2000));
        device.write_list("Ann");
        interrupt(send(&device, &device.snapshot()), calls);
        assert_eq!(device.list(), "Ann", "after {calls} calls");
        device.send();
        assert_eq!(
            (device.snapshot().sync_status(), device.sync.borrow().len()),
            (SyncStatus::Synced, 5),
            "after {calls} calls"
        );
    }
}

#[test]
fn undoing_keeps_what_was_done_since() {
    let (after, mut before) = (Settings::default(), Settings::default());
    before.circles.insert(0, Circle { id: CircleId(5), list: "Bo".into(), ..Circle::default() });
    let undone = Edit::between(&after, &before).apply(&listing("Ann"));
    assert_eq!(undone.lists().collect::<Vec<_>>(), ["Bo", "Ann"]);
}

#[test]
fn a_newer_format_is_never_overwritten() {
    let device = synced("Ann");
    device.write_list("Ann\nBo");
    write_outside(&device, "icSettings", json!({ "format": 2 }));
    let stored = (device.local.borrow().clone(), device.sync.borrow().clone());
    device.write_list("Cy");
    device.send();
    assert_eq!(device.snapshot().sync_status(), SyncStatus::Newer);
    assert_eq!((device.local.take(), device.sync.take()), stored);
}

#[test]
fn junk_gives_the_defaults() {
    for junk in
        [json!(null), json!(-7), json!([1]), json!({ "format": "x", "settings": 3 }), json!(true)]
    {
        let device = Device::default();
        for key in [
            "overlayColor",
            "overlayOpacity",
            "icNames",
            "icSettings",
            "icDraft",
            "icSent",
            "icWhole",
        ] {
            write_outside(&device, key, junk.clone());
            device.local.borrow_mut().insert(key.to_owned(), junk.clone());
        }
        assert_eq!(*device.snapshot().settings(), Settings::default(), "{junk}");
    }
}

#[test]
fn an_hour_of_typing_stays_within_the_rate_limit() {
    let (mut pace, mut sends) = (SyncThrottle::default(), 0);
    for now in (0..3_600_000).step_by(50).map(f64::from) {
        if now % 700.0 == 0.0 {
            pace.edited(now);
        }
        if pace.wait(now) == 0.0 {
            pace.sent(now, true);
            sends += 1;
        }
    }
    assert!((1000..1800).contains(&sends), "{sends}");
}

#[test]
fn the_limit_counts_people_and_bytes() {
    let most = crowd(Settings::MAX_PEOPLE);
    assert!(Settings::can_hold([&*most, "\n \n"].into_iter()));
    assert!(!Settings::can_hold([&*most, "One More"].into_iter()));
    assert!(!Settings::can_hold([&*"<".repeat(Settings::MAX_BYTES / 6 + 1)].into_iter()));
}
