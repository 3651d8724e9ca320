//! Keeps the marks on a tab's cards in step with the page and the settings.

mod batch;
mod contested;
mod following;
mod marking;
mod recording;

use std::cell::RefCell;

use inner_circle::journal::{Journal, Part};
use inner_circle::{Classifier, History, Person, Preferences, Settings};
use inner_circle_browser::i18n::message;
use inner_circle_browser::{keyboard, runtime};
use inner_circle_protocol::JumpKey;
use js_sys::{Array, WeakSet};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, KeyboardEvent, MutationObserver, MutationObserverInit, Node};

use crate::dom::guard::attempt;
use crate::dom::{Dom, frames, listen, shadows};
use crate::journal::Reporter;
use crate::linkedin::{Viewer, reactions};
use crate::marks::{self, Palette};
use crate::observe;
use crate::watch_words::Highlighter;
use crate::{about, jump, linkedin, news};
use contested::Contested;
use recording::Unrecorded;

pub struct Scanner {
    settings: Option<Settings>,
    /// Whether the stored ticks have arrived. A card that was marked before would flash if it is done.
    has_journal: bool,
    /// Whether there is neither a list nor a word to spot. The page is then read only for a question.
    pub is_asleep: bool,
    pub preferences: Preferences,
    pub classifier: Classifier,
    pub history: History,
    pub journal: Reporter,
    unrecorded: Vec<Unrecorded>,
    /// The marked cards that have gained a listed comment since they were recorded.
    grown_threads: Vec<Element>,
    /// How many times any card was read.
    pub readings: u32,
    /// How many of those times the gate found no one listed.
    pub skips: u32,
    /// Whether strangers' cards are read whole too, as they are for a report.
    is_gate_open: bool,
    palette: Palette,
    highlighter: Highlighter,
    /// Whether focus mode is on, and anyone is listed whom it could bring out.
    is_focusing: bool,
    /// Whether unmarked cards are faded.
    fading: bool,
    /// What this page says of who is signed in, and that with what the journal remembers.
    page_viewer: Viewer,
    pub viewer: Viewer,
    observer: MutationObserver,
    shadow_observer: MutationObserver,
    contested: Contested,
    /// What is observed in a document.
    document_options: MutationObserverInit,
    /// What is observed in a marked card, beside that: the `style` that holds its colours, and the
    /// attributes of its reaction buttons. These are too busy to observe on a whole page.
    card_options: MutationObserverInit,
    /// The documents that are observed.
    followed: WeakSet,
    on_document: JsValue,
    on_shadow_root: JsValue,
    on_key: JsValue,
    on_idle: JsValue,
}

/// The life of a tab's scanner. Once it has ended, only a reload of the tab brings another.
enum Lifecycle {
    NotStarted,
    Running(Box<Scanner>),
    /// The extension was updated or removed.
    Orphaned,
    /// Something failed that was not confined to one card.
    Failed,
}

thread_local!(static SCANNER: RefCell<Lifecycle> = const { RefCell::new(Lifecycle::NotStarted) });

impl Scanner {
    /// Runs `work` on the tab's scanner, if that is running. Once the extension is gone, or if
    /// `work` fails, the scanner takes its marks off and ends.
    pub fn with<T>(work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        SCANNER.with(|lifecycle| {
            let mut lifecycle = lifecycle.try_borrow_mut().ok()?;
            if let Lifecycle::NotStarted = *lifecycle {
                *lifecycle =
                    attempt(|| Box::new(Self::new())).map_or(Lifecycle::Failed, Lifecycle::Running);
            }
            let Lifecycle::Running(scanner) = &mut *lifecycle else { return None };
            let end = match attempt(|| runtime::is_alive().then(|| work(scanner))) {
                Some(Some(result)) => return Some(result),
                Some(None) => Lifecycle::Orphaned,
                None => Lifecycle::Failed,
            };
            attempt(|| scanner.stop());
            // A failure may have left the scanner half changed, and so not safe to drop.
            std::mem::forget(std::mem::replace(&mut *lifecycle, end));
            None
        })
    }

    /// Whether the scanner has ended with a failure. The tab then has no marks until it is reloaded.
    pub fn has_failed() -> bool {
        SCANNER.with(|lifecycle| matches!(lifecycle.try_borrow().as_deref(), Ok(Lifecycle::Failed)))
    }

