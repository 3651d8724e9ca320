//! The notice, and the way back that it offers.

use std::sync::Arc;

use inner_circle::storage::Edit;
use inner_circle::{CircleId, Preferences, Rhythms, Settings};
use leptos::prelude::*;

use super::Store;
use super::origin::Origin;
use crate::text::t;

/// What the last action did, why it was refused, or what has happened by itself.
#[derive(Clone)]
pub enum Notice {
    Undoable { text: String, undo: Arc<dyn Fn() + Send + Sync> },
    Refused(String),
    News(String),
}

impl Store {
    pub fn refuse(self, why: String) {
        self.notice.set(Some(Notice::Refused(why)));
    }

    /// Says what was just done, with a button that calls `undo`.
    pub fn offer_undo(self, text: String, undo: impl Fn() + Send + Sync + 'static) {
        self.origin.set_value(Origin::of_event());
        self.notice.set(Some(Notice::Undoable { text, undo: Arc::new(undo) }));
    }

    /// Whether the notice says `text`, and offers to undo that.
    pub fn is_offering(self, text: &str) -> bool {
        matches!(&*self.notice.read_untracked(), Some(Notice::Undoable { text: said, .. }) if said == text)
    }

    /// Has the notice's button call `undo` too.
    pub fn also_undo(self, undo: impl Fn() + Send + Sync + 'static) {
        if let Some(Notice::Undoable { undo: all, .. }) = &mut *self.notice.write_untracked() {
            let earlier = all.clone();
            *all = Arc::new(move || {
                undo();
                earlier();
            });
        }
    }

    /// Sets the switches and rhythms of a backup or a point, and has the notice's button take that back too.
    pub fn restore_others(self, preferences: Option<Preferences>, rhythms: Rhythms) {
        let before = self.current();
        let preferences = preferences.unwrap_or(before.preferences);
        let earlier: Rhythms = rhythms.iter().map(|(id, _)| (id, before.rhythms.of(id))).collect();
        self.edit_preferences(|all| *all = preferences);
        self.set_rhythms(rhythms);
        self.also_undo(move || {
            self.edit_preferences(|all| *all = all.with_changes(preferences, before.preferences));
            self.set_rhythms(earlier.clone());
        });
    }

    /// Whether restoring these `preferences` would delete the posts' first words, which no Undo brings back.
    pub fn would_delete_words(self, preferences: Option<Preferences>) -> bool {
        self.preferences.get().keeps_excerpts
            && preferences.is_some_and(|then| !then.keeps_excerpts)
    }

    /// Takes back what the notice tells of.
    pub fn undo(self) {
        let notice = self.notice.get_untracked();
        self.dismiss();
        if let Some(Notice::Undoable { undo, .. }) = notice {
            undo();
        }
    }

    /// Takes the notice away, and gives the focus back to where the user was.
    pub fn dismiss(self) {
        self.notice.set(None);
        if let Some(origin) = self.origin.try_update_value(Option::take).flatten() {
            request_animation_frame(move || origin.focus());
        }
    }

    /// Changes that are made meanwhile are kept, and Undo says so. A repeat that has changed nothing leaves the
    /// notice of the first time.
    pub(super) fn offer_to_go_back(
        self,
        text: String,
        before: Settings,
        after: Settings,
        shown: CircleId,
    ) {
        if before == after && self.is_offering(&text) {
            return;
        }
        self.offer_undo(text, move || {
            let now = self.settings.get_untracked();
            self.apply(Edit::between(&now, &Edit::between(&after, &now).apply(&before)));
            if !self.settings.read_untracked().lists().eq(before.lists()) {
                self.notice.set(Some(Notice::News(t("undone_in_part"))));
            }
            if after.circle(shown).is_none() {
                self.choose(shown);
            }
        });
    }
}
