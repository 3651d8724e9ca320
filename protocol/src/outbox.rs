//! A page's changes, from when they are made until the worker has stored them.

use inner_circle::storage::{Current, SaveState};

use crate::{Batch, Change, PageId, Refusal, Status, queue};

/// What a page shows is what storage holds, with the changes in its outbox on top.
#[derive(Debug)]
pub struct Outbox {
    waiting: Batch,
    last_serial: u32,
    /// Why the waiting changes could not be stored at the last try.
    error: Option<String>,
}

impl Outbox {
    /// An empty one, for a page that has just opened.
    pub fn new(page: PageId) -> Self {
        Self { waiting: Batch { page, changes: Vec::new() }, last_serial: 0, error: None }
    }

    /// Adds a change.
    pub fn push(&mut self, change: Change) {
        self.last_serial += 1;
        self.waiting.changes.push((self.last_serial, change));
    }

    /// Whether `change` is waiting.
    pub fn has(&self, change: &Change) -> bool {
        self.waiting.changes.iter().any(|(_, waiting)| waiting == change)
    }

    /// What to hand to the worker, unless it has everything.
    pub fn batch(&self) -> Option<&Batch> {
        Some(&self.waiting).filter(|batch| !batch.changes.is_empty())
    }

    /// Drops the changes that `status` confirms.
    pub fn confirm(&mut self, status: &Status) {
        let Batch { page, changes } = &mut self.waiting;
        let stored = changes.partition_point(|(serial, _)| status.confirms(*page, *serial));
        if stored > 0 {
            changes.drain(..stored);
            self.error = None;
        }
    }

    /// Takes in a refusal. An edit stays until the worker confirms it, as what was typed must not be lost.
    /// Any other change was one click, and is withdrawn: then the copies that may have it are named.
    pub fn refuse(&mut self, refusal: &Refusal) -> Option<Vec<queue::Key>> {
        let Batch { page, changes } = &mut self.waiting;
        let place = changes.iter().position(|(serial, _)| *serial == refusal.serial)?;
        if changes[place].1.as_edit().is_some() {
            self.fail(refusal.message.clone());
            return None;
        }
        changes.remove(place);
        let serials = refusal.serial..=self.last_serial;
        Some(serials.map(|serial| queue::Key { page: *page, serial }).collect())
    }

    /// Notes that the waiting changes could not be handed over or stored.
    pub fn fail(&mut self, message: String) {
        self.error = self.batch().map(|_| message);
    }

    /// `stored` with the waiting changes.
    pub fn apply(&self, stored: &Current) -> Current {
        let mut shown = stored.clone();
        for (_, change) in &self.waiting.changes {
            match change {
                Change::Settings(edit) => shown.settings = edit.apply(&shown.settings),
                Change::Preferences { before, after } => {
                    shown.preferences = shown.preferences.with_changes(*before, *after);
                }
                Change::Rhythms(chosen) => shown.rhythms.extend(chosen.iter()),
                _ => {}
            }
        }
        shown
    }

    /// What to tell the user. The stored state counts only once nothing is waiting.
    pub fn state(&self, status: &Status) -> SaveState {
        match self.batch() {
            Some(_) if status.state != SaveState::Newer => {
                self.error.clone().map_or(SaveState::Saving, SaveState::Failed)
            }
            _ => status.state.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use inner_circle::Settings;
    use inner_circle::storage::Edit;

    use super::*;

    const PAGE: PageId = PageId(7);

    fn outbox_with_an_edit_and_a_click() -> Outbox {
        let focused = Settings { focus_mode: true, ..Settings::default() };
        let mut outbox = Outbox::new(PAGE);
        outbox.push(Change::Settings(Edit::between(&Settings::default(), &focused)));
        outbox.push(Change::ClearJournal);
        outbox
    }

    #[test]
    fn nothing_is_called_saved_before_the_worker_confirms_it() {
        let (mut outbox, mut status) = (outbox_with_an_edit_and_a_click(), Status::default());
        status.state = SaveState::Synced(1);
        status.confirm(PageId(8), 2);
        outbox.confirm(&status);
        assert_eq!(outbox.state(&status), SaveState::Saving);
        assert!(outbox.apply(&Current::default()).settings.focus_mode);

        status.confirm(PAGE, 2);
        outbox.confirm(&status);
        assert_eq!((outbox.state(&status), outbox.batch()), (SaveState::Synced(1), None));
    }

    #[test]
    fn a_refused_edit_is_kept_and_a_refused_click_is_withdrawn() {
        let mut outbox = outbox_with_an_edit_and_a_click();
        let refusal = |serial| Refusal { serial, message: "full".to_owned() };
        assert_eq!(outbox.refuse(&refusal(1)), None);
        assert_eq!(outbox.state(&Status::default()), SaveState::Failed("full".to_owned()));
        assert_eq!(outbox.refuse(&refusal(2)), Some(vec![queue::Key { page: PAGE, serial: 2 }]));
        assert_eq!(outbox.batch().map(|batch| batch.key().serial), Some(1));
    }
}
