//! Whether a post is done, by what the user has ticked and what its cards have shown.
//!
//! The user's own word wins, so a post that they have reopened stays open whatever a card shows.
//! Where they have said nothing, a post is done once it is answered.

use crate::journal::entries::{Given, Tick};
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

/// The sum of a post's ticks.
#[derive(Default)]
pub struct Progress<'a> {
    pub by_hand: Option<bool>,
    pub is_ignored: bool,
    /// The time of the last tick.
    pub time: u32,
    pub given: Vec<Given<'a>>,
}

impl<'a> Progress<'a> {
    /// `ticks` come in the order of their making.
    pub fn of(ticks: impl IntoIterator<Item = &'a Entry>) -> Self {
        let mut progress = Self::default();
        for entry in ticks {
            progress.time = entry.time;
            match Tick::read(&entry.text) {
                Tick::ByHand(is_done) => progress.by_hand = is_done,
                Tick::Reaction { to, is_given: false } => progress
                    .given
                    .retain(|given| given.tick != Tick::Reaction { to, is_given: true }),
                Tick::Reaction { .. } | Tick::Comment => progress.given.push(Given::read(entry)),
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
                self.stands(Tick::Reaction { to, is_given: true }) == is_given
            }
            Tick::Comment => self.stands(tick),
            Tick::Ignored => self.is_ignored,
        }
    }

    fn stands(&self, answer: Tick) -> bool {
        self.given.iter().any(|given| given.tick == answer)
    }

    /// `commenters` are the names that [`row_commenters`] gives.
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

/// The names of those whose comments a row is about. `written` has each listed person who wrote
/// something, and whether that is a comment. If anyone wrote more, the row is about the post.
pub fn row_commenters<'a>(written: impl Iterator<Item = (&'a str, bool)>) -> Vec<&'a str> {
    let names = written.map(|(name, is_comment)| is_comment.then_some(name));
    names.collect::<Option<_>>().unwrap_or_default()
}