    fn new() -> Self {
        let on_document = Closure::<dyn Fn(Event)>::new(|event: Event| {
            // Every picture's `load` event passes here too, and is ignored.
            let target = event.target().map(JsCast::unchecked_into::<Node>);
            if target.is_some_and(|target| {
                target.node_type() == Node::DOCUMENT_NODE || target.is(frames::FRAME)
            }) {
                Self::with(Self::adopt_documents);
            }
        });
        let on_key = Closure::<dyn Fn(_)>::new(|event: KeyboardEvent| {
            if let Some(key) = attempt(|| keyboard::jump_key(&event)).flatten()
                && Self::with(|scanner| scanner.press(key)) == Some(true)
            {
                event.prevent_default();
            }
        });
        let on_leaving = callback(|scanner| {
            scanner.record_waiting();
            scanner.journal.leave();
        });
        for event in ["visibilitychange", "pagehide"] {
            listen(&gloo_utils::window(), event, &on_leaving);
        }
        let names =
            linkedin::ATTRIBUTES.into_iter().chain(marks::ATTRIBUTES).chain(marks::NAME_ATTRIBUTES);
        let [document, card] = [MutationObserverInit::new(), MutationObserverInit::new()];
        document.set_subtree(true);
        document.set_child_list(true);
        document.set_character_data(true);
        document.set_attribute_filter(&names.map(JsValue::from).collect::<Array>());
        let card_names = reactions::ATTRIBUTES.into_iter().chain(["style"]);
        card.set_subtree(true);
        card.set_attribute_filter(&card_names.map(JsValue::from).collect::<Array>());
        Self {
            settings: None,
            has_journal: false,
            is_asleep: false,
            unrecorded: Vec::new(),
            grown_threads: Vec::new(),
            preferences: Preferences::default(),
            classifier: Classifier::default(),
            history: History::default(),
            journal: Reporter::default(),
            readings: 0,
            skips: 0,
            is_gate_open: false,
            palette: Palette::new(),
            highlighter: Highlighter::default(),
            is_focusing: false,
            fading: false,
            page_viewer: Viewer::default(),
            viewer: Viewer::default(),
            observer: observe::observer(Self::follow),
            shadow_observer: observe::observer(Self::follow_shadow_roots),
            contested: Contested::default(),
            on_shadow_root: callback(Self::adopt_shadow_roots),
            document_options: document,
            card_options: card,
            followed: WeakSet::new(),
            on_document: on_document.into_js_value(),
            on_key: on_key.into_js_value(),
            on_idle: callback(Self::catch_up),
        }
    }

    pub fn is_on(&self) -> bool {
        self.has_journal
            && !self.is_asleep
            && self.settings.as_ref().is_some_and(|settings| settings.enabled)
    }

    /// Answers a question about the page. A scanner that is asleep reads the page for it, and lets go again.
    pub fn awake_for<T>(&mut self, answer: impl FnOnce(&mut Self) -> T) -> T {
        if !std::mem::take(&mut self.is_asleep) {
            return answer(self);
        }
        self.adopt_documents();
        self.adopt_shadow_roots();
        let result = answer(self);
        self.is_asleep = true;
        self.stop();
        result
    }

    /// Does what a key stands for. Returns false if marking is off.
    pub fn press(&mut self, key: JumpKey) -> bool {
        match key {
            _ if !self.is_on() => return false,
            JumpKey::Next | JumpKey::Previous => _ = attempt(|| jump::step(key == JumpKey::Next)),
            JumpKey::Done => {
                let alone = || about::single_post(linkedin::visible_documents().first()?);
                let card = attempt(|| jump::current().or_else(alone)).flatten();
                if card.and_then(|card| self.toggle_done(&card)).is_none() {
                    attempt(|| jump::say(&message("tick_how", &[])));
                }
            }
        }
        true
    }

    /// Takes on new settings, and reads every card again.
    pub fn configure(&mut self, settings: Settings, preferences: Preferences) {
        if self.settings.as_ref() == Some(&settings) && self.preferences == preferences {
            return;
        }
        self.record_waiting();
        (self.settings, self.preferences) = (Some(settings.clone()), preferences);
        self.is_asleep = settings.has_no_list() && settings.watch_words.trim().is_empty();
        self.observer.disconnect();
        self.followed = WeakSet::new();
        let has_someone =
            |list: &str| list.lines().any(|line| Person::from_line(line) != Person::default());
        self.is_focusing = settings.focus_mode
            && settings.circles.iter().any(|circle| circle.enabled && has_someone(&circle.list));
        if settings.enabled {
            self.classifier.update(&settings.circles);
        }
        let is_working = settings.enabled && !self.is_asleep;
        self.journal.configure(is_working, preferences, &self.classifier);
        if is_working {
            self.palette.set_looks(&settings.circles);
            self.highlighter.reset(&settings.watch_words);
            self.adopt_documents();
            self.read_shadow_roots(&shadows::all());
        } else {
            self.stop();
        }
    }

    /// Takes on the stored ticks, member ids and viewer, and reads again what they can change.
    pub fn follow_journal(&mut self, stored: Journal) {
        let viewer = self.journal.recorder.viewer().cloned();
        let changed = self.journal.recorder.follow(stored, &mut self.classifier);
        if !std::mem::replace(&mut self.has_journal, true) {
            return self.adopt_documents();
        }
        if changed.is_empty() && viewer.as_ref() == self.journal.recorder.viewer() || !self.is_on()
        {
            return;
        }
        let mut changes = self.pending();
        if changed.contains(&Part::Done) {
            self.add_marked_cards(&mut changes);
        }
        let lists = || self.settings.iter().flat_map(Settings::lists);
        for document in self.followed_documents() {
            if changed.contains(&Part::Ids) && lists().any(linkedin::has_id_link) {
                changes.add_document(&document);
            } else if changed.contains(&Part::Ids) {
                document.all(linkedin::ID_LINK).for_each(|link| changes.add_card_or_names(&link));
            }
        }
        self.apply(changes);
    }

    /// Stops observing, and takes every mark and highlight off every document that it can.
    fn stop(&mut self) {
        news::note_change();
        self.followed = WeakSet::new();
        self.observer.disconnect();
        self.shadow_observer.disconnect();
        attempt(|| shadows::forget().iter().for_each(marks::clear_under));
        attempt(|| self.highlighter.reset(""));
        for document in attempt(frames::all).unwrap_or_else(|| vec![gloo_utils::document()]) {
            marks::clear_under(&document);
        }
    }
}

/// A JavaScript function that runs `work` on the tab's scanner.
fn callback(work: fn(&mut Scanner)) -> JsValue {
    Closure::<dyn Fn()>::new(move || _ = Scanner::with(work)).into_js_value()
}
