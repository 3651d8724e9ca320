//! A model of a browser's storage: its quotas, its failures, and calls that take their time.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use inner_circle::Settings;
use inner_circle::storage::{Area, Editor, Items, Snapshot, Storage, send};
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
    pub local: RefCell<Items>,
    pub sync: RefCell<Items>,
    /// Writes to these areas fail.
    pub broken: RefCell<Vec<Area>>,
    /// The keys of sync that were written here and have not left yet.
    pub outbox: RefCell<Vec<String>>,
    pub clock: Cell<u32>,
}

impl Device {
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::of(&self.local.borrow(), &self.sync.borrow())
    }

    pub fn list(&self) -> String {
        self.snapshot().settings().circles[0].list.to_string()
    }

    /// Opens a page, makes an edit, and closes the page once the draft is written.
    pub fn edit(&self, change: impl FnOnce(&mut Settings)) {
        let editor = Editor::new(fastrand::u32(..), self.snapshot());
        edit(&editor, change);
        finish(editor.save(self)).unwrap();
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
            other.outbox.borrow_mut().retain(|waiting| *waiting != key);
            match self.sync.borrow().get(&key) {
                Some(value) => other.sync.borrow_mut().insert(key, value.clone()),
                None => other.sync.borrow_mut().remove(&key),
            };
        }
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
        if area == Area::Sync {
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
        }
        self.area(area).replace(after);
        Ok(())
    }
}

/// A call takes effect at once, and its answer comes later: the page may be gone by then.
impl Storage for Device {
    async fn get(&self, area: Area) -> Result<Items, String> {
        let items = self.area(area).borrow().clone();
        later(Ok(items)).await
    }

    async fn set(&self, area: Area, items: Items) -> Result<(), String> {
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
}

async fn later<T>(answer: T) -> T {
    let mut waited = false;
    poll_fn(|_| if std::mem::replace(&mut waited, true) { Poll::Ready(()) } else { Poll::Pending })
        .await;
    answer
}

/// Runs `work` for at most `calls` storage calls, and then closes its page.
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

pub fn edit(editor: &Editor, change: impl FnOnce(&mut Settings)) {
    let (before, mut after) = (editor.settings(), editor.settings());
    change(&mut after);
    editor.edit(&before, &after);
}

/// `count` different lines, with the characters that cost the most.
pub fn crowd(count: usize) -> String {
    let line = |number| match number % 10 {
        0 => format!("🌱 <\"佐藤\"> N{number}"),
        _ => format!("Given Family{number}"),
    };
    (0..count).map(line).collect::<Vec<_>>().join("\n")
}
