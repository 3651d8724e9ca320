//! Notes a marked post: who had which part in it, and what it is about.

use super::shown::{self, Shown};
use super::{Pending, Recorder};
use crate::fingerprint::Fingerprint;
use crate::journal::Part;
use crate::journal::entries::{self, Remark, Sighting};
use crate::{Card, Classifier, Comment, Excerpt, Person, PostAddress, PostDetails, Reason};

impl Recorder {
    /// Notes a marked card. An advertisement or an old post is noted only if it is answered, and of the
    /// viewer's own post only the comments are.
    /// `key` is the page's name for the post, of which only a hash is kept. `now` is in seconds.
    pub fn note_card(
        &mut self,
        now: u32,
        key: &str,
        card: &Card,
        details: &PostDetails,
        classifier: &Classifier,
    ) {
        let shown = Shown::new(key, card, details, classifier);
        self.note_row_lost(now, &shown);
        let mut has_row = false;
        let parts = shown.parts.iter().map(|&(person, reason)| (person, reason, None));
        let comments = shown.comments.iter().map(|one| (&one.writer, Reason::Comment, Some(one)));
        for part in parts.chain(comments) {
            let needs_answer = !shown.is_news(part.2, now);
            if !needs_answer || shown.is_answered() && !details.is_own {
                self.note_part(now, &shown, part, needs_answer, classifier);
                has_row = true;
            }
        }
        // Without a key or an address, all of an author's posts get the same name in the journal,
        // and an answer to one of them would tick off the others.
        if !key.is_empty() || details.address.is_some() {
            self.note_answers(now, &shown, has_row);
        }
    }

    /// What the journal calls the post on a card: its address, or failing that a hash.
    pub fn name_of(key: &str, card: &Card, details: &PostDetails) -> String {
        shown::name_of(key, card, details)
    }

    /// Notes what one listed person did, with the first words and the watch words of the post.
    pub(crate) fn note_part(
        &mut self,
        now: u32,
        shown: &Shown,
        (person, reason, comment): (&Person, Reason, Option<&Comment>),
        needs_answer: bool,
        classifier: &Classifier,
    ) {
        let details = shown.details;
        let excerpts = [details.excerpt.as_ref(), comment.and_then(|one| one.excerpt.as_ref())];
        let [words, comment_words] = excerpts.map(|one| one.map(Excerpt::hash).unwrap_or_default());
        let sighting = Sighting {
            card: &shown.id,
            address: details.address.as_ref().map_or("", PostAddress::as_str),
            author: shown::author(shown.card),
            reason,
            name: &person.name,
            link: &entries::link(person.profile.as_ref()),
            words: &words,
            kind: match reason {
                _ if details.is_own => Sighting::OWN,
                _ if details.is_job_change_of(person, reason) => Sighting::JOB,
                Reason::Post if details.is_plain_repost => Sighting::REPOST,
                _ => "",
            },
            needs_answer,
            shown_name: "",
            comment: comment
                .map_or("", |one| one.id.as_ref().map_or(Sighting::NO_ID, |id| id.as_str())),
            comment_words: &comment_words,
        };
        let Some(entry) = sighting.entry(now) else { return };
        let source = Fingerprint::of(&entry.text);
        let known = classifier.known_profile(person).filter(|_| !entries::is_member(person));
        let with_id = known.and_then(|known| {
            Sighting { link: &entries::link(Some(known)), ..sighting }.entry(now)
        });
        let mut note = |source, part, entry| {
            self.note(Pending { source, listed: Some(person.clone()), part, entry })
        };

        let old = (details.is_called_old && details.address.is_none()).then_some(Remark::Old);
        let remarks = details.watch_words.iter().map(|word| Remark::WatchWord(word)).chain(old);
        for remark in remarks.filter_map(|remark| remark.entry(now, &shown.name)) {
            note(source.and(&remark.text), Part::Remarks, remark);
        }
        // The viewer's own words are not kept.
        let kept = excerpts.into_iter().skip(details.is_own.into()).flatten();
        for excerpt in kept.filter_map(|excerpt| entries::excerpt_entry(now, excerpt)) {
            note(source.and(&excerpt.text), Part::Excerpts, excerpt);
        }
        note(source, Part::Posts, with_id.unwrap_or(entry));
    }
}
