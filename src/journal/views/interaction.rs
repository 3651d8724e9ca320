//! Who did what on a post: one line for each listed person and part, however often it was seen.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::rc::Rc;

use crate::journal::entries::{Sighting, is_written};
use crate::journal::is_old;
use crate::journal::rules::covering::Writing;
use crate::journal::rules::identity::Seen;
use crate::journal::rules::records::Record;
use crate::journal::rules::ticks::Answer;
use crate::{CircleId, Classifier, CommentId, Excerpt, Person, Reason};

/// A listed person's part in a post.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Interaction {
    /// Who it was.
    pub who: Person,
    /// What they did.
    pub reason: Reason,
    /// The earliest circle that marks it.
    pub circle: CircleId,
    /// Every circle that marks it, in order.
    pub circles: Vec<CircleId>,
    /// Whether the post announces their new job.
    pub is_job_change: bool,
    /// Whether their post only quotes another.
    #[doc(hidden)]
    pub is_plain_repost: bool,
    /// The time of their comment if its id tells, or else the post's.
    #[doc(hidden)]
    pub time: u32,
    /// The first words of their comment. Of several, this is about the latest that is to answer.
    #[doc(hidden)]
    pub excerpt: Option<Excerpt>,
    /// When it was ticked or answered, if it is covered.
    #[doc(hidden)]
    pub done_at: Option<u32>,
    /// How the viewer has answered it on LinkedIn.
    #[doc(hidden)]
    pub answer: Option<Answer>,
    pub(super) comment: Option<CommentId>,
    /// When its 30 days began.
    pub(super) counted_from: u32,
}

impl Interaction {
    /// Whether it is something that they wrote: a post, a comment or a job change.
    pub fn is_written(&self) -> bool {
        is_written(self.reason, self.is_job_change)
    }

    /// Whether it is something recent that they wrote, and that no answer covers.
    #[doc(hidden)]
    pub fn is_open(&self, now: u32) -> bool {
        self.is_written() && self.done_at.is_none() && !is_old(self.counted_from, now)
    }

    /// What is to answer comes first, and then what was answered last.
    fn urgency(&self) -> Reverse<u32> {
        Reverse(self.done_at.unwrap_or(u32::MAX))
    }

    /// Takes in a later sighting of the same person and part. Of two comments it keeps the more urgent,
    /// and then the newer.
    fn join(&mut self, later: Self) {
        let is_job_change = self.is_job_change || later.is_job_change;
        let rank = |one: &Self| {
            let number = one.comment.as_ref().map(CommentId::number);
            (Reverse(one.urgency()), number, one.excerpt.is_some())
        };
        if rank(&later) >= rank(self) {
            *self = later;
        }
        self.is_job_change = is_job_change;
    }
}

/// The interactions in the `listed` sightings of a post, in the order of [`Post::deeds`](super::posts::Post::deeds).
/// `all` is what those people wrote.
pub(super) fn interactions(
    record: &Record,
    listed: &[(&Seen, Rc<Listed>)],
    all: &[Writing],
) -> Vec<Interaction> {
    let mut found: Vec<(usize, Interaction)> = Vec::new();
    for (seen, listed) in listed {
        let Sighting { reason, kind, comment_words, .. } = seen.sighting;
        let writing = seen.writing().unwrap_or(Writing::post(""));
        let dated = record.time_of(seen);
        let time = dated.unwrap_or(record.last_seen.1);
        let new = Interaction {
            who: listed.who.clone(),
            reason,
            circle: listed.circles[0],
            circles: listed.circles.clone(),
            is_job_change: kind == Sighting::JOB,
            is_plain_repost: kind == Sighting::REPOST,
            time,
            excerpt: record.excerpt(comment_words),
            done_at: record.progress.done_at(writing, all),
            answer: record.progress.answer_to(writing, all),
            comment: seen.sighting.comment_id(),
            counted_from: if dated.is_none() && record.is_called_old() { 0 } else { time },
        };
        match found.iter_mut().find(|(_, one)| one.reason == reason && one.who.is(&new.who)) {
            Some((_, one)) => one.join(new),
            None => found.push((listed.index, new)),
        }
    }
    found.sort_by_key(|(index, one)| {
        (!one.is_written(), one.urgency(), one.reason, Reverse(one.time), *index)
    });
    found.into_iter().map(|(_, one)| one).collect()
}

/// Someone whose part in a post a circle marks.
pub(super) struct Listed {
    who: Person,
    /// The index of the earliest circle that does.
    index: usize,
    /// There is at least one.
    circles: Vec<CircleId>,
}

/// Looks people up in the lists, each once: a few of them write most of the posts.
pub(super) struct People<'a> {
    classifier: &'a Classifier,
    /// By name, link and reason.
    known: HashMap<(&'a str, &'a str, u8), Option<Rc<Listed>>>,
}

impl<'a> People<'a> {
    pub fn new(classifier: &'a Classifier) -> Self {
        Self { classifier, known: HashMap::new() }
    }

    pub fn look_up(&mut self, Seen { sighting, .. }: &Seen<'a>) -> Option<Rc<Listed>> {
        let look_up = || {
            let (who, reason) = (sighting.who(), sighting.reason);
            let index = self.classifier.circle_of(&who, Some(reason))?;
            let circles = self.classifier.circles_of(&who, reason);
            (!circles.is_empty()).then(|| Rc::new(Listed { who, index, circles }))
        };
        let key = (sighting.name, sighting.link, sighting.reason as u8);
        self.known.entry(key).or_insert_with(look_up).clone()
    }
}
