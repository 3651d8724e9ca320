//! The scanner: reads the cards on a LinkedIn page and marks those of listed people.
//!
//! One scanner runs in a tab, in its top frame, and looks after the frames and shadow roots that it
//! can reach.
//!
//! [`observe`] sorts the page's changes, [`linkedin`] reads the cards and alone knows the site's
//! markup, [`cards`] keeps track of them, and [`scanner`] ties these together. [`marks`], [`names`],
//! [`watch_words`] and [`jump`] are the features, and [`dom`] has the DOM calls that all of them use.
//! [`stored`] follows what the worker keeps, and [`journal`] hands it what the tab has seen.

mod about;
mod answers;
mod cards;
mod compat;
mod dom;
mod journal;
mod jump;
mod linkedin;
mod marks;
mod messages;
mod names;
mod news;
mod observe;
mod offer;
mod scanner;
mod stored;
mod watch_words;

use inner_circle_browser::runtime;
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use scanner::Scanner;

/// Starts the scanner. The page may still be loading.
#[wasm_bindgen(start)]
pub fn start() {
    inner_circle::lend_nfkd(|c| {
        JsString::from(c.encode_utf8(&mut [0; 4]) as &str).normalize("NFKD").into()
    });
    stored::follow_settings();
    stored::follow_journal();
    runtime::on_any_message(messages::receive);
    // The scanner gets ready while storage is being read.
    spawn_local(async { _ = Scanner::with(|_| ()) });
}
