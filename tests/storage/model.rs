//! A model of a browser's storage: its quotas, its failures, and calls that take their time.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use inner_circle::storage::{Area, Edit, Items, SettingsStore, Snapshot, Storage, send};
use inner_circle::{Circle, Settings};
use serde_json::Value;

#[derive(Clone, Copy, Debug, Default)]
pub enum Browser {
    #[default]
    Chromium,
    Firefox,
}

#[derive(Default)]
pub struct Device {
    pub browser: Browser,
    /// It writes sync's header without its history, as releases 1.0 and 1.1 do.
    pub drops_history: bool,
    /// Whether `storage.local` is weighed on each write, which takes time.
    pub has_quota: bool,
    pub local: RefCell<Items>,
    pub sync: RefCell<Items>,
    /// Writes to these areas fail.
    pub broken: RefCell<Vec<Area>>,
    /// The keys of sync that were written here and have not left yet.
    pub outbox: RefCell<Vec<String>>,
    /// In seconds, and the milliseconds beyond them.
    pub clock: Cell<u32>,
    pub ms: Cell<u32>,
    /// How often either area has changed, and how often sync was written here.
    pub changes: Cell<u32>,
    pub sync_writes: Cell<u32>,
}

impl Device {
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::of(&self.local.borrow(), &self.sync.borrow())
    }

    pub fn now_ms(&self) -> f64 {
        1000.0 * f64::from(self.clock.get()) + f64::from(self.ms.get())
    }

    pub fn pass(&self, ms: u32) {
        let ms = self.ms.get() + ms;
        self.clock.update(|now| now + ms / 1000);
        self.ms.set(ms % 1000);
    }

    pub fn list(&self) -> String {
        self.snapshot().settings().circles[0].list.to_string()
    }

    /// Saves an edit to the draft, and does not send it.
    pub fn edit(&self, change: impl FnOnce(&mut Settings)) {
        let before = self.snapshot().settings().clone();
        let mut after = before.clone();
        change(&mut after);
        let (edit, mut store) = (Edit::between(&before, &after), SettingsStore::default());
        finish(store.save(self, &[&edit], Items::new(), self.now_ms())).unwrap();
    }

    pub fn write_list(&self, list: &str) {
        self.edit(|settings| settings.circles[0].list = list.into());
    }

    pub fn send(&self) {
        finish(send(self, &self.snapshot())).unwrap();
    }

    /// Carries up to `most` changed keys to `other`, in any order.
    pub fn carry_to(&self, other: &Self, most: usize) {
        let mut outbox = self.outbox.borrow_mut();
        fastrand::shuffle(&mut outbox);
        let count = most.min(outbox.len());
        for key in outbox.drain(..count) {
            other.changes.update(|count| count + 1);
            other.outbox.borrow_mut().retain(|waiting| *waiting != key);
            match self.sync.borrow().get(&key) {
                Some(value) => other.sync.borrow_mut().insert(key, value.clone()),
                None => other.sync.borrow_mut().remove(&key),
            };
        }
    }

    /// What the browser does when the extension is removed on some device. The removals travel on.
    pub fn empty_sync(&self) {
        let keys = self.sync.borrow().keys().cloned().collect();
        self.write(Area::Sync, keys, Items::new()).unwrap();
    }

    fn area(&self, area: Area) -> &RefCell<Items> {
        if area == Area::Sync { &self.sync } else { &self.local }
    }

    fn cost(&self, key: &str, value: &Value) -> usize {
        match self.browser {
            Browser::Chromium => key.len() + value.to_string().replace('<', "\\u003C").len(),
            Browser::Firefox => key.len() + value.to_string().len() + 4,
        }
    }

    fn write(&self, area: Area, keys: Vec<String>, after: Items) -> Result<(), String> {
        if self.broken.borrow().contains(&area) {
            return Err("the write failed".to_owned());
        }
        if area == Area::Local && self.has_quota {
            if after.iter().map(|(key, value)| self.cost(key, value)).sum::<usize>() > 10_485_760 {
                return Err("over the quota".to_owned());
            }
        } else if area == Area::Sync {
            let costs: Vec<usize> =
                after.iter().map(|(key, value)| self.cost(key, value)).collect();
            assert!(costs.iter().all(|&cost| cost <= 8192), "an item is over its quota");
            assert!(costs.iter().sum::<usize>() <= 102_400, "sync is over its quota");
            let changed =
                keys.into_iter().filter(|key| self.sync.borrow().get(key) != after.get(key));
            let mut outbox = self.outbox.borrow_mut();
            outbox.extend(changed);
            outbox.sort();
            outbox.dedup();
            self.sync_writes.update(|count| count + 1);
        }
        let has_changed = self.area(area).replace(after) != *self.area(area).borrow();
        self.changes.update(|count| count + u32::from(has_changed));
        Ok(())
    }
}

/// A call takes effect at once, and its answer comes later: the worker may be gone by then.
impl Storage for Device {
    async fn get(&self, area: Area) -> Result<Items, String> {
        let items = self.area(area).borrow().clone();
        later(Ok(items)).await
    }

    fn pick(
        &self,
        area: Area,
        keys: &[impl AsRef<str>],
    ) -> impl Future<Output = Result<Items, String>> {
        let all = self.area(area).borrow();
        let item = |key: &str| Some((key.to_owned(), all.get(key)?.clone()));
        later(Ok(keys.iter().filter_map(|key| item(key.as_ref())).collect()))
    }

    async fn keys(&self, area: Area) -> Result<Vec<String>, String> {
        let keys = self.area(area).borrow().keys().cloned().collect();
        later(Ok(keys)).await
    }

    async fn set(&self, area: Area, mut items: Items) -> Result<(), String> {
        let header = items.get_mut("icSettings").and_then(Value::as_object_mut);
        header.filter(|_| self.drops_history).map(|header| header.remove("history"));
        let (keys, mut after) = (items.keys().cloned().collect(), self.area(area).borrow().clone());
        after.extend(items);
        later(self.write(area, keys, after)).await
    }

    async fn remove(&self, area: Area, keys: Vec<String>) -> Result<(), String> {
        let mut after = self.area(area).borrow().clone();
        after.retain(|key, _| !keys.contains(key));
        later(self.write(area, keys, after)).await
    }

    fn now(&self) -> u32 {
        self.clock.get()
    }

    fn random(&self) -> u32 {
        fastrand::u32(..)
    }
}

async fn later<T>(answer: T) -> T {
    let mut waited = false;
    poll_fn(|_| if std::mem::replace(&mut waited, true) { Poll::Ready(()) } else { Poll::Pending })
        .await;
    answer
}

/// Runs `work` for at most `calls` storage calls, and then stops it.
pub fn interrupt<T>(work: impl Future<Output = T>, calls: usize) -> Option<T> {
    let mut work = pin!(work);
    (0..calls).find_map(|_| match work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    })
}

pub fn finish<T>(work: impl Future<Output = T>) -> T {
    interrupt(work, 100).unwrap()
}

pub fn listing(list: &str) -> Settings {
    let circles = vec![Circle { list: list.into(), ..Circle::default() }];
    Settings { circles, ..Settings::default() }
}

/// `count` different lines, with the characters that cost the most.
pub fn crowd(count: usize) -> String {
    let line = |number| match number % 10 {
        0 => format!("🌱 <\"佐藤\"> N{number}"),
        _ => format!("Given Family{number}"),
    };
    (0..count).map(line).collect::<Vec<_>>().join("\n")
}
