//! Which posts the user has chosen to see, and what each then is to them.

use std::sync::Arc;

use inner_circle::journal::{Interaction, Post};
use inner_circle::{CircleId, Reason, WatchWords, fold};

/// What a row is, and so which of the three lists it belongs in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum State {
    /// Something that a listed person wrote, and that is still to answer.
    Open,
    /// A reaction, a repost or another appearance, or a post that has grown old. It is not counted.
    Seen,
    Done,
}

impl State {
    pub const ALL: [Self; 3] = [Self::Open, Self::Seen, Self::Done];

    /// The value of `data-post`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Seen => "seen",
            Self::Done => "done",
        }
    }
}

/// A kind of post that can be filtered for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Reason(Reason),
    JobChange,
    WatchWord,
}

impl Kind {
    pub fn all() -> impl Iterator<Item = Self> {
        let [post, comment, like, repost, inner] = Reason::ALL.map(Self::Reason);
        [post, comment, Self::JobChange, Self::WatchWord, like, repost, inner].into_iter()
    }

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Reason(reason) => reason.as_str(),
            Self::JobChange => "job",
            Self::WatchWord => "watch",
        }
    }

    /// The list that has such posts until they are done, if only one does.
    pub fn home(self) -> Option<State> {
        match self {
            Self::Reason(Reason::Post | Reason::Comment) | Self::JobChange => Some(State::Open),
            Self::Reason(_) => Some(State::Seen),
            Self::WatchWord => None,
        }
    }
}

/// The filters and the search.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct PostFilter {
    pub circle: Option<CircleId>,
    pub kind: Option<Kind>,
    pub search: String,
}

/// A post as it is listed under a [`PostFilter`].
#[derive(Clone, PartialEq, Eq)]
pub struct ShownPost {
    pub post: Arc<Post>,
    /// The place of the interaction that the row is about.
    pub lead: usize,
    /// The circle whose colour it has.
    pub circle: CircleId,
    pub state: State,
}

impl PostFilter {
    /// The posts that fit, in their order.
    pub fn rows(&self, posts: &[Arc<Post>], words: &WatchWords, now: u32) -> Vec<ShownPost> {
        let search = fold(&self.search);
        let fits = |post: &&Arc<Post>| {
            (self.kind != Some(Kind::WatchWord) || !watch_words(post, words).is_empty())
                && self.is_found(post, &search)
        };
        posts.iter().filter(fits).filter_map(|post| self.row(post, now)).collect()
    }

    fn row(&self, post: &Arc<Post>, now: u32) -> Option<ShownPost> {
        let (lead, interaction) = post.deeds.iter().enumerate().find(|(_, one)| self.takes(one))?;
        let state = match post.done {
            true => State::Done,
            false if interaction.is_written() && post.is_to_answer(now) => State::Open,
            false => State::Seen,
        };
        let circle = self.circle.unwrap_or(interaction.circle);
        Some(ShownPost { post: post.clone(), lead, circle, state })
    }

    fn takes(&self, interaction: &Interaction) -> bool {
        let is_of_kind = match self.kind {
            Some(Kind::Reason(Reason::Inner)) if interaction.is_job_change => false,
            Some(Kind::Reason(reason)) => interaction.reason == reason,
            Some(Kind::JobChange) => interaction.is_job_change,
            Some(Kind::WatchWord) | None => true,
        };
        is_of_kind && self.circle.is_none_or(|id| interaction.circles.contains(&id))
    }

    /// Each word of the search has to be in a name or the excerpt. One of signs alone is taken as typed.
    fn is_found(&self, post: &Post, folded_search: &str) -> bool {
        if self.search.trim().is_empty() {
            return true;
        }
        let names = post.deeds.iter().map(|one| &one.who.name[..]).chain(post.author.as_deref());
        let texts: Vec<&str> = names.chain(post.excerpt.as_ref().map(|one| one.text())).collect();
        let text = texts.join(" ");
        if folded_search.is_empty() {
            return text.contains(self.search.trim());
        }
        let text = fold(&text);
        folded_search.split(' ').all(|word| text.contains(word))
    }
}

/// Those of the user's watch words that the post had when it was seen, or has in its excerpt.
pub fn watch_words(post: &Post, words: &WatchWords) -> Vec<String> {
    let excerpt = post.excerpt.as_ref().map(|excerpt| excerpt.text());
    let texts =
        post.watch_words.iter().map(String::as_str).chain(excerpt).filter(|_| !words.is_empty());
    let mut found: Vec<&str> =
        texts.flat_map(|text| words.matches(text)).map(|(word, _)| word).collect();
    found.sort_unstable();
    found.dedup();
    found.into_iter().map(str::to_owned).collect()
}
