//! Seeded random runs: edits from several pages, lost messages, failed writes, a worker that is
//! stopped at any step, and two devices.

use std::collections::BTreeSet;

use inner_circle::storage::{Area, SaveState};
use inner_circle_protocol::WorkerRequest;

use crate::model::{Browser, Device, crowd};
use crate::profile::{ALL_CALLS, Page, Profile};

/// A profile with two pages open.
struct Desk {
    profile: Profile,
    pages: [Page; 2],
}

impl Desk {
    fn new(device: Device) -> Self {
        let mut profile = Profile::new(device);
        Self { pages: [(); 2].map(|()| Page::open(&mut profile)), profile }
    }

    /// One random thing that a user or a browser does. Returns a line that was added.
    fn act(&mut self, step: usize) -> Option<String> {
        let (profile, page) = (&mut self.profile, &mut self.pages[fastrand::usize(..2)]);
        let broken = fastrand::choice([Area::Local, Area::Sync]).filter(|_| fastrand::u8(..4) == 0);
        let calls = if fastrand::bool() { ALL_CALLS } else { fastrand::usize(1..25) };
        let mut added = None;
        match fastrand::u8(..8) {
            0..=2 => {
                let line = added.insert(format!("Added 王<{step}>"));
                page.write_list(&format!("{}\n{line}", page.list()));
                profile.device.broken.replace(Vec::from_iter(broken));
                if fastrand::bool() {
                    page.leave_copy(profile);
                }
                profile.handle(page.message().filter(|_| fastrand::bool()), calls);
            }
            3 => page.read(profile),
            4 => {
                // The page closes. Chromium keeps its write, and Firefox its message.
                match profile.device.browser {
                    Browser::Chromium => page.leave_copy(profile),
                    Browser::Firefox => _ = profile.handle(page.message(), ALL_CALLS),
                }
                *page = Page::open(profile);
            }
            _ => {
                profile.device.broken.replace(Vec::from_iter(broken));
                profile.device.pass(fastrand::u32(..4000));
                profile.handle(None, calls);
            }
        }
        profile.device.broken.take();
        added
    }

    /// Lets the pages hand over what they have, and the worker finish.
    fn rest(&mut self) {
        self.pages.iter_mut().for_each(|page| _ = page.send(&mut self.profile));
        self.profile.ask(WorkerRequest::Wake);
        (0..2).for_each(|_| self.profile.rest());
        self.pages.iter_mut().for_each(|page| page.read(&mut self.profile));
    }

    fn assert_lines(&self, expected: &BTreeSet<String>, seed: u64) {
        for list in [self.profile.list(), self.pages[0].list(), self.profile.device.list()] {
            let found = lines(&list);
            let wrong: Vec<&String> = found.symmetric_difference(expected).collect();
            assert!(wrong.is_empty(), "seed {seed}: {wrong:?}");
        }
    }
}

fn lines(list: &str) -> BTreeSet<String> {
    list.lines().filter(|line| !line.is_empty()).map(str::to_owned).collect()
}

/// Most lists are short. The others take several chunks, or are too long to be copied for readers.
fn start(seed: u64, longest: usize) -> (Desk, BTreeSet<String>) {
    fastrand::seed(seed);
    let mut desk = Desk::new(Device::default());
    let list = crowd(if seed == 0 { longest } else { [3, 3, 385, 900][seed as usize % 4] });
    desk.pages[0].write_list(&list);
    desk.rest();
    (desk, lines(&list))
}

fn seeds() -> impl Iterator<Item = u64> {
    0..std::env::var("SEEDS").map_or(150, |count| count.parse().unwrap())
}

#[test]
fn one_device_ends_with_exactly_what_was_typed() {
    for seed in seeds() {
        let (mut desk, mut expected) = start(seed, 15_000);
        for step in 0..40 {
            expected.extend(desk.act(step));
            if fastrand::u8(..8) == 0 {
                desk.rest();
                let (gone, list) = (expected.pop_first().unwrap_or_default(), desk.pages[0].list());
                let left: Vec<&str> = list.lines().filter(|line| *line != gone).collect();
                desk.pages[0].write_list(&left.join("\n"));
            }
        }
        desk.rest();
        desk.assert_lines(&expected, seed);
        // All but the longest list fit in sync, where a new install finds them.
        let elsewhere = Device { sync: desk.profile.device.sync.clone(), ..Device::default() };
        assert!(seed == 0 || lines(&elsewhere.list()) == expected, "seed {seed}");
    }
}

/// What else befalls two devices.
#[derive(Clone, Copy, PartialEq)]
enum Trouble {
    None,
    SyncIsEmptied,
    OneIsReinstalled,
    OneDropsTheHistory,
}

/// Carries all keys back and forth, and lets each device finish its work in between.
fn exchange(desks: &mut [Desk; 2], rounds: usize) {
    for round in 0..rounds {
        let [from, to] = [round % 2, 1 - round % 2];
        desks[from].rest();
        desks[from].profile.device.carry_to(desks[to].profile.device, usize::MAX);
    }
}

/// They start as fresh installs, so that their first sends may cross.
fn two_devices_agree_in_the_end_and_have_lost_no_line(trouble: Trouble) {
    for seed in seeds() {
        let (first, mut expected) = start(seed, 900);
        let drops_history = trouble == Trouble::OneDropsTheHistory;
        let second =
            || Desk::new(Device { browser: Browser::Firefox, drops_history, ..Device::default() });
        let mut desks = [first, second()];
        for step in 0..50 {
            let devices = desks.each_ref().map(|desk| desk.profile.device);
            let here = fastrand::usize(..2);
            expected.extend(desks[here].act(step));
            if fastrand::bool() {
                devices[here].carry_to(devices[1 - here], fastrand::usize(1..5));
                desks[1 - here].profile.settle();
            }
            match trouble {
                Trouble::SyncIsEmptied if fastrand::u8(..12) == 0 => devices[here].empty_sync(),
                Trouble::OneIsReinstalled if fastrand::u8(..25) == 0 => {
                    // What only the removed device knew would go with it.
                    exchange(&mut desks, 6);
                    devices[1].empty_sync();
                    desks[1] = second();
                    desks[1].profile.device.outbox.replace(devices[1].outbox.take());
                }
                _ => {}
            }
        }
        exchange(&mut desks, 10);
        for desk in &mut desks {
            desk.rest();
            desk.assert_lines(&expected, seed);
            assert!(matches!(desk.pages[0].state(), SaveState::Synced(_)), "seed {seed}");
        }
        assert_eq!(desks[0].profile.list(), desks[1].profile.list(), "seed {seed}");
    }
}

#[test]
fn from_two_fresh_installs() {
    two_devices_agree_in_the_end_and_have_lost_no_line(Trouble::None);
}

#[test]
fn where_sync_is_emptied() {
    two_devices_agree_in_the_end_and_have_lost_no_line(Trouble::SyncIsEmptied);
}

#[test]
fn where_a_device_is_removed_and_installed_again() {
    two_devices_agree_in_the_end_and_have_lost_no_line(Trouble::OneIsReinstalled);
}

#[test]
fn where_a_device_drops_the_history() {
    two_devices_agree_in_the_end_and_have_lost_no_line(Trouble::OneDropsTheHistory);
}
