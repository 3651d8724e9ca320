//! Decides which sightings are of one post.
//!
//! Those with one address or one card are. Beyond that, LinkedIn gives a post ids of several kinds,
//! and another key on each kind of page. So the same author and first words make one post too,
//! unless the ids say otherwise. In doubt there are two posts.

use std::collections::HashMap;

use crate::PostAddress;
use crate::journal::entries::Sighting;
use crate::journal::lines::DAY;

/// How far apart the times in two ids of one post may be.
const MAX_GAP_SECONDS: u32 = 30 * 60;

/// A sighting with its index and time in the journal.
#[derive(Clone, Copy)]
pub struct Seen<'a> {
    pub index: usize,
    pub time: u32,
    pub sighting: Sighting<'a>,
}

/// The sightings of one post.
#[derive(Default)]
pub struct Group<'a> {
    /// Its addresses, and then the cards that never gave one. There is at least one.
    pub ids: Vec<&'a str>,
    /// The oldest first. There is at least one.
    pub seen: Vec<Seen<'a>>,
}

impl<'a> Group<'a> {
    pub fn address(&self) -> Option<PostAddress> {
        PostAddress::parse(self.ids.first()?)
    }

    /// All that a tick or a remark may call it. Some stand twice.
    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.ids.iter().copied().chain(self.seen.iter().map(|seen| seen.sighting.card))
    }

    /// The latest value of a field that is not empty.
    pub fn latest(&self, field: fn(&Sighting<'a>) -> &'a str) -> Option<&'a str> {
        self.seen.iter().rev().map(|seen| field(&seen.sighting)).find(|text| !text.is_empty())
    }

    /// When it was posted, if its address tells a time that can be true.
    pub fn posted(&self) -> Option<u32> {
        self.plausible(self.address()?.time()?)
    }

    /// A `time` from an id, unless that lies well after the post was seen.
    pub fn plausible(&self, time: u32) -> Option<u32> {
        (time <= self.seen.last()?.time.saturating_add(DAY)).then_some(time)
    }

    fn kind(&self) -> Option<&str> {
        self.ids.first()?.split(':').next()
    }

    fn joined(groups: Vec<Self>) -> Self {
        let mut all = Self::default();
        for group in groups {
            all.ids.extend(group.ids);
            all.seen.extend(group.seen);
        }
        all.seen.sort_by_key(|seen| seen.index);
        all
    }
}

/// One group for each post, in no order.
pub fn posts<'a>(seen: &[Seen<'a>]) -> Vec<Group<'a>> {
    let (mut posts, mut alike) = (Vec::new(), HashMap::<_, Vec<Group>>::new());
    for group in by_id(seen) {
        match group.latest(|one| one.author).zip(group.latest(|one| one.words)) {
            Some(author_and_words) => alike.entry(author_and_words).or_default().push(group),
            None => posts.push(group),
        }
    }
    posts.extend(alike.into_values().flat_map(join_alike));
    posts
}

/// Groups by address, or else by card. A card may have been seen before its author or its address came.
fn by_id<'a>(seen: &[Seen<'a>]) -> Vec<Group<'a>> {
    let key = |card: &'a str| card.split('-').next().unwrap_or_default();
    let (mut cards, mut addresses) = (HashMap::new(), HashMap::new());
    for Seen { sighting, .. } in seen {
        if !sighting.author.is_empty() {
            cards.insert(key(sighting.card), sighting.card);
        }
        if !sighting.address.is_empty() {
            addresses.insert(sighting.card, sighting.address);
        }
    }
    let (mut groups, mut indexes) = (Vec::new(), HashMap::new());
    for one in seen {
        let Sighting { card, address, author, .. } = one.sighting;
        let card = cards.get(key(card)).filter(|_| author.is_empty()).map_or(card, |whole| whole);
        let own = Some(address).filter(|address| !address.is_empty());
        let id = own.or(addresses.get(card).copied()).unwrap_or(card);
        let index = *indexes.entry(id).or_insert_with(|| {
            groups.push(Group { ids: vec![id], seen: Vec::new() });
            groups.len() - 1
        });
        groups[index].seen.push(*one);
    }
    groups
}

/// Joins groups that have the same author and words. A card without an address joins the one post
/// that it can be: none if the author has used these words twice, or posted them after it was seen.
fn join_alike(groups: Vec<Group>) -> Vec<Group> {
    if groups.len() == 1 {
        return groups;
    }
    let (addressed, others) = groups.into_iter().partition(|group| group.address().is_some());
    let mut posts = join_addresses(addressed);
    let (is_one, posted) = (posts.len() <= 1, posts.first().and_then(Group::posted));
    let (joining, mut apart): (Vec<Group>, _) = others.into_iter().partition(|group: &Group| {
        let first_seen = group.seen.first().map(|seen| seen.time.saturating_add(MAX_GAP_SECONDS));
        is_one && posted <= first_seen
    });
    if !joining.is_empty() {
        posts.extend(joining);
        posts = vec![Group::joined(posts)];
    }
    posts.append(&mut apart);
    posts
}

/// Ids that follow each other closely in time are of one post, unless two of them are of one kind.
fn join_addresses(mut groups: Vec<Group>) -> Vec<Group> {
    groups.sort_by_cached_key(Group::posted);
    let (mut runs, mut last_time) = (Vec::<Vec<Group>>::new(), None);
    for group in groups {
        let times = std::mem::replace(&mut last_time, group.posted()).zip(last_time);
        let is_close = times.is_none_or(|(last, time): (u32, u32)| time - last <= MAX_GAP_SECONDS);
        match runs.last_mut().filter(|_| is_close) {
            Some(run) => run.push(group),
            None => runs.push(vec![group]),
        }
    }
    let join = |mut run: Vec<_>| {
        let is_repeated = |index: usize| {
            run[..index].iter().any(|other: &Group| other.kind() == run[index].kind())
        };
        if (0..run.len()).any(is_repeated) {
            return run;
        }
        // The post keeps the id under which it was first seen.
        run.sort_by_key(|group| group.seen.first().map(|seen| seen.index));
        vec![Group::joined(run)]
    };
    runs.into_iter().flat_map(join).collect()
}
