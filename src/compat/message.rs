//! What the popups of releases 1.0 and 1.1 ask a tab's scanner, and what it still answers.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::message::{MarkedPost, PostId};
use crate::{Person, Reason};

/// A question from the popup.
#[deprecated = "use the protocol crate's `TabRequest`"]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Request {
    /// Answered by [`Response::Page`].
    Page,
    /// Scroll to a post. Answered by [`Response::Shown`].
    Show(PostId),
    /// Answered by [`Response::Report`].
    Report,
}

impl Request {
    /// Reads one, or gives `None` for any other message.
    ///
    /// ```
    /// use inner_circle::message::{PostId, Request};
    ///
    /// for request in [Request::Page, Request::Show(PostId(1, u32::MAX)), Request::Report] {
    ///     assert_eq!(Request::read(&serde_json::json!(request)), Some(request));
    /// }
    /// ```
    pub fn read(message: &Value) -> Option<Self> {
        Self::deserialize(message).ok()
    }
}

/// The scanner's answer.
#[deprecated = "use the protocol crate's `TabResponse`"]
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Response {
    /// What the tab holds.
    Page(Page),
    /// Whether the post was still on the page.
    Shown(bool),
    /// An outline of the page's markup, free of names, text and links.
    Report(String),
}

/// A further question, which [`Request`] has no room for.
#[deprecated = "use the protocol crate's `TabRequest`"]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Query {
    /// Answered by an [`Overview`].
    Overview,
}

impl Query {
    /// Reads one, as [`Request::read`] does.
    pub fn read(message: &Value) -> Option<Self> {
        Self::deserialize(message).ok()
    }
}

/// All that the popup shows of a tab.
#[deprecated = "use the protocol crate's `TabState`"]
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Overview {
    /// The answer to [`Request::Page`].
    pub page: Page,
    /// Most posts were made out only by their shape, so LinkedIn has changed its markup.
    pub guessing: bool,
    /// The first of the page's people is the one whose page it is.
    pub has_subject: bool,
    /// For each of the page's marked posts, who earned it the mark.
    pub earners: Vec<Person>,
}

/// What a tab holds.
#[deprecated = "use the protocol crate's `TabState`"]
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Page {
    /// Different posts read since the page loaded.
    pub posts: u32,
    /// Times that any card was read. It stands still while nothing that matters changes.
    pub readings: u32,
    /// The page looks like a feed, and no post on it was recognised.
    pub unrecognised: bool,
    /// The marked posts, those that have left the page included.
    pub marked: Vec<MarkedPost>,
    /// Whose page this is, if anyone's, and then the people on screen.
    pub people: Vec<Sighting>,
}

/// Someone who can be added to a circle.
#[deprecated = "use the protocol crate's `PersonOnScreen`"]
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sighting {
    /// Their name and link.
    pub person: Person,
    /// Their part in a card, or `None` where they are in none.
    pub part: Option<Reason>,
}
