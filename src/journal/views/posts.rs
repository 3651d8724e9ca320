//! The journal's posts, each once, for the catch-up page.

use std::cmp::Reverse;

use super::interaction::{Interaction, People, interactions};
use super::links;
use crate::journal::entries::{Cover, Event, Remark, Sighting, Tick};
use crate::journal::lines::DAY;
use crate::journal::rules::covering::{Writing, covers_for, without_repeats};
use crate::journal::rules::records::Record;
use crate::journal::rules::ticks::Answer;
use crate::journal::{Journal, Part};
use crate::{Classifier, Excerpt, PostAddress};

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
    /// Who did what, the strongest first: what is still to answer, or else what was answered last.
    /// There is at least one.
    pub deeds: Vec<Interaction>,
    /// Whether all that listed people wrote there is covered by a tick or an answer.
    pub done: bool,
    /// How the viewer has answered it on LinkedIn.
    pub answer: Option<Answer>,
    /// Its first words.
    pub excerpt: Option<Excerpt>,
    /// The watch words that it had when it was seen.
    pub watch_words: Vec<String>,
    /// Whether the user has followed its link.
    pub is_opened: bool,
    /// Whether the viewer wrote it.
    #[doc(hidden)]
    pub is_own: bool,
    /// Until when the user has put it off, unless they have answered since.
    #[doc(hidden)]
    pub put_off_until: Option<u32>,
    /// Its ids beside `id`. It is ticked under each, as a tab knows only one.
    aliases: Vec<String>,
    /// Whether the user has ticked or unticked it, and what that tick covers.
    by_hand: (Option<bool>, Vec<Cover>),
    /// What a tick has to cover now.
    known: Vec<Cover>,
    ticked_at: u32,
}

impl Post {
    /// Whether it is counted: a listed person has lately written something there that no answer
    /// covers, and the user has not put it off.
    pub fn is_to_answer(&self, now: u32) -> bool {
        self.put_off_until <= Some(now) && self.deeds.iter().any(|one| one.is_open(now))
    }

    /// When [`is_to_answer`](Self::is_to_answer) next changes with time alone, if it does.
    #[doc(hidden)]
    pub fn next_change(&self, now: u32) -> Option<u32> {
        let open = self.deeds.iter().filter(|one| one.is_open(now));
        let last_day =
            open.map(|one| one.counted_from.saturating_add(Journal::DAYS * DAY + 1)).max()?;
        Some(self.put_off_until.filter(|&until| until > now).unwrap_or(last_day))
    }

    /// Whether `name`, from [`Recorder::name_of`](crate::journal::Recorder::name_of), stands for this post.
    pub fn is_called(&self, name: &str) -> bool {
        self.id == name || self.aliases.iter().any(|alias| alias == name)
    }

    /// The batch that covers all that is known of this post, or reopens it until the next answer.
    pub fn ticked(&self, done: bool, now: u32) -> Journal {
        let until_now = |&cover| match cover {
            Cover::Until { writer, .. } => Cover::Until { writer, time: now },
            numbered => numbered,
        };
        let covers = self.by_hand.1.iter().copied().chain(self.known.iter().map(until_now));
        let covers = if done { without_repeats(covers) } else { Vec::new() };
        self.tick(Event::ByHand(Some(done)), &covers, self.next_time(now))
    }

    /// The batch that undoes [`ticked`](Self::ticked), and leaves the post as it is here.
    pub fn restored(&self, now: u32) -> Journal {
        let (by_hand, covers) = &self.by_hand;
        let mut batch = self.tick(Event::ByHand(*by_hand), covers, self.next_time(now) + 1);
        if self.put_off_until.is_some() {
            batch.append(self.put_back(now));
        }
        batch
    }

    /// The batch that takes it out of the count until that time. Zero brings it back at once.
    #[doc(hidden)]
    pub fn put_off(&self, until: u32, now: u32) -> Journal {
        self.tick(Event::Later(until), &[], self.next_time(now))
    }

