//! A browser profile in the model: its storage, a worker that can be stopped, and its pages.

use background::Worker;
use inner_circle::Settings;
use inner_circle::storage::{Area, Current, Edit, SaveState, Storage};
use inner_circle_protocol::{Change, Outbox, PageId, Status, WorkerRequest, WorkerResponse};

use crate::model::{Device, finish, interrupt};

pub const NOW: u32 = 1_795_000_000;
pub const DAY_MS: u32 = 86_400_000;
/// More calls to storage than any one event takes.
pub const ALL_CALLS: usize = 200;

pub struct Profile {
    pub device: &'static Device,
    worker: Worker<'static, Device>,
    /// How many of the device's changes the worker has been told of.
    changes: u32,
    /// When the worker's timer runs out.
    pub timer: Option<f64>,
}

impl Profile {
    pub fn new(device: Device) -> Self {
        device.clock.update(|now| now.max(NOW));
        let device = Box::leak(Box::new(device));
        Self { device, worker: Worker::new(device), changes: 0, timer: None }
    }

    /// A profile whose first list is in sync.
    pub fn listing(list: &str) -> Self {
        let mut profile = Self::new(Device::default());
        profile.write_list(list);
        profile.rest();
        profile
    }

    /// Stops the worker, and its timer with it. The next event starts a new one.
    pub fn stop(&mut self) {
        (self.worker, self.timer) = (Worker::new(self.device), None);
        self.changes = self.device.changes.get();
    }

    /// Hands the worker one event, and stops it if that takes more than so many `calls` to storage.
    /// Returns whether it got through, and its answer if it got that far.
    pub fn handle(
        &mut self,
        request: Option<WorkerRequest>,
        calls: usize,
    ) -> (bool, Option<WorkerResponse>) {
        if std::mem::replace(&mut self.changes, self.device.changes.get()) != self.changes {
            self.worker.storage_changed();
        }
        let (now, mut response) = (self.device.now_ms(), None);
        let event = async {
            if let Some(request) = request {
                response = Some(self.worker.answer(request, now).await);
            }
            self.worker.work(now).await
        };
        let ended = interrupt(event, calls);
        match ended {
            Some(wait) => self.timer = wait.map(|wait| now + wait),
            None => self.stop(),
        }
        (ended.is_some(), response)
    }

    pub fn ask(&mut self, request: WorkerRequest) -> WorkerResponse {
        let response = self.handle(Some(request), ALL_CALLS).1.unwrap();
        self.settle();
        response
    }

    /// Lets the worker follow the changes to storage, its own included.
    pub fn settle(&mut self) {
        for round in 0.. {
            assert!(round < 10, "the worker keeps itself busy");
            let is_due = self.timer.is_some_and(|due| due <= self.device.now_ms());
            if self.changes == self.device.changes.get() && !is_due {
                break;
            }
            assert!(self.handle(None, ALL_CALLS).0);
        }
    }

    pub fn wait(&mut self, ms: u32) {
        self.settle();
        self.device.pass(ms);
        self.settle();
    }

    /// Waits for longer than any pause of the worker's.
    pub fn rest(&mut self) {
        (0..3).for_each(|_| self.wait(80_000));
    }

    /// The toolbar's number once the worker has come to rest, if it has counted since the last call.
    pub fn count(&mut self) -> Option<usize> {
        self.rest();
        self.worker.take_count()
    }

    /// Stops the worker, and has its alarm wake another. Returns after how many seconds, if it has set one.
    pub fn sleep_until_alarm(&mut self) -> Option<u32> {
        let seconds =
            ((self.worker.alarm().unwrap()? - self.device.now_ms()) / 1000.0).ceil() as u32;
        self.stop();
        self.device.clock.update(|now| now + seconds);
        self.handle(None, ALL_CALLS);
        Some(seconds)
    }

    pub fn take_count(&mut self) -> Option<usize> {
        self.worker.take_count()
    }

