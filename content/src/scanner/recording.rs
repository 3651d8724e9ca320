//! Reads the rest of a marked card for the journal and the popup, once its mark has been painted.
//!
//! That waits for the browser to be idle. It does not wait if the tab is hidden, if the user acts in
//! the page, or if the card changes or shows an answer.

use inner_circle::PostDetails;
use inner_circle::message::PostId;
use wasm_bindgen::JsCast;
use web_sys::{Element, IdleRequestOptions};

use super::Scanner;
use crate::dom::guard::attempt;
use crate::linkedin::{Reading, details};

/// A page that is never idle gets its cards recorded after this long.
const MAX_WAIT_MS: u32 = 500;

/// A card that has its mark, and is not in the journal yet.
pub struct Unrecorded {
    pub card: Element,
    pub post: PostId,
    pub reading: Reading,
    pub details: PostDetails,
    /// The element with the post's text.
    pub text: Option<Element>,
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

    /// Records the cards that wait.
    pub fn record_waiting(&mut self) {
        std::mem::take(&mut self.unrecorded).into_iter().for_each(|marked| self.record(marked));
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

    pub(super) fn record(
        &mut self,
        Unrecorded { card, post, reading, mut details, text }: Unrecorded,
    ) {
        attempt(|| {
            details::for_journal(&mut details, (&card, &reading, text.as_ref()), &self.viewer)
        });
        attempt(|| self.journal.note_card(&reading, &details, &self.classifier));
        self.history.keep_details(post, reading.key, reading.card, details);
    }

    pub(super) fn schedule_report(&mut self) {
        self.journal.schedule(|| _ = Self::with(|scanner| scanner.journal.send()));
    }
}
