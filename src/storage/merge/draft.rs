//! Joins the device's draft with what sync holds, according to how much of it was sent.

use crate::Settings;
use crate::storage::format::local::{Draft, Local, Receipt};
use crate::storage::format::revision::Stamp;
use crate::storage::format::sync::Document;
use crate::storage::merge;

/// How much of the draft sync takes in.
enum DraftStatus<'a> {
    /// No send has carried any of it.
    Unsent,
    /// This send carried an earlier state of it.
    PartlySent(&'a Receipt),
    /// Sync takes in all of it.
    Sent,
    /// Another device wrote over this one's send without having seen it.
    Overwritten(Option<&'a Receipt>),
}

/// The settings in `synced` with the edits that they lack, or `None` where they lack none.
pub(crate) fn with_unsent_edits(local: &Local, synced: &Document) -> Option<Settings> {
    let (draft, theirs) = (local.draft.as_ref()?, &synced.settings);
    match DraftStatus::of(draft, local.landed(synced), local.own_send_in(synced)) {
        DraftStatus::Sent => None,
        DraftStatus::Unsent => Some(merge::settings(&draft.base, &draft.settings, theirs)),
        // The edits since that send are what is left to merge.
        DraftStatus::PartlySent(sent) => {
            let shown = merge::union(&sent.settings, &draft.settings, &sent.merged);
            let base = merge::narrowed(&sent.settings, &shown);
            Some(merge::settings(&base, &draft.settings, theirs))
        }
        // Where the two devices parted is unknown, so every line of both is kept.
        DraftStatus::Overwritten(landed) => {
            let mut ours = draft.settings.clone();
            for circle in &mut ours.circles {
                let sent = landed.and_then(|landed| landed.merged.circle(circle.id));
                circle.list = merge::append(&circle.list, sent.map_or("", |sent| &sent.list));
            }
            Some(merge::union(&draft.base, &ours, theirs))
        }
    }
}

impl<'a> DraftStatus<'a> {
    /// `landed` is this device's last send to reach sync, and `in_sync` the one that sync names now.
    fn of(draft: &Draft, landed: Option<&'a Receipt>, in_sync: Option<Stamp>) -> Self {
        let mut sends = draft.after.into_iter().chain(landed.map(|landed| landed.stamp));
        if sends.any(|send| is_lost(send, draft, in_sync)) {
            return Self::Overwritten(landed);
        }
        match landed.filter(|landed| carried_edits_of(draft, landed.stamp)) {
            Some(landed) if landed.stamp.revision == draft.revision => Self::Sent,
            Some(landed) => Self::PartlySent(landed),
            None => Self::Unsent,
        }
    }
}

/// A send is lost if sync no longer takes it in. It does not count as lost if that was so when the
/// draft was made, as the draft then has its lines.
fn is_lost(send: Stamp, draft: &Draft, in_sync: Option<Stamp>) -> bool {
    let is_in_sync = in_sync.is_some_and(|latest| latest.covers(send));
    let is_in_draft = draft.after == Some(send) && draft.seen == in_sync;
    !is_in_sync && !is_in_draft
}

/// Whether `send` carried any of the draft's edits. One that only repaired sync carried nothing
/// that the draft did not start from.
fn carried_edits_of(draft: &Draft, send: Stamp) -> bool {
    let is_its_start = draft.after.is_some_and(|after| after.revision == send.revision);
    !is_its_start && draft.builds_on(send.revision)
}
