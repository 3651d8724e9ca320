//! Merges two versions of the settings, each of which has a send that the other has not seen.
//!
//! - A line or a circle that only one side has **stays unless the other side has seen the send that
//!   brought it**, and so has removed it.
//! - Of two values, **the one that the other side has not seen wins**. If neither has seen the other's,
//!   the later send's does.
//!
//! Both sides are treated alike, so every device comes to the same result.

use std::collections::HashMap;

use super::lines::{self, weave};
use super::things::{Field, Owner, Thing, watch_list};
use super::version::Version;
use crate::storage::format::history::Source;
use crate::storage::format::revision::{Seen, Stamp};
use crate::{Circle, CircleId, Look, Reason, Reasons, Settings};

pub(super) struct Merged {
    pub version: Version,
    /// Whether lines were kept because the two have no common history to say if they were deleted.
    pub is_joined: bool,
}

pub(super) fn merge(one: &Version, other: &Version) -> Merged {
    let mut sides = [one, other].map(|version| Side { version, seen: version.seen() });
    sides.sort_by(|a, b| a.seen.cmp(&b.seen));
    let has_lines =
        |version: &Version| version.settings.lists().any(|list| lines::of(list).next().is_some());
    let is_related = sides[0]
        .seen
        .ids()
        .any(|ours| sides[1].seen.ids().any(|theirs| ours.device == theirs.device));
    // In release 1.1 two pages could give their different sends the same serial. It is then unknown
    // which of them a device has seen, so each side is taken to have seen nothing, and deletes nothing.
    let is_twin =
        |stamp: &Stamp| other.sends.iter().any(|twin| twin != stamp && twin.id() == stamp.id());
    let twin = one.sends.iter().copied().find(is_twin);
    if twin.is_some() {
        sides.iter_mut().for_each(|side| side.seen = Seen::default());
    }
    let mut merge = Merge {
        sides,
        sources: HashMap::new(),
        is_joined: !is_related && has_lines(one) && has_lines(other),
    };

    let settings = merge.settings();
    let forgotten = one.forgotten.ids().chain(other.forgotten.ids()).collect();
    let mut version = Version { settings, sources: merge.sources, forgotten, ..Version::default() };
    [one, other].into_iter().for_each(|side| version.take_in(&side.sends, &side.log));
    if let Some(twin) = twin {
        version.credit_to_next_send(twin);
    }
    Merged { version, is_joined: merge.is_joined }
}

/// One of the two versions, and the sends that it has seen.
struct Side<'a> {
    version: &'a Version,
    seen: Seen,
}

impl Side<'_> {
    fn sources(&self, thing: Thing) -> Option<&[Source]> {
        self.version.sources.get(&thing).map(Vec::as_slice)
    }

    /// Whether this side has seen `source`, a send that brought something to `other`. Where `other`
    /// has forgotten which send that was, this side must have seen every send that it could be.
    fn has_seen(&self, source: Source, other: &Self) -> bool {
        source.map_or_else(|| self.seen.has_all(&other.version.forgotten), |id| self.seen.has(id))
    }

    /// Whether `source` brought `thing` to this side too, or may be the send that it has forgotten.
    fn has_from_source(&self, thing: Thing, source: Source) -> bool {
        let may_be_it = |own: &Source| {
            *own == source
                || own.is_none() && source.is_some_and(|id| self.version.forgotten.has(id))
        };
        self.sources(thing).unwrap_or_default().iter().any(may_be_it)
    }
}

struct Merge<'a> {
    sides: [Side<'a>; 2],
    /// For each thing that has been merged so far, the sends that brought it.
    sources: HashMap<Thing, Vec<Source>>,
    is_joined: bool,
}

impl<'a> Merge<'a> {
    /// Whether a line or a circle stays. It does if some send brought it that has not been undone:
    /// the other side has it from that send too, or has never seen that send.
    fn stays(&mut self, thing: Thing) -> bool {
        let mut surviving = Vec::new();
        for (own, other) in self.both_ways() {
            let survives = |source: &&Source| {
                other.has_from_source(thing, **source) || !other.has_seen(**source, own)
            };
            surviving.extend(own.sources(thing).unwrap_or_default().iter().filter(survives));
        }
        // What both sides have stays, whatever their histories say.
        if let [Some(one), Some(other)] = self.sides.each_ref().map(|side| side.sources(thing))
            && surviving.is_empty()
        {
            surviving = [one, other].concat();
        }
        surviving.sort_unstable();
        surviving.dedup();
        self.is_joined |=
            surviving == [None] && self.sides.iter().any(|side| side.sources(thing).is_none());
        let stays = !surviving.is_empty();
        self.sources.insert(thing, surviving);
        stays
    }

