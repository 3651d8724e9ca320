//! The settings as signals, and the verbs that change them. Components get it from context.

mod classifier;
mod connection;
mod dates;
mod journal;
mod notice;
mod origin;
mod shown;
pub mod tab;

use std::rc::Rc;

use inner_circle::storage::{Current, Edit, SaveState};
use inner_circle::{Circle, CircleId, Classifier, Color, Preferences, Rhythms, Settings};
pub use inner_circle_browser::runtime::random_id;
use inner_circle_protocol::{Change, Status};
use leptos::prelude::*;

use crate::text::{circle_name, over_limit};
use connection::Connection;
pub use dates::DateChange;
pub use journal::{JournalOnDemand, JournalView, journal};
pub use notice::Notice;
use origin::Origin;
use shown::first_circle;

#[derive(Clone, Copy)]
pub struct Store {
    pub settings: ReadSignal<Settings>,
    pub preferences: ReadSignal<Preferences>,
    pub rhythms: ReadSignal<Rhythms>,
    pub save_state: ReadSignal<SaveState>,
    pub notice: RwSignal<Option<Notice>>,
    /// Whether the user had a list before they could read what is read and kept.
    pub is_untold: ReadSignal<bool>,
    /// Fires when storage has refused a click, so that its control can go back to what is stored.
    pub withdrawals: Trigger,
    /// The circle that is shown and added to.
    pub circle: Memo<Circle>,
    /// Each circle, with what it is called.
    pub circle_names: Memo<Vec<(CircleId, String)>>,
    /// The same that the scanner uses. It is only built when someone reads it.
    pub classifier: Memo<Classifier>,
    chosen: RwSignal<CircleId>,
    /// The control whose use the notice tells of.
    origin: StoredValue<Option<Origin>, LocalStorage>,
    connection: StoredValue<Rc<Connection>, LocalStorage>,
}

/// The page's store.
pub fn store() -> Store {
    expect_context()
}

impl Store {
    pub fn new(current: Current, status: Status) -> Self {
        let connection = Connection::start(current, status);
        let settings = connection.settings.read_only();
        let chosen = RwSignal::new(first_circle(&settings.read_untracked()));
        // A circle that is deleted elsewhere stays here until the page has told the user.
        let circle = Memo::new(move |last: Option<&Circle>| {
            settings.read().circle(chosen.get()).or(last).cloned().unwrap_or_default()
        });
        let classifier = classifier::following(settings);
        let circle_names = Memo::new(move |_| {
            let settings = settings.read();
            settings
                .circles
                .iter()
                .map(|circle| (circle.id, circle_name(&settings, circle)))
                .collect()
        });
        let save_state = connection.state.read_only();
        let store = Self {
            settings,
            preferences: connection.preferences.read_only(),
            rhythms: connection.rhythms.read_only(),
            save_state,
            notice: connection.notice,
            is_untold: connection.is_untold.read_only(),
            withdrawals: connection.withdrawals,
            circle,
            circle_names,
            classifier,
            chosen,
            connection: StoredValue::new_local(connection),
            origin: StoredValue::new_local(None),
        };
        Effect::new(move || {
            let shown = circle.get();
            if settings.read().circle(shown.id).is_none() {
                untrack(|| store.leave_deleted(shown));
            }
        });
        store
    }

