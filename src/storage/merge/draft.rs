//! Adds the edits that this device has not sent to what is synced.

use std::collections::HashSet;

use super::version::Version;
use super::{lines, rules, with_lines_in, without_lists};
use crate::storage::format::local::{Draft, Local};
use crate::storage::format::revision::Stamp;
use crate::storage::format::sync::Document;
use crate::{Circle, Settings};

/// `synced` with the draft's edits, or `None` where all of those have been sent.
pub(crate) fn with_unsent_edits(
    local: &Local,
    document: &Document,
    synced: &Settings,
) -> Option<Settings> {
    let draft = local.draft.as_ref()?;
    // Up to release 1.1, sync could lose the send that a draft started from. Deletions cannot be
    // told from lost lines then, so the merge starts from empty lists and keeps every line.
    let is_lost =
        |start: Stamp| document.send_of(start.device).is_none_or(|latest| !latest.covers(start));
    if draft.after.is_some_and(is_lost) {
        return Some(three_way(&without_lists(&draft.base), &draft.settings, synced));
    }
    match local.landed(document).filter(|sent| carried_edits_of(draft, sent.stamp)) {
        Some(sent) if sent.stamp.revision == draft.revision => None,
        // The draft was edited further after it was sent, and only those edits are left to add. A
        // line that another device removed from the draft's base meanwhile is not one of them.
        Some(sent) => {
            let start = three_way(&sent.base, &sent.settings, &draft.base);
            Some(three_way(&with_lines_in(&sent.settings, &start), &draft.settings, synced))
        }
        None => Some(three_way(&draft.base, &draft.settings, synced)),
    }
}

/// Whether `send` carried any of the draft's edits. A send that only repaired sync has the revision
/// that the draft started from, and carried none.
fn carried_edits_of(draft: &Draft, send: Stamp) -> bool {
    let is_its_start = draft.after.is_some_and(|after| after.revision == send.revision);
    !is_its_start && draft.builds_on(send.revision)
}

/// Merges as if two devices had each made one send from `base`. Ours is the later.
pub(crate) fn three_way(base: &Settings, ours: &Settings, theirs: &Settings) -> Settings {
    if ours == base || theirs == base {
        return if ours == base { theirs } else { ours }.clone();
    }
    let stamp = |number| Stamp { device: number, serial: number, ..Stamp::default() };
    let start =
        Version::of(&Document { settings: base.clone(), sends: vec![stamp(1)], history: None });
    rules::merge(&start.clone().edited(theirs, stamp(2)), &start.edited(ours, stamp(3)))
        .version
        .settings
}

/// `synced` as it would be before those of the draft's edits that are still in `wanted`.
///
/// Another device may have made the same edit, so that `synced` has it already. It still has to
/// count as this device's too, or the other's undoing it would undo it here.
pub(crate) fn before_edits_of(draft: &Draft, wanted: &Settings, synced: &Settings) -> Settings {
    let mut start = synced.clone();
    for Circle { id, list, .. } in &mut start.circles {
        let list_in = |settings: &Settings| {
            settings.circle(*id).map(|own| own.list.clone()).unwrap_or_default()
        };
        let [base, edited, wanted] = [&draft.base, &draft.settings, wanted].map(list_in);
        if base != *list {
            let wanted = lines::set_of(&wanted);
            let added: HashSet<&str> =
                lines::missing(&base, &edited).filter(|line| wanted.contains(line)).collect();
            let removed: Vec<&str> =
                lines::missing(&edited, &base).filter(|line| !wanted.contains(line)).collect();
            *list = lines::append(
                &lines::retain(list, |line| !added.contains(line)),
                &removed.join("\n"),
            );
        }
    }
    start
}
