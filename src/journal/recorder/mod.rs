//! Collects what a tab sees for the journal, each thing once.

mod answers;
mod facts;
mod ids;
mod posts;

use crate::fingerprint::{Fingerprint, Recent};
use crate::journal::entries;
use crate::journal::lines::Entry;
use crate::journal::{Journal, Part};
use crate::{Classifier, Person};

/// What a tab has yet to write, and what it needs to know of the stored journal.
#[derive(Debug, Default)]
pub struct Recorder {
    /// What waits to be handed over.
    batch: Vec<Note>,
    /// What has been handed over. It is not noted again, even if the journal has been cleared since.
    handed_over: Recent,
    stored: Journal,
    /// This tab's ticks, until storage has them. They count at once.
    own_ticks: Vec<Entry>,
    /// What this tab's cards last showed to be so, such as that a post has the viewer's reaction.
    shown_so: Recent,
    /// The answers that this tab has shown posts without.
    seen_unanswered: Recent,
    page: ids::Page,
    /// What has been handed over, and has since turned out to be doubtful.
    withdrawn: Journal,
    viewer: Option<Person>,
}

#[derive(Debug)]
struct Note {
    /// Stands for what the page showed. The entry may add an id that the journal has taught.
    shown: Fingerprint,
    /// The listed person whom it is kept for, if it names or quotes anyone.
    who: Option<Person>,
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
            let shown = Fingerprint::of(&entry.text);
            if self.viewer.as_ref() == Some(viewer) {
                self.handed_over.insert(shown);
            }
            self.note(Note { shown, who: None, part: Part::Ids, entry });
        }
    }

    /// Follows a change to the lists: nothing is handed over of someone who has left them.
    pub fn relist(&mut self, classifier: &Classifier) {
        self.batch.retain(|note| note.who.as_ref().is_none_or(|who| classifier.lists(who)));
        self.page.forget_lines();
    }

    /// Whether anything waits to be written.
    pub fn has_batch(&self) -> bool {
        !self.batch.is_empty()
    }

    /// Whether an answer or a tick is among that.
    pub fn has_ticks(&self) -> bool {
        self.batch.iter().any(|note| note.part == Part::Done)
    }

    /// Drops what waits to be written. It is noted again when it is next seen.
    pub fn discard_batch(&mut self) {
        self.batch.clear();
        self.own_ticks.clear();
        self.shown_so = Recent::default();
    }

    /// Hands over what waits to be written.
    pub fn take_batch(&mut self) -> Journal {
        let mut batch = Journal::default();
        for Note { shown, part, entry, .. } in std::mem::take(&mut self.batch) {
            self.handed_over.insert(shown);
            batch.add(part, Some(entry));
        }
        batch
    }

    fn note(&mut self, note: Note) {
        let is_waiting = || self.batch.iter().any(|other| other.shown == note.shown);
        if !self.handed_over.contains(note.shown) && !is_waiting() {
            self.batch.push(note);
        }
    }
}
