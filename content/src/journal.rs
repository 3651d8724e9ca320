//! The tab's part in the journal: it writes what is marked, in batches, and follows ticks and ids.

use inner_circle::journal::{Edition, Journal, Part, Recorder, Writer};
use inner_circle::storage::{Area, Storage};
use inner_circle::{Classifier, PostAddress, Preferences, Settings};
use inner_circle_browser::runtime;
use inner_circle_browser::storage::{BrowserStorage, follow};
use js_sys::Date;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;

use crate::dom::listen;
use crate::linkedin::{self, Named, Reading};
use crate::scanner::Scanner;
use crate::timer;

/// The time between two writes, unless the tab is being left.
const GAP_MS: f64 = 3000.0;
/// A hidden tab may write this far ahead of that pace, as Firefox drops what it writes on closing.
const HIDDEN_LEAD_MS: f64 = 2.0 * GAP_MS;
/// Tidying waits for a pause in the changes to the lists, and for an open page to do it first.
const TIDY_MS: f64 = 2500.0;
const WRITES_BETWEEN_TIDYING: u32 = 32;

/// Decides what of a tab goes into the journal, and when.
#[derive(Default)]
pub struct Keeper {
    pub recorder: Recorder,
    is_on: bool,
    edition: Edition,
    is_write_due: bool,
    next_write: f64,
    writes: u32,
    tidy_timer: u32,
}

/// Follows the stored journal, and writes what is left when the tab is hidden or closed.
pub fn start() {
    let matters = |area, key: &str| {
        area == Area::Local && Part::of(key).is_some_and(|part| Recorder::FOLLOWS.contains(&part))
    };
    follow(matters, || async {
        if let Ok(stored) = Journal::load_parts(&BrowserStorage, &Recorder::FOLLOWS).await {
            Scanner::with(|scanner| scanner.follow_journal(stored));
        }
    });
    if let Some(window) = web_sys::window() {
        listen(&window, "visibilitychange", &timer::callback(write));
        listen(&window, "pagehide", &timer::callback(write));
    }
}

impl Keeper {
    /// Takes on new settings, which `classifier` has already.
    pub fn configure(&mut self, settings: &Settings, extras: Preferences, classifier: &Classifier) {
        let may_write = settings.enabled && !runtime::is_private();
        self.is_on = may_write && extras.keeps_journal;
        self.edition = Edition::of(settings);
        self.recorder.relist(classifier);
        if !self.is_on {
            self.recorder.take_batch();
        }
        timer::cancel(self.tidy_timer);
        if may_write {
            self.tidy_soon();
        }
    }

    /// Notes the post on a marked card.
    pub fn note_post(
        &mut self,
        reading: &Reading,
        address: Option<&PostAddress>,
        classifier: &Classifier,
    ) {
        if self.is_on {
            let now = BrowserStorage.now();
            self.recorder.note_post(now, &reading.key, &reading.card, address, classifier);
        }
    }

    /// Notes the member ids that the links of listed people have in them.
    pub fn note_links(&mut self, named: &[Named], classifier: &Classifier) {
        for named in named.iter().filter(|_| self.is_on) {
            self.recorder.note_member(BrowserStorage.now(), &named.person, classifier);
        }
    }

    /// Notes those that `root`, outside the cards, has beside listed people.
    pub fn note_rows(&mut self, root: &Element, named: &[Named], classifier: &Classifier) {
        if self.is_on {
            for member in named.iter().filter_map(linkedin::member).chain(linkedin::owner(root)) {
                self.recorder.note_member(BrowserStorage.now(), &member, classifier);
            }
        }
    }

    /// Sees to it that what was noted is written.
    pub fn write_soon(&mut self) {
        if self.recorder.has_batch() && !std::mem::replace(&mut self.is_write_due, true) {
            let is_hidden = gloo_utils::document().hidden();
            match self.next_write - Date::now() - if is_hidden { HIDDEN_LEAD_MS } else { 0.0 } {
                ..=0.0 => spawn_local(async { write() }),
                wait => _ = timer::after(wait.min(GAP_MS), write),
            }
        }
    }

    fn tidy_soon(&mut self) {
        self.tidy_timer = timer::in_turn(TIDY_MS, tidy);
    }

    fn writer(&self) -> Writer {
        Writer::new(runtime::random_id(), self.edition)
    }

    fn take_batch(&mut self) -> Option<(Writer, Journal)> {
        self.is_write_due = false;
        let batch = Some(self.recorder.take_batch()).filter(|batch| !batch.is_empty())?;
        self.next_write = self.next_write.max(Date::now()) + GAP_MS;
        self.writes += 1;
        if self.writes.is_multiple_of(WRITES_BETWEEN_TIDYING) {
            self.tidy_soon();
        }
        Some((self.writer(), batch))
    }
}

/// A batch that storage refuses is dropped: the journal is a convenience, and must not pile up.
fn write() {
    if let Some((writer, batch)) = Scanner::with(|scanner| scanner.journal.take_batch()).flatten() {
        spawn_local(async move { _ = writer.add(&BrowserStorage, &batch).await });
    }
}

fn tidy() {
    let Some(writer) = Scanner::with(|scanner| scanner.journal.writer()) else { return };
    let forget_unlisted = |journal: &mut Journal| {
        Scanner::with(|scanner| journal.forget_unlisted(&scanner.classifier));
    };
    spawn_local(async move { _ = writer.tidy(&BrowserStorage, forget_unlisted).await });
}