    /// Which side's value of `thing` wins, 0 or 1. A value that the other side has not seen wins
    /// first, then the later send, then the greater `weight`, and last the device's random number.
    fn winner(&mut self, thing: Thing, weight: [usize; 2]) -> usize {
        let claim = |side: usize| {
            let (own, other) = self.both_ways()[side];
            let latest = own.sources(thing)?.iter().copied().max().flatten();
            Some((!other.has_seen(latest, own), latest.map(|id| id.serial), weight[side], latest))
        };
        let winner = usize::from(claim(1) > claim(0));
        self.sources.insert(thing, self.sides[winner].sources(thing).unwrap_or_default().to_vec());
        winner
    }

    fn both_ways(&self) -> [(&Side<'a>, &Side<'a>); 2] {
        let [one, other] = &self.sides;
        [(one, other), (other, one)]
    }

    /// Merges the value that `read` takes from `parts`. In a tie, one that is not the default wins.
    fn value<P: Default, T: PartialEq>(
        &mut self,
        thing: Thing,
        parts: [&P; 2],
        read: impl Fn(&P) -> T,
    ) -> T {
        let is_chosen = parts.map(|part| read(part) != read(&P::default()));
        read(parts[self.winner(thing, is_chosen.map(usize::from))])
    }

    /// Merges two lists line by line, in the order of the side whose layout wins.
    fn list(&mut self, owner: Owner, lists: [&str; 2]) -> String {
        let lead = self.winner(owner.field(Field::Layout), lists.map(str::len));
        weave(lists[lead], lists[1 - lead], |line| self.stays(owner.line(line)))
    }

    fn settings(&mut self) -> Settings {
        let (both, own) =
            (self.sides.each_ref().map(|side| &side.version.settings), Owner::SETTINGS);
        let lead = self.winner(own.field(Field::Order), both.map(|all| all.circles.len()));
        let followers =
            both[1 - lead].circles.iter().filter(|circle| both[lead].circle(circle.id).is_none());
        let ids = both[lead].circles.iter().chain(followers).map(|circle| circle.id);
        let mut circles: Vec<(Circle, bool)> = ids.filter_map(|id| self.circle(id, both)).collect();
        // Each side may have deleted the only circle that the other had left.
        let is_any_left = circles.iter().any(|(_, stays)| *stays);
        circles.retain(|(_, stays)| *stays || !is_any_left);
        circles.truncate(if is_any_left { usize::MAX } else { 1 });
        self.stays(own.existence());
        Settings {
            circles: circles.into_iter().map(|(circle, _)| circle).collect(),
            enabled: self.value(own.field(Field::Enabled), both, |all| all.enabled),
            focus_mode: self.value(own.field(Field::FocusMode), both, |all| all.focus_mode),
            watch_words: self
                .list(own, [&watch_list(both[0]), &watch_list(both[1])])
                .replace('\n', ","),
        }
    }

    /// Merges a circle, and says whether it stays. A circle that one side has deleted stays only if
    /// the other has added lines to it meanwhile, and then has just those.
    fn circle(&mut self, id: CircleId, settings: [&Settings; 2]) -> Option<(Circle, bool)> {
        let (found, own) = (settings.map(|all| all.circle(id)), Owner::circle(id));
        let both = [found[0].or(found[1])?, found[1].or(found[0])?];
        let mut reasons = Reasons::default();
        for reason in Reason::ALL {
            let marks = |circle: &Circle| circle.reasons.has(reason);
            reasons.set(reason, self.value(own.field(Field::Marks(reason)), both, marks));
        }
        let circle = Circle {
            id,
            name: self.value(own.field(Field::Name), both, |circle| circle.name.clone()),
            look: Look {
                color: self.value(own.field(Field::Color), both, |circle| circle.look.color),
                opacity: self.value(own.field(Field::Opacity), both, |circle| circle.look.opacity),
            },
            list: self.list(own, both.map(|circle| &*circle.list)).into(),
            enabled: self.value(own.field(Field::Enabled), both, |circle| circle.enabled),
            reasons,
        };
        let stays = self.stays(own.existence())
            || found.iter().all(Option::is_some)
            || lines::of(&circle.list).next().is_some();
        Some((circle, stays))
    }
}
