//! Finds the copies of requests that pages and tabs have left in storage.

use std::cmp::Reverse;

use inner_circle::storage::{Area, Storage};
use inner_circle_protocol::WorkerRequest;
use inner_circle_protocol::queue::{self, Key};

/// The keys of all copies. A page's latest comes first, as it makes its others needless.
pub async fn keys(storage: &impl Storage) -> Result<Vec<Key>, String> {
    let names = storage.keys(Area::Local).await?;
    let mut keys: Vec<Key> = names.iter().filter_map(|name| Key::parse(name)).collect();
    keys.sort_by_key(|key| Reverse(key.serial));
    Ok(keys)
}

/// Each key, with its request unless that is damaged.
pub async fn load(storage: &impl Storage) -> Result<Vec<(Key, Option<WorkerRequest>)>, String> {
    let keys = keys(storage).await?;
    if keys.is_empty() {
        return Ok(Vec::new());
    }
    let names: Vec<String> = keys.iter().map(|key| key.name()).collect();
    let items = storage.pick(Area::Local, &names).await?;
    let request = |key: Key| items.get(&key.name()).and_then(queue::read);
    Ok(keys.into_iter().map(|key| (key, request(key))).collect())
}
