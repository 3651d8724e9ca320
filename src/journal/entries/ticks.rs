//! The entries that decide whether a post is done: the user's own ticks, and their answers on LinkedIn.

use crate::journal::lines::{Entry, fields};

/// One event that bears on whether a post is done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tick<'a> {
    /// The user has ticked the post (`true`), has unticked it (`false`), or has undone that (`None`).
    ByHand(Option<bool>),
    /// The viewer has given a reaction or taken it back: to the comment of the person with the name
    /// `to`, or to the post if that is empty.
    Reaction { to: &'a str, is_given: bool },
    /// The viewer has commented.
    Comment,
    /// The post has turned out to be an advertisement, old, or the viewer's own.
    Ignored,
}

impl<'a> Tick<'a> {
    pub fn read(text: &'a str) -> Self {
        let [_, state, cause, to] = fields(text);
        let is_done = state == "done";
        match cause {
            "reaction" => Self::Reaction { to, is_given: is_done },
            "comment" => Self::Comment,
            "undo" => Self::ByHand(None),
            "ignored" => Self::Ignored,
            _ => Self::ByHand(Some(is_done)),
        }
    }

    /// `post` is the post's address, or failing that its card.
    pub fn entry(self, time: u32, post: &str) -> Option<Entry> {
        let state = |is_done| if is_done { "done" } else { "open" };
        match self {
            Self::ByHand(Some(is_done)) => Entry::new(time, &[post, state(is_done)]),
            Self::ByHand(None) => Entry::new(time, &[post, "open", "undo"]),
            Self::Reaction { to, is_given } => {
                Entry::new(time, &[post, state(is_given), "reaction", to])
            }
            Self::Comment => Entry::new(time, &[post, "done", "comment"]),
            Self::Ignored => Entry::new(time, &[post, "open", "ignored"]),
        }
    }
}

/// The last field of an answer that a tab saw being given.
const WITNESSED: &str = "live";

/// A tick with its time.
#[derive(Clone, Copy)]
pub struct TimedTick<'a> {
    pub tick: Tick<'a>,
    pub time: u32,
    /// Whether a tab saw this answer being given. If not, it may be much older than `time`.
    pub is_witnessed: bool,
}

impl<'a> TimedTick<'a> {
    pub fn read(entry: &'a Entry) -> Self {
        let [.., last] = fields::<5>(&entry.text);
        Self { tick: Tick::read(&entry.text), time: entry.time, is_witnessed: last == WITNESSED }
    }

    pub fn entry(self, post: &str) -> Option<Entry> {
        let plain = self.tick.entry(self.time, post)?;
        if !self.is_witnessed {
            return Some(plain);
        }
        let [post, state, cause, to] = fields(&plain.text);
        Entry::new(self.time, &[post, state, cause, to, WITNESSED])
    }
}
