//! Reads the rest of a marked card for the journal and the popup, once its mark has been painted.
//!
//! That waits for the browser to be idle. It does not wait if the tab is hidden, if the user acts in
//! the page, or if the card changes or shows an answer.

use gloo_timers::callback::Timeout;
use inner_circle::PostDetails;
use inner_circle::message::PostId;
use wasm_bindgen::JsCast;
use web_sys::{Element, IdleRequestOptions};

use super::Scanner;
use crate::cards::state::CardState;
use crate::dom::guard::attempt;
use crate::linkedin::details::{self, Sources};
use crate::linkedin::{self, Reading};
use crate::marks;

/// A page that is never idle gets its cards recorded after this long.
const MAX_WAIT_MS: u32 = 500;

/// A card that has its mark, and is not in the journal yet.
pub struct Unrecorded {
    pub card: Element,
    pub post: PostId,
    pub reading: Reading,
    pub details: PostDetails,
    pub sources: Sources,
}

impl Scanner {
    /// Has `marked` recorded when the browser is idle.
    pub(super) fn record_later(&mut self, marked: Unrecorded) {
        if self.unrecorded.is_empty() {
            let options = IdleRequestOptions::new();
            options.set_timeout(MAX_WAIT_MS);
            let callback = self.on_idle.unchecked_ref();
            let _ = gloo_utils::window().request_idle_callback_with_options(callback, &options);
        }
        self.unrecorded.push(marked);
    }

    /// Has the comments of a marked `card` read again. A long thread cannot be read for each that arrives.
    pub(super) fn record_comments_soon(&mut self, card: &Element) {
        if self.grown_threads.is_empty() {
            Timeout::new(MAX_WAIT_MS, || _ = Self::with(Self::catch_up)).forget();
        }
        if !self.grown_threads.contains(card) {
            self.grown_threads.push(card.clone());
        }
    }

    /// Records the cards and the comments that wait.
    pub fn record_waiting(&mut self) {
        for marked in std::mem::take(&mut self.unrecorded) {
            self.record(marked);
        }
        for card in std::mem::take(&mut self.grown_threads) {
            attempt(|| self.record_again(card));
        }
    }

    fn record_again(&mut self, card: Element) -> Option<()> {
        let state =
            CardState::of(&card).filter(|state| state.is_marked() && card.is_connected())?;
        let (post, target) = (state.post()?, CardState::mark_target(&card));
        let mut reading = linkedin::read(&card, self.listed());
        let (mut details, sources) = details::for_mark(&card, &mut reading, &self.viewer);
        details.card_number = state.number();
        details.watch_words = self.history.details(post)?.2.watch_words.clone();
        let is_done = self.record_now(Unrecorded { card, post, reading, details, sources });
        marks::set_done(&target, is_done);
        Some(())
    }

    /// Whether the journal has an answer to all that listed people wrote on a card.
    pub(super) fn is_done(
        &self,
        Reading { key, card, .. }: &Reading,
        details: &PostDetails,
    ) -> bool {
        self.journal.recorder.is_card_done(key, card, details, &self.classifier)
    }

    /// Records them, and has them sent to the worker in time.
    pub(super) fn catch_up(&mut self) {
        self.record_waiting();
        self.schedule_report();
    }

    /// Records the post that `card` showed, if that still waits, before the card is marked again as
    /// `post`. If the page has reused its elements for another post, the words are gone, and it is left out.
    pub(super) fn record_before_change(&mut self, card: &Element, post: Option<PostId>) {
        let Some(index) = self.unrecorded.iter().position(|one| one.card == *card) else { return };
        let earlier = self.unrecorded.remove(index);
        let is_set_aside = earlier.reading.author_link.iter().any(|link| !link.is_connected());
        if Some(earlier.post) == post || is_set_aside {
            self.record(earlier);
        }
    }

    fn record(&mut self, mut marked: Unrecorded) {
        self.note_in_journal(&mut marked);
        self.keep_details(marked);
    }

    /// As [`record`](Self::record). Returns whether the post is done then.
    pub(super) fn record_now(&mut self, mut marked: Unrecorded) -> bool {
        self.note_in_journal(&mut marked);
        let is_done = self.is_done(&marked.reading, &marked.details);
        self.keep_details(marked);
        is_done
    }

    fn note_in_journal(
        &mut self,
        Unrecorded { card, reading, details, sources, .. }: &mut Unrecorded,
    ) {
        attempt(|| details::for_journal(details, (card, reading, sources), &self.viewer));
        attempt(|| self.journal.note_card(reading, details, &self.classifier));
    }

    fn keep_details(&mut self, Unrecorded { post, reading, details, .. }: Unrecorded) {
        self.history.keep_details(post, reading.key, reading.card, details);
    }

    pub(super) fn schedule_report(&mut self) {
        self.journal.schedule(|| _ = Self::with(|scanner| scanner.journal.send()));
    }
}
