//! Notes the viewer's ticks, reactions and comments on a post, and tells whether it is done.
//!
//! A page can show one post on several cards, of which one may be out of date or an advertisement.
//! So only a change on one card is noted: a reaction is taken back only by the card that showed it.

use super::posts::card_id;
use super::{Pending, Recorder};
use crate::fingerprint::Fingerprint;
use crate::journal::Part;
use crate::journal::entries::{Tick, TimedTick, is_written};
use crate::journal::lines::Entry;
use crate::journal::rules::ticks::{Progress, row_commenters};
use crate::{Card, Classifier, PostDetails, Reason};

impl Recorder {
    /// Whether the post on a card is ticked off, or answered and not reopened.
    pub fn is_card_done(
        &self,
        key: &str,
        card: &Card,
        details: &PostDetails,
        classifier: &Classifier,
    ) -> bool {
        let progress = self.card_progress(key, card, details);
        progress.time > 0 && progress.is_done(&commenters(card, details, classifier))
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
        let progress = self.card_progress(key, card, details);
        let commenters = commenters(card, details, classifier);
        let by_hand = match progress.is_done(&commenters) {
            false => Some(true),
            true => progress.answer(&commenters).map(|_| false),
        };
        let time = now.max(progress.time.saturating_add(1));
        self.tick(Tick::ByHand(by_hand).entry(time, &Self::name_of(key, card, details)));
    }

    /// Notes the reactions that have come or gone since the card was last read, and a new comment.
    pub(super) fn note_answers(&mut self, now: u32, name: &str, details: &PostDetails) {
        for (to, is_given) in reactions(details) {
            if self.set_flag(flag(name, details, "reaction").and(to), is_given) {
                let is_witnessed = is_given && self.seen_unanswered.contains(reaction_id(name, to));
                self.tick_if_new(now, name, Tick::Reaction { to, is_given }, is_witnessed);
            }
        }
        // LinkedIn folds comments away, so one that is no longer shown has not been deleted.
        if details.has_own_comment && self.set_flag(flag(name, details, "comment"), true) {
            let is_witnessed = self.seen_unanswered.contains(Fingerprint::of(name));
            self.tick_if_new(now, name, Tick::Comment, is_witnessed);
        }
    }

    /// Remembers which answers a card lacks. If one appears later, the tab knows when it was given.
    pub(super) fn note_unanswered(&mut self, name: &str, details: &PostDetails) {
        for (to, _) in reactions(details).filter(|(_, is_given)| !is_given) {
            self.seen_unanswered.insert(reaction_id(name, to));
        }
        // A card without a reaction button is half drawn, and the viewer's comment may be to come.
        if details.has_reaction.is_some() && !details.has_own_comment {
            self.seen_unanswered.insert(Fingerprint::of(name));
        }
    }

    /// Takes a post's row away if it had one and no longer deserves it, and returns whether it did.
    /// A post can be noted before its "Promoted" label is drawn, or before the viewer is known.
    pub(super) fn note_row_lost(
        &mut self,
        now: u32,
        name: &str,
        details: &PostDetails,
        has_row: bool,
    ) -> bool {
        let is_lost = self.set_flag(flag(name, details, "row"), has_row) && !has_row;
        if is_lost {
            self.tick_if_new(now, name, Tick::Ignored, false);
        }
        is_lost
    }

    /// Switches a card's flag on or off, and returns whether that changed it. At first it is off.
    fn set_flag(&mut self, flag: Fingerprint, is_on: bool) -> bool {
        if is_on { self.flags_on_cards.insert(flag) } else { self.flags_on_cards.remove(flag) }
    }

    fn tick_if_new(&mut self, now: u32, name: &str, tick: Tick, is_witnessed: bool) {
        let progress = self.progress(&[name]);
        if !progress.has(tick) {
            let time = now.max(progress.time.saturating_add(1));
            self.tick(TimedTick { tick, time, is_witnessed }.entry(name));
        }
    }

    fn tick(&mut self, entry: Option<Entry>) {
        if let Some(entry) = entry {
            self.own_ticks.push(entry.clone());
            let source = Fingerprint::of(&entry.line());
            self.batch.push(Pending { source, listed: None, part: Part::Done, entry });
        }
    }

    fn card_progress(&self, key: &str, card: &Card, details: &PostDetails) -> Progress<'_> {
        self.progress(&[&Self::name_of(key, card, details), &card_id(key, card)])
    }

    fn progress(&self, names: &[&str]) -> Progress<'_> {
        let all = self.stored.part(Part::Done).iter().chain(&self.own_ticks);
        let mut ticks: Vec<_> =
            all.filter(|tick| names.iter().any(|name| tick.is_about(name))).collect();
        ticks.sort_by_key(|tick| tick.time);
        Progress::of(ticks)
    }
}

/// For the post, and then for each comment by its writer's name: whether it has the viewer's reaction.
fn reactions(details: &PostDetails) -> impl Iterator<Item = (&str, bool)> {
    let on_comments = details.comment_reactions.iter().filter(|(to, _)| !to.is_empty());
    let on_post = details.has_reaction.map(|is_given| ("", is_given));
    on_post.into_iter().chain(on_comments.map(|(to, is_given)| (&to[..], *is_given)))
}

/// Identifies the reaction to the post called `name`, or to the comment that `to` wrote under it.
fn reaction_id(name: &str, to: &str) -> Fingerprint {
    Fingerprint::of(name).and(" reaction ").and(to)
}

/// Identifies one yes-or-no fact `about` the post called `name`, on the card that gave `details`.
fn flag(name: &str, details: &PostDetails, about: &str) -> Fingerprint {
    Fingerprint::of(&format!("{name} {} {about} ", details.card_number))
}

/// The listed people whose comments the card's row is about. See [`row_commenters`].
fn commenters<'a>(card: &'a Card, details: &PostDetails, classifier: &Classifier) -> Vec<&'a str> {
    let written = card.parts().filter(|&(person, reason)| {
        is_written(reason, details.is_job_change_of(person, reason))
            && classifier.circle_of(person, Some(reason)).is_some()
    });
    row_commenters(written.map(|(person, reason)| (&person.name[..], reason == Reason::Comment)))
}
