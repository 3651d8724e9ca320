//! The journal's posts, each once, for the catch-up page.

use std::collections::HashMap;

use super::entries::{Sighting, Tick};
use super::{Journal, Part, links};
use crate::{CircleId, Classifier, Person, PostAddress, Reason};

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
    /// Whether it was opened or ticked off.
    pub done: bool,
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
}

impl Post {
    /// The batch that makes this post done, or open again.
    pub fn ticked(&self, done: bool, now: u32) -> Journal {
        let mut batch = Journal::default();
        // The later tick wins, also within one second.
        let entry = Tick { post: &self.id, done }.entry(now.max(self.ticked_at.saturating_add(1)));
        entry.into_iter().for_each(|entry| batch.add(Part::Done, entry));
        batch
    }

    /// Its own address, or failing that the recent activity of whoever earned its mark.
    pub fn url(&self) -> String {
        let activity = || self.deeds.first().map(|one| links::activity_url(&one.who));
        self.address.as_ref().map(PostAddress::url).or_else(activity).unwrap_or_default()
    }
}

impl Journal {
    /// What is within the bounds at `now`, in seconds, whether or not storage has been tidied.
    pub fn at(mut self, now: u32) -> Self {
        self.trim(now);
        self
    }

    /// The posts that `classifier` marks, the newest first.
    pub fn posts(&self, classifier: &Classifier) -> Vec<Post> {
        let sightings: Vec<(u32, Sighting)> = self.sightings().collect();
        let id_of = identities(&sightings);
        let mut groups: HashMap<&str, Vec<_>> = HashMap::new();
        for (place, (time, seen)) in sightings.iter().enumerate() {
            groups.entry(id_of(seen)).or_default().push((place, *time, seen));
        }
        let post = |(id, group): (&str, Vec<(usize, u32, &Sighting)>)| {
            let &(place, last_seen, _) = group.last()?;
            let seen = || group.iter().rev().map(|(.., seen)| *seen);
            let deeds = Some(interactions(seen(), classifier)).filter(|all| !all.is_empty())?;
            let names: Vec<&str> = seen().map(|seen| seen.card).chain([id]).collect();
            let (ticked_at, done) =
                self.tick(&names).map_or((0, false), |(at, tick)| (at, tick.done));
            let address = PostAddress::parse(id);
            let time = address.as_ref().and_then(PostAddress::time).unwrap_or(last_seen);
            let author = seen().map(|seen| seen.author).find(|author| !author.is_empty());
            let author = author.map(str::to_owned);
            Some((place, Post { id: id.to_owned(), address, author, time, deeds, done, ticked_at }))
        };
        let mut posts: Vec<(usize, Post)> = groups.into_iter().filter_map(post).collect();
        posts.sort_unstable_by_key(|(place, post)| (std::cmp::Reverse(post.time), *place));
        posts.into_iter().map(|(_, post)| post).collect()
    }
}

/// Names each sighting's post. A card may have been seen before its author or its address came.
fn identities<'a>(sightings: &[(u32, Sighting<'a>)]) -> impl Fn(&Sighting<'a>) -> &'a str {
    let key = |card: &'a str| card.split('-').next().unwrap_or_default();
    let (mut cards, mut addresses) = (HashMap::new(), HashMap::new());
    for (_, seen) in sightings {
        if !seen.author.is_empty() {
            cards.insert(key(seen.card), seen.card);
        }
        if !seen.address.is_empty() {
            addresses.insert(seen.card, seen.address);
        }
    }
    move |seen| {
        let whole = cards.get(key(seen.card)).filter(|_| seen.author.is_empty());
        let card = whole.map_or(seen.card, |card| card);
        let own = Some(seen.address).filter(|address| !address.is_empty());
        own.or(addresses.get(card).copied()).unwrap_or(card)
    }
}

fn interactions<'a>(
    seen: impl Iterator<Item = &'a Sighting<'a>>,
    classifier: &Classifier,
) -> Vec<Interaction> {
    let mut interactions: Vec<(usize, Interaction)> = Vec::new();
    for (who, reason) in seen.map(|seen| (seen.who(), seen.reason)) {
        if !interactions.iter().any(|(_, one)| one.reason == reason && one.who.is(&who))
            && let Some(place) = classifier.circle_of(&who, Some(reason))
        {
            interactions.push((
                place,
                Interaction { who, reason, circle: classifier.circles()[place].0.id },
            ));
        }
    }
    interactions.sort_by_key(|(place, one)| (one.reason, *place));
    interactions.into_iter().map(|(_, one)| one).collect()
}
