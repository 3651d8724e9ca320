//! Works through a batch of [`Changes`]. A step that fails costs only its own card or area.

use web_sys::Element;

use super::Scanner;
use crate::cards::slots;
use crate::cards::unreadable::attempt_card;
use crate::dom::guard::{attempt, search_in_parts};
use crate::dom::{Dom, frames};
use crate::linkedin::{self, Viewer};
use crate::observe::Changes;
use crate::{marks, news};

impl Scanner {
    /// Brings the marks up to date. The order matters: each step may add work for a later one.
    pub(super) fn apply(&mut self, mut changes: Changes) {
        // `location` is slow to ask, and this runs for each change.
        let url = gloo_utils::document().url().unwrap_or_default();
        let is_single_post = linkedin::is_single_post(&url);
        self.journal.enter_page(&url);
        self.update_fading(is_single_post, &mut changes);
        self.update_viewer(&mut changes);
        self.read_additions(&mut changes);
        let mut cards = self.read_hooked_cards(&changes, is_single_post);
        cards.extend(self.search_scopes(&mut changes));
        self.read_name_areas(&changes);
        self.highlighter.drop_old(&cards);
        if !(self.unrecorded.is_empty() && self.grown_threads.is_empty())
            && gloo_utils::document().hidden()
        {
            self.record_waiting();
        }
        self.schedule_report();
        // The observer has recorded our own writes meanwhile, which must not start another batch.
        self.observer.take_records();
        self.shadow_observer.take_records();
        self.contested.add(changes.contested.as_slice());
        news::note_change();
    }

    /// Focus mode fades unmarked cards, but not on a single post's page. When that changes, every
    /// card is read again, as in-app navigation can keep cards from the page before.
    fn update_fading(&mut self, is_single_post: bool, changes: &mut Changes) {
        let fading = self.is_focusing && !is_single_post;
        if std::mem::replace(&mut self.fading, fading) != fading {
            frames::all().iter().for_each(|document| changes.add_document(document));
        }
    }

    /// Looks for the viewer until the page has given their link, and otherwise goes by the journal.
    /// When that tells more, the marked cards are read again.
    fn update_viewer(&mut self, changes: &mut Changes) {
        // A search of the whole page for each batch would cost more than the marking.
        for part in changes.name_areas.as_slice().iter().chain(changes.cards.as_slice().first()) {
            if self.page_viewer.0.profile.is_none() {
                let found = attempt(|| Viewer::near(part)).unwrap_or_default();
                self.page_viewer = found.or(&self.page_viewer.0);
            }
        }
        self.journal.note_viewer(&self.page_viewer.0);
        let remembered = self.journal.recorder.viewer().cloned().unwrap_or_default();
        let viewer = self.page_viewer.clone().or(&remembered);
        if std::mem::replace(&mut self.viewer, viewer) != self.viewer {
            self.add_marked_cards(changes);
        }
    }

    pub(super) fn add_marked_cards(&self, changes: &mut Changes) {
        for document in self.followed_documents() {
            document.all(marks::MARKED).for_each(|target| changes.add_card_or_names(&target));
        }
    }

    /// What arrives in a card is read on its own, as a long thread cannot be read again for each
    /// comment. The card is read too if its mark can change, or if the addition cannot be read.
    fn read_additions(&mut self, changes: &mut Changes) {
        for (addition, card) in std::mem::take(&mut changes.additions) {
            let affects_card =
                || card.contains(Some(&addition)) && self.mark_addition(&addition, &card);
            if attempt(affects_card).unwrap_or(true) {
                changes.add_card(card);
            }
        }
    }

    /// Reads and marks the cards with hooks that are still on the page, and returns them.
    fn read_hooked_cards(&mut self, changes: &Changes, is_single_post: bool) -> Vec<Element> {
        let mut read = Vec::new();
        for card in changes.cards.as_slice() {
            attempt_card(card, || {
                if card.is_connected() {
                    let card = slots::assign(card, is_single_post);
                    self.mark_card(&card, linkedin::read(&card, self.listed()));
                    read.push(card);
                }
            });
        }
        read
    }

    /// Finds posts by their shape, marks them, and returns their slots.
    fn search_scopes(&mut self, changes: &mut Changes) -> Vec<Element> {
        let mut found = Vec::new();
        for scope in changes.scopes.as_slice() {
            search_in_parts(scope, |part| {
                if !part.is_connected() {
                    return;
                }
                if !part.is(linkedin::SLOT) {
                    return self.mark_posts_in(part, &mut found);
                }
                // A slot is one card, so its parts are not searched if it fails.
                attempt_card(part, || self.mark_posts_in(part, &mut found));
                // The names in what is no slot any more are now outside the cards.
                if !part.is(linkedin::SLOT) {
                    changes.name_areas.add(part.clone());
                }
            });
        }
        found
    }

    fn mark_posts_in(&mut self, scope: &Element, found: &mut Vec<Element>) {
        for (slot, reading) in slots::search(scope, self.listed()) {
            if attempt_card(&slot, || self.mark_card(&slot, reading)).is_some() {
                found.push(slot);
            }
        }
    }

    /// Marks the names in the areas that are still on the page, and have not become part of a card.
    fn read_name_areas(&mut self, changes: &Changes) {
        for area in changes.name_areas.as_slice() {
            search_in_parts(area, |part| {
                if part.is_connected() && part.within(linkedin::CARD).is_none() {
                    self.mark_names_in(part);
                }
            });
        }
    }
}
