//! What pages and tabs ask of the worker, and what it answers.

use inner_circle::journal::Journal;
use inner_circle::storage::{Current, Edit};
use inner_circle::{Preferences, Rhythms};
use serde::{Deserialize, Serialize};

use crate::{Status, queue};

/// A message to the worker. Each can be sent again without harm, in case the worker was stopped.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum WorkerRequest {
    /// Store what the user has done in a page.
    Apply(Batch),
    /// Add what a tab has seen to the journal.
    Record(Journal),
    /// Take out of the journal what a tab has since found doubtful.
    Withdraw(Journal),
    /// Finish whatever a stop may have interrupted.
    Wake,
    /// Answer with the settings, which storage does not have ready.
    GetCurrent,
}

impl WorkerRequest {
    /// Whether it ticks a post, or brings an answer to one.
    pub fn changes_ticks(&self) -> bool {
        let ticks = |(_, change): &(u32, Change)| matches!(change, Change::AddToJournal(batch) if batch.has_ticks());
        match self {
            Self::Apply(batch) => batch.changes.iter().any(ticks),
            Self::Record(seen) => seen.has_ticks(),
            _ => false,
        }
    }
}

/// The worker's answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum WorkerResponse {
    /// It has done what was asked.
    Done,
    /// The settings in force, and the status that goes with them.
    Current(Current, Status),
    /// One change of a batch could not be stored. Those before it were, and those after it not.
    Refused(Refusal),
    /// Storage has failed, with this message.
    Failed(String),
}

/// Why a change was not stored.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refusal {
    /// The change's number in its page.
    pub serial: u32,
    /// The browser's message.
    pub message: String,
}

/// A random number that stands for one page, from its opening to its closing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PageId(pub u32);

/// All of a page's changes that the worker has not confirmed. A later batch repeats what is left of
/// an earlier one, so batches may be lost or come in any order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Batch {
    /// Whose they are.
    pub page: PageId,
    /// In the order in which they were made, each with its rising number.
    pub changes: Vec<(u32, Change)>,
}

impl Batch {
    /// Where its copy goes.
    pub fn key(&self) -> queue::Key {
        let serial = self.changes.last().map_or(0, |(serial, _)| *serial);
        queue::Key { page: self.page, serial }
    }
}

/// One thing that the user has done in a page.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Change {
    /// Edited the settings.
    Settings(Edit),
    /// Set those preferences in which the two differ.
    Preferences {
        /// As the page showed them.
        before: Preferences,
        /// As the user wants them.
        after: Preferences,
    },
    /// Set the rhythms of these circles.
    Rhythms(Rhythms),
    /// Ticked or opened posts, or brought back a cleared journal.
    AddToJournal(Journal),
    /// Undid such an addition, or removed a wrong id.
    RemoveFromJournal(Journal),
    /// Cleared the journal, but for the dates of last contact.
    ClearJournal,
    /// Deleted the restore points.
    DeleteRestorePoints,
    /// Has been told that sync was emptied and filled again.
    DismissRefill,
    /// Has been told that lists were joined.
    DismissJoin,
    /// Has been told that a change was dropped.
    DismissDrop,
    /// Has been told what is read and kept.
    DismissDisclosure,
}

impl Change {
    /// The edit, if this is one of the settings.
    pub fn as_edit(&self) -> Option<&Edit> {
        match self {
            Self::Settings(edit) => Some(edit),
            _ => None,
        }
    }
}
