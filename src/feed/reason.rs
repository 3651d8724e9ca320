//! Why a card is marked.

use serde::{Deserialize, Serialize};

/// What a listed person did. The stronger reason sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Reason {
    /// Wrote the post.
    Post,
    /// Commented on it.
    Comment,
    /// Reacted to it, with any of the reactions.
    Like,
    /// Reposted it.
    Repost,
    /// Is named above it in other words, or wrote the post that it quotes.
    Inner,
}

impl Reason {
    /// Every reason, strongest first.
    pub const ALL: [Self; 5] = [Self::Post, Self::Comment, Self::Like, Self::Repost, Self::Inner];

    /// The value of `data-ic-reason`, and the reason's name in storage.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Post => "post",
            Self::Comment => "comment",
            Self::Like => "like",
            Self::Repost => "repost",
            Self::Inner => "inner",
        }
    }
}

/// A set of reasons. The default holds all of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reasons {
    left_out: u8,
}

impl Reasons {
    /// Whether `reason` is in the set.
    pub fn has(self, reason: Reason) -> bool {
        self.left_out & 1 << reason as u8 == 0
    }

    /// Puts `reason` in, or takes it out.
    pub fn set(&mut self, reason: Reason, included: bool) {
        self.left_out = self.left_out & !(1 << reason as u8) | u8::from(!included) << reason as u8;
    }
}
