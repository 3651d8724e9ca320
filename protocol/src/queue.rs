//! The worker's queue: copies of requests in `storage.local`, which outlive their sender and a stop of the worker.
//!
//! When a page closes at once, Chromium loses its message to a stopped worker, but keeps its write
//! to storage. Firefox does the opposite. So a request that must not be lost goes both ways.
//!
//! Storage has no compare-and-set, so a sender never puts anything new under a key that it has used:
//! the worker could remove that key a moment later.

use serde::Deserialize;
use serde_json::Value;

use crate::{PageId, WorkerRequest};

/// Stored keys keep the name under which they were released.
const PREFIX: &str = "icInbox.";

/// Names one copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key {
    /// Who left it.
    pub page: PageId,
    /// For a batch, the number of its last change.
    pub serial: u32,
}

impl Key {
    /// The key that `name` spells, if it is one of the queue.
    pub fn parse(name: &str) -> Option<Self> {
        let (page, serial) = name.strip_prefix(PREFIX)?.split_once('.')?;
        let key = Self { page: PageId(page.parse().ok()?), serial: serial.parse().ok()? };
        (key.name() == name).then_some(key)
    }

    /// How it is spelled in storage.
    pub fn name(self) -> String {
        format!("{PREFIX}{}.{}", self.page.0, self.serial)
    }

    /// The item that leaves `request` under this key.
    pub fn item(self, request: &WorkerRequest) -> (String, Value) {
        (self.name(), serde_json::to_value(request).unwrap_or_default())
    }
}

/// The request in a stored copy, unless that is damaged.
pub fn read(value: &Value) -> Option<WorkerRequest> {
    WorkerRequest::deserialize(value).ok()
}
