//! Notes what the viewer has done on a post, and tells whether it is done.
//!
//! Only a change in what one card shows is news. Another card of the same post may be stale, or be
//! its advertisement, so a reaction is taken back only by the card from which it has gone.

use super::posts::hashes;
use super::{Note, Recorder};
use crate::fingerprint::Fingerprint;
use crate::journal::Part;
use crate::journal::entries::{Given, Tick, is_written};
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

    pub(super) fn note_answers(&mut self, now: u32, name: &str, details: &PostDetails) {
        for (to, is_given) in reactions(details) {
            if self.show(question(name, details, "reaction").and(to), is_given) {
                let is_witnessed =
                    is_given && self.seen_unanswered.contains(lack_of_reaction(name, to));
                self.tick_if_new(now, name, Tick::Reaction { to, is_given }, is_witnessed);
            }
        }
        // A comment can go out of sight, so its going says nothing.
        if details.has_own_comment && self.show(question(name, details, "comment"), true) {
            self.tick_if_new(
                now,
                name,
                Tick::Comment,
                self.seen_unanswered.contains(Fingerprint::of(name)),
            );
        }
    }

    /// Remembers which answers a card is without. One that comes later is given then, and not some time before.
    pub(super) fn note_unanswered(&mut self, name: &str, details: &PostDetails) {
        for (to, _) in reactions(details).filter(|(_, is_given)| !is_given) {
            self.seen_unanswered.insert(lack_of_reaction(name, to));
        }
        // A card that has no button yet may have no comments yet either.
        if details.has_reaction.is_some() && !details.has_own_comment {
            self.seen_unanswered.insert(Fingerprint::of(name));
        }
    }

    /// A post can be noted before the label that calls it an advertisement is drawn, or before the
    /// viewer is known. It is then struck out, and this returns true.
    pub(super) fn note_kept(
        &mut self,
        now: u32,
        name: &str,
        details: &PostDetails,
        is_kept: bool,
    ) -> bool {
        let is_struck_out = self.show(question(name, details, "kept"), is_kept) && !is_kept;
        if is_struck_out {
            self.tick_if_new(now, name, Tick::Ignored, false);
        }
        is_struck_out
    }

    /// Remembers the answer to a question, and returns whether it has changed. At first it is no.
    fn show(&mut self, question: Fingerprint, is_so: bool) -> bool {
        if is_so { self.shown_so.insert(question) } else { self.shown_so.remove(question) }
    }

    fn tick_if_new(&mut self, now: u32, name: &str, tick: Tick, is_witnessed: bool) {
        let progress = self.progress(&[name]);
        if !progress.has(tick) {
            let time = now.max(progress.time.saturating_add(1));
            self.tick(Given { tick, time, is_witnessed }.entry(name));
        }
    }

    fn tick(&mut self, entry: Option<Entry>) {
        if let Some(entry) = entry {
            self.own_ticks.push(entry.clone());
            let shown = Fingerprint::of(&entry.line());
            self.batch.push(Note { shown, who: None, part: Part::Done, entry });
        }
    }

    fn card_progress(&self, key: &str, card: &Card, details: &PostDetails) -> Progress<'_> {
        self.progress(&[&Self::name_of(key, card, details), &hashes(key, card)])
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

fn lack_of_reaction(name: &str, to: &str) -> Fingerprint {
    Fingerprint::of(name).and(" reaction ").and(to)
}

/// Stands for a question about the post called `name`, on the card that gave `details`.
fn question(name: &str, details: &PostDetails, about: &str) -> Fingerprint {
    Fingerprint::of(&format!("{name} {} {about} ", details.card_number))
}

fn commenters<'a>(card: &'a Card, details: &PostDetails, classifier: &Classifier) -> Vec<&'a str> {
    let written = card.parts().filter(|&(person, reason)| {
        is_written(reason, details.is_job_change_of(person, reason))
            && classifier.circle_of(person, Some(reason)).is_some()
    });
    row_commenters(written.map(|(person, reason)| (&person.name[..], reason == Reason::Comment)))
}
