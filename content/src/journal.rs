//! Notes what a tab sees of listed people, and hands it to the worker in batches.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use inner_circle::journal::Recorder;
use inner_circle::storage::Storage;
use inner_circle::{Card, Classifier, Person, PostDetails, Preferences};
use inner_circle_browser::storage::BrowserStorage;
use inner_circle_browser::{runtime, worker};
use inner_circle_protocol::{PageId, TabReport, queue};
use js_sys::Date;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;

use crate::linkedin::{self, Named, Reading};

/// The time between two batches, unless the tab is being left.
const GAP_MS: f64 = 3000.0;

/// Decides what of a tab goes into the journal, and when.
#[derive(Default)]
pub struct Reporter {
    pub recorder: Recorder,
    is_on: bool,
    keeps_excerpts: bool,
    /// Whether the next batch has its timer.
    is_scheduled: bool,
    next_batch: f64,
    /// The last batch, until the worker has answered.
    unanswered: Rc<Cell<Option<TabReport>>>,
}

impl Reporter {
    /// Takes on new settings, which `classifier` has already.
    pub fn configure(
        &mut self,
        is_working: bool,
        preferences: Preferences,
        classifier: &Classifier,
    ) {
        self.is_on = is_working && preferences.keeps_journal && !runtime::is_private();
        self.keeps_excerpts = preferences.keeps_excerpts;
        self.recorder.relist(classifier);
        if !self.is_on {
            self.recorder.discard_batch();
        }
    }

    /// Notes the post on a marked card, and the member ids in the links of its listed people.
    pub fn note_card(&mut self, reading: &Reading, details: &PostDetails, classifier: &Classifier) {
        if self.is_on {
            let now = BrowserStorage.now();
            self.recorder.note_card(now, &reading.key, &reading.card, details, classifier);
            self.recorder.note_old_post(now, &reading.card, details, classifier);
            reading
                .named
                .iter()
                .for_each(|named| self.note_person(&named.person, named, classifier));
        }
    }

    /// Says at which address the tab is.
    pub fn enter_page(&mut self, url: &str) {
        self.recorder.enter_page(url.split(['?', '#']).next().unwrap_or_default());
    }

    /// `person` is the one who is `named`, with as much of their id as the page gives.
    fn note_person(&mut self, person: &Person, named: &Named, classifier: &Classifier) {
        let now = BrowserStorage.now();
        self.recorder.note_member(now, person, classifier);
        // A mention may be a first name alone.
        if !named.is_mention() {
            self.recorder.note_name(now, person, classifier);
        }
    }

    /// Notes who is signed in, if the page has given their link.
    pub fn note_viewer(&mut self, viewer: &Person) {
        if self.is_on && viewer.profile.is_some() {
            self.recorder.note_viewer(BrowserStorage.now(), viewer);
        }
    }

    /// Ticks a post off or takes that back, and hands it over at once.
    pub fn toggle(
        &mut self,
        key: &str,
        card: &Card,
        details: &PostDetails,
        classifier: &Classifier,
    ) {
        if self.is_on {
            self.recorder.toggle(BrowserStorage.now(), key, card, details, classifier);
            self.send();
        }
    }

    /// Notes the ids and the names that `root`, outside the cards, has of listed people.
    pub fn note_rows(&mut self, root: &Element, named: &[Named], classifier: &Classifier) {
        if !self.is_on {
            return;
        }
        for named in named {
            self.note_person(
                linkedin::member(named).as_ref().unwrap_or(&named.person),
                named,
                classifier,
            );
        }
        let now = BrowserStorage.now();
        if let Some(owner) = linkedin::owner(root) {
            self.recorder.note_member(now, &owner, classifier);
            self.recorder.note_name(now, &owner, classifier);
        }
        if let Some((organisation, number)) = linkedin::organisation(root) {
            self.recorder.note_number(now, &organisation, &number, classifier);
            self.recorder.note_name(now, &organisation, classifier);
        }
    }

    /// If anything has been noted, has `when_due` called in time. That is to [`send`](Self::send).
    pub fn schedule(&mut self, when_due: fn()) {
        if let Some(doubtful) = self.recorder.take_withdrawn() {
            let answer = worker::tell(&TabReport::Withdraw(doubtful));
            spawn_local(async { _ = answer.await });
        }
        if !self.recorder.has_batch() {
            return;
        }
        // Firefox can lose a closing tab's last message, and often does if the tab is hidden. An
        // answer does not wait either, as the user may close the tab right after it.
        if self.recorder.has_ticks() || gloo_utils::document().hidden() {
            self.send();
        } else if !std::mem::replace(&mut self.is_scheduled, true) {
            let wait = (self.next_batch - Date::now()).clamp(0.0, GAP_MS);
            Timeout::new(wait as u32, when_due).forget();
        }
    }

    /// Hands over what has been noted. A batch that the worker cannot store is dropped: the journal
    /// is a convenience, and must not pile up.
    pub fn send(&mut self) {
        self.is_scheduled = false;
        if !self.recorder.has_batch() {
            return;
        }
        self.next_batch = Date::now() + GAP_MS;
        let mut batch = self.recorder.take_batch();
        if !self.keeps_excerpts {
            batch.forget_excerpts();
        }
        let report = TabReport::Record(batch);
        let (answer, unanswered) = (worker::tell(&report), self.unanswered.clone());
        unanswered.set(Some(report));
        spawn_local(async move {
            let _ = answer.await;
            unanswered.take();
        });
    }

    /// Hands over all that is left, by both ways, as the tab may be closing.
    pub fn leave(&mut self) {
        let earlier = self.unanswered.take();
        self.send();
        for report in earlier.into_iter().chain(self.unanswered.take()) {
            let key = queue::Key { page: PageId(runtime::random_id()), serial: 0 };
            worker::leave_copy(key, &report);
        }
    }
}
