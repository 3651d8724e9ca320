//! The journal's posts, each once, for the catch-up page.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::links;
use crate::journal::entries::{self, Remark, Tick, is_written};
use crate::journal::rules::records::Record;
use crate::journal::rules::ticks::{Answer, row_commenters};
use crate::journal::{Journal, Part, is_old};
use crate::{CircleId, Classifier, Excerpt, Person, PostAddress, Reason};

/// A post that listed people had a part in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Post {
    /// Tells it from the others.
    pub id: String,
    /// Where it can be opened, if a card gave that away.
    pub address: Option<PostAddress>,
    /// Whose post it is.
    pub author: Option<String>,
    /// When it was posted or, if that is unknown, last seen. In seconds since 1970.
    pub time: u32,
    /// Who did what, the strongest first. There is at least one.
    pub deeds: Vec<Interaction>,
    /// Whether it is ticked off, or answered and not reopened.
    pub done: bool,
    /// How the viewer has answered it on LinkedIn.
    pub answer: Option<Answer>,
    /// Its first words.
    pub excerpt: Option<Excerpt>,
    /// The watch words that it had when it was seen.
    pub watch_words: Vec<String>,
    /// Whether the user has followed its link.
    pub is_opened: bool,
    /// Its ids beside `id`. It is ticked under each, as a tab knows only one.
    aliases: Vec<String>,
    by_hand: Option<bool>,
    ticked_at: u32,
}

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
}

impl Interaction {
    /// Whether it is something that they wrote: a post, a comment or a job change.
    pub fn is_written(&self) -> bool {
        is_written(self.reason, self.is_job_change)
    }
}

impl Post {
    /// Whether it is counted: not done, recent, and with something that a listed person wrote.
    pub fn is_to_answer(&self, now: u32) -> bool {
        !self.done && !is_old(self.time, now) && self.deeds.iter().any(Interaction::is_written)
    }

    /// Whether `name`, from [`Recorder::name_of`](crate::journal::Recorder::name_of), stands for this post.
    pub fn is_called(&self, name: &str) -> bool {
        self.id == name || self.aliases.iter().any(|alias| alias == name)
    }

    /// The batch that makes this post done, or open again whatever its cards show.
    pub fn ticked(&self, done: bool, now: u32) -> Journal {
        self.tick(Some(done), self.next_time(now))
    }

    /// The batch that undoes [`ticked`](Self::ticked), and leaves the post as it is here.
    pub fn restored(&self, now: u32) -> Journal {
        self.tick(self.by_hand, self.next_time(now).saturating_add(1))
    }

    /// The batch that notes that its link was followed.
    pub fn opened(&self, now: u32) -> Journal {
        Journal::with(Part::Remarks, Remark::Opened.entry(now, &self.id))
    }

    /// Its own address, or failing that the recent activity of whoever earned its mark.
    pub fn url(&self) -> String {
        let activity = || self.deeds.first().map(|one| links::activity_url(&one.who));
        self.address.as_ref().map(PostAddress::url).or_else(activity).unwrap_or_default()
    }

    /// The later tick wins, also within one second.
    fn next_time(&self, now: u32) -> u32 {
        now.max(self.ticked_at.saturating_add(1))
    }

    fn tick(&self, is_done: Option<bool>, time: u32) -> Journal {
        let ids = [&self.id].into_iter().chain(&self.aliases);
        Journal::with(Part::Done, ids.filter_map(|id| Tick::ByHand(is_done).entry(time, id)))
    }

    fn of<'a>(record: &Record<'a>, people: &mut People<'a>) -> Option<Self> {
        let (group, progress) = (&record.group, record.progress());
        let deeds = people.interactions(record);
        let (id, aliases) = group.ids.split_first()?;
        if deeds.is_empty() || progress.is_ignored {
            return None;
        }
        let written = deeds.iter().filter(|one| one.is_written());
        let commenters =
            row_commenters(written.map(|one| (&one.who.name[..], one.reason == Reason::Comment)));
        let remarks = || record.remarks.iter().filter_map(|entry| Remark::read(&entry.text));
        let watch_word = |remark| match remark {
            Remark::WatchWord(word) => Some(str::to_owned(word)),
            _ => None,
        };
        Some(Self {
            id: (*id).to_owned(),
            address: group.address(),
            author: group.latest(|one| one.author).map(str::to_owned),
            time: record.posted().unwrap_or(record.last_seen.1),
            done: progress.is_done(&commenters),
            answer: progress.answer(&commenters),
            excerpt: record.excerpt.and_then(|entry| entries::excerpt(&entry.text)),
            watch_words: remarks().filter_map(watch_word).collect(),
            is_opened: remarks().any(|remark| remark == Remark::Opened),
            aliases: aliases.iter().map(|&alias| alias.to_owned()).collect(),
            by_hand: progress.by_hand,
            ticked_at: progress.time,
            deeds,
        })
    }
}

impl Journal {
    /// The posts that `classifier` marks, the newest first.
    pub fn posts(&self, classifier: &Classifier) -> Vec<Post> {
        let (records, mut people) = (self.records(), People { classifier, known: HashMap::new() });
        let placed = |record| Some((Post::of(record, &mut people)?, record.last_seen.0));
        let mut posts: Vec<(Post, usize)> = records.iter().filter_map(placed).collect();
        posts.sort_unstable_by_key(|(post, index)| (Reverse(post.time), *index));
        posts.into_iter().map(|(post, _)| post).collect()
    }
}

/// Looks people up in the lists, each once: a few of them write most of the posts.
struct People<'a> {
    classifier: &'a Classifier,
    /// Each with the index of the earliest circle that marks it, if any does.
    known: HashMap<NameLinkAndReason<'a>, Option<(usize, Interaction)>>,
}

type NameLinkAndReason<'a> = (&'a str, &'a str, u8);

impl<'a> People<'a> {
    /// What people wrote comes first, then the stronger reason, then the earlier circle.
    fn interactions(&mut self, record: &Record<'a>) -> Vec<Interaction> {
        let mut found: Vec<(usize, Interaction)> = Vec::new();
        for seen in record.group.seen.iter().rev().map(|seen| seen.sighting) {
            let look_up = || {
                let (who, reason) = (seen.who(), seen.reason);
                let index = self.classifier.circle_of(&who, Some(reason))?;
                let circles = self.classifier.circles_of(&who, reason);
                let circle = *circles.first()?;
                Some((index, Interaction { who, reason, circle, circles, is_job_change: false }))
            };
            let key = (seen.name, seen.link, seen.reason as u8);
            let Some((index, new)) = self.known.entry(key).or_insert_with(look_up) else {
                continue;
            };
            let is_same = |one: &Interaction| one.reason == new.reason && one.who.is(&new.who);
            let is_job_change = seen.is_job_change;
            match found.iter_mut().find(|(_, one)| is_same(one)) {
                Some((_, one)) => one.is_job_change |= is_job_change,
                None => found.push((*index, Interaction { is_job_change, ..new.clone() })),
            }
        }
        found.sort_by_key(|(index, one)| (!one.is_written(), one.reason, *index));
        found.into_iter().map(|(_, one)| one).collect()
    }
}
