//! The entries about a post: who had which part in it, its first words, and further remarks.

use crate::journal::lines::{Entry, fields};
use crate::{CommentId, Excerpt, Person, Reason};

/// What one listed person did on one post.
#[derive(Clone, Copy)]
pub struct Sighting<'a> {
    /// A hash of the card's key, a hyphen, and a hash of its author.
    pub card: &'a str,
    /// Empty where the card gave none.
    pub address: &'a str,
    /// Empty where the card has none, or had none yet.
    pub author: &'a str,
    pub reason: Reason,
    pub name: &'a str,
    pub link: &'a str,
    /// The hash of the post's first words, or empty.
    pub words: &'a str,
    /// [`JOB`](Self::JOB), [`REPOST`](Self::REPOST), [`OWN`](Self::OWN), or empty.
    pub kind: &'a str,
    /// Whether the post is an advertisement or old, and has a row only while it is answered.
    pub needs_answer: bool,
    /// A comment's id, or [`NO_ID`](Self::NO_ID). Releases up to 1.2 left it empty.
    pub comment: &'a str,
    /// The hash of a comment's first words, or empty.
    pub comment_words: &'a str,
    /// What the page called them, if the user has corrected `name` since. Ticks go by this.
    pub shown_name: &'a str,
}

impl<'a> Sighting<'a> {
    /// The post announces their new job.
    pub const JOB: &'static str = "job";
    /// Their post only quotes another.
    pub const REPOST: &'static str = "repost";
    /// They commented on the viewer's own post.
    pub const OWN: &'static str = "own";
    pub const NO_ID: &'static str = "-";
    const NEEDS_ANSWER: &'static str = "answered";

    pub fn read(text: &'a str) -> Option<Self> {
        // Release 1.1 wrote the first six fields. A line with fewer is damaged.
        text.split('\t').nth(5)?;
        let [
            card,
            address,
            author,
            reason,
            name,
            link,
            words,
            kind,
            needs,
            comment,
            comment_words,
            shown_name,
        ] = fields(text);
        Some(Self {
            card,
            address,
            author,
            reason: Reason::ALL.into_iter().find(|known| known.as_str() == reason)?,
            name,
            link,
            words,
            kind,
            needs_answer: needs == Self::NEEDS_ANSWER,
            comment,
            comment_words,
            shown_name,
        })
    }

    pub fn entry(&self, time: u32) -> Option<Entry> {
        let Self { card, address, author, name, link, words, kind, comment, .. } = *self;
        let (reason, needs) =
            (self.reason.as_str(), if self.needs_answer { Self::NEEDS_ANSWER } else { "" });
        let all = [
            card,
            address,
            author,
            reason,
            name,
            link,
            words,
            kind,
            needs,
            comment,
            self.comment_words,
            self.shown_name,
        ];
        // The plain case has the fields that release 1.2 wrote, so that seeing it again is a repeat.
        let count = match (needs, comment, self.shown_name) {
            ("", "", "") => 8,
            (.., "") => 11,
            _ => all.len(),
        };
        Entry::new(time, &all[..count])
    }

    /// Their name on the page.
    pub fn writer(&self) -> &'a str {
        if self.shown_name.is_empty() { self.name } else { self.shown_name }
    }

    pub fn who(&self) -> Person {
        Person::new(self.name, Some(self.link))
    }

    pub fn comment_id(&self) -> Option<CommentId> {
        CommentId::parse(self.comment)
    }

    pub fn is_job_change(&self) -> bool {
        self.kind == Self::JOB
    }
}

/// Whether a listed person's part in a post is something that they wrote, and so deserves an answer.
pub fn is_written(reason: Reason, is_job_change: bool) -> bool {
    matches!(reason, Reason::Post | Reason::Comment) || is_job_change
}

pub fn excerpt(text: &str) -> Option<Excerpt> {
    let [_, words, end] = fields(text);
    let excerpt = Excerpt::of(words)?;
    Some(Excerpt { is_cut: excerpt.is_cut || end == "cut", ..excerpt })
}

pub fn excerpt_entry(time: u32, excerpt: &Excerpt) -> Option<Entry> {
    Entry::new(time, &[&excerpt.hash(), excerpt.text(), if excerpt.is_cut { "cut" } else { "" }])
}

/// A further fact about a post, or about the journal. No tab needs these.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Remark<'a> {
    /// The user has followed the row's link.
    Opened,
    /// The post has this watch word.
    WatchWord(&'a str),
    /// The post has no address, and its card called it months or years old.
    Old,
    /// So many posts that were still to answer had no room.
    Dropped(usize),
}

impl<'a> Remark<'a> {
    /// What a remark is about if it is about no post.
    pub const JOURNAL: &'static str = "journal";

    pub fn read(text: &'a str) -> Option<Self> {
        match fields(text) {
            [_, "opened", _] => Some(Self::Opened),
            [_, "old", _] => Some(Self::Old),
            [_, "watch", word] => Some(Self::WatchWord(word)),
            [_, "dropped", count] => count.parse().ok().map(Self::Dropped),
            _ => None,
        }
    }

    pub fn entry(self, time: u32, subject: &str) -> Option<Entry> {
        match self {
            Self::Opened => Entry::new(time, &[subject, "opened"]),
            Self::Old => Entry::new(time, &[subject, "old"]),
            Self::WatchWord(word) => Entry::new(time, &[subject, "watch", word]),
            Self::Dropped(count) => Entry::new(time, &[subject, "dropped", &count.to_string()]),
        }
    }
}