    /// What a tab finds ready, without asking the worker.
    pub fn ready(&self) -> Option<Current> {
        finish(Current::load(self.device, &[])).unwrap().0
    }

    pub fn list(&self) -> String {
        self.ready().unwrap().settings.circles[0].list.to_string()
    }

    /// All that both areas hold.
    pub fn stored_text(&self) -> String {
        format!("{:?} {:?}", self.device.local.borrow(), self.device.sync.borrow())
    }

    pub fn keys(&self, prefix: &str) -> Vec<String> {
        self.device.local.borrow().keys().filter(|key| key.starts_with(prefix)).cloned().collect()
    }

    /// Opens a page, makes one change, and closes the page once that is stored.
    pub fn change(&mut self, change: Change) {
        let mut page = Page::open(self);
        page.outbox.push(change);
        assert_eq!(page.send(self), WorkerResponse::Done);
    }

    pub fn edit(&mut self, change: impl FnOnce(&mut Settings)) {
        let mut page = Page::open(self);
        page.edit(change);
        assert_eq!(page.send(self), WorkerResponse::Done);
    }

    pub fn write_list(&mut self, list: &str) {
        self.edit(|settings| settings.circles[0].list = list.into());
    }
}

/// A page, which uses its [`Outbox`] as the real one does.
pub struct Page {
    pub outbox: Outbox,
    stored: (Current, Status),
}

impl Page {
    pub fn open(profile: &mut Profile) -> Self {
        Self { outbox: Outbox::new(PageId(fastrand::u32(..))), stored: Self::load(profile) }
    }

    fn load(profile: &mut Profile) -> (Current, Status) {
        if let Some(current) = profile.ready() {
            return (current, Status::read(&profile.device.local.borrow()));
        }
        match profile.ask(WorkerRequest::GetCurrent) {
            WorkerResponse::Current(current, status) => (current, status),
            other => panic!("{other:?}"),
        }
    }

    pub fn read(&mut self, profile: &mut Profile) {
        self.stored = Self::load(profile);
        self.outbox.confirm(&self.stored.1);
    }

    pub fn state(&self) -> SaveState {
        self.outbox.state(&self.stored.1)
    }

    pub fn list(&self) -> String {
        self.outbox.apply(&self.stored.0).settings.circles[0].list.to_string()
    }

    pub fn edit(&mut self, change: impl FnOnce(&mut Settings)) {
        let before = self.outbox.apply(&self.stored.0).settings;
        let mut after = before.clone();
        change(&mut after);
        self.outbox.push(Change::Settings(Edit::between(&before, &after)));
    }

    pub fn write_list(&mut self, list: &str) {
        self.edit(|settings| settings.circles[0].list = list.into());
    }

    pub fn message(&self) -> Option<WorkerRequest> {
        self.outbox.batch().cloned().map(WorkerRequest::Apply)
    }

    /// Leaves a copy in the queue, if storage takes it.
    pub fn leave_copy(&self, profile: &Profile) {
        if let Some((batch, request)) = self.outbox.batch().zip(self.message()) {
            let items = [batch.key().item(&request)].into_iter().collect();
            let _ = finish(profile.device.set(Area::Local, items));
        }
    }

    /// Hands over by both ways, and reads storage once the worker has answered.
    pub fn send(&mut self, profile: &mut Profile) -> WorkerResponse {
        self.leave_copy(profile);
        let response = profile.ask(self.message().unwrap_or(WorkerRequest::Wake));
        if let WorkerResponse::Refused(refusal) = &response {
            self.outbox.refuse(refusal);
        }
        self.read(profile);
        response
    }
}

/// Runs `case` with one more call to storage each time, until it says that the worker got through.
pub fn at_every_step(mut case: impl FnMut(usize) -> bool) {
    let steps = (1..ALL_CALLS).find(|&calls| case(calls)).unwrap();
    assert!(steps > 3, "only {steps} steps were tried");
}
