//! What a card shows of one post, sorted into what the journal keeps and what it leaves out.

use crate::feed::time_in;
use crate::fingerprint::Fingerprint;
use crate::journal::entries::is_written;
use crate::journal::is_old;
use crate::journal::rules::covering::Writing;
use crate::{Card, Classifier, Comment, CommentId, Person, PostAddress, PostDetails, Reason};

/// A marked card, as the journal sees it.
pub(crate) struct Shown<'a> {
    pub card: &'a Card,
    pub details: &'a PostDetails,
    /// A hash of the card's key and a hash of its author.
    pub id: String,
    /// What the journal calls the post: its address, or failing that `id`.
    pub name: String,
    /// What listed people did, other than commenting. On the viewer's own post none of it counts.
    pub parts: Vec<(&'a Person, Reason)>,
    /// The listed people's comments that count.
    pub comments: Vec<Comment>,
    /// The viewer's comments.
    pub own_comments: Vec<Comment>,
}

impl<'a> Shown<'a> {
    /// `key` is the page's name for the post.
    pub fn new(key: &str, card: &'a Card, details: &'a PostDetails, lists: &Classifier) -> Self {
        let is_listed = |person: &Person, reason| lists.circle_of(person, Some(reason)).is_some();
        let mut parts: Vec<_> = card.parts().collect();
        parts.retain(|&(person, reason)| {
            reason != Reason::Comment && !details.is_own && is_listed(person, reason)
        });
        let is_author = |writer: &Person| {
            card.parts()
                .any(|(person, reason)| is_authors(details, person, reason) && person.is(writer))
        };
        let (mut comments, mut own_comments) = (Vec::new(), Vec::new());
        for comment in details.all_comments(card) {
            if comment.is_own {
                own_comments.push(comment);
            // An author thanks every stranger who comments, which needs no answer from the viewer.
            } else if (comment.is_to_viewer || !is_author(&comment.writer))
                && is_listed(&comment.writer, Reason::Comment)
            {
                comments.push(comment);
            }
        }
        let (id, name) = (card_id(key, card), name_of(key, card, details));
        Self { card, details, id, name, parts, comments, own_comments }
    }

    /// What listed people wrote. A tab does not know whom earlier releases stored, and takes it to be all.
    pub fn writings(&self) -> Vec<Writing> {
        let authors = self.parts.iter().filter(|(who, did)| is_authors(self.details, who, *did));
        let posts = authors.map(|(person, _)| Writing::post(&person.name));
        posts.chain(self.comments.iter().map(writing)).collect()
    }

    /// Whether the viewer has reacted to the post. Their reaction to their own answers no one.
    pub fn has_reaction(&self) -> Option<bool> {
        self.details.has_reaction.filter(|_| !self.details.is_own)
    }

    pub fn is_answered(&self) -> bool {
        self.has_reaction() == Some(true) || !self.own_comments.is_empty()
    }

    /// Whether the post, or this `comment` on it, is neither old nor part of an advertisement.
    pub fn is_news(&self, comment: Option<&Comment>, now: u32) -> bool {
        let written = comment.and_then(number).and_then(time_in);
        let time = written.or_else(|| self.details.address.as_ref().and_then(PostAddress::time));
        !self.details.is_promoted
            && !time.map_or(self.details.is_called_old, |time| is_old(time, now))
    }
}

/// Whether `person`, who has this part in a post, wrote it or has their new job announced in it.
fn is_authors(details: &PostDetails, person: &Person, reason: Reason) -> bool {
    reason != Reason::Comment && is_written(reason, details.is_job_change_of(person, reason))
}

pub fn number(comment: &Comment) -> Option<u64> {
    comment.id.as_ref().map(CommentId::number)
}

pub fn writing(comment: &Comment) -> Writing {
    Writing::comment(&comment.writer.name, number(comment), u32::MAX, true)
}

pub fn name_of(key: &str, card: &Card, details: &PostDetails) -> String {
    details.address.as_ref().map_or_else(|| card_id(key, card), |own| own.as_str().to_owned())
}

pub fn author(card: &Card) -> &str {
    card.author.as_ref().map_or("", |author| &author.name)
}

fn card_id(key: &str, card: &Card) -> String {
    let stand_in = card.header.first().filter(|_| key.is_empty());
    let key = stand_in.map_or(key, |(person, _)| &person.name);
    [key, author(card)].map(|text| Fingerprint::of(text).0.to_string()).join("-")
}
