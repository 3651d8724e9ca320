//! Follows what the worker keeps in `storage.local`, and hands it to the scanner.

use inner_circle::journal::{Journal, Part, Recorder};
use inner_circle::storage::Current;
use inner_circle_browser::storage::{BrowserStorage, follow};
use inner_circle_browser::worker;

use crate::scanner::Scanner;

pub fn follow_settings() {
    follow(
        |key| key == Current::KEY,
        || async {
            if let Ok((current, _)) = worker::current().await {
                Scanner::with(|scanner| scanner.configure(&current.settings, current.preferences));
            }
        },
    );
    // The worker may have been stopped before it could act on the last change.
    worker::wake();
}

/// Follows the ticks and the member ids.
pub fn follow_journal() {
    follow(
        |key| Part::of(key).is_some_and(|part| Recorder::FOLLOWS.contains(&part)),
        || async {
            if let Ok(stored) = Journal::load_parts(&BrowserStorage, &Recorder::FOLLOWS).await {
                Scanner::with(|scanner| scanner.follow_journal(stored));
            }
        },
    );
}
