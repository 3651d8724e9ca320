//! Seeded random runs: edits from several pages, failed writes, closed pages, and two devices.

use std::collections::BTreeSet;

use inner_circle::storage::{Area, Editor, Snapshot, Standing, send, tidy};

use crate::model::{Browser, Device, crowd, edit, finish, interrupt};

/// A device with two pages open.
struct Desk {
    device: Device,
    pages: [Editor; 2],
}

impl Desk {
    fn new(browser: Browser) -> Self {
        let device = Device { browser, ..Device::default() };
        Self { pages: [(); 2].map(|()| Editor::new(fastrand::u32(..), device.snapshot())), device }
    }

    /// What a page does on each change in storage.
    fn follow(&self) {
        for page in self.pages.iter().chain(&self.pages) {
            finish(page.refresh(&self.device)).unwrap();
            finish(page.save(&self.device)).unwrap();
        }
        finish(tidy(&self.device, &self.device.snapshot())).unwrap();
    }

    fn change_list(&self, page: usize, change: impl FnOnce(&str) -> String) {
        let page = &self.pages[page];
        edit(page, |settings| settings.circles[0].list = change(&settings.circles[0].list).into());
        self.device.broken.replace(Vec::from_iter((fastrand::u8(..5) == 0).then_some(Area::Local)));
        let _may_fail = finish(page.save(&self.device));
        self.device.broken.take();
    }

    /// One random thing that a user or a browser does. Returns a line that was added.
    fn act(&mut self, step: usize) -> Option<String> {
        let page = fastrand::usize(..2);
        match fastrand::u8(..6) {
            0 | 1 => {
                let line = format!("Added 王<{step}>");
                self.change_list(page, |list| format!("{list}\n{line}"));
                return Some(line);
            }
            2 => self.follow(),
            3 => {
                self.follow();
                self.pages[page] = Editor::new(fastrand::u32(..), self.device.snapshot());
            }
            _ => {
                self.device.broken.replace(Vec::from_iter(
                    fastrand::choice([Area::Local, Area::Sync]).filter(|_| fastrand::u8(..4) == 0),
                ));
                interrupt(
                    async { send(&self.device, &Snapshot::load(&self.device).await?).await },
                    fastrand::usize(2..10),
                );
                self.device.broken.take();
            }
        }
        None
    }
}

fn lines(list: &str) -> BTreeSet<String> {
    list.lines().filter(|line| !line.is_empty()).map(str::to_owned).collect()
}

fn start(seed: u64) -> (Desk, BTreeSet<String>) {
    fastrand::seed(seed);
    let desk = Desk::new(Browser::Chromium);
    // One item, about to outgrow one item, and several chunks.
    let list = crowd([3, 3, 385, 900][seed as usize % 4]);
    desk.change_list(0, |_| list.clone());
    desk.follow();
    desk.device.send();
    desk.follow();
    (desk, lines(&list))
}

fn seeds() -> std::ops::Range<u64> {
    0..std::env::var("SEEDS").map_or(150, |count| count.parse().unwrap())
}

#[test]
fn one_device_ends_with_exactly_what_was_typed() {
    for seed in seeds() {
        let (mut desk, mut expected) = start(seed);
        for step in 0..40 {
            expected.extend(desk.act(step));
            if fastrand::u8(..8) == 0 {
                desk.follow();
                let gone = expected.pop_first().unwrap_or_default();
                desk.change_list(0, |list| {
                    list.lines().filter(|line| *line != gone).collect::<Vec<_>>().join("\n")
                });
                desk.follow();
            }
        }
        desk.follow();
        desk.device.send();
        desk.device.local.take();
        let wrong: Vec<String> =
            lines(&desk.device.list()).symmetric_difference(&expected).cloned().collect();
        assert!(wrong.is_empty(), "seed {seed}: {wrong:?}");
    }
}

#[test]
fn two_devices_agree_in_the_end_and_have_lost_no_line() {
    for seed in seeds() {
        let (first, mut expected) = start(seed);
        let mut desks = [first, Desk::new(Browser::Firefox)];
        desks[0].device.carry_to(&desks[1].device, usize::MAX);
        desks[1].device.edit(|settings| settings.focus_mode = true);
        desks[1].device.send();
        desks[1].device.carry_to(&desks[0].device, usize::MAX);
        desks.iter().for_each(Desk::follow);
        for step in 0..50 {
            let here = fastrand::usize(..2);
            expected.extend(desks[here].act(step));
            if fastrand::bool() {
                desks[here].device.carry_to(&desks[1 - here].device, fastrand::usize(1..5));
            }
        }
        for round in 0..10 {
            let (here, there) = (&desks[round % 2], &desks[1 - round % 2]);
            here.follow();
            here.device.clock.update(|now| now + 600);
            here.device.send();
            here.device.carry_to(&there.device, usize::MAX);
        }
        for desk in &desks {
            let wrong: Vec<String> =
                lines(&desk.device.list()).symmetric_difference(&expected).cloned().collect();
            assert!(wrong.is_empty(), "seed {seed}: {wrong:?}");
            assert_eq!(desk.device.snapshot().standing(), Standing::Synced, "seed {seed}");
        }
        assert_eq!(desks[0].device.list(), desks[1].device.list(), "seed {seed}");
    }
}
