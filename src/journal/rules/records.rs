//! Gathers, for each post, its entries from all parts of the journal.

use std::collections::HashMap;

use super::covering::Writing;
use super::identity::{self, Group, Seen};
use super::ticks::{Answer, Progress};
use crate::feed::time_in;
use crate::journal::entries::{self, Remark, Sighting, is_written};
use crate::journal::lines::Entry;
use crate::journal::{Journal, Part};
use crate::{Excerpt, PostAddress, Reason};

/// All that the journal has on one post.
pub struct Record<'a> {
    pub group: Group<'a>,
    pub address: Option<PostAddress>,
    pub progress: Progress<'a>,
    /// The oldest first, as the remarks are.
    pub ticks: Vec<&'a Entry>,
    pub remarks: Vec<&'a Entry>,
    /// The first words of the post and of its comments.
    pub excerpts: Vec<&'a Entry>,
    /// The index and the time of its last sighting.
    pub last_seen: (usize, u32),
}

impl Seen<'_> {
    /// What the person wrote, if they did.
    pub fn writing(&self) -> Option<Writing> {
        let (Sighting { reason, comment, .. }, name) = (self.sighting, self.sighting.writer());
        is_written(reason, self.sighting.is_job_change()).then(|| match reason {
            Reason::Comment => {
                let number = self.sighting.comment_id().map(|id| id.number());
                Writing::comment(name, number, self.time, comment.is_empty())
            }
            _ => Writing::post(name),
        })
    }
}

impl<'a> Record<'a> {
    /// The sightings that earn it a row, the oldest first.
    pub fn sightings(&self) -> impl DoubleEndedIterator<Item = &Seen<'a>> {
        self.group.seen.iter().filter(|Seen { sighting, time, .. }| {
            let strikes = |&(card, ignored_at): &(&str, u32)| {
                *time <= ignored_at && (card.is_empty() || card == sighting.card)
            };
            match sighting.needs_answer {
                true => !self.progress.answers.is_empty(),
                false => {
                    sighting.kind == Sighting::OWN || !self.progress.ignored.iter().any(strikes)
                }
            }
        })
    }

    /// All that was written there by people who were listed when it was seen.
    pub fn writings(&self) -> Vec<Writing> {
        self.sightings().filter_map(Seen::writing).collect()
    }

    /// The first words that have this hash.
    pub fn excerpt(&self, words: &str) -> Option<Excerpt> {
        entries::excerpt(&self.excerpts.iter().rfind(|entry| entry.is_about(words))?.text)
    }

    /// When it was posted, if its address tells a time that can be true.
    pub fn posted(&self) -> Option<u32> {
        self.group.plausible(self.address.as_ref()?.time()?)
    }

    /// When the comment in `seen` was written, or else the post, if their ids tell.
    pub fn time_of(&self, seen: &Seen) -> Option<u32> {
        let written = seen.sighting.comment_id().and_then(|id| time_in(id.number()));
        written.and_then(|time| self.group.plausible(time)).or_else(|| self.posted())
    }

    /// Whether all that is known of its time is that it is months or years ago.
    pub fn is_called_old(&self) -> bool {
        self.remarks.iter().any(|entry| Remark::read(&entry.text) == Some(Remark::Old))
            && self.posted().is_none()
    }

    /// Whom the viewer has answered on this post, and when.
    ///
    /// A reaction answers the writer of what it is on. A comment answers the post's listed writer or,
    /// under anyone else's post, the commenters whom it covers. An answer that was there when the post
    /// was first read may be as old as what it answers.
    pub fn answers(&self) -> Vec<(Sighting<'a>, u32)> {
        if self.progress.answers.is_empty() {
            return Vec::new();
        }
        let written = || self.sightings().filter_map(|seen| Some((seen, seen.writing()?)));
        let all = self.writings();
        let has_writer = written().any(|(seen, _)| seen.sighting.reason != Reason::Comment);
        let mut found = Vec::new();
        for answer in &self.progress.answers {
            let is_to_commenters = match answer.answer() {
                Some(Answer::Comment) => !has_writer,
                kind => kind == Some(Answer::ReactionToComment),
            };
            let answered = written().filter(|&(seen, writing)| {
                (seen.sighting.reason == Reason::Comment) == is_to_commenters
                    && self.progress.covers(*answer, writing, &all)
            });
            let found_at = (!self.is_called_old()).then_some(answer.time);
            found.extend(answered.filter_map(|(seen, _)| {
                Some((seen.sighting, answer.given().or(self.time_of(seen)).or(found_at)?))
            }));
        }
        found
    }
}

impl Journal {
    /// One for each post, in no order.
    pub(crate) fn records<'a>(&'a self) -> Vec<Record<'a>> {
        let seen = self.sightings().enumerate();
        let seen: Vec<Seen> =
            seen.map(|(index, (time, sighting))| Seen { index, time, sighting }).collect();
        let [ticks, remarks, excerpts] =
            [Part::Done, Part::Remarks, Part::Excerpts].map(|part| BySubject::new(self.part(part)));
        let record = |group: Group<'a>| {
            let ticks = ticks.about(group.names());
            let of_comments = group.seen.iter().map(|seen| seen.sighting.comment_words);
            Record {
                address: group.address(),
                progress: Progress::of(ticks.iter().copied()),
                ticks,
                remarks: remarks.about(group.names()),
                excerpts: excerpts.about(of_comments.chain(group.latest(|one| one.words))),
                last_seen: group.seen.last().map_or((0, 0), |seen| (seen.index, seen.time)),
                group,
            }
        };
        identity::posts(&seen).into_iter().map(record).collect()
    }
}

/// A part's entries, by their first field.
struct BySubject<'a> {
    entries: &'a [Entry],
    indexes: HashMap<&'a str, Vec<usize>>,
}

impl<'a> BySubject<'a> {
    fn new(entries: &'a [Entry]) -> Self {
        let mut indexes = HashMap::<_, Vec<usize>>::with_capacity(entries.len());
        for (index, entry) in entries.iter().enumerate() {
            indexes.entry(entry.subject()).or_default().push(index);
        }
        Self { entries, indexes }
    }

    /// Those about any of `subjects`, each once and in order.
    fn about<'b>(&self, subjects: impl IntoIterator<Item = &'b str>) -> Vec<&'a Entry> {
        let found = subjects.into_iter().filter_map(|subject| self.indexes.get(subject));
        let mut indexes: Vec<usize> = found.flatten().copied().collect();
        indexes.sort_unstable();
        indexes.dedup();
        indexes.into_iter().map(|index| &self.entries[index]).collect()
    }
}
