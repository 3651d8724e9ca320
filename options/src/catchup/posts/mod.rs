//! The inbox: the posts that are to answer, the other activity, and what is done.

mod empty;
mod filter;
mod folds;
mod keys;
mod list;
mod places;
mod round;
mod row;
mod toolbar;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use inner_circle::WatchWords;
use inner_circle::journal::Post;
use leptos::prelude::*;

use super::beside::Beside;
use super::name_of;
use crate::store::{journal, store};
use crate::text::plural;
use empty::Empty;
use filter::{PostFilter, ShownPost, State};
use folds::Folds;
pub use keys::KeyHints;
use list::List;
use places::{Place, arrange};
use round::Round;
use toolbar::{Filters, Tabs, remembered_circle};

/// What the parts of the inbox share.
#[derive(Clone, Copy)]
struct Inbox {
    /// The filters as the user has set them.
    filter: RwSignal<PostFilter>,
    /// The list that is shown.
    shown: Memo<State>,
    /// That list, and how often the user has chosen one. Each choice puts every row in its own list again.
    choice: RwSignal<(State, u32)>,
    watch_words: Memo<WatchWords>,
    now: ReadSignal<u32>,
    /// The posts that fit the filter, the newest first.
    rows: Memo<Vec<ShownPost>>,
    by_id: Memo<HashMap<String, ShownPost>>,
    /// The rows of the list that is shown.
    places: Memo<Vec<Place>>,
    folds: Memo<Folds>,
    /// For each row that is in a fold, whose that is.
    folded: Memo<HashMap<String, String>>,
    opened_folds: RwSignal<HashSet<String>>,
    /// In the side panel, the id of the post that the tab beside it shows.
    in_tab: Signal<Option<String>>,
}

impl Inbox {
    fn new(is_pointed_at: RwSignal<bool>, beside: Option<Beside>) -> Self {
        let (store, journal) = (store(), journal());
        let filter =
            RwSignal::new(PostFilter { circle: remembered_circle(), ..PostFilter::default() });
        let choice = RwSignal::new((State::Open, 0));
        let shown = Memo::new(move |_| choice.get().0);
        let watch_words = store.select(|settings| WatchWords::new(&settings.watch_words));
        let in_force = Memo::new(move |_| {
            let filter = filter.get();
            let circle = filter.circle.filter(|&id| name_of(&store.settings.read(), id).is_some());
            PostFilter { circle, ..filter }
        });
        let rows = Memo::new(move |_| match &*journal.posts.read() {
            // Long lists take a while to prepare.
            posts if posts.is_empty() => Vec::new(),
            posts => {
                let (lists, words) = (store.classifier.read(), watch_words.read());
                in_force.read().rows(posts, (&lists, &words), journal.now.get())
            }
        });
        let by_id = Memo::new(move |_| {
            rows.get().into_iter().map(|row| (row.post.id.clone(), row)).collect()
        });
        let arranged_for = StoredValue::new(None);
        let places = Memo::new(move |old: Option<&Vec<Place>>| {
            let wanted = Some((choice.get(), in_force.get()));
            let is_kept =
                std::mem::replace(&mut *arranged_for.write_value(), wanted.clone()) == wanted;
            let earlier = old.filter(|_| is_kept).map_or(&[][..], Vec::as_slice);
            arrange(&rows.read(), choice.get().0, earlier, is_pointed_at.get())
        });
        // Whoever searches for a person wants all of their rows.
        let folds = Memo::new(move |_| match shown.get() {
            State::Open if !in_force.read().is_searching() => Folds::of(&places.read()),
            _ => Folds::default(),
        });
        let folded = Memo::new(move |_| folds.read().by_row());
        let opened_folds = RwSignal::default();
        Self {
            filter,
            shown,
            choice,
            watch_words,
            now: journal.now,
            rows,
            by_id,
            places,
            folds,
            folded,
            opened_folds,
            in_tab: Signal::derive(move || beside?.shown.get()),
        }
    }

    fn show(self, list: State) {
        self.choice.update(|choice| *choice = (list, choice.1 + 1));
    }

    /// How many of the chosen posts are in `state`.
    fn count(self, state: State) -> usize {
        self.rows.read().iter().filter(|row| row.state == state).count()
    }

    /// The posts that ticking several at once can take from the list that is shown, folded or not yet
    /// drawn. One that is put off is left alone.
    fn waiting(self, is_meant: impl Fn(&ShownPost) -> bool) -> Vec<Arc<Post>> {
        let (shown, now) = (self.shown.get(), self.now.get());
        // A filter can list a post for a reaction to it while it is still to answer for its author.
        let is_taken = |row: &&ShownPost| match row.state {
            State::Open => shown == State::Open,
            State::Seen => {
                shown == State::Seen && !row.post.deeds.iter().any(|one| one.is_open(now))
            }
            State::Done | State::Later => false,
        };
        let rows = self.rows.read();
        rows.iter()
            .filter(is_taken)
            .filter(|row| is_meant(row))
            .map(|row| row.post.clone())
            .collect()
    }
}

#[component]
pub fn Posts(#[prop(into)] is_in_view: Signal<bool>) -> impl IntoView {
    let (journal, is_pointed_at) = (journal(), RwSignal::new(false));
    let beside = use_context::<Beside>();
    let inbox = Inbox::new(is_pointed_at, beside);
    keys::listen();
    let dropped =
        Memo::new(move |_| Some(journal.entries.read().dropped()).filter(|&count| count > 0));
    let warning =
        |count| view! { <p id="droppedPosts" class="warning">{plural("posts_dropped", count)}</p> };
    view! {
        <section id="posts" class="panel" aria-labelledby="postsTitle">
            <Tabs inbox />
            <div hidden=move || journal.is_loaded.get() && journal.posts.read().is_empty()>
                <Filters inbox />
            </div>
            {move || dropped.get().map(warning)}
            <div
                class="lists"
                on:pointerenter=move |_| is_pointed_at.set(true)
                on:pointerleave=move |_| is_pointed_at.set(false)
            >
                {State::LISTS.map(|list| view! { <List inbox list is_in_view /> })}
            </div>
            <Empty inbox />
        </section>
        {beside.map(|beside| view! { <Round inbox beside /> })}
    }
}
