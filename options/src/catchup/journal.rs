//! The stored journal and the time as signals, and the verbs that change the journal.

use std::time::Duration;

use inner_circle::journal::{Journal, Part, Post};
use inner_circle::storage::Storage;
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::{BrowserStorage, follow};
use inner_circle_protocol::Change;
use leptos::prelude::*;

use crate::store::Store;
use crate::text::{ago, fill, t};

#[derive(Clone, Copy)]
pub struct JournalView {
    /// What is within the bounds.
    pub entries: Memo<Journal>,
    /// Until storage has answered, the page does not call the journal empty.
    pub is_loaded: Memo<bool>,
    now: RwSignal<u32>,
    store: Store,
}

/// The page's journal.
pub fn journal() -> JournalView {
    expect_context()
}

impl JournalView {
    pub fn follow(store: Store) -> Self {
        let (stored, now) = (RwSignal::new(None::<Journal>), RwSignal::new(BrowserStorage.now()));
        set_interval(move || now.set(BrowserStorage.now()), Duration::from_secs(60));
        follow(
            |key| Part::of(key).is_some(),
            move || async move {
                match Journal::load(&BrowserStorage).await {
                    Ok(journal) => stored.set(Some(journal)),
                    Err(error) => store.refuse(fill("journal_failed", &[&error])),
                }
            },
        );
        let entries = Memo::new(move |_| stored.get().unwrap_or_default().at(now.get()));
        Self { entries, is_loaded: Memo::new(move |_| stored.read().is_some()), now, store }
    }

    /// How long ago `time` was.
    pub fn since(self, time: u32) -> String {
        self.now.track();
        ago(BrowserStorage.now().saturating_sub(time))
    }

    /// Makes `post` done or open, and offers to undo that.
    pub fn tick(self, post: &Post, done: bool) {
        let (store, now) = (self.store, BrowserStorage.now());
        self.add(post.ticked(done, now));
        let id = post.id.clone();
        store.offer_undo(if done { t("ticked") } else { t("unticked") }, move || {
            let posts = self.entries.read_untracked().posts(&store.classifier.read_untracked());
            for post in posts.iter().filter(|post| post.id == id) {
                self.add(post.ticked(!done, BrowserStorage.now()));
            }
        });
    }

    /// Removes the journal from storage. This page can bring it back until the notice goes.
    pub fn clear(self) {
        let (store, before) = (self.store, self.entries.get_untracked());
        store.push(Change::ClearJournal);
        // A second click finds it empty, and must not take away the way back.
        if before.is_empty() && store.notice.read_untracked().is_some() {
            return;
        }
        store.offer_undo(t("journal_cleared"), move || {
            let mut kept = before.clone();
            kept.forget_unlisted(&store.classifier.read_untracked());
            self.add(kept);
        });
    }

    /// A private window adds nothing.
    fn add(self, batch: Journal) {
        if !is_private() {
            self.store.push(Change::AddToJournal(batch));
        }
    }
}
