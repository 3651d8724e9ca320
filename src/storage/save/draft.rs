//! Makes the draft that holds edited settings, with what is needed to merge it later.

use crate::Settings;
use crate::storage::format::local::Draft;
use crate::storage::format::revision::Revision;
use crate::storage::format::sync::Condition;
use crate::storage::{Snapshot, merge};

/// How many other writers' drafts a draft names.
const MAX_INCLUDED: usize = 8;

/// The draft for `settings`, which are those of `snapshot` with edits.
pub(crate) fn next_draft(snapshot: &Snapshot, revision: Revision, settings: Settings) -> Draft {
    let earlier = snapshot.local.draft.iter().flat_map(Draft::lineage);
    let includes = earlier.filter(|other| other.page != revision.page).take(MAX_INCLUDED).collect();
    let after = snapshot.landed().map(|landed| landed.stamp);
    // While keys are on their way, a line that leaves sync again was not deleted by anyone.
    let seen = if snapshot.awaits_keys() { after } else { snapshot.own_send() };
    Draft { revision, includes, after, seen, base: base(snapshot), settings }
}

/// What a new draft starts from. A line in it that sync lacks later counts as deleted.
fn base(snapshot: &Snapshot) -> Settings {
    let base = merge::narrowed(&snapshot.confirmed().settings, &snapshot.sync.document.settings);
    if snapshot.sync.condition != Condition::Torn || snapshot.local.sending.is_none() {
        return base;
    }
    // What stands in for a torn sync takes in the last send, which may have failed.
    merge::narrowed(&base, &snapshot.local.whole.clone().unwrap_or_default().settings)
}
