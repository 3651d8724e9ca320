//! Takes the people whom the user has removed out of the device's records of sync.

use crate::Settings;
use crate::storage::format::json;
use crate::storage::format::local::{DRAFT, Draft, Receipt, SENDING, SENT};
use crate::storage::{Items, Snapshot, merge};

/// The draft and the receipts without the lines that have left the lists, where they have any.
///
/// Until sync has the settings, those lines are what tells a removal from another device's
/// addition. So nothing is forgotten before that.
pub(super) fn without_removed_lines(snapshot: &Snapshot) -> Items {
    let (local, mut items) = (&snapshot.local, Items::new());
    let is_settled = !snapshot.is_unsent()
        && !snapshot.is_newer()
        && !snapshot.is_mixed()
        && local.whole.as_ref() == Some(&snapshot.sync.document);
    if !is_settled {
        return items;
    }
    let narrow = |earlier: &Settings| still_listed(earlier, snapshot.settings());
    if let Some(old) = &local.draft {
        let new = Draft { base: narrow(&old.base), settings: narrow(&old.settings), ..old.clone() };
        items.extend((new != *old).then(|| (DRAFT.to_owned(), json::with_format(&new))));
    }
    for (key, receipt) in [(SENDING, &local.sending), (SENT, &local.sent)] {
        let Some(old) = receipt else { continue };
        let new = Receipt {
            base: narrow(&old.base),
            settings: narrow(&old.settings),
            merged: narrow(&old.merged),
            ..*old
        };
        items.extend((new != *old).then(|| (key.to_owned(), json::with_format(&new))));
    }
    items
}

/// `earlier` with only the lines that `now` has too. Of a deleted circle no list or name is left.
fn still_listed(earlier: &Settings, now: &Settings) -> Settings {
    let mut narrowed = merge::with_lines_in(earlier, now);
    for deleted in narrowed.circles.iter_mut().filter(|circle| now.circle(circle.id).is_none()) {
        (deleted.list, deleted.name) = ("".into(), String::new());
    }
    narrowed
}
