//! A page's connection to the worker: it hands over the user's changes, and follows what is stored.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use inner_circle::storage::{Area, Current, SaveState, Storage};
use inner_circle::{Preferences, Rhythms, Settings};
use inner_circle_browser::runtime::random_id;
use inner_circle_browser::storage::{BrowserStorage, follow};
use inner_circle_browser::worker;
use inner_circle_protocol::{
    Change, Outbox, PageId, Refusal, Status, WorkerRequest, WorkerResponse,
};
use js_sys::Date;
use leptos::prelude::{
    Notify, ReadUntracked, RwSignal, Set, Trigger, window_event_listener_untyped,
};
use wasm_bindgen_futures::spawn_local;

use super::Notice;
use crate::text::{fill, t};

/// With more bytes of lists than this, a run of edits is handed over after a pause, not one by one.
const MAX_QUICK_BYTES: usize = 50_000;
const PAUSE_MS: u32 = 500;
/// The worker's timers end when it is stopped, so a page that waits for it reminds it.
const REMINDER_MS: u32 = 2000;
/// The same where sync is waited for. The worker can sleep in between.
const SLOW_REMINDER_MS: u32 = 60_000;

pub struct Connection {
    pub settings: RwSignal<Settings>,
    pub preferences: RwSignal<Preferences>,
    pub rhythms: RwSignal<Rhythms>,
    pub state: RwSignal<SaveState>,
    pub notice: RwSignal<Option<Notice>>,
    pub is_untold: RwSignal<bool>,
    pub withdrawals: Trigger,
    stored: RefCell<(Current, Status)>,
    outbox: RefCell<Outbox>,
    /// Makes an edit of the typing that a field holds.
    typing: RefCell<Option<Box<dyn FnOnce()>>>,
    last_input: Cell<f64>,
    /// Runs while changes wait for a pause.
    pause: RefCell<Option<Timeout>>,
    reminder: RefCell<Option<Timeout>>,
    /// How many batches the worker has yet to answer.
    unanswered: Cell<u32>,
}

impl Connection {
    pub fn start(current: Current, status: Status) -> Rc<Self> {
        let connection = Rc::new(Self {
            settings: RwSignal::new(current.settings.clone()),
            preferences: RwSignal::new(current.preferences),
            rhythms: RwSignal::new(current.rhythms.clone()),
            state: RwSignal::new(status.state.clone()),
            notice: RwSignal::new(None),
            is_untold: RwSignal::new(status.is_told == Some(false)),
            withdrawals: Trigger::new(),
            stored: RefCell::new((current, status)),
            outbox: RefCell::new(Outbox::new(PageId(random_id()))),
            typing: RefCell::default(),
            last_input: Cell::new(f64::MIN),
            pause: RefCell::default(),
            reminder: RefCell::default(),
            unanswered: Cell::new(0),
        });
        let own = connection.clone();
        follow(|key| [Current::KEY, Status::KEY].contains(&key), move || own.clone().read());
        for event in ["beforeunload", "pagehide", "visibilitychange"] {
            let own = connection.clone();
            window_event_listener_untyped(event, move |_| own.end_pause());
        }
        worker::wake();
        connection
    }

    /// Shows `change` at once, and hands it to the worker.
    pub fn push(self: &Rc<Self>, change: Change) {
        let is_in_a_run = Date::now() - self.last_input.replace(Date::now()) < f64::from(PAUSE_MS);
        let is_edit = change.as_edit().is_some();
        if let Some(edit) = change.as_edit() {
            let edited = edit.apply(&self.settings.read_untracked());
            // Settings from a later release cannot be changed.
            let is_locked = *self.state.read_untracked() == SaveState::Newer;
            if is_locked || edited == *self.settings.read_untracked() {
                return self.show_state();
            }
        }
        self.outbox.borrow_mut().push(change);
        self.show();
        if is_edit && is_in_a_run && self.is_large() { self.start_pause() } else { self.send() }
    }

    /// Notes that a field holds typing, which is costly to read. `collect` makes an edit of it.
    pub fn typing(self: &Rc<Self>, collect: Box<dyn FnOnce()>) {
        if !self.is_large() {
            return collect();
        }
        self.typing.replace(Some(collect));
        self.start_pause();
        self.show_state();
    }

    fn is_large(&self) -> bool {
        self.settings.read_untracked().list_bytes() > MAX_QUICK_BYTES
    }

