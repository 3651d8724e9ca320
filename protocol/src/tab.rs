//! All that a tab's scanner hears and says: the popup's questions with their answers, and its
//! reports to the worker.
//!
//! The scanner only ever writes these with serde. Serde's code for reading is several times as
//! large, and every LinkedIn tab would have to compile it.

use inner_circle::journal::Journal;
use inner_circle::message::{MarkedPost, PostId};
use inner_circle::{CircleId, Excerpt, Person, Reason};
use serde::{Deserialize, Serialize};

/// A tab's message to the worker, which reads it as the [`WorkerRequest`](crate::WorkerRequest) of
/// the same name.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum TabReport {
    /// What the tab has seen of listed people.
    Record(Journal),
    /// Ids that the tab has since found doubtful.
    Withdraw(Journal),
    /// The tab has opened.
    Wake,
    /// The tab has found no settings ready in storage.
    GetCurrent,
}

/// A question from the popup or the side panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum TabRequest {
    /// Answered by [`TabResponse::State`].
    GetState,
    /// The same, with only the revision and [`TabState::about`]. The side panel asks this after each change.
    GetAbout,
    /// Answered by [`TabResponse::HasDraft`].
    FindDraft,
    /// Answered by [`TabResponse::Changed`], once the page is no longer as at this [`TabState::revision`].
    AwaitChange(u32),
    /// Scroll to the comment with this number. Answered by [`TabResponse::Shown`].
    ShowComment(u32),
    /// Do what this key does in the page. Answered likewise.
    Press(JumpKey),
    /// Scroll to a post. Answered by [`TabResponse::Shown`].
    ShowPost(PostId),
    /// Answered by [`TabResponse::Report`].
    GetReport,
}

/// What Alt+Shift with a letter does in a feed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum JumpKey {
    /// J goes to the next marked post.
    Next,
    /// K goes to the one before.
    Previous,
    /// D ticks off the one that was jumped to, or that has the page to itself.
    Done,
}

/// The scanner's answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum TabResponse {
    /// What the tab holds.
    State(TabState),
    /// The state may be another now.
    Changed,
    /// Whether the post was still on the page.
    Shown(bool),
    /// Whether an editor in the tab holds text, which loading another page would lose. The text stays there.
    HasDraft(bool),
    /// An outline of the page's markup, free of names, text and links.
    Report(String),
    /// The scanner has ended with a failure, and marks nothing until the tab is reloaded.
    Failed,
}

/// All that the popup shows of a tab.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct TabState {
    /// It grows with each change of the page.
    pub revision: u32,
    /// Different posts read since the page loaded.
    pub posts: u32,
    /// Times that any card was read. It stands still while nothing that matters changes.
    pub readings: u32,
    /// Whether posts are to be expected here.
    pub is_feed: bool,
    /// The posts that the page has now.
    pub shown: usize,
    /// Those of them on which someone's link was found.
    pub recognised: usize,
    /// Those of them that only their shape gave away.
    pub by_shape: usize,
    /// In a feed, about how many further things look like posts.
    pub unrecognised: usize,
    /// The marked posts, those that have left the page included.
    pub marked: Vec<ListedPost>,
    /// Whose page this is, if anyone's, and then the people on screen.
    pub people: Vec<PersonOnScreen>,
    /// The one person and the one post that the tab is about.
    pub about: About,
}

/// What a tab is about. In doubt it is about nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct About {
    /// Whose profile, conversation or single post it shows. That is never the viewer.
    pub person: Option<Person>,
    /// What the journal calls the marked post that has the page to itself, or was last jumped to.
    pub post: Option<String>,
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
    /// Its first words, or those of the comment that earned the mark, unless they are switched off.
    pub excerpt: Option<Excerpt>,
    /// The watch words that it has.
    pub watch_words: Vec<String>,
    /// Whether it announces the earner's new job.
    pub is_job_change: bool,
    /// Whether it only quotes another post.
    #[serde(default)]
    pub is_plain_repost: bool,
    /// Whether the viewer wrote it.
    #[serde(default)]
    pub is_own: bool,
    /// On a single post's page, the number of the comment that earned the mark, if one did.
    pub own_comment: Option<u32>,
    /// There, the other comments by listed people.
    pub comments: Vec<ListedComment>,
}

/// A listed person's comment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListedComment {
    /// For [`TabRequest::ShowComment`].
    pub number: u32,
    /// Its writer.
    pub who: Person,
    /// The circle that marks it.
    pub circle: CircleId,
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

#[cfg(test)]
mod tests {
    use serde_json::{from_value, json};

    use super::{Journal, TabReport};
    use crate::WorkerRequest;

    #[test]
    fn the_worker_reads_each_report() {
        let seen: Journal = from_value(json!(["", "1\tactivity:1\tdone\n"])).unwrap();
        for (report, request) in [
            (TabReport::Record(seen.clone()), WorkerRequest::Record(seen.clone())),
            (TabReport::Withdraw(seen.clone()), WorkerRequest::Withdraw(seen)),
            (TabReport::Wake, WorkerRequest::Wake),
            (TabReport::GetCurrent, WorkerRequest::GetCurrent),
        ] {
            assert_eq!(from_value::<WorkerRequest>(json!(report)).unwrap(), request);
        }
    }
}
