//! The browser's sync between profiles. Keys travel one by one, and for each the last to reach the
//! server wins.

use std::collections::{BTreeMap, BTreeSet};

use inner_circle::journal::{DateKind, Dated, Dates, Journal};
use inner_circle::roster::Roster;
use inner_circle::storage::{Items, SaveState};
use inner_circle::{Circle, CircleId, Classifier, Person, Settings};
use inner_circle_protocol::{Change, Status, WorkerRequest};

use crate::model::{Device, finish};
use crate::profile::Profile;

pub struct Account {
    pub profiles: Vec<Profile>,
    server: Items,
    /// For each profile, the keys that have changed on the server and have not reached it.
    coming: Vec<BTreeSet<String>>,
}

impl Account {
    /// So many devices that are in step, with a circle for each of `lists`.
    pub fn new(devices: usize, lists: &[&str]) -> Self {
        let profiles = (0..devices).map(|_| Profile::new(Device::default())).collect();
        let mut account =
            Self { profiles, server: Items::new(), coming: vec![BTreeSet::new(); devices] };
        let circle = |(list, id): (&&str, u32)| Circle {
            id: CircleId(id),
            list: (*list).into(),
            ..Circle::default()
        };
        account.profiles[0]
            .edit(|settings| settings.circles = lists.iter().zip(0..).map(circle).collect());
        account.agree();
        account
    }

    /// Makes an edit, and waits until it is in the device's own sync area.
    pub fn save(&mut self, device: usize, change: impl FnOnce(&mut Settings)) {
        self.profiles[device].edit(change);
        self.wait(3000);
    }

    /// Takes the keys that `device` has written, and that are `chosen`, to the server.
    pub fn upload(&mut self, device: usize, mut chosen: impl FnMut(&str) -> bool) {
        let own = self.profiles[device].device;
        for key in own.outbox.borrow_mut().extract_if(.., |key| chosen(key)) {
            copy(&key, &own.sync.borrow(), &mut self.server);
            self.coming.iter_mut().for_each(|keys| _ = keys.insert(key.clone()));
            self.coming[device].remove(&key);
        }
    }

    /// Hands `device` the changed keys that are `chosen`. They replace what it has not uploaded.
    pub fn download(&mut self, device: usize, mut chosen: impl FnMut(&str) -> bool) {
        let own = self.profiles[device].device;
        for key in self.coming[device].extract_if(.., |key| chosen(key)) {
            own.outbox.borrow_mut().retain(|waiting| *waiting != key);
            copy(&key, &self.server, &mut own.sync.borrow_mut());
            own.changes.update(|count| count + 1);
        }
        self.profiles[device].settle();
    }

    /// Lets time pass on all devices, a second at a time.
    pub fn wait(&mut self, ms: u32) {
        for _ in 0..ms.div_ceil(1000) {
            self.profiles.iter_mut().for_each(|profile| profile.wait(ms.min(1000)));
        }
    }

    /// Carries all keys every `gap_ms`, until nothing is left to write. Returns how many seconds that took.
    pub fn agree_at_pace(&mut self, gap_ms: u32) -> u32 {
        let start = self.profiles[0].device.clock.get();
        self.profiles.iter_mut().for_each(|profile| _ = profile.ask(WorkerRequest::Wake));
        for _ in 0..1000 {
            let mut order: Vec<usize> = (0..self.profiles.len()).collect();
            fastrand::shuffle(&mut order);
            order.iter().for_each(|&device| self.upload(device, |_| true));
            order.iter().for_each(|&device| self.download(device, |_| true));
            let is_quiet = |profile: &Profile| {
                profile.timer.is_none() && profile.device.outbox.borrow().is_empty()
            };
            if self.profiles.iter().all(is_quiet) {
                let first = self.profiles[0].ready();
                assert!(
                    self.profiles.iter().all(|profile| profile.ready() == first),
                    "they differ"
                );
                assert!(self.statuses().all(|status| matches!(status.state, SaveState::Synced(_))));
                return self.profiles[0].device.clock.get() - start;
            }
            self.wait(gap_ms);
        }
        panic!("the devices never stop writing");
    }

    pub fn agree(&mut self) -> u32 {
        self.agree_at_pace(1000)
    }

    pub fn settings(&self, device: usize) -> Settings {
        self.profiles[device].ready().unwrap().settings
    }

    pub fn lists(&self, device: usize) -> Vec<String> {
        self.settings(device).lists().map(str::to_owned).collect()
    }

    /// The lists as far as whole sends have brought them to `device`.
    pub fn lists_sent_to(&self, device: usize) -> Settings {
        serde_json::from_value(
            self.profiles[device].device.local.borrow()["icWhole"]["settings"].clone(),
        )
        .unwrap()
    }

    /// Notes a date for the person called `name`, as a page does.
    pub fn note_date(
        &mut self,
        device: usize,
        name: &str,
        kind: DateKind,
        date: Option<u32>,
    ) -> Dated {
        let known = self.dates(device).remove(name).unwrap_or_default();
        let note = known.next(kind, date, self.profiles[device].device.clock.get());
        self.add_date(device, name, note);
        note
    }

    pub fn add_date(&mut self, device: usize, name: &str, note: Dated) {
        let batch = Journal::of_dates([(Person::new(name, None), note)]);
        self.profiles[device].change(Change::AddToJournal(batch));
    }

    /// What `device` has for each name on its lists.
    pub fn dates(&self, device: usize) -> BTreeMap<String, Dates> {
        let circles = self.settings(device).circles;
        let journal = finish(Journal::load(self.profiles[device].device)).unwrap();
        let all = journal.dates(&Classifier::new(&circles));
        Roster::new(&circles).rows().iter().map(|row| (row.person().name, all.of(row))).collect()
    }

    /// Whether any device says that lists were joined.
    pub fn was_joined(&self) -> bool {
        self.statuses().any(|status| status.was_joined)
    }

    fn statuses(&self) -> impl Iterator<Item = Status> {
        self.profiles.iter().map(|profile| Status::read(&profile.device.local.borrow()))
    }
}

fn copy(key: &str, from: &Items, to: &mut Items) {
    match from.get(key) {
        Some(value) => to.insert(key.to_owned(), value.clone()),
        None => to.remove(key),
    };
}
