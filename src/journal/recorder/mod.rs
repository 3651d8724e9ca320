//! Turns what a LinkedIn tab sees into entries for the journal.
//!
//! The scanner reads a card many times while it is drawn and scrolled, and tells the [`Recorder`]
//! each time. The recorder makes an entry only of what is new, and keeps it until the tab takes the
//! batch to the worker. It also holds the stored ticks, so that the tab can tell which posts are done.
//!
//! `shown` sorts what a card shows. `posts` notes who had a part in a post, `answers` what the user
//! did about it, `ids` the members' ids, and `facts` what else a page tells of a listed person.

mod answers;
mod facts;
mod ids;
mod posts;
pub(crate) mod shown;

use crate::fingerprint::{Fingerprint, Recent};
use crate::journal::entries;
use crate::journal::lines::Entry;
use crate::journal::{Journal, Part};
use crate::{Classifier, Person};

/// What a tab has yet to write, and what it needs to know of the stored journal.
#[derive(Debug, Default)]
pub struct Recorder {
    batch: Vec<Pending>,
    /// What has been handed over. It is not noted again, even if the journal has been cleared since.
    handed_over: Recent,
    stored: Journal,
    /// This tab's ticks, until storage has them. They count at once.
    own_ticks: Vec<Entry>,
    /// The flags that were on when each card was last read, such as "has the viewer's reaction".
    flags_on_cards: Recent,
    /// The posts, comments and empty reaction buttons that this tab has shown. An answer that appears
    /// after them was given here.
    shown_before: Recent,
    page: ids::PageVisit,
    /// Ids that were handed over before a namesake turned up. The journal has to drop them again.
    withdrawn: Journal,
    viewer: Option<Person>,
}

/// An entry that waits to be handed over.
#[derive(Debug)]
struct Pending {
    /// A hash of what the page showed, by which a repeat is known. The entry itself would not do, as
    /// it gains the person's id once the journal has learned that.
    source: Fingerprint,
    /// The listed person whom it names or quotes. It is dropped if they leave the lists.
    listed: Option<Person>,
    part: Part,
    entry: Entry,
}

impl Recorder {
    /// What a tab reads of the journal, for [`follow`](Self::follow).
    pub const FOLLOWS: [Part; 2] = [Part::Done, Part::Ids];

    /// Takes on the stored ticks, and teaches `classifier` the stored ids.
    /// Returns the parts that have changed in a way that can change a mark.
    pub fn follow(&mut self, stored: Journal, classifier: &mut Classifier) -> Vec<Part> {
        let mut changed = Self::FOLLOWS.to_vec();
        changed.retain(|&part| stored.part(part) != self.stored.part(part));
        if changed.contains(&Part::Ids) {
            classifier.know(stored.members().filter_map(|member| member.profile).collect());
            let mut ids = stored.part(Part::Ids).iter().rev();
            self.viewer = ids.find_map(|entry| entries::viewer(&entry.text));
        }
        self.own_ticks.retain(|tick| !stored.part(Part::Done).contains(tick));
        self.stored = stored;
        changed.retain(|&part| part != Part::Ids || classifier.has_links());
        changed
    }

    /// Who was signed in to LinkedIn when a page last said so.
    pub fn viewer(&self) -> Option<&Person> {
        self.viewer.as_ref()
    }

    /// Notes who is signed in, for the pages that do not say.
    pub fn note_viewer(&mut self, now: u32, viewer: &Person) {
        if let Some(entry) = entries::viewer_entry(now, viewer) {
            let source = Fingerprint::of(&entry.text);
            if self.viewer.as_ref() == Some(viewer) {
                self.handed_over.insert(source);
            }
            self.note(Pending { source, listed: None, part: Part::Ids, entry });
        }
    }

    /// Follows a change to the lists: nothing is handed over of someone who has left them.
    pub fn relist(&mut self, classifier: &Classifier) {
        self.batch.retain(|note| note.listed.as_ref().is_none_or(|who| classifier.lists(who)));
        self.page.forget_lines();
    }

    /// Whether anything waits to be written.
    pub fn has_batch(&self) -> bool {
        !self.batch.is_empty()
    }

    /// Whether an answer or a tick waits to be written.
    pub fn has_ticks(&self) -> bool {
        self.batch.iter().any(|note| note.part == Part::Done)
    }

    /// Drops what waits to be written. It is noted again when it is next seen.
    pub fn discard_batch(&mut self) {
        self.batch.clear();
        self.own_ticks.clear();
        self.flags_on_cards = Recent::default();
    }

    /// Hands over what waits to be written.
    pub fn take_batch(&mut self) -> Journal {
        let mut batch = Journal::default();
        for Pending { source, part, entry, .. } in std::mem::take(&mut self.batch) {
            self.handed_over.insert(source);
            batch.add(part, Some(entry));
        }
        batch
    }

    fn note(&mut self, note: Pending) {
        let is_waiting = || self.batch.iter().any(|other| other.source == note.source);
        if !self.handed_over.contains(note.source) && !is_waiting() {
            self.batch.push(note);
        }
    }
}
