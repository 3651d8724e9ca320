//! Collects what a tab sees for the journal, each thing once.

use super::entries::{self, Entry, Sighting};
use super::{Journal, Part};
use crate::fingerprint::{Fingerprint, Fingerprints};
use crate::{Card, Classifier, Person, PostAddress};

/// What a tab has yet to write, and what it needs to know of the stored journal.
#[derive(Debug, Default)]
pub struct Recorder {
    /// What waits to be handed over.
    batch: Vec<Note>,
    /// What has been handed over. It is not noted again, even if the journal has been cleared since.
    handed_over: Fingerprints,
    stored: Journal,
}

#[derive(Debug)]
struct Note {
    /// Stands for what the page showed. The entry may add an id that the journal has taught.
    shown: Fingerprint,
    who: Person,
    part: Part,
    entry: Entry,
}

impl Recorder {
    /// What a tab reads of the journal, for [`follow`](Self::follow).
    pub const FOLLOWS: [Part; 2] = [Part::Done, Part::Ids];
    const MAX_REMEMBERED: usize = 4096;

    /// Takes on the stored ticks, and teaches `classifier` the stored ids.
    /// Returns the parts that have changed in a way that can change a mark.
    pub fn follow(&mut self, stored: Journal, classifier: &mut Classifier) -> Vec<Part> {
        let mut changed = Self::FOLLOWS.to_vec();
        changed.retain(|&part| stored.part(part) != self.stored.part(part));
        if changed.contains(&Part::Ids) {
            classifier.know(stored.members().filter_map(|member| member.profile).collect());
        }
        self.stored = stored;
        changed.retain(|&part| part != Part::Ids || classifier.has_links());
        changed
    }

    /// Notes everyone who gives `card` a mark, and its author. `key` is the page's name for the
    /// post, of which only a hash is kept. `now` is in seconds.
    pub fn note_post(
        &mut self,
        now: u32,
        key: &str,
        card: &Card,
        address: Option<&PostAddress>,
        classifier: &Classifier,
    ) {
        let hashes = hashes(key, card);
        for (person, reason) in card.parts() {
            if classifier.circle_of(person, Some(reason)).is_some() {
                let shown = Sighting {
                    card: &hashes,
                    address: address.map_or("", PostAddress::as_str),
                    author: author(card),
                    reason,
                    name: &person.name,
                    link: &entries::link(person.profile.as_ref()),
                };
                let Some(entry) = shown.entry(now) else { continue };
                let known =
                    classifier.known_profile(person).filter(|_| !entries::is_member(person));
                let with_id = known.and_then(|known| {
                    Sighting { link: &entries::link(Some(known)), ..shown }.entry(now)
                });
                let shown = Fingerprint::of(&entry.text);
                let entry = with_id.unwrap_or(entry);
                self.note(Note { shown, who: person.clone(), part: Part::Posts, entry });
            }
        }
    }

    /// Notes the id of a listed member, if their link has it beside their chosen address.
    pub fn note_member(&mut self, now: u32, person: &Person, classifier: &Classifier) {
        if entries::is_member(person)
            && classifier.circle_of(person, None).is_some()
            && let Some(entry) = entries::member_entry(now, person)
        {
            let shown = Fingerprint::of(&entry.text);
            if classifier.known_profile(person) == person.profile.as_ref() {
                self.remember(shown);
            }
            self.note(Note { shown, who: person.clone(), part: Part::Ids, entry });
        }
    }

    /// Whether the post was ticked off.
    pub fn is_done(&self, key: &str, card: &Card, address: Option<&PostAddress>) -> bool {
        let tick =
            || self.stored.tick(&[&hashes(key, card), address.map_or("", PostAddress::as_str)]);
        !self.stored.part(Part::Done).is_empty() && tick().is_some_and(|(_, tick)| tick.done)
    }

    /// Follows a change to the lists: nothing is handed over of someone who has left them.
    pub fn relist(&mut self, classifier: &Classifier) {
        self.batch.retain(|note| classifier.lists(&note.who));
    }

    /// Whether anything waits to be written.
    pub fn has_batch(&self) -> bool {
        !self.batch.is_empty()
    }

    /// Drops what waits to be written. It is noted again when it is next seen.
    pub fn discard_batch(&mut self) {
        self.batch.clear();
    }

    /// Hands over what waits to be written.
    pub fn take_batch(&mut self) -> Journal {
        let mut batch = Journal::default();
        for Note { shown, part, entry, .. } in std::mem::take(&mut self.batch) {
            self.remember(shown);
            batch.add(part, entry);
        }
        batch
    }

    fn note(&mut self, note: Note) {
        let is_waiting = || self.batch.iter().any(|other| other.shown == note.shown);
        if !self.handed_over.has(note.shown) && !is_waiting() {
            self.batch.push(note);
        }
    }

    fn remember(&mut self, shown: Fingerprint) {
        if self.handed_over.len() == Self::MAX_REMEMBERED {
            self.handed_over = Fingerprints::default();
        }
        self.handed_over.add(shown);
    }
}

fn author(card: &Card) -> &str {
    card.author.as_ref().map_or("", |author| &author.name)
}

/// See [`Sighting::card`].
fn hashes(key: &str, card: &Card) -> String {
    let stand_in = card.header.first().filter(|_| key.is_empty());
    let key = stand_in.map_or(key, |(person, _)| &person.name);
    [key, author(card)].map(|text| Fingerprint::of(text).0.to_string()).join("-")
}
