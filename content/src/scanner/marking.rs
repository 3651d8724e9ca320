//! Marks one card, one addition in a card, or the names outside the cards.

use inner_circle::{Comment, PostDetails, Reason};
use web_sys::Element;

use super::Scanner;
use super::recording::Unrecorded;
use crate::cards::post_ids;
use crate::cards::state::CardState;
use crate::dom::Dom;
use crate::dom::guard::attempt;
use crate::linkedin::{self, Named, Reading, Wanted, details};
use crate::marks;
use crate::names::NameMarker;

impl Scanner {
    pub(super) fn listed(&self) -> Wanted<'_> {
        match self.is_gate_open {
            true => Wanted::ListedWithoutGate(&self.classifier),
            false => Wanted::Listed(&self.classifier),
        }
    }

    /// Marks, fades or clears a card and the names in it, and remembers what was read.
    pub(super) fn mark_card(&mut self, card: &Element, mut reading: Reading) {
        self.readings = self.readings.wrapping_add(1);
        self.skips = self.skips.wrapping_add(reading.is_skipped.into());
        let known = CardState::of(card);
        self.name_marker().show(marked_names_in(card, known.is_some()), &reading.named);

        let mark = reading.has_wanted.then(|| self.classifier.classify(&reading.card)).flatten();
        let mark = mark.map(|mark| (mark.reason, mark.circle, mark.person.clone()));
        let was_marked = known.as_ref().is_some_and(CardState::is_marked);
        let state = known.unwrap_or_else(|| CardState::start(card));
        let post = post_ids::count(&mut self.history, card, &state, &reading);
        if was_marked {
            self.record_before_change(card, post);
        }
        state.update(&reading, post, mark.as_ref().map(|&(reason, circle, _)| (reason, circle)));
        let watch_words = self.highlighter.highlight(card);

        let target = &reading.target.clone().unwrap_or_else(|| card.clone());
        let Some((post, (reason, circle, earner))) = post.zip(mark) else {
            let is_faded =
                self.fading && watch_words.is_empty() && !target.is(linkedin::SINGLE_POST);
            return marks::unmark(target, is_faded);
        };
        // A card keeps its mark even if nothing more can be read of it.
        let (mut details, sources) =
            attempt(|| details::for_mark(card, &mut reading, &self.viewer)).unwrap_or_default();
        (details.card_number, details.watch_words) = (state.number(), watch_words);
        self.palette.mark(target, reason, circle, details.is_job_change_of(&earner, reason));
        let _ = self.observer.observe_with_options(card, &self.card_options);
        state.set_sources(&sources);
        let marked = Unrecorded { card: card.clone(), post, reading, details, sources };
        marks::set_done(target, self.record_and_tell_if_done(marked, was_marked));
    }

    /// An answer on the card makes the post done once the journal has it, so such a card is recorded at
    /// once. So is a card that `was_marked` before, as it may have lost one.
    fn record_and_tell_if_done(&mut self, marked: Unrecorded, was_marked: bool) -> bool {
        if was_marked || shows_answer(&marked.details) {
            return self.record_now(marked);
        }
        let is_done = self.is_done(&marked.reading, &marked.details);
        self.record_later(marked);
        is_done
    }

    /// Ticks off the marked post that `element` belongs to, or takes that back.
    pub(super) fn toggle_done(&mut self, element: &Element) -> Option<()> {
        self.record_waiting();
        let card = linkedin::card_around(element)?;
        let post = CardState::of(&card).filter(CardState::is_marked)?.post()?;
        let (key, read, details) = self.history.details(post)?;
        self.journal.toggle(key, read, details, &self.classifier);
        let mut changes = self.pending();
        changes.add_card(card);
        self.apply(changes);
        Some(())
    }

    /// Marks the names in what has come into a card. Returns whether the card's mark can change, or
    /// the viewer has answered it.
    pub(super) fn mark_addition(&mut self, addition: &Element, card: &Element) -> bool {
        let named = linkedin::in_card(addition, self.listed());
        self.name_marker().show(addition.all_with_self(marks::NAME_MARKED), &named);
        let is_marked = CardState::of(card).is_some_and(|state| state.is_marked());
        let affects_card = named.iter().any(|named| self.can_change_mark(named, card))
            || is_marked && self.viewer.has_comment_in(addition);
        if !affects_card && is_marked && named.iter().any(|named| named.comment.is_some()) {
            self.record_comments_soon(card);
        }
        affects_card
    }

    /// A listed commenter changes a card's mark if theirs outranks it, and a mention never does.
    /// Anyone else may, as only reading the card tells which part they play.
    fn can_change_mark(&self, named: &Named, card: &Element) -> bool {
        if named.comment.is_none() {
            return !named.is_mention();
        }
        let circle = self.classifier.circle_of(&named.person, Some(Reason::Comment));
        circle.is_some_and(|circle| {
            CardState::of(card).is_none_or(|state| state.is_outranked_by((Reason::Comment, circle)))
        })
    }

    /// Marks the names under `root` that are in no card.
    pub(super) fn mark_names_in(&mut self, root: &Element) {
        let named = linkedin::outside_cards(root, self.listed());
        let mut old = root.all_with_self(marks::NAME_MARKED);
        old.retain(|element| element.within(linkedin::CARD).is_none());
        self.name_marker().show(old, &named);
        self.journal.note_rows(root, &named, &self.classifier);
    }

    fn name_marker(&self) -> NameMarker<'_> {
        NameMarker {
            classifier: &self.classifier,
            palette: &self.palette,
            marks_people: self.preferences.marks_people,
        }
    }
}

fn shows_answer(details: &PostDetails) -> bool {
    let is_answer = |comment: &Comment| comment.is_own || comment.has_reaction == Some(true);
    details.has_reaction == Some(true) || details.comments.iter().any(is_answer)
}

/// The names and comments in `card` that have a mark. A card that was never read has none, unless
/// the page has copied it from another, which a search for a single selector shows most quickly.
fn marked_names_in(card: &Element, was_read: bool) -> Vec<Element> {
    if was_read || card.first(marks::MARKED_PERSON).is_some() {
        card.all_with_self(marks::NAME_MARKED)
    } else {
        Vec::new()
    }
}