    fn start_pause(self: &Rc<Self>) {
        let own = self.clone();
        self.pause.replace(Some(Timeout::new(PAUSE_MS, move || own.end_pause())));
    }

    /// Hands over at once whatever waits for a pause.
    fn end_pause(self: &Rc<Self>) {
        if self.pause.borrow().is_none() {
            return;
        }
        if let Some(collect) = self.typing.take() {
            collect();
        }
        if self.pause.take().is_some() {
            self.send();
        }
        self.show_state();
    }

    /// Hands the worker all that it has not confirmed.
    fn send(self: &Rc<Self>) {
        if self.typing.borrow().is_none() {
            self.pause.take();
        }
        let Some(batch) = self.outbox.borrow().batch().cloned() else { return };
        let (key, request) = (batch.key(), WorkerRequest::Apply(batch));
        worker::leave_copy(key, &request);
        let (own, answer) = (self.clone(), worker::ask(&request));
        self.unanswered.update(|count| count + 1);
        spawn_local(async move {
            // A success is learned from storage, together with the settings that include it.
            match answer.await {
                WorkerResponse::Refused(refusal) => own.take_refusal(refusal).await,
                WorkerResponse::Failed(message) => own.outbox.borrow_mut().fail(message),
                WorkerResponse::Done | WorkerResponse::Current(..) => {}
            }
            own.unanswered.update(|count| count - 1);
            own.show_state();
        });
    }

    async fn take_refusal(self: &Rc<Self>, refusal: Refusal) {
        let Some(copies) = self.outbox.borrow_mut().refuse(&refusal) else { return };
        self.notice.set(Some(Notice::Refused(fill("not_saved", &[&refusal.message]))));
        self.withdrawals.notify();
        self.show();
        let names = copies.into_iter().map(|key| key.name()).collect();
        let _ = BrowserStorage.remove(Area::Local, names).await;
        self.send();
    }

    /// If storage cannot be read, the page goes on with what it has.
    async fn read(self: Rc<Self>) {
        let Ok((current, status)) = worker::current().await else { return };
        self.outbox.borrow_mut().confirm(&status);
        let news = [
            (status.was_refilled, Change::DismissRefill, Notice::News(t("sync_refilled"))),
            (status.was_joined, Change::DismissJoin, Notice::News(t("sync_joined"))),
            (status.was_dropped, Change::DismissDrop, Notice::Refused(t("change_dropped"))),
        ];
        self.stored.replace((current, status));
        self.show();
        for (is_so, dismissal, notice) in news {
            if is_so && !self.outbox.borrow().has(&dismissal) {
                self.notice.set(Some(notice));
                self.push(dismissal);
            }
        }
    }

    /// Shows what is stored, with the changes that are on their way.
    fn show(self: &Rc<Self>) {
        let shown = self.outbox.borrow().apply(&self.stored.borrow().0);
        set_if_changed(self.settings, shown.settings);
        set_if_changed(self.preferences, shown.preferences);
        set_if_changed(self.rhythms, shown.rhythms);
        let is_untold = self.stored.borrow().1.is_told == Some(false);
        set_if_changed(
            self.is_untold,
            is_untold && !self.outbox.borrow().has(&Change::DismissDisclosure),
        );
        self.show_state();
    }

    fn show_state(self: &Rc<Self>) {
        let state = match self.outbox.borrow().state(&self.stored.borrow().1) {
            state @ (SaveState::Newer | SaveState::Failed(_)) => state,
            _ if self.typing.borrow().is_some() => SaveState::Saving,
            state => state,
        };
        let wait = match state {
            SaveState::Saving | SaveState::Failed(_) => Some(REMINDER_MS),
            SaveState::Arriving | SaveState::SendFailed(_) => Some(SLOW_REMINDER_MS),
            _ => None,
        };
        let own = self.clone();
        self.reminder.replace(wait.map(|ms| Timeout::new(ms, move || own.remind())));
        set_if_changed(self.state, state);
    }

    fn remind(self: &Rc<Self>) {
        if self.outbox.borrow().batch().is_none() {
            worker::wake();
        } else if self.unanswered.get() == 0 {
            self.send();
        }
        self.show_state();
    }
}

fn set_if_changed<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if *signal.read_untracked() != value {
        signal.set(value);
    }
}
