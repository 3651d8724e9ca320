//! What the next send writes to sync, and what it records on the device.

use crate::storage::format::local::Receipt;
use crate::storage::format::revision::{Revision, Stamp};
use crate::storage::format::sync::{Condition, Document, MAX_DEVICES};
use crate::storage::{Snapshot, merge};

pub(crate) struct Outgoing {
    pub document: Document,
    pub receipt: Receipt,
}

impl Outgoing {
    /// A device that has never edited or sent takes `random` as its number.
    pub fn of(snapshot: &Snapshot, random: u32) -> Self {
        let stamp = next_stamp(snapshot, random);
        let others = seen_sends(snapshot).iter().filter(|other| other.device != stamp.device);
        let sends = std::iter::once(stamp).chain(others.copied()).take(MAX_DEVICES).collect();
        let merged = snapshot.settings().clone();
        let drafted = snapshot.local.draft.as_ref().map_or(&merged, |draft| &draft.settings);
        // A draft that is begun meanwhile may lack the lines that this send brings back. They must
        // not look as if it had deleted them.
        let settings = if snapshot.sync.repair.is_crossed {
            merge::unlisted(drafted)
        } else {
            drafted.clone()
        };
        Self {
            document: Document { settings: merged.clone(), sends },
            receipt: Receipt { stamp, settings, merged },
        }
    }
}

/// Its serial is above every one that this device is known to have used.
fn next_stamp(snapshot: &Snapshot, random: u32) -> Stamp {
    let (local, draft) = (&snapshot.local, snapshot.local.draft.as_ref());
    let revision = draft.map_or(Revision { number: 0, page: random }, |draft| draft.revision);
    let earlier = local.recorded_sends().chain(snapshot.own_send());
    let serials = earlier.chain(draft.and_then(|draft| draft.after)).map(|stamp| stamp.serial);
    Stamp {
        device: local.device().unwrap_or(revision.page),
        serial: serials.max().unwrap_or_default().saturating_add(1),
        revision,
    }
}

/// Only a whole document shows that a device's lines were seen. A device that is left out sends
/// its lines again.
fn seen_sends(snapshot: &Snapshot) -> &[Stamp] {
    match (snapshot.sync.condition, &snapshot.local.whole) {
        (Condition::Whole, _) => &snapshot.sync.document.sends,
        (_, Some(whole)) => &whole.sends,
        (_, None) => &[],
    }
}
