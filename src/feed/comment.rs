//! A comment under a post, and its id.

use percent_encoding::utf8_percent_encode;

use super::{Excerpt, PostAddress};
use crate::Person;
use crate::people::ESCAPED;

const KEY_START: &str = "urn:li:comment:(";

/// A comment by a listed person or by the viewer, as a card shows it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Comment {
    /// Who wrote it.
    pub writer: Person,
    /// A page without hooks gives none.
    pub id: Option<CommentId>,
    /// Whether the viewer wrote it.
    pub is_own: bool,
    /// Whether it mentions the viewer, or directly follows a comment of theirs.
    pub is_to_viewer: bool,
    /// Whether the viewer has reacted to it, if its button tells.
    pub has_reaction: Option<bool>,
    /// Its first words.
    pub excerpt: Option<Excerpt>,
}

/// LinkedIn's name for a comment: the id of its post, and a number that grows with time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CommentId {
    text: String,
    number: u64,
}

impl CommentId {
    /// Finds a key such as `urn:li:comment:(activity:1,2)` in `text`.
    pub fn find(text: &str) -> Option<Self> {
        Self::parse(text.split_once(KEY_START)?.1.split_once(')')?.0)
    }

    /// Reads what [`as_str`](Self::as_str) gives. It is only ever a post's address and a number.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (post, number) = text.split_once(',')?;
        let post = post.strip_prefix("urn:li:").unwrap_or(post);
        PostAddress::parse(post).filter(|address| address.as_str() == post)?;
        Some(Self { text: text.to_owned(), number: number.parse().ok()? })
    }

    /// What stands between the key's brackets.
    pub(crate) fn as_str(&self) -> &str {
        &self.text
    }

    pub(crate) fn number(&self) -> u64 {
        self.number
    }

    /// The link that opens `post` at this comment.
    pub(crate) fn url(&self, post: &PostAddress) -> String {
        let key = [KEY_START, &self.text, ")"].concat();
        format!("{}?commentUrn={}", post.url(), utf8_percent_encode(&key, ESCAPED))
    }
}
