//! What a tab remembers of the posts that it has seen: how many, and what it has read of the marked.

use std::collections::VecDeque;

use super::{Card, Classifier, PostAddress, PostDetails};
use crate::Person;
use crate::fingerprint::{Fingerprint, Recent};
use crate::message::{MarkedPost, PostId};

/// The posts read since the page loaded. Its size is bounded.
#[derive(Debug, Default)]
pub struct History {
    read: u32,
    /// The latest posts, so that one drawn again counts once.
    recent: Recent,
    marked: VecDeque<Kept>,
}

#[derive(Debug)]
struct Kept {
    id: PostId,
    card: Card,
    link: Option<String>,
    /// The page's own name for the post, and what else was read of it.
    details: Option<(String, PostDetails)>,
}

impl History {
    /// How many marked posts are kept. The oldest goes first.
    pub const MAX_MARKED: usize = 500;

    /// Names a post by the page's key for it and by its author, as a card can be reused for
    /// another post under the same key.
    pub fn id(key: &str, card: &Card) -> PostId {
        let owner = card.author.as_ref().or(card.header.first().map(|(person, _)| person));
        let Fingerprint(a, b) = Fingerprint::of(key).and(owner.map_or("", |person| &person.name));
        PostId(a, b)
    }

    /// Counts a post, and returns whether it is new.
    pub fn note_read(&mut self, id: PostId) -> bool {
        let is_new = self.recent.insert(Fingerprint(id.0, id.1));
        self.read = self.read.saturating_add(is_new.into());
        is_new
    }

    /// Keeps a marked post, or brings it up to date.
    pub fn keep(&mut self, id: PostId, card: Card, link: Option<String>) {
        self.insert(Kept { id, card, link, details: None });
    }

    /// As [`keep`](Self::keep), with the page's key for the post and its details.
    pub fn keep_details(&mut self, id: PostId, key: String, card: Card, details: PostDetails) {
        let link = details.address.as_ref().map(PostAddress::url);
        self.insert(Kept { id, card, link, details: Some((key, details)) });
    }

    /// What [`keep_details`](Self::keep_details) was last given for a post.
    pub fn details(&self, id: PostId) -> Option<(&str, &Card, &PostDetails)> {
        let kept = self.marked.iter().find(|kept| kept.id == id)?;
        kept.details.as_ref().map(|(key, details)| (&key[..], &kept.card, details))
    }

    fn insert(&mut self, new: Kept) {
        if let Some(kept) = self.marked.iter_mut().rev().find(|kept| kept.id == new.id) {
            *kept = Kept { link: new.link.or(kept.link.take()), ..new };
            return;
        }
        if self.marked.len() == Self::MAX_MARKED {
            self.marked.pop_front();
        }
        self.marked.push_back(new);
    }

    /// Drops a post that turned out to be another, such as a header whose author came later.
    pub fn retract(&mut self, id: PostId) {
        self.read -= u32::from(self.recent.remove(Fingerprint(id.0, id.1)));
        self.marked.retain(|kept| kept.id != id);
    }

    /// How many different posts were read.
    pub fn read(&self) -> u32 {
        self.read
    }

    /// The kept posts that `classifier` marks now, in the order they came.
    pub fn marked(
        &self,
        classifier: &Classifier,
        is_loaded: impl Fn(PostId) -> bool,
    ) -> Vec<MarkedPost> {
        let describe = |Kept { id, card, link, .. }: &Kept| {
            let mark = classifier.classify(card)?;
            Some(MarkedPost {
                id: *id,
                who: mark.person.name.clone(),
                reason: mark.reason,
                author: card.author.as_ref().map(|author| author.name.clone()),
                circle: classifier.circles().get(mark.circle)?.0.id,
                link: link.clone(),
                loaded: is_loaded(*id),
            })
        };
        self.marked.iter().filter_map(describe).collect()
    }

    /// For each post that [`marked`](Self::marked) gives, who earned it the mark.
    pub fn earners(&self, classifier: &Classifier) -> Vec<Person> {
        let marks = self.marked.iter().filter_map(|kept| classifier.classify(&kept.card));
        marks.map(|mark| mark.person.clone()).collect()
    }
}
