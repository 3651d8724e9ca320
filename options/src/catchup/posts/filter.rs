//! Which posts the user has chosen to see, and what each then is to them.

use std::collections::HashMap;
use std::sync::Arc;

use inner_circle::journal::{Interaction, Post};
use inner_circle::{CircleId, Classifier, Reason, WatchWords, roster};

/// What a row is. The first three each have a list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum State {
    /// Something that a listed person wrote, and that is still to answer.
    Open,
    /// A reaction, a repost or another appearance, or a post that has grown old. It is not counted.
    Seen,
    Done,
    /// It is to answer, and the user has put it off. It waits at the end of the open ones.
    Later,
}

impl State {
    pub const LISTS: [Self; 3] = [Self::Open, Self::Seen, Self::Done];

    pub fn list(self) -> Self {
        if self == Self::Later { Self::Open } else { self }
    }

    /// The value of `data-post`.
    pub fn as_str(self) -> &'static str {
        ["open", "seen", "done", "later"][self as usize]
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
    /// The index of the interaction that the row is about.
    lead: usize,
    /// The circle whose colour it has.
    pub circle: CircleId,
    pub state: State,
}

impl ShownPost {
    /// What the row is about.
    pub fn lead(&self) -> &Interaction {
        &self.post.deeds[self.lead]
    }

    /// The time that it is listed by: when it was done, or else when it was written.
    pub fn time(&self) -> u32 {
        let done_at = self.post.deeds.first().and_then(|last_answered| last_answered.done_at);
        done_at.filter(|_| self.state == State::Done).unwrap_or(self.lead().time)
    }

    /// Whether it was put off, and its morning has come.
    pub fn is_back(&self) -> bool {
        self.state == State::Open && self.post.put_off_until.is_some()
    }
}

impl PostFilter {
    pub fn is_searching(&self) -> bool {
        !self.search.trim().is_empty()
    }

    /// The posts that fit, in their order.
    pub fn rows(
        &self,
        posts: &[Arc<Post>],
        (lists, words): (&Classifier, &WatchWords),
        now: u32,
    ) -> Vec<ShownPost> {
        let mut search = Search::new(&self.search, lists);
        let fits = |post: &&Arc<Post>| {
            (self.kind != Some(Kind::WatchWord) || !watch_words(post, words).is_empty())
                && (!self.is_searching() || search.finds(post, &watch_words(post, words)))
        };
        posts.iter().filter(fits).filter_map(|post| self.row(post, now)).collect()
    }

    /// The row of a post under the circle and the kind, whatever the search.
    pub fn row(&self, post: &Arc<Post>, now: u32) -> Option<ShownPost> {
        let mut taken = post.deeds.iter().enumerate().filter(|(_, one)| self.takes(one));
        let open = taken.clone().find(|(_, one)| one.is_open(now));
        let (lead, interaction) = open.or_else(|| taken.next())?;
        let state = match open {
            _ if post.done => State::Done,
            Some(_) if post.is_to_answer(now) => State::Open,
            Some(_) => State::Later,
            None => State::Seen,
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
}

/// What the user has typed into the search field.
struct Search<'a> {
    words: roster::Search,
    lists: &'a Classifier,
    /// Each person's note, by their name and link.
    notes: HashMap<String, &'a str>,
}

impl<'a> Search<'a> {
    fn new(typed: &str, lists: &'a Classifier) -> Self {
        Self { words: roster::Search::new(typed), lists, notes: HashMap::new() }
    }

    /// Each word has to be in a name, a note, the first words or one of the `chips`.
    fn finds(&mut self, post: &Post, chips: &[String]) -> bool {
        let mut texts: Vec<&str> = post.author.iter().chain(chips).map(String::as_str).collect();
        texts.extend(post.excerpt.as_ref().map(|one| one.text()));
        for Interaction { who, excerpt, .. } in &post.deeds {
            let look_up = || self.lists.note_on(who).unwrap_or_default();
            texts.extend([&who.name, *self.notes.entry(who.to_line()).or_insert_with(look_up)]);
            texts.extend(excerpt.as_ref().map(|one| one.text()));
        }
        self.words.finds_text(&texts.join(" "))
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
