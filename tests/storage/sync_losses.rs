//! Sync is emptied, or two devices write without having seen each other.

use inner_circle::storage::{SettingsStore, SyncStatus, tidy};
use inner_circle::{Circle, CircleId, Color};
use serde_json::json;

use crate::cases::{pair, synced, write_outside};
use crate::model::{Device, crowd, finish};

/// What the worker does on each change to sync.
fn look(device: &Device) {
    finish(tidy(device, &device.snapshot())).unwrap();
}

/// What a fresh install would find in the sync of `device`.
fn in_sync(device: &Device) -> Device {
    Device { sync: device.sync.clone(), ..Device::default() }
}

fn carry_key(from: &Device, key: &str, to: &Device) {
    write_outside(to, key, from.sync.borrow()[key].clone());
    look(to);
}

#[test]
fn an_emptied_sync_is_filled_again_and_the_user_is_told_once() {
    let (here, there) = pair(&crowd(30));
    here.edit(|settings| {
        settings.circles.push(Circle { id: CircleId(7), list: "Bo".into(), ..Circle::default() })
    });
    here.send();
    write_outside(&here, "icKeepJournal", json!(false));
    here.outbox.borrow_mut().push("icKeepJournal".into());
    here.carry_to(&there, usize::MAX);
    // One device has made the list, and the other has only received it.
    for device in [here, there] {
        look(&device);
        let before = device.snapshot();
        device.empty_sync();
        assert_eq!(device.snapshot().settings(), before.settings());
        device.send();
        let mut store = SettingsStore::default();
        for is_told in [true, false] {
            assert_eq!(finish(store.maintain(&device, 0.0)).unwrap().was_refilled, is_told);
            finish(store.dismiss_refill(&device)).unwrap();
        }
        let sent = in_sync(&device).snapshot();
        assert_eq!(
            (sent.settings(), sent.preferences()),
            (before.settings(), before.preferences())
        );
        assert!(!sent.preferences().keeps_journal);
    }
}

#[test]
fn keys_that_go_one_by_one_lose_nothing() {
    for seed in 0..30 {
        fastrand::seed(seed);
        let list = crowd([30, 2000][seed as usize % 2]);
        let (here, there) = pair(&list);
        here.empty_sync();
        while !here.outbox.borrow().is_empty() {
            here.carry_to(&there, 1);
            look(&there);
            assert_eq!(there.list(), list, "seed {seed}");
        }
    }
}

#[test]
fn a_list_that_outgrew_sync_or_has_only_the_originals_keys_outlives_its_emptying() {
    let large = synced(&crowd(30));
    large.write_list(&crowd(9000));
    large.empty_sync();
    large.send();
    assert_eq!((large.snapshot().sync_status(), large.list()), (SyncStatus::TooLarge, crowd(9000)));
    assert_eq!(in_sync(&large).list(), crowd(30));

    let original = Device::default();
    write_outside(&original, "icNames", json!("Ann"));
    look(&original);
    original.empty_sync();
    original.send();
    assert_eq!(in_sync(&original).list(), "Ann");
}

#[test]
fn a_list_that_a_user_empties_is_empty_everywhere_in_whatever_order_the_keys_come() {
    for seed in 0..30 {
        fastrand::seed(seed);
        let (here, there) = pair(&crowd(30));
        let (from, to) = if seed % 2 == 0 { (&here, &there) } else { (&there, &here) };
        from.write_list("");
        from.send();
        while !from.outbox.borrow().is_empty() {
            from.carry_to(to, 1);
            look(to);
        }
        to.send();
        assert_eq!(
            (from.list(), to.list(), to.snapshot().sync_status()),
            ("".into(), "".into(), SyncStatus::Synced)
        );
    }
}

#[test]
fn a_fresh_install_that_writes_over_sync_adds_to_the_list_and_keeps_its_look() {
    // The devices get other numbers with each seed.
    for seed in 0..30 {
        fastrand::seed(seed);
        let (here, there) = pair("Ann");
        here.edit(|settings| settings.circles[0].look.color = Color([0, 0, 255]));
        here.send();
        here.carry_to(&there, usize::MAX);
        look(&there);
        let fresh = synced("Bo");
        fresh.carry_to(&there, usize::MAX);
        there.send();
        let circle = in_sync(&there).snapshot().settings().circles[0].clone();
        assert_eq!((&*circle.list, circle.look.color), ("Bo\nAnn", Color([0, 0, 255])));
    }
}

#[test]
fn a_second_devices_first_send_that_crosses_the_firsts_drops_no_line() {
    let (here, there) = pair("Ann");
    here.write_list("Ann\nBo");
    here.send();
    there.write_list("Ann\nCy");
    there.send();
    // On its own this key cannot be told from a write from outside.
    carry_key(&there, "icNames", &here);
    here.write_list(&(here.list() + "\nDee"));
    here.send();
    for (from, to) in [(&here, &there), (&there, &here), (&here, &there)] {
        from.carry_to(to, usize::MAX);
        to.pass(600_000);
        to.send();
    }
    assert_eq!((here.list(), there.list()), ("Ann\nCy\nDee\nBo".into(), "Ann\nCy\nDee\nBo".into()));
}

#[test]
fn lines_that_an_outside_write_dropped_are_forgotten_after_a_month() {
    let device = synced("Ann\nBo");
    write_outside(&device, "icNames", json!("Cy"));
    device.write_list("Cy\nDee");
    device.send();
    assert!(device.local.borrow()["icDisplaced"].to_string().contains("Ann"));
    device.clock.update(|now| now + 31 * 86_400);
    look(&device);
    assert_eq!(
        (device.list(), &device.local.borrow()["icDisplaced"]),
        ("Cy\nDee".into(), &json!(false))
    );
}

#[test]
fn a_fresh_install_never_writes_over_what_is_still_arriving() {
    let (here, fresh) = (synced(&crowd(2000)), Device::default());
    carry_key(&here, "icSettings", &fresh);
    fresh.clock.update(|now| now + 86_400);
    fresh.send();
    assert_eq!(
        (fresh.snapshot().sync_status(), fresh.sync_writes.get()),
        (SyncStatus::Arriving, 0)
    );
}

#[test]
fn lines_that_release_1_1_noted_as_dropped_come_back_when_another_device_turns_up() {
    let device = synced("Cy");
    let send = device.sync.borrow()["icSettings"]["sends"][0].clone();
    device
        .local
        .borrow_mut()
        .insert("icDisplaced".into(), json!({ "lines": "Ann", "send": send, "since": 0 }));
    let other = synced("Cy");
    other.sync.borrow_mut()["icSettings"].as_object_mut().unwrap().remove("history");
    other.carry_to(&device, usize::MAX);
    assert_eq!(device.list(), "Cy\nAnn");
}
