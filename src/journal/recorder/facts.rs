//! Notes what a page tells of a listed person, beyond the posts that get a row.

use super::shown::Shown;
use super::{Pending, Recorder};
use crate::fingerprint::Fingerprint;
use crate::journal::entries::{self, Fact};
use crate::journal::{Part, is_old};
use crate::people::Match;
use crate::{Card, Classifier, Person, PostAddress, PostDetails, Reason};

impl Recorder {
    /// Notes the time of a post that is too old for [`note_card`](Self::note_card), as it may be its
    /// writer's latest.
    pub fn note_old_post(
        &mut self,
        now: u32,
        card: &Card,
        details: &PostDetails,
        classifier: &Classifier,
    ) {
        let posted = details.address.as_ref().and_then(PostAddress::time);
        let Some(posted) = posted.filter(|&time| is_old(time, now) && !details.is_promoted) else {
            return;
        };
        let shown = Shown::new("", card, details, classifier);
        for &(person, reason) in &shown.parts {
            if reason == Reason::Post && !shown.is_answered() {
                self.note_fact(now, person, Fact::Posted(posted));
            }
        }
    }

    /// Notes what a page calls someone whose line has only their link.
    pub fn note_name(&mut self, now: u32, person: &Person, classifier: &Classifier) {
        // Where the link has their member id, `note_member` stores the name along with that.
        if !person.name.is_empty()
            && !entries::is_member(person)
            && classifier.has_links()
            && matches!(classifier.how_it_lists(person), Some((_, Match::Link { is_named: false })))
        {
            self.note_fact(now, person, Fact::Named);
        }
    }

    fn note_fact(&mut self, now: u32, who: &Person, fact: Fact) {
        if let Some(entry) = fact.entry(now, who) {
            let source = Fingerprint::of(&entry.text);
            self.note(Pending { source, listed: Some(who.clone()), part: Part::People, entry });
        }
    }
}
