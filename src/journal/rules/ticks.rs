//! Replays a post's ticks, to find the answers that stand.
//!
//! A reaction stands until it is taken back, and a comment for good. Of the user's own ticks only the
//! latest counts. Unticking sets all answers aside, until there is a new one.

use crate::feed::time_in;
use crate::journal::entries::{Event, Tick};
use crate::journal::lines::Entry;

/// How the viewer has answered a post on LinkedIn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// They commented on it.
    Comment,
    /// They reacted to it.
    Reaction,
    /// They reacted to the listed people's comments on it.
    ReactionToComment,
}

impl Tick<'_> {
    /// What kind of answer it is, unless it is none that was given on LinkedIn.
    pub fn answer(&self) -> Option<Answer> {
        match self.event {
            Event::Comment(_) => Some(Answer::Comment),
            Event::Reaction { to: "", .. } => Some(Answer::Reaction),
            Event::Reaction { .. } => Some(Answer::ReactionToComment),
            _ => None,
        }
    }

    /// When this answer was given, if a tab saw that or its id tells.
    pub fn given(&self) -> Option<u32> {
        match self.event {
            _ if self.is_witnessed => Some(self.time),
            Event::Comment(number) => time_in(number?),
            _ => None,
        }
    }
}

/// Where a post stands after all of its ticks.
#[derive(Default)]
pub struct Progress<'a> {
    /// The viewer's comments, and their reactions that have not been taken back.
    pub answers: Vec<Tick<'a>>,
    /// The lines of the user's own tick, if that is the last thing they did to its box.
    pub ticked: Vec<Tick<'a>>,
    /// When they unticked it, if that is.
    unticked: Option<u32>,
    /// When they put it off, and until when.
    pub later: Option<(u32, u32)>,
    /// The cards that have turned out to deserve no row, and when.
    pub ignored: Vec<(&'a str, u32)>,
    /// The time of the last tick.
    pub time: u32,
}

impl<'a> Progress<'a> {
    /// Replays `ticks` by their times, in whatever order they come.
    pub fn of(ticks: impl IntoIterator<Item = &'a Entry>) -> Self {
        let mut ticks: Vec<&Entry> = ticks.into_iter().collect();
        // Within a second, "open" sorts after "done" and so has the last word.
        ticks.sort_by_key(|&entry| (entry.time, entry.text.split_once('\t').map(|(_, rest)| rest)));
        let mut progress = Self::default();
        ticks.into_iter().for_each(|entry| progress.add(Tick::read(entry)));
        progress
    }

    fn add(&mut self, tick: Tick<'a>) {
        self.time = tick.time;
        match tick.event {
            Event::ByHand(is_done) => {
                self.ticked.retain(|line| line.time == tick.time && is_done == Some(true));
                self.ticked.extend((is_done == Some(true)).then_some(tick));
                self.unticked = (is_done == Some(false)).then_some(tick.time);
            }
            Event::Later(until) => self.later = (until > 0).then_some((tick.time, until)),
            Event::Reaction { is_given: false, .. } => {
                self.answers.retain(|answer| !takes_back(tick.event, answer.event))
            }
            Event::Reaction { .. } | Event::Comment(_) => self.answers.push(tick),
            Event::Ignored(card) => self.ignored.push((card, tick.time)),
        }
    }

    /// Whether `event`, which a card shows, would change nothing.
    pub fn has(&self, event: Event) -> bool {
        let mut answers = self.answers.iter().map(|answer| answer.event);
        match event {
            Event::Reaction { is_given: false, .. } => !answers.any(|one| takes_back(event, one)),
            _ => answers.any(|one| one == event),
        }
    }

    /// Whether the user has unticked the post, and has given no answer since.
    ///
    /// LinkedIn folds comments away, so one that is found later is new only if it is known to be. Nor
    /// is a reaction new that is found again, under another id of the post.
    pub fn is_reopened(&self) -> bool {
        let given = |answer: &Tick| match answer.event {
            Event::Reaction { .. } if !answer.is_witnessed => self
                .answers
                .iter()
                .find(|first| first.event == answer.event)
                .map(|first| first.time),
            _ => answer.given(),
        };
        self.unticked.is_some_and(|time| self.answers.iter().all(|one| given(one) <= Some(time)))
    }
}

/// Whether `withdrawal` is about the reaction in `answer`. One without a comment's id goes by the writer.
fn takes_back(withdrawal: Event, answer: Event) -> bool {
    let (Event::Reaction { to, comment, .. }, Event::Reaction { to: given_to, comment: on, .. }) =
        (withdrawal, answer)
    else {
        return false;
    };
    to == given_to && (on.is_none() || on == comment)
}
