//! For each person: their latest post, and when the user last answered them.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::by_line::{ByLine, Lists};
use super::dates::AllDates;
use super::links;
use crate::journal::Journal;
use crate::journal::entries::Fact;
use crate::journal::lines::DAY;
use crate::journal::rules::identity::Seen;
use crate::journal::rules::records::Record;
use crate::people::owner;
use crate::roster::Row;
use crate::{Classifier, Excerpt, Person, PostAddress, Reason};

/// What the journal knows of everyone on the lists.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Activities {
    news: ByLine<News>,
    #[doc(hidden)]
    pub dates: AllDates,
}

/// What the journal knows of one person. Times are in seconds since 1970.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Activity<'a> {
    /// What a page last called them.
    pub shown_name: Option<&'a str>,
    /// The newest post of their own.
    pub latest_post: Option<&'a Appearance>,
    /// The newest post by someone else that they had a part in, if it is newer than that.
    pub latest_other: Option<&'a Appearance>,
    /// When the user last reacted to them, commented, or said that they were in touch.
    pub last_answered: Option<u32>,
}

/// Someone's part in a post.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Appearance {
    /// What they did.
    pub reason: Reason,
    /// When it was posted or, if `is_dated` is false, when it was seen.
    pub time: u32,
    /// Whether its own time is known.
    pub is_dated: bool,
    /// Where it can be opened.
    pub address: Option<PostAddress>,
    /// Its first words.
    pub excerpt: Option<Excerpt>,
}

impl Appearance {
    fn earliest_time(&self) -> u32 {
        earliest_time(self.is_dated.then_some(self.time), self.time)
    }
}

/// A post without a date, which was not called old, is from the month before it was `seen`.
fn earliest_time(dated: Option<u32>, seen: u32) -> u32 {
    dated.unwrap_or(seen.saturating_sub(Journal::DAYS * DAY))
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum News {
    /// A name, and when it was shown.
    Named(Arc<str>, u32),
    Appeared(Arc<Appearance>),
    /// A post has them with this name and link.
    Seen(Person),
}

impl Activities {
    /// What is known of the person in `row`.
    pub fn of(&self, row: &Row) -> Activity<'_> {
        let last_answered = self.dates.of(row).last();
        let (mut activity, mut named_at) = (Activity { last_answered, ..Activity::default() }, 0);
        for news in self.news.of(row) {
            match news {
                News::Named(name, time) if *time >= named_at => {
                    (activity.shown_name, named_at) = (Some(&**name), *time)
                }
                News::Named(..) | News::Seen(_) => {}
                News::Appeared(one) => {
                    let latest = match one.reason {
                        Reason::Post => &mut activity.latest_post,
                        _ => &mut activity.latest_other,
                    };
                    // Of two parts in one post, the stronger is told.
                    let rank =
                        |one: &Appearance| (one.earliest_time(), std::cmp::Reverse(one.reason));
                    *latest = latest.filter(|old| rank(old) >= rank(one)).or(Some(one));
                }
            }
        }
        let posted = activity.latest_post.map(Appearance::earliest_time);
        activity.latest_other.take_if(|other| Some(other.earliest_time()) <= posted);
        activity
    }

    /// Whether `who`, as a post has them, is the person in `row`.
    #[doc(hidden)]
    pub fn is_of(&self, row: &Row, who: &Person) -> bool {
        self.news.of(row).any(|news| matches!(news, News::Seen(seen) if seen == who))
    }
}

impl Row {
    /// Their recent activity on LinkedIn or, for a name alone, a search for it.
    pub fn activity_url(&self) -> String {
        links::activity_url(&self.person())
    }
}

impl Journal {
    /// What it knows of the people whom `classifier` lists.
    pub fn activities(&self, classifier: &Classifier) -> Activities {
        self.activities_in(&self.records(), classifier)
    }

    pub(super) fn activities_in(&self, records: &[Record], classifier: &Classifier) -> Activities {
        let mut news: Vec<(Person, News)> = Vec::new();
        for (who, fact, time) in self.facts() {
            news.extend(match fact {
                Fact::Named => named(who, time),
                Fact::Posted(time) => {
                    let (reason, address, excerpt) = (Reason::Post, None, None);
                    let post = Appearance { reason, time, is_dated: true, address, excerpt };
                    Some((who, News::Appeared(post.into())))
                }
            });
        }
        news.extend(self.members().filter_map(|who| named(who, 0)));
        for latest in latest_by_person(records) {
            let who = latest.seen.sighting.who();
            news.push((who.clone(), News::Seen(who.clone())));
            news.extend(named(who.clone(), latest.seen.time));
            for (record, seen) in latest.parts.into_iter().flatten() {
                news.push((who.clone(), News::Appeared(appearance(record, seen).into())));
            }
        }
        let lists = Lists::new(classifier);
        Activities {
            news: ByLine::where_sure(&lists, news),
            dates: self.all_dates(records, &lists),
        }
    }
}

/// A header's "Mira’s" is called Mira.
fn named(who: Person, time: u32) -> Option<(Person, News)> {
    let name =
        owner(&who.name).filter(|_| !who.profile.as_ref().is_some_and(|to| to.is_organisation()));
    let name: Arc<str> = name.unwrap_or(&who.name).into();
    (!name.is_empty()).then_some((who, News::Named(name, time)))
}

/// The latest of each thing that the posts say of one person.
struct Latest<'a> {
    seen: &'a Seen<'a>,
    /// For each reason.
    parts: [Option<(&'a Record<'a>, &'a Seen<'a>)>; Reason::ALL.len()],
}

/// A few people have most of the posts, so this goes by the stored text, and reads each person once.
fn latest_by_person<'a>(records: &'a [Record<'a>]) -> impl Iterator<Item = Latest<'a>> {
    let mut people = BTreeMap::new();
    for record in records {
        for seen in record.sightings() {
            let first = Latest { seen, parts: Default::default() };
            let latest = people.entry((seen.sighting.name, seen.sighting.link)).or_insert(first);
            latest.seen = std::cmp::max_by_key(latest.seen, seen, |seen| seen.index);
            let rank = |(record, seen): (&Record, &Seen)| {
                (earliest_time(record.time_of(seen), record.last_seen.1), seen.index)
            };
            let part = &mut latest.parts[reason_of(seen) as usize];
            if !record.is_called_old() && part.map(rank) < Some(rank((record, seen))) {
                *part = Some((record, seen));
            }
        }
    }
    people.into_values()
}

/// A job change counts as a post of theirs.
fn reason_of(Seen { sighting, .. }: &Seen) -> Reason {
    if sighting.is_job_change() { Reason::Post } else { sighting.reason }
}

fn appearance(record: &Record, seen: &Seen) -> Appearance {
    let of_post = || record.excerpt(record.group.latest(|one| one.words)?);
    Appearance {
        reason: reason_of(seen),
        time: record.time_of(seen).unwrap_or(record.last_seen.1),
        is_dated: record.time_of(seen).is_some(),
        address: record.address.clone(),
        excerpt: record.excerpt(seen.sighting.comment_words).or_else(of_post),
    }
}
