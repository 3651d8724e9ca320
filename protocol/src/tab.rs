//! What the popup asks a tab's scanner, and what it answers.

use inner_circle::message::{MarkedPost, PostId};
use inner_circle::{Excerpt, Person, Reason};
use serde::{Deserialize, Serialize};

/// A question from the popup.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum TabRequest {
    /// Answered by [`TabResponse::State`].
    GetState,
    /// Scroll to a post. Answered by [`TabResponse::Shown`].
    ShowPost(PostId),
    /// Answered by [`TabResponse::Report`].
    GetReport,
}

/// The scanner's answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum TabResponse {
    /// What the tab holds.
    State(TabState),
    /// Whether the post was still on the page.
    Shown(bool),
    /// An outline of the page's markup, free of names, text and links.
    Report(String),
    /// The scanner has ended with a failure, and marks nothing until the tab is reloaded.
    Failed,
}

/// All that the popup shows of a tab.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct TabState {
    /// Different posts read since the page loaded.
    pub posts: u32,
    /// Times that any card was read. It stands still while nothing that matters changes.
    pub readings: u32,
    /// The page looks like a feed, and no post on it was recognised.
    pub is_unrecognised: bool,
    /// Most posts were made out only by their shape, so LinkedIn has changed its markup.
    pub is_guessing: bool,
    /// The marked posts, those that have left the page included.
    pub marked: Vec<ListedPost>,
    /// Whose page this is, if anyone's, and then the people on screen.
    pub people: Vec<PersonOnScreen>,
}

/// A row of the popup's list of marked posts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ListedPost {
    /// The post.
    pub post: MarkedPost,
    /// The listed person who earned it the mark.
    pub earner: Person,
    /// What the journal calls it.
    pub name: String,
    /// Its first words, unless those are switched off.
    pub excerpt: Option<Excerpt>,
    /// The watch words that it has.
    pub watch_words: Vec<String>,
    /// Whether it announces the earner's new job.
    pub is_job_change: bool,
}

/// Someone who can be added to a circle.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PersonOnScreen {
    /// Their name and link.
    pub person: Person,
    /// Their part in a card, or `None` where they are in none.
    pub part: Option<Reason>,
    /// Whether the page is their profile.
    pub owns_page: bool,
}
