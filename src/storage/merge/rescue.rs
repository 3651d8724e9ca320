//! Holds sync against what this device remembers of it, and keeps what no user has removed.
//!
//! Sync can be emptied by a removal of the extension elsewhere, be written over by a device that
//! has not seen it, or show another device's `icNames` as if it had been written from outside.

use crate::Settings;
use crate::storage::format::local::{DroppedLines, Local, Receipt};
use crate::storage::format::revision::Stamp;
use crate::storage::format::sync::{self, Condition, Document, MAX_DEVICES};
use crate::storage::{Items, merge};

/// Why sync has to be written again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct RepairNeeded {
    /// Its keys have gone.
    pub is_emptied: bool,
    /// Two devices wrote without having seen each other's lines.
    pub is_crossed: bool,
}

impl RepairNeeded {
    pub fn any(self) -> bool {
        self.is_emptied || self.is_crossed
    }
}

/// What sync ought to hold: what it does hold, and whatever it has lost without a user's edit.
#[derive(Clone, Debug)]
pub(crate) struct Rescued {
    pub document: Document,
    pub condition: Condition,
    pub repair: RepairNeeded,
    /// The document without a changed `icNames`.
    pub unamended: Document,
    /// The lines that are to be kept in case a second device turns up.
    pub dropped_lines: Option<DroppedLines>,
}

impl Rescued {
    pub fn of(local: &Local, sync: &Items) -> Self {
        let whole = local.whole.as_ref();
        let (mut document, condition, names) = sync::read(sync, whole);
        let is_emptied = whole.is_some_and(|whole| sync::is_emptied(sync, whole));
        let mut repair = RepairNeeded { is_emptied, is_crossed: false };
        let is_readable = condition != Condition::Torn
            && (condition != Condition::Newer || names.is_some_and(|names| !names.is_empty()));
        match whole {
            Some(whole) if !is_readable => document = whole.clone(),
            // A send whose lists cannot be read has carried nothing.
            None if !is_readable => document.sends.clear(),
            Some(whole) if condition != Condition::Newer && !takes_in(&document, whole) => {
                (document, repair.is_crossed) = (united(local, whole, &document), true);
            }
            _ => {}
        }
        if is_emptied || condition == Condition::Torn {
            document = with_last_send(local, document);
        }
        let (unamended, dropped_lines) = (document.clone(), local.dropped_lines.clone());
        let mut rescued = Self { document, condition, repair, unamended, dropped_lines };
        if let Some(names) = names.filter(|_| is_readable || whole.is_none()) {
            rescued.amend(names, local);
        }
        if is_readable && rescued.dropped_lines.is_some() {
            rescued.bring_back(local);
        }
        rescued
    }

    /// Where devices share sync, `icNames` may be left from a send that crossed the header's.
    fn amend(&mut self, names: &str, local: &Local) {
        let is_shared = |send: Stamp| {
            self.repair.is_crossed || local.device().is_some_and(|own| own != send.device)
        };
        let Document { settings, sends } = &mut self.document;
        let Some(first) = settings.circles.first_mut() else { return };
        match sends[..] {
            [] => first.list = names.into(),
            [send] if sync::is_mirrored(&first.list) && !is_shared(send) => {
                // Sync keeps the lines until the next send, and they are to be noted only once.
                let known = local.whole.as_ref().filter(|whole| whole.sends == [send]);
                let before = known.and_then(|whole| whole.settings.lists().next());
                let dropped = merge::missing(names, before.unwrap_or(&first.list))
                    .collect::<Vec<_>>()
                    .join("\n");
                let noted = self.dropped_lines.get_or_insert(DroppedLines {
                    lines: "".into(),
                    send,
                    since: None,
                });
                noted.lines = merge::append(&noted.lines, &dropped);
                first.list = names.into();
            }
            _ => first.list = merge::append(&first.list, names),
        }
    }

    /// Dropped lines come back once another device turns up, whose `icNames` it may have been.
    fn bring_back(&mut self, local: &Local) {
        let Document { settings, sends } = &mut self.document;
        let (Some(noted), Some(first)) = (&self.dropped_lines, settings.circles.first_mut()) else {
            return;
        };
        let known = [Some(noted.send.device), local.device()];
        let has_newcomer = sends.iter().any(|stamp| !known.contains(&Some(stamp.device)));
        let with_them = merge::append(&first.list, &noted.lines);
        // A newcomer that builds on the very send that had the lines has deleted them.
        let is_settled = with_them == first.list || has_newcomer && sends.contains(&noted.send);
        if is_settled && !self.repair.any() {
            self.dropped_lines = None;
        } else if has_newcomer || self.repair.is_crossed {
            (first.list, self.repair.is_crossed) = (with_them, true);
            for first in self.unamended.settings.circles.iter_mut().take(1) {
                first.list = merge::append(&first.list, &noted.lines);
            }
        }
    }
}

/// Whether the writer of `later` had seen every send in `earlier`, as far as it has room to say.
fn takes_in(later: &Document, earlier: &Document) -> bool {
    earlier.sends.iter().all(|stamp| match later.send_of(stamp.device) {
        Some(latest) => latest.serial >= stamp.serial,
        None => later.sends.len() >= MAX_DEVICES,
    })
}

/// Adds a send that was stopped before its receipt, for when sync can no longer tell of it.
fn with_last_send(local: &Local, remembered: Document) -> Document {
    let document =
        |sent: &Receipt| Document { settings: sent.merged.clone(), sends: vec![sent.stamp] };
    match local.sending.as_ref().map(document).filter(|sent| !takes_in(&remembered, sent)) {
        Some(sent) => united(local, &sent, &remembered),
        None => remembered,
    }
}

/// Every line of both. A device that was installed afresh has chosen none of its defaults.
fn united(local: &Local, ours: &Document, theirs: &Document) -> Document {
    let is_related = ours.sends.iter().any(|stamp| theirs.send_of(stamp.device).is_some());
    let draft = local.draft.as_ref().filter(|_| is_related);
    let base = draft.map_or_else(Settings::default, |draft| draft.base.clone());
    let mut sends = theirs.sends.clone();
    for &stamp in &ours.sends {
        match sends.iter_mut().find(|other| other.device == stamp.device) {
            Some(other) if other.serial < stamp.serial => *other = stamp,
            Some(_) => {}
            None => sends.push(stamp),
        }
    }
    Document { settings: merge::union(&base, &ours.settings, &theirs.settings), sends }
}
