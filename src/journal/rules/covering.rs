//! The inbox's one rule: a post is to answer while something that a listed person wrote there is not
//! covered by an answer. An answer covers only what the user can have seen.

use super::ticks::{Answer, Progress};
use crate::feed::time_in;
use crate::fingerprint::Fingerprint;
use crate::journal::entries::{Cover, Event, Tick};

/// Something that a listed person wrote: the post, or a comment under it.
#[derive(Clone, Copy)]
pub struct Writing {
    /// A hash of the writer's name.
    writer: u32,
    kind: Kind,
    /// Whether its writer may have been stored by a release that kept no comments' ids.
    is_from_before_ids: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Post,
    /// A comment with this number in its id.
    Comment(u64),
    /// A comment whose id is not known, and which was seen at this time.
    Unnumbered(u32),
}

impl Writing {
    /// The post itself. `writer` is empty where no listed person wrote it.
    pub fn post(writer: &str) -> Self {
        Self { writer: hash(writer), kind: Kind::Post, is_from_before_ids: true }
    }

    /// A comment that was `seen` at this time.
    pub fn comment(writer: &str, number: Option<u64>, seen: u32, is_from_before_ids: bool) -> Self {
        let kind = number.map_or(Kind::Unnumbered(seen), Kind::Comment);
        Self { writer: hash(writer), kind, is_from_before_ids }
    }

    /// Whether its id proves that it was written after `time`.
    fn is_later_than(self, time: u32) -> bool {
        matches!(self.kind, Kind::Comment(number) if time_in(number) > Some(time))
    }
}

fn hash(name: &str) -> u32 {
    Fingerprint::of(name).0
}

impl Progress<'_> {
    /// The rule: whether `answer` covers `writing`, which is one of `all` that are known of the post.
    pub fn covers(&self, answer: Tick, writing: Writing, all: &[Writing]) -> bool {
        let of_writer = || all.iter().filter(|other| other.writer == writing.writer);
        let is_named = |writing: Writing| {
            let is_covered = |cover| match cover {
                Cover::Comment { writer, number } => match writing.kind {
                    Kind::Comment(own) => own == number,
                    _ => writing.writer == writer,
                },
                Cover::Until { writer, time } => {
                    writing.writer == writer && !writing.is_later_than(time)
                }
            };
            match (answer.event, writing.kind) {
                // A reaction to a comment covers that comment alone.
                (Event::Reaction { to, comment, .. }, kind) if !to.is_empty() => {
                    let (writer, time) = (hash(to), answer.time);
                    let by_id = comment.map(|number| Cover::Comment { writer, number });
                    kind != Kind::Post && is_covered(by_id.unwrap_or(Cover::Until { writer, time }))
                }
                // Any other answer covers the post.
                (_, Kind::Post) => true,
                // The viewer's comment covers those that were there before it.
                (Event::Comment(Some(own)), Kind::Comment(number)) => number <= own,
                (Event::Comment(Some(own)), Kind::Unnumbered(seen))
                    if time_in(own) > Some(seen) =>
                {
                    true
                }
                // Beyond that, an answer lists the comments that were shown or known when it was given.
                _ => match answer.covers() {
                    Some(mut listed) => listed.any(is_covered),
                    None => {
                        of_writer().any(|one| one.is_from_before_ids)
                            && !writing.is_later_than(self.time_of_old(answer))
                    }
                },
            }
        };
        // Words without an id go by their writer.
        match writing.kind {
            Kind::Unnumbered(_) => of_writer().any(|&other| is_named(other)),
            _ => is_named(writing),
        }
    }

    /// The time of an answer that release 1.2 stored. It kept only when a comment was found, so the
    /// comment's id tells better once a page has shown that.
    fn time_of_old(&self, answer: Tick) -> u32 {
        let written = |other: &Tick| match (answer.event, other.event) {
            (Event::Comment(_), Event::Comment(number)) => time_in(number?),
            _ => None,
        };
        self.answers.iter().filter_map(written).max().unwrap_or(answer.time)
    }

    /// When `writing` was first covered, unless it is still to answer.
    pub fn done_at(&self, writing: Writing, all: &[Writing]) -> Option<u32> {
        let standing = self.answers.iter().chain(&self.ticked).filter(|_| !self.is_reopened());
        let covering = standing.filter(|&&answer| self.covers(answer, writing, all));
        covering.map(|answer| answer.given().unwrap_or(answer.time)).min()
    }

    /// Whether all is covered. Where no listed person wrote anything, that means the post itself.
    pub fn is_done(&self, all: &[Writing]) -> bool {
        let post = all.is_empty().then(|| Writing::post(""));
        all.iter().chain(&post).all(|&writing| self.done_at(writing, all).is_some())
    }

    /// The strongest of the answers on LinkedIn that cover `writing`.
    pub fn answer_to(&self, writing: Writing, all: &[Writing]) -> Option<Answer> {
        let covering = self.answers.iter().filter(|&&answer| self.covers(answer, writing, all));
        covering.filter_map(Tick::answer).min_by_key(|&answer| answer as u8)
    }

    /// What the user's own tick covers, in a form that holds whenever it is written again.
    pub fn ticked_covers(&self, all: &[Writing]) -> Vec<Cover> {
        let mut covers = Vec::new();
        for tick in &self.ticked {
            match tick.covers() {
                Some(listed) => covers.extend(listed),
                None => {
                    let stored = all.iter().filter(|one| one.is_from_before_ids);
                    let until =
                        |one: &Writing| Cover::Until { writer: one.writer, time: tick.time };
                    covers.extend(stored.map(until));
                }
            }
        }
        without_repeats(covers)
    }
}

/// What an answer that is given `now` has to list, in order to cover all of `writings`.
pub fn covers_for(writings: &[Writing], now: u32) -> Vec<Cover> {
    let cover = |&Writing { writer, kind, .. }: &Writing| match kind {
        Kind::Post => None,
        Kind::Comment(number) => Some(Cover::Comment { writer, number }),
        Kind::Unnumbered(_) => {
            let is_better = |other: &Writing| !matches!(other.kind, Kind::Unnumbered(_));
            let goes_by_another = writings.iter().any(|one| one.writer == writer && is_better(one));
            (!goes_by_another).then_some(Cover::Until { writer, time: now })
        }
    };
    writings.iter().filter_map(cover).collect()
}

/// The first of each.
pub fn without_repeats(covers: impl IntoIterator<Item = Cover>) -> Vec<Cover> {
    let mut kept = Vec::new();
    for cover in covers {
        if !kept.contains(&cover) {
            kept.push(cover);
        }
    }
    kept
}
