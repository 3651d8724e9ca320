//! Notes a marked post: who had which part in it, and what it is about.

use super::{Pending, Recorder};
use crate::fingerprint::Fingerprint;
use crate::journal::entries::{self, Remark, Sighting};
use crate::journal::{Part, is_old};
use crate::{Card, Classifier, Excerpt, PostAddress, PostDetails};

impl Recorder {
    /// Notes a marked card, unless it shows an advertisement, an old post or the viewer's own.
    /// `key` is the page's name for the post, of which only a hash is kept. `now` is in seconds.
    pub fn note_card(
        &mut self,
        now: u32,
        key: &str,
        card: &Card,
        details: &PostDetails,
        classifier: &Classifier,
    ) {
        let (name, has_row) = (Self::name_of(key, card, details), deserves_a_row(details, now));
        let has_lost_row = self.note_row_lost(now, &name, details, has_row);
        if has_row {
            self.note_people(now, key, card, details, classifier);
        }
        // Without a key or an address, all of an author's posts get the same name in the journal,
        // and an answer to one of them would tick off the others.
        let is_told_apart = !key.is_empty() || details.address.is_some();
        if is_told_apart && (has_row || has_lost_row) {
            self.note_answers(now, &name, details);
        }
        self.note_unanswered(&name, details);
    }

    /// What the journal calls the post on a card: its address, or failing that a hash.
    pub fn name_of(key: &str, card: &Card, details: &PostDetails) -> String {
        details.address.as_ref().map_or_else(|| card_id(key, card), |own| own.as_str().to_owned())
    }

    /// Notes everyone who gives `card` a mark, with its author, its first words and its watch words.
    pub(crate) fn note_people(
        &mut self,
        now: u32,
        key: &str,
        card: &Card,
        details: &PostDetails,
        classifier: &Classifier,
    ) {
        let (id, name) = (card_id(key, card), Self::name_of(key, card, details));
        let words = details.excerpt.as_ref().map(Excerpt::hash).unwrap_or_default();
        let excerpt = details.excerpt.as_ref().and_then(|one| entries::excerpt_entry(now, one));
        let old = (details.is_called_old && details.address.is_none()).then_some(Remark::Old);
        let remarks = details.watch_words.iter().map(|word| Remark::WatchWord(word)).chain(old);
        let remarks = remarks.filter_map(|remark| Some((Part::Remarks, remark.entry(now, &name)?)));
        let attached: Vec<_> = remarks.chain(excerpt.map(|one| (Part::Excerpts, one))).collect();

        let is_listed =
            |&(person, reason): &_| classifier.circle_of(person, Some(reason)).is_some();
        for (person, reason) in card.parts().filter(is_listed) {
            let sighting = Sighting {
                card: &id,
                address: details.address.as_ref().map_or("", PostAddress::as_str),
                author: author(card),
                reason,
                name: &person.name,
                link: &entries::link(person.profile.as_ref()),
                words: &words,
                is_job_change: details.is_job_change_of(person, reason),
            };
            let Some(entry) = sighting.entry(now) else { continue };
            let known = classifier.known_profile(person).filter(|_| !entries::is_member(person));
            let with_id = known.and_then(|known| {
                Sighting { link: &entries::link(Some(known)), ..sighting }.entry(now)
            });
            let (source, listed) = (Fingerprint::of(&entry.text), Some(person.clone()));
            for (part, entry) in attached.iter().cloned() {
                self.note(Pending {
                    source: source.and(&entry.text),
                    listed: listed.clone(),
                    part,
                    entry,
                });
            }
            self.note(Pending {
                source,
                listed,
                part: Part::Posts,
                entry: with_id.unwrap_or(entry),
            });
        }
    }
}

/// Whether a post gets a row in the inbox. The viewer's own never does. An old post or an
/// advertisement does only once it is answered, and is then listed as done.
pub(super) fn deserves_a_row(details: &PostDetails, now: u32) -> bool {
    let posted = details.address.as_ref().and_then(PostAddress::time);
    let is_answered = details.has_reaction == Some(true) || details.has_own_comment;
    let is_old = posted.map_or(details.is_called_old, |time| is_old(time, now));
    !details.is_own && (is_answered || !is_old && !details.is_promoted)
}

fn author(card: &Card) -> &str {
    card.author.as_ref().map_or("", |author| &author.name)
}

/// Names a card by a hash of its key and a hash of its author, as [`Sighting::card`] is stored.
pub(super) fn card_id(key: &str, card: &Card) -> String {
    let stand_in = card.header.first().filter(|_| key.is_empty());
    let key = stand_in.map_or(key, |(person, _)| &person.name);
    [key, author(card)].map(|text| Fingerprint::of(text).0.to_string()).join("-")
}
