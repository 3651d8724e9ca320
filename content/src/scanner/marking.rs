//! Reads what has changed on the page, and marks it.

use inner_circle::{PostAddress, Reason};
use web_sys::Element;

use super::Scanner;
use crate::changes::Changes;
use crate::dom::Dom;
use crate::guard::{attempt, search_in_parts};
use crate::linkedin::{self, Reading, Wanted};
use crate::memo::Memo;
use crate::names::Names;
use crate::unreadable::attempt_card;
use crate::{frames, marks, posts, slots};

impl Scanner {
    pub(super) fn apply(&mut self, mut changes: Changes) {
        let focus_mode = self.settings.as_ref().is_some_and(|settings| settings.focus_mode);
        let is_single_post = linkedin::is_single_post(&gloo_utils::document());
        let fade = focus_mode && !is_single_post;
        if std::mem::replace(&mut self.fading, fade) != fade {
            // In-app navigation can keep a card from the page before.
            frames::all().iter().for_each(|document| changes.add_document(document));
        }
        for (arrival, card) in std::mem::take(&mut changes.arrivals) {
            if attempt(|| card.contains(Some(&arrival)) && self.take_in(&arrival, &card))
                != Some(false)
            {
                changes.add_card(card);
            }
        }
        let mut cards = Vec::new();
        for card in &changes.cards.list {
            attempt_card(card, || {
                if card.is_connected() {
                    let card = slots::place(card, is_single_post);
                    self.settle(&card, linkedin::read(&card, self.listed()));
                    cards.push(card);
                }
            });
        }
        for scope in &changes.scopes.list {
            search_in_parts(scope, |scope| {
                if !scope.is_connected() {
                    return;
                }
                let was_slot = scope.is(linkedin::SLOT);
                let search = || slots::search(scope, self.listed());
                let found = if was_slot {
                    attempt_card(scope, search).unwrap_or_default()
                } else {
                    search()
                };
                for (slot, reading) in found {
                    if attempt_card(&slot, || self.settle(&slot, reading)).is_some() {
                        cards.push(slot);
                    }
                }
                if was_slot && !scope.is(linkedin::SLOT) {
                    changes.names.list.push(scope.clone());
                }
            });
        }
        for root in &changes.names.list {
            search_in_parts(root, |root| {
                if root.is_connected() && root.within(linkedin::CARD).is_none() {
                    self.mark_rows(root);
                }
            });
        }
        self.watch.highlight(cards.iter().chain(&changes.texts.list));
        self.journal.write_soon();
        // Our own writes are no news.
        self.observer.take_records();
    }

    fn listed(&self) -> Wanted<'_> {
        Wanted::Listed(&self.classifier)
    }

    fn names(&self) -> Names<'_> {
        Names {
            classifier: &self.classifier,
            palette: &self.palette,
            marks_people: self.extras.marks_people,
        }
    }

    /// Marks the names under `root` that are in no card.
    fn mark_rows(&mut self, root: &Element) {
        let named = linkedin::outside_cards(root, self.listed());
        let mut old = root.all_with_self(marks::NAME_MARKED);
        old.retain(|element| element.within(linkedin::CARD).is_none());
        self.names().show(old, &named);
        self.journal.note_rows(root, &named, &self.classifier);
    }

    /// Marks the names in what has come into a card. Returns whether the card has to be read again,
    /// which a long thread cannot afford for each comment.
    fn take_in(&self, arrival: &Element, card: &Element) -> bool {
        let named = linkedin::in_card(arrival, self.listed(), None);
        self.names().show(arrival.all_with_self(marks::NAME_MARKED), &named);
        named.iter().any(|named| match named.comment {
            Some(_) => self.classifier.circle_of(&named.person, Some(Reason::Comment)).is_some_and(
                |circle| {
                    Memo::of(card).is_none_or(|memo| memo.yields_to((Reason::Comment, circle)))
                },
            ),
            None => !named.is_mention(),
        })
    }

    /// Notes a card's post, and marks, fades or clears it.
    fn settle(&mut self, card: &Element, reading: Reading) {
        self.readings = self.readings.wrapping_add(1);
        let known = Memo::of(card);
        // A new card has no marks to take off, unless it is a copy. One selector is the quickest search.
        let has_marks = known.is_some() || card.first(marks::MARKED_PERSON).is_some();
        self.names().show(
            if has_marks { card.all_with_self(marks::NAME_MARKED) } else { Vec::new() },
            &reading.named,
        );
        let mark = reading.has_wanted.then(|| self.classifier.classify(&reading.card)).flatten();
        let mark = mark.map(|mark| (mark.reason, mark.circle));
        let memo = known.unwrap_or_else(|| Memo::start(card));
        let post = posts::count(&mut self.history, card, &memo, &reading);
        memo.set_boundary(reading.boundary.as_ref());
        memo.set_face(reading.face.as_ref());
        memo.set_guessed(reading.guessed);
        memo.set_provisional(reading.card.author.is_none());
        memo.set_post(post);
        memo.set_mark(mark);

        let face = reading.face.as_ref().unwrap_or(card);
        let (Some(post), Some((reason, circle))) = (post, mark) else {
            return marks::unmark(face, self.fading && !face.is(linkedin::SINGLE_POST));
        };
        self.palette.mark(face, reason, circle);
        let _ = self.observer.observe_with_options(face, &self.scopes[1]);
        let address = linkedin::address(card, &reading);
        let is_done = self.journal.recorder.is_done(&reading.key, &reading.card, address.as_ref());
        marks::set_done(face, is_done);
        self.journal.note_post(&reading, address.as_ref(), &self.classifier);
        self.journal.note_links(&reading.named, &self.classifier);
        self.history.keep(post, reading.card, address.as_ref().map(PostAddress::url));
    }
}
