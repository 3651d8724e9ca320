//! Decides whether a post is done.
//!
//! A post's ticks are replayed in order. A tick that the user made by hand decides, so a post that
//! they have unticked stays open whatever LinkedIn shows. Without one, a post is done while it has
//! their comment or reaction.

use crate::journal::entries::{Tick, TimedTick};
use crate::journal::lines::Entry;

/// How the viewer has answered a post on LinkedIn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// They commented on it.
    Comment,
    /// They reacted to it.
    Reaction,
    /// They reacted to the listed people's comments on it.
    ReactionToComment,
}

/// Where a post stands after all of its ticks.
#[derive(Default)]
pub struct Progress<'a> {
    /// Whether the user has ticked or unticked it, if they have done either.
    pub by_hand: Option<bool>,
    /// Whether it has turned out to deserve no row.
    pub is_ignored: bool,
    /// The time of the last tick.
    pub time: u32,
    /// The viewer's comments, and their reactions that have not been taken back.
    pub answers: Vec<TimedTick<'a>>,
}

impl<'a> Progress<'a> {
    /// Replays `ticks`, which come oldest first.
    pub fn of(ticks: impl IntoIterator<Item = &'a Entry>) -> Self {
        let mut progress = Self::default();
        for entry in ticks {
            progress.time = entry.time;
            match Tick::read(&entry.text) {
                Tick::ByHand(is_done) => progress.by_hand = is_done,
                Tick::Reaction { to, is_given: false } => progress
                    .answers
                    .retain(|answer| answer.tick != Tick::Reaction { to, is_given: true }),
                Tick::Reaction { .. } | Tick::Comment => {
                    progress.answers.push(TimedTick::read(entry))
                }
                Tick::Ignored => progress.is_ignored = true,
            }
        }
        progress
    }

    /// Whether `tick` would change nothing.
    pub fn has(&self, tick: Tick) -> bool {
        match tick {
            Tick::ByHand(is_done) => self.by_hand == is_done,
            Tick::Reaction { to, is_given } => {
                self.has_answer(Tick::Reaction { to, is_given: true }) == is_given
            }
            Tick::Comment => self.has_answer(tick),
            Tick::Ignored => self.is_ignored,
        }
    }

    fn has_answer(&self, tick: Tick) -> bool {
        self.answers.iter().any(|answer| answer.tick == tick)
    }

    /// How the viewer has answered the post. Reactions to comments count only if there is one for
    /// each of `commenters`, which come from [`row_commenters`].
    pub fn answer(&self, commenters: &[&str]) -> Option<Answer> {
        let has_reaction = |to: &&str| self.has(Tick::Reaction { to, is_given: true });
        if self.has(Tick::Comment) {
            Some(Answer::Comment)
        } else if has_reaction(&"") {
            Some(Answer::Reaction)
        } else {
            let is_answered = !commenters.is_empty() && commenters.iter().all(has_reaction);
            is_answered.then_some(Answer::ReactionToComment)
        }
    }

    pub fn is_done(&self, commenters: &[&str]) -> bool {
        self.by_hand.unwrap_or_else(|| self.answer(commenters).is_some())
    }
}

/// The names of the people whose comments a row is about. There are none if a listed person wrote
/// the post itself. `written` has each listed writer's name, and whether what they wrote is a comment.
pub fn row_commenters<'a>(written: impl Iterator<Item = (&'a str, bool)>) -> Vec<&'a str> {
    let names = written.map(|(name, is_comment)| is_comment.then_some(name));
    names.collect::<Option<_>>().unwrap_or_default()
}
