//! Notes the viewer's ticks, reactions and comments on a post, and tells whether it is done.
//!
//! A page can show one post on several cards, of which one may be out of date or an advertisement.
//! So only a change on one card is noted: a reaction is taken back only by the card that showed it.

use super::shown::{Shown, number, writing};
use super::{Pending, Recorder};
use crate::feed::time_in;
use crate::fingerprint::Fingerprint;
use crate::journal::Part;
use crate::journal::entries::{Cover, Event, Tick};
use crate::journal::rules::covering::{Writing, covers_for, without_repeats};
use crate::journal::rules::ticks::Progress;
use crate::{Card, Classifier, Comment, Excerpt, PostDetails};

/// A comment whose id is older than this was unfolded by the page, and not just written.
const JUST_WRITTEN_SECONDS: u32 = 10 * 60;

impl Recorder {
    /// Whether all that listed people wrote on a card is ticked off, or answered and not reopened.
    pub fn is_card_done(
        &self,
        key: &str,
        card: &Card,
        details: &PostDetails,
        classifier: &Classifier,
    ) -> bool {
        let shown = Shown::new(key, card, details, classifier);
        self.progress(&shown).is_done(&shown.writings())
    }

    /// Ticks off the post on a card. If it is done, this undoes the tick or reopens it.
    pub fn toggle(
        &mut self,
        now: u32,
        key: &str,
        card: &Card,
        details: &PostDetails,
        classifier: &Classifier,
    ) {
        let shown = Shown::new(key, card, details, classifier);
        let (mut progress, all) = (self.progress(&shown), shown.writings());
        let (is_done, covers) = if progress.is_done(&all) {
            progress.ticked.clear();
            (progress.is_done(&all).then_some(false), Vec::new())
        } else {
            (Some(true), [progress.ticked_covers(&all), covers_for(&all, now)].concat())
        };
        self.tick(now, &shown, Event::ByHand(is_done), false, &without_repeats(covers));
    }

    /// Notes the viewer's new comments, and the reactions that have come or gone since the card was
    /// last read. If the post has no row, it only remembers what the card shows.
    pub(super) fn note_answers(&mut self, now: u32, shown: &Shown, has_row: bool) {
        let post = Fingerprint::of(&shown.name);
        // LinkedIn folds comments away, so one that is no longer shown has not been deleted.
        for own in shown.own_comments.iter().filter(|_| has_row) {
            if self.flags_on_cards.insert(flag(shown, "comment").and(&describe(own))) {
                let is_recent = |time: u32| now.saturating_sub(time) <= JUST_WRITTEN_SECONDS;
                let is_witnessed = self.shown_before.contains(post)
                    && !self.shown_before.contains(post.and(&describe(own)))
                    && number(own).and_then(time_in).is_none_or(is_recent);
                self.answer(now, shown, Event::Comment(number(own)), is_witnessed);
            }
        }
        for (comment, is_given) in reactions(shown) {
            let target = comment.map(describe).unwrap_or_default();
            let to = comment.map_or("", |comment| &comment.writer.name);
            let without_reaction = post.and(" reaction ").and(&target);
            if self.set_flag(flag(shown, "reaction").and(&target), is_given && has_row) {
                let event = Event::Reaction { to, comment: comment.and_then(number), is_given };
                let is_witnessed = is_given && self.shown_before.contains(without_reaction);
                self.answer(now, shown, event, is_witnessed);
            }
            if !is_given {
                self.shown_before.insert(without_reaction);
            }
        }
        // A card without a reaction button is half drawn, and the viewer's comment may be to come.
        if shown.details.has_reaction.is_some() {
            self.shown_before.insert(post);
        }
        for comment in shown.comments.iter().chain(&shown.own_comments) {
            self.shown_before.insert(post.and(&describe(comment)));
        }
    }

    /// Takes back what was noted of a card that turns out to deserve no row. A post can be noted before
    /// its "Promoted" label is drawn, or before the viewer is known.
    pub(super) fn note_row_lost(&mut self, now: u32, shown: &Shown) {
        let has_row = shown.is_news(None, now) && !shown.details.is_own;
        if self.set_flag(flag(shown, "row"), has_row) && !has_row {
            self.tick(now, shown, Event::Ignored(&shown.id), false, &[]);
        }
    }

    /// Switches a card's flag on or off, and returns whether that changed it. At first it is off.
    fn set_flag(&mut self, flag: Fingerprint, is_on: bool) -> bool {
        if is_on { self.flags_on_cards.insert(flag) } else { self.flags_on_cards.remove(flag) }
    }

    /// Notes an answer unless the journal has it. One that is seen being given to the post covers the
    /// comments that the tab had shown by then.
    fn answer(&mut self, now: u32, shown: &Shown, event: Event, is_witnessed: bool) {
        // Comments without ids all look alike, but one that was just written is surely another.
        if self.progress(shown).has(event) && !(is_witnessed && event == Event::Comment(None)) {
            return;
        }
        let is_to_post = !matches!(event, Event::Reaction { to, .. } if !to.is_empty());
        let is_new = |comment: &Comment| {
            !self.shown_before.contains(Fingerprint::of(&shown.name).and(&describe(comment)))
        };
        // Words without an id go by their writer, so a writer with a new comment is left out whole.
        let was_shown = |one: &&Comment| {
            !shown.comments.iter().any(|other| other.writer == one.writer && is_new(other))
        };
        let seen = shown.comments.iter().filter(|_| is_witnessed && is_to_post).filter(was_shown);
        let covers = covers_for(&seen.map(writing).collect::<Vec<Writing>>(), now);
        self.tick(now, shown, event, is_witnessed, &without_repeats(covers));
    }

    /// Adds a tick that is later than all the others of the post, also within one second.
    fn tick(
        &mut self,
        now: u32,
        shown: &Shown,
        event: Event,
        is_witnessed: bool,
        covers: &[Cover],
    ) {
        let time = now.max(self.progress(shown).time.saturating_add(1));
        for entry in Tick::new(event, time, is_witnessed).entries(&shown.name, covers) {
            self.own_ticks.push(entry.clone());
            let source = Fingerprint::of(&entry.line());
            self.batch.push(Pending { source, listed: None, part: Part::Done, entry });
        }
    }

    fn progress(&self, shown: &Shown) -> Progress<'_> {
        let all = self.stored.part(Part::Done).iter().chain(&self.own_ticks);
        Progress::of(all.filter(|tick| tick.is_about(&shown.name) || tick.is_about(&shown.id)))
    }
}

/// For the post, and then for each comment whose button tells: whether it has the viewer's reaction.
fn reactions<'a>(shown: &'a Shown) -> impl Iterator<Item = (Option<&'a Comment>, bool)> {
    let named = shown.comments.iter().filter(|comment| !comment.writer.name.is_empty());
    let on_comments = named.filter_map(|comment| Some((Some(comment), comment.has_reaction?)));
    shown.has_reaction().map(|is_given| (None, is_given)).into_iter().chain(on_comments)
}

/// Tells a comment from the others under its post: by its id, or else by its writer and its words.
fn describe(comment: &Comment) -> String {
    let words = comment.excerpt.as_ref().map_or("", Excerpt::text);
    comment
        .id
        .as_ref()
        .map_or_else(|| [&comment.writer.name, " ", words].concat(), |id| id.as_str().into())
}

/// Identifies one yes-or-no fact `about` the post, on this one of its cards.
fn flag(shown: &Shown, about: &str) -> Fingerprint {
    Fingerprint::of(&format!("{} {} {about} ", shown.name, shown.details.card_number))
}