    /// The batch that undoes [`put_off`](Self::put_off).
    #[doc(hidden)]
    pub fn put_back(&self, now: u32) -> Journal {
        self.tick(Event::Later(self.put_off_until.unwrap_or(0)), &[], self.next_time(now) + 1)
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

    /// As [`url`](Self::url), but to the comment in `interaction` where its id is known.
    #[doc(hidden)]
    pub fn url_of(&self, interaction: &Interaction) -> String {
        let comment = interaction.comment.as_ref().zip(self.address.as_ref());
        comment.map_or_else(|| self.url(), |(comment, post)| comment.url(post))
    }

    /// The later tick wins, also within one second. This leaves a second for its undoing.
    fn next_time(&self, now: u32) -> u32 {
        now.max(self.ticked_at.saturating_add(1)).min(u32::MAX - 1)
    }

    fn tick(&self, event: Event, covers: &[Cover], time: u32) -> Journal {
        let ids = [&self.id].into_iter().chain(&self.aliases);
        Journal::with(
            Part::Done,
            ids.flat_map(|id| Tick::new(event, time, false).entries(id, covers)),
        )
    }

    fn of<'a>(record: &Record<'a>, people: &mut People<'a>) -> Option<Self> {
        let Record { group, progress, .. } = record;
        let (id, aliases) = group.ids.split_first()?;
        let listed: Vec<_> =
            record.sightings().filter_map(|seen| Some((seen, people.look_up(seen)?))).collect();
        let all: Vec<Writing> = listed.iter().filter_map(|(seen, _)| seen.writing()).collect();
        let mut deeds = interactions(record, &listed, &all);
        let lead = deeds.first()?;
        let answer = progress.answer_to(Writing::post(""), &all).or(lead.answer);

        let last_done = deeds.iter().filter_map(|one| one.done_at).max();
        let later = progress.later.filter(|&(time, _)| Some(time) >= last_done);
        let put_off_until = later.map(|(_, until)| until);
        for one in &mut deeds {
            one.counted_from = one.counted_from.max(put_off_until.unwrap_or(0));
        }
        let is_ticked = !progress.ticked.is_empty();
        let by_hand = (is_ticked || progress.is_reopened()).then_some(is_ticked);
        let remarks = || record.remarks.iter().filter_map(|entry| Remark::read(&entry.text));
        let watch_word = |remark| match remark {
            Remark::WatchWord(word) => Some(str::to_owned(word)),
            _ => None,
        };
        Some(Self {
            id: (*id).to_owned(),
            address: record.address.clone(),
            author: group.latest(|one| one.author).map(str::to_owned),
            time: record.posted().unwrap_or(record.last_seen.1),
            done: progress.is_done(&all),
            answer,
            excerpt: group.latest(|one| one.words).and_then(|words| record.excerpt(words)),
            watch_words: remarks().filter_map(watch_word).collect(),
            is_opened: remarks().any(|remark| remark == Remark::Opened),
            is_own: listed.iter().any(|(seen, _)| seen.sighting.kind == Sighting::OWN),
            put_off_until,
            aliases: aliases.iter().map(|&alias| alias.to_owned()).collect(),
            by_hand: (by_hand, progress.ticked_covers(&all)),
            known: covers_for(&all, 0),
            ticked_at: progress.time,
            deeds,
        })
    }
}

impl Journal {
    /// The posts that `classifier` marks, the newest first.
    pub fn posts(&self, classifier: &Classifier) -> Vec<Post> {
        posts_in(&self.records(), classifier)
    }
}

pub(super) fn posts_in(records: &[Record], classifier: &Classifier) -> Vec<Post> {
    let mut people = People::new(classifier);
    let placed = |record| Some((Post::of(record, &mut people)?, record.last_seen.0));
    let mut posts: Vec<(Post, usize)> = records.iter().filter_map(placed).collect();
    posts.sort_by_cached_key(|(post, index)| (Reverse(post.time), *index));
    posts.into_iter().map(|(post, _)| post).collect()
}
