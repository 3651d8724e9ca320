//! Runs the core's [`Saver`] in a page: hands it events, carries out its effects, shows its state.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use inner_circle::storage::{Effect, Event, RestorePoint, SaveState, Saver, Snapshot};
use inner_circle::{Preferences, Settings};
use inner_circle_browser::runtime::random_id;
use inner_circle_browser::storage::{BrowserStorage, on_change};
use leptos::prelude::{ReadUntracked, RwSignal, Set, window_event_listener_untyped};
use wasm_bindgen_futures::spawn_local;

use super::Notice;
use super::parting::Parting;
use crate::text::t;

pub struct Shell {
    pub settings: RwSignal<Settings>,
    pub preferences: RwSignal<Preferences>,
    pub state: RwSignal<SaveState>,
    pub notice: RwSignal<Option<Notice>>,
    /// Hands in the typing that a field holds.
    pub collect: RefCell<Option<Box<dyn FnOnce()>>>,
    saver: RefCell<Saver>,
    timer: RefCell<Option<Timeout>>,
    parting: RefCell<Parting>,
}

impl Shell {
    pub fn start(snapshot: Snapshot) -> Rc<Self> {
        let stored = snapshot.settings().clone();
        let shell = Rc::new(Self {
            settings: RwSignal::new(stored.clone()),
            preferences: RwSignal::new(snapshot.preferences()),
            state: RwSignal::new(SaveState::Saving),
            notice: RwSignal::new(None),
            collect: RefCell::default(),
            saver: RefCell::new(Saver::new(random_id(), snapshot)),
            timer: RefCell::default(),
            parting: RefCell::default(),
        });
        let own = shell.clone();
        let matters =
            |area, key: &str| Snapshot::depends_on(area, key) || RestorePoint::is_key(area, key);
        on_change(matters, move || own.handle(Event::Changed));
        for event in ["beforeunload", "pagehide", "visibilitychange"] {
            let own = shell.clone();
            window_event_listener_untyped(event, move |_| own.leave());
        }
        let left = shell.parting.borrow_mut().find(&stored);
        shell.handle(left.map_or(Event::Time, |edited| Event::Edit(stored, edited)));
        shell
    }

    pub fn handle(self: &Rc<Self>, event: Event) {
        let effects = self.saver.borrow_mut().handle(event, js_sys::Date::now());
        self.publish();
        for effect in effects {
            let own = self.clone();
            match effect {
                Effect::Run(job) => {
                    job.saves()
                        .into_iter()
                        .for_each(|edited| self.parting.borrow_mut().saving(edited));
                    spawn_local(async move { own.handle(job.run(&BrowserStorage).await) });
                }
                Effect::Collect => self.collect(),
                Effect::Wake(ms) => {
                    let timer = Timeout::new(ms.ceil() as u32, move || own.handle(Event::Time));
                    self.timer.replace(Some(timer));
                }
                Effect::SayRefilled => self.notice.set(Some(Notice::News(t("sync_refilled")))),
                _ => {}
            }
        }
    }

    fn collect(&self) {
        self.collect.take().into_iter().for_each(|collect| collect());
    }

    fn leave(self: &Rc<Self>) {
        self.collect();
        self.handle(Event::Leaving);
        self.parting.borrow_mut().leave(self.saver.borrow().editor());
    }

    fn publish(&self) {
        let saver = self.saver.borrow();
        self.parting.borrow_mut().follow(saver.editor());
        show(self.settings, saver.editor().settings());
        show(self.preferences, saver.editor().snapshot().preferences());
        show(self.state, saver.state());
    }
}

fn show<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if *signal.read_untracked() != value {
        signal.set(value);
    }
}
