//! The stored journal and the time as signals, and the verbs that change the journal.

use std::sync::Arc;
use std::time::Duration;

use inner_circle::journal::{Activities, Journal, Part, Post};
use inner_circle::storage::Storage;
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::{BrowserStorage, follow};
use inner_circle_protocol::Change;
use leptos::prelude::*;

use super::Store;
use crate::text::{ago, day_of, fill, next_morning, number, t};

#[derive(Clone, Copy)]
pub struct JournalView {
    /// What is within the bounds, with this page's changes that are on their way.
    pub entries: Memo<Journal>,
    /// The newest first.
    pub posts: Memo<Vec<Arc<Post>>>,
    pub activities: Memo<Activities>,
    /// Until storage has answered, the page does not call the journal empty.
    pub is_loaded: Memo<bool>,
    /// In seconds. It moves on once a minute.
    pub now: ReadSignal<u32>,
    /// The user's calendar day, counted from 1970.
    pub today: Memo<i64>,
    /// What this page has added, until storage has it or refuses it.
    unconfirmed: RwSignal<Journal>,
    pub(super) store: Store,
}

/// The page's journal.
pub fn journal() -> JournalView {
    expect_context()
}

/// For a page that seldom needs the journal, and so does not follow it until then.
#[derive(Clone)]
pub struct JournalOnDemand {
    /// The page's, as an Undo may outlast the component that asked.
    owner: Option<Owner>,
    view: StoredValue<Option<JournalView>>,
}

impl JournalOnDemand {
    pub fn provide() {
        provide_context(Self { owner: Owner::current(), view: StoredValue::new(None) });
    }

    pub fn get(store: Store) -> Option<JournalView> {
        let Self { owner, view } = use_context()?;
        let follow = || Some(owner?.with(|| untrack(|| JournalView::follow(store))));
        view.set_value(view.get_value().or_else(follow));
        view.get_value()
    }
}

impl JournalView {
    pub fn follow(store: Store) -> Self {
        let (stored, unconfirmed) =
            (RwSignal::new(None::<Journal>), RwSignal::new(Journal::default()));
        let (now, set_now) = signal(BrowserStorage.now());
        set_interval(move || set_now.set(BrowserStorage.now()), Duration::from_secs(60));
        follow(
            |key| Part::of(key).is_some(),
            move || async move {
                match Journal::load(&BrowserStorage).await {
                    Ok(journal) => {
                        unconfirmed.write().subtract(&journal);
                        stored.set(Some(journal));
                    }
                    Err(error) => store.refuse(fill("journal_failed", &[&error])),
                }
            },
        );
        Effect::watch(
            move || store.withdrawals.track(),
            move |(), _, _| unconfirmed.set(Journal::default()),
            false,
        );

        let keeps_excerpts = Memo::new(move |_| store.preferences.get().keeps_excerpts);
        let entries = Memo::new(move |_| {
            let mut journal = stored.get().unwrap_or_default();
            journal.append(unconfirmed.get());
            if !keeps_excerpts.get() {
                journal.forget_excerpts();
            }
            // The worker keeps storage within the bounds, but not after each batch.
            if journal.may_be_full() { journal.at(now.get_untracked()) } else { journal }
        });
        let overview = Memo::new_owning(move |_| {
            let (posts, activities) = match &*entries.read() {
                // Long lists take a while to prepare, which an empty journal spares the popup.
                journal if journal.is_empty() => Default::default(),
                journal => journal.overview(&store.classifier.read(), now.get_untracked()),
            };
            ((Vec::from_iter(posts.into_iter().map(Arc::new)), activities), true)
        });
        let posts = Memo::new(move |_| overview.read().0.clone());
        let activities = Memo::new(move |_| overview.read().1.clone());
        let is_loaded = Memo::new(move |_| stored.read().is_some());
        let today = Memo::new(move |_| day_of(now.get()));
        Self { entries, posts, activities, is_loaded, now, today, unconfirmed, store }
    }

    /// How many posts are to answer.
    pub fn to_answer(self) -> usize {
        let now = self.now.get();
        self.posts.read().iter().filter(|post| post.is_to_answer(now)).count()
    }

    /// How long ago `time` was.
    pub fn since(self, time: u32) -> String {
        self.now.track();
        ago(BrowserStorage.now().saturating_sub(time))
    }

    /// Makes `posts` done or open, and offers to undo that.
    pub fn tick(self, posts: Vec<Arc<Post>>, done: bool) {
        let text = match posts.len() {
            _ if is_private() => return,
            0 => return,
            1 if done => t("ticked"),
            1 => t("unticked"),
            count => fill("ticked_all", &[&number(count)]),
        };
        self.add(for_each(&posts, |post, now| post.ticked(done, now)));
        self.store.offer_undo(text, move || self.add(for_each(&posts, Post::restored)));
    }

    /// Puts `post` off until the next morning or brings it back, and offers to undo that.
    pub fn put_off(self, post: Arc<Post>, is_later: bool) {
        let now = BrowserStorage.now();
        let (until, text) =
            if is_later { (next_morning(now), t("put_off")) } else { (0, t("unticked")) };
        self.add(post.put_off(until, now));
        self.store.offer_undo(text, move || self.add(post.put_back(BrowserStorage.now())));
    }

    /// Notes that the user has followed the link to `post`.
    pub fn open(self, post: &Post) {
        if !post.is_opened {
            self.add(post.opened(BrowserStorage.now()));
        }
    }

    /// Takes `old` out and adds `new`, says `text`, and offers to undo that.
    pub fn replace(self, text: String, old: Journal, new: Journal) {
        self.store.offer_undo(text, self.exchange(old, new));
    }

    /// Takes `old` out and adds `new`. Returns what undoes that.
    pub fn exchange(self, old: Journal, new: Journal) -> impl Fn() + Send + Sync + 'static {
        let mut both = old.clone();
        both.append(new.clone());
        let before = self.entries.read_untracked().entries_like(&both);
        self.remove(old);
        self.add(new.clone());
        move || {
            self.remove(new.clone());
            self.add(before.clone());
        }
    }

    fn remove(self, batch: Journal) {
        if !batch.is_empty() && !is_private() {
            self.unconfirmed.update(|waiting| waiting.subtract(&waiting.entries_like(&batch)));
            self.store.push(Change::RemoveFromJournal(batch));
        }
    }

    /// Shows `batch` at once, and has it stored. A private window adds nothing.
    pub fn add(self, batch: Journal) {
        if !batch.is_empty() && !is_private() {
            self.unconfirmed.write().append(batch.clone());
            self.store.push(Change::AddToJournal(batch));
        }
    }
}

/// One batch with what `batch_for` gives for each post now.
fn for_each(posts: &[Arc<Post>], batch_for: impl Fn(&Post, u32) -> Journal) -> Journal {
    let (mut all, now) = (Journal::default(), BrowserStorage.now());
    posts.iter().for_each(|post| all.append(batch_for(post, now)));
    all
}