    /// A part of the settings. Its readers run again only when that part changes.
    pub fn select<T: PartialEq + Send + Sync + 'static>(self, part: fn(&Settings) -> T) -> Memo<T> {
        Memo::new(move |_| self.settings.with(part))
    }

    /// Whether no circle has anyone.
    pub fn is_empty(self) -> Memo<bool> {
        self.select(Settings::has_no_list)
    }

    pub fn has_circles(self) -> bool {
        self.circle_names.read().len() > 1
    }

    /// What a circle is called.
    pub fn name_of(self, circle: CircleId) -> String {
        let names = self.circle_names.read();
        names.iter().find(|(id, _)| *id == circle).map(|(_, name)| name.clone()).unwrap_or_default()
    }

    pub fn color_of(self, circle: CircleId) -> Color {
        self.settings.read().circle(circle).map(|own| own.look).unwrap_or_default().color
    }

    /// Settings from a later release are shown, but cannot be changed.
    pub fn is_locked(self) -> bool {
        self.save_state.get() == SaveState::Newer
    }

    pub fn edit(self, change: impl FnOnce(&mut Settings)) {
        self.edit_from(self.settings.get_untracked(), None, change);
    }

    /// Changes the circle that is shown.
    pub fn edit_circle(self, change: impl FnOnce(&mut Circle)) {
        self.edit(in_circle(self.circle.read_untracked().id, change));
    }

    /// Makes a change, says `text`, and offers to undo it. Returns false if it was refused.
    pub fn edit_undoably(self, text: String, change: impl FnOnce(&mut Settings)) -> bool {
        self.edit_from(self.settings.get_untracked(), Some(text), change)
    }

    /// Puts `after` in the place of the settings, which are kept as a restore point.
    pub fn replace(self, text: String, after: Settings) -> bool {
        let (before, is_allowed) =
            (self.settings.get_untracked(), Settings::can_hold(after.lists()));
        let shown = self.chosen.get_untracked();
        if is_allowed {
            if before != after {
                self.apply(Edit::replacing(&before, &after));
            }
            self.offer_to_go_back(text, before, after, shown);
        } else {
            self.refuse(over_limit());
        }
        is_allowed
    }

    /// If `edit` deletes the circle that is shown, the first is shown.
    fn apply(self, edit: Edit) {
        self.push(Change::Settings(edit));
        if self.settings.read_untracked().circle(self.chosen.get_untracked()).is_none() {
            self.choose(first_circle(&self.settings.read_untracked()));
        }
    }

    /// Makes a change to `before`, which may be older than the settings are now.
    pub fn edit_from(
        self,
        before: Settings,
        undo_text: Option<String>,
        change: impl FnOnce(&mut Settings),
    ) -> bool {
        let mut after = before.clone();
        change(&mut after);
        // A merge can leave more than the limit, and the way back down has to stay open.
        let shrinks =
            || after.list_bytes() <= before.list_bytes() && !Settings::can_hold(before.lists());
        if !after.lists().eq(before.lists()) && !Settings::can_hold(after.lists()) && !shrinks() {
            self.refuse(over_limit());
            return false;
        }
        let shown = self.chosen.get_untracked();
        self.apply(Edit::between(&before, &after));
        if let Some(text) = undo_text {
            self.offer_to_go_back(text, before, after, shown);
        } else if matches!(*self.notice.read_untracked(), Some(Notice::Refused(_))) {
            self.notice.set(None);
        }
        true
    }

    pub fn edit_preferences(self, change: impl FnOnce(&mut Preferences)) {
        let before = self.preferences.get_untracked();
        let mut after = before;
        change(&mut after);
        if after != before {
            self.push(Change::Preferences { before, after });
        }
    }

    /// Sets the rhythms of the circles in `chosen`.
    pub fn set_rhythms(self, chosen: Rhythms) {
        let now = self.rhythms.get_untracked();
        let changed: Rhythms = chosen.iter().filter(|&(id, rhythm)| now.of(id) != rhythm).collect();
        if changed != Rhythms::default() {
            self.push(Change::Rhythms(changed));
        }
    }

    /// All settings, as the page shows them.
    pub fn current(self) -> Current {
        let mut current = Current::default();
        current.settings = self.settings.get_untracked();
        current.preferences = self.preferences.get_untracked();
        current.rhythms = self.rhythms.get_untracked();
        current
    }

    /// Hands a change to the worker. If storage refuses it, the page says so.
    pub fn push(self, change: Change) {
        self.connection.get_value().push(change);
    }

    /// Says that a field holds typing. `collect` is called when that is to be handed over.
    pub fn typing(self, collect: impl FnOnce() + 'static) {
        self.connection.get_value().typing(Box::new(collect));
    }
}

/// Turns a change to one circle into a change to the settings.
pub fn in_circle(id: CircleId, change: impl FnOnce(&mut Circle)) -> impl FnOnce(&mut Settings) {
    move |settings| {
        if let Some(circle) = settings.circles.iter_mut().find(|circle| circle.id == id) {
            change(circle);
        }
    }
}

/// The change that brings back `circle`, unless it is there.
pub fn with_circle(circle: Circle) -> impl FnOnce(&mut Settings) {
    move |settings| {
        if settings.circle(circle.id).is_none() {
            settings.circles.push(circle);
        }
    }
}
