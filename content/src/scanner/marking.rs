//! Marks one card, one arrival in a card, or one row outside the cards.

use inner_circle::message::PostId;
use inner_circle::{PostAddress, Reason};
use web_sys::Element;

use super::Scanner;
use crate::cards::post_ids;
use crate::cards::state::CardState;
use crate::dom::Dom;
use crate::linkedin::{self, Named, Reading, Wanted};
use crate::marks;
use crate::names::NameMarker;

impl Scanner {
    pub(super) fn listed(&self) -> Wanted<'_> {
        Wanted::Listed(&self.classifier)
    }

    /// Marks, fades or clears a card and the names in it, and remembers what was read.
    pub(super) fn mark_card(&mut self, card: &Element, reading: Reading) {
        self.readings = self.readings.wrapping_add(1);
        let known = CardState::of(card);
        self.name_marker().show(marked_names_in(card, known.is_some()), &reading.named);

        let mark = reading.has_wanted.then(|| self.classifier.classify(&reading.card)).flatten();
        let mark = mark.map(|mark| (mark.reason, mark.circle));
        let state = known.unwrap_or_else(|| CardState::start(card));
        let post = post_ids::count(&mut self.history, card, &state, &reading);
        state.update(&reading, post, mark);

        let target = reading.target.as_ref().unwrap_or(card).clone();
        match post.zip(mark) {
            Some((post, (reason, circle))) => {
                self.palette.mark(&target, reason, circle);
                let _ = self.observer.observe_with_options(&target, &self.card_options);
                self.record_marked(post, card, &target, reading);
            }
            None => marks::unmark(&target, self.fading && !target.is(linkedin::SINGLE_POST)),
        }
    }

    /// Notes a marked post for the journal and the popup, and shows whether it is ticked off.
    fn record_marked(&mut self, post: PostId, card: &Element, target: &Element, reading: Reading) {
        let address = linkedin::address(card, &reading);
        let is_done = self.journal.recorder.is_done(&reading.key, &reading.card, address.as_ref());
        marks::set_done(target, is_done);
        self.journal.note_post(&reading, address.as_ref(), &self.classifier);
        self.journal.note_links(&reading.named, &self.classifier);
        self.history.keep(post, reading.card, address.as_ref().map(PostAddress::url));
    }

    /// Marks the names in what has come into a card. Returns whether the card's mark can change.
    pub(super) fn mark_arrival(&self, arrival: &Element, card: &Element) -> bool {
        let named = linkedin::in_card(arrival, self.listed(), None);
        self.name_marker().show(arrival.all_with_self(marks::NAME_MARKED), &named);
        named.iter().any(|named| self.can_change_mark(named, card))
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
    pub(super) fn mark_row(&mut self, root: &Element) {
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

/// The names and comments in `card` that have a mark. A card that was never read has none, unless
/// the page has copied it from another, which a search for a single selector shows most quickly.
fn marked_names_in(card: &Element, was_read: bool) -> Vec<Element> {
    if was_read || card.first(marks::MARKED_PERSON).is_some() {
        card.all_with_self(marks::NAME_MARKED)
    } else {
        Vec::new()
    }
}
