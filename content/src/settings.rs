//! Hands the stored settings to the scanner, and sends them where no page is open to do so.

use std::cell::Cell;

use inner_circle::storage::{Snapshot, send, tidy};
use inner_circle_browser::storage::{BrowserStorage, follow};
use wasm_bindgen_futures::spawn_local;

use crate::scanner::Scanner;
use crate::timer;

/// The keys of an emptied sync may go one by one.
const MEND_MS: f64 = 1000.0;

thread_local! {
    /// Whether sync lacked anything at the last reading, once there has been one.
    static WAS_LACKING: Cell<Option<bool>> = const { Cell::new(None) };
}

pub fn start() {
    follow(Snapshot::depends_on, || read(false));
}

/// If a send fails, what it carried stays on the device for the next tab or page.
async fn read(is_mending: bool) {
    let Ok(snapshot) = Snapshot::load(&BrowserStorage).await else { return };
    let was_lacking = WAS_LACKING.replace(Some(snapshot.needs_repair()));
    if !is_mending {
        Scanner::with(|scanner| scanner.configure(snapshot.settings(), snapshot.preferences()));
    }
    if was_lacking == Some(false) && snapshot.needs_repair() {
        timer::in_turn(MEND_MS, || spawn_local(Box::pin(read(true))));
    }
    // A page that closed at once may have left its draft unsent.
    let _ = match is_mending || was_lacking.is_none() {
        true => send(&BrowserStorage, &snapshot).await,
        false => tidy(&BrowserStorage, &snapshot).await,
    };
}
