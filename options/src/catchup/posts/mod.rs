//! The inbox: the posts that are to answer, the other activity, and what is done.

mod filter;
mod keys;
mod list;
mod places;
mod row;
mod toolbar;

use std::collections::HashMap;

use inner_circle::WatchWords;
use inner_circle_browser::tabs;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::name_of;
use crate::store::{journal, store};
use crate::text::{plural, t};
use filter::{PostFilter, ShownPost, State};
use list::List;
use places::Lists;
use toolbar::{Filters, Tabs};

/// What the parts of the inbox share.
#[derive(Clone, Copy)]
struct Inbox {
    /// The filters as the user has set them.
    filter: RwSignal<PostFilter>,
    /// The list that is shown. Setting it, also to what it is, puts each row in its own list again.
    shown: RwSignal<State>,
    watch_words: Memo<WatchWords>,
    /// The posts that fit the filter, the newest first.
    rows: Memo<Vec<ShownPost>>,
    by_id: Memo<HashMap<String, ShownPost>>,
    lists: Memo<Lists>,
}

impl Inbox {
    fn new(is_pointed_at: RwSignal<bool>) -> Self {
        let (store, journal) = (store(), journal());
        let (filter, shown) = (RwSignal::new(PostFilter::default()), RwSignal::new(State::Open));
        let watch_words = store.select(|settings| WatchWords::new(&settings.watch_words));
        let in_force = Memo::new(move |_| {
            let filter = filter.get();
            let circle = filter.circle.filter(|&id| name_of(&store.settings.read(), id).is_some());
            PostFilter { circle, ..filter }
        });
        let rows = Memo::new(move |_| {
            in_force.read().rows(&journal.posts.read(), &watch_words.read(), journal.now.get())
        });
        let by_id = Memo::new(move |_| {
            rows.get().into_iter().map(|row| (row.post.id.clone(), row)).collect()
        });
        // It counts the times that the user has chosen anew.
        let round = Memo::new(move |last: Option<&u32>| {
            in_force.track();
            shown.track();
            last.map_or(0, |last| last + 1)
        });
        let arranged_in = StoredValue::new(0);
        let lists = Memo::new(move |old: Option<&Lists>| {
            let (round, shown) = (round.get(), shown.get());
            let is_kept = std::mem::replace(&mut *arranged_in.write_value(), round) == round;
            let earlier = old.filter(|_| is_kept).map_or(&[][..], |old| &old[shown as usize]);
            places::arrange(&rows.read(), shown, earlier, is_pointed_at.get())
        });
        Self { filter, shown, watch_words, rows, by_id, lists }
    }

    /// How many of the chosen posts are in `state`.
    fn count(self, state: State) -> usize {
        self.rows.read().iter().filter(|row| row.state == state).count()
    }
}

#[component]
pub fn Posts() -> impl IntoView {
    let (journal, is_pointed_at) = (journal(), RwSignal::new(false));
    let inbox = Inbox::new(is_pointed_at);
    keys::listen();
    let why_empty = why_empty(inbox);
    let dropped =
        Memo::new(move |_| Some(journal.entries.read().dropped()).filter(|&count| count > 0));
    let warning =
        |count| view! { <p id="droppedPosts" class="warning">{plural("posts_dropped", count)}</p> };
    view! {
        <section id="posts" class="panel" aria-labelledby="postsTitle">
            <Tabs inbox />
            <div class="stack" hidden=move || journal.is_loaded.get() && journal.posts.read().is_empty()>
                <Filters inbox />
            </div>
            {move || dropped.get().map(warning)}
            <div
                class="lists"
                on:pointerenter=move |_| is_pointed_at.set(true)
                on:pointerleave=move |_| is_pointed_at.set(false)
            >
                {State::ALL.map(|state| view! { <List inbox state /> })}
            </div>
            {move || why_empty.get().map(|why| view! { <p class="empty">{why} <FirstStep /></p> })}
        </section>
    }
}

/// The way out of an inbox that has no post at all. It is a button, as each link in `#posts` is a post.
#[component]
fn FirstStep() -> impl IntoView {
    let (has_no_one, journal) = (store().is_empty(), journal());
    let go = move |_| match has_no_one.get_untracked() {
        true => _ = location().set_href("options.html"),
        false => spawn_local(tabs::open(tabs::FEED)),
    };
    view! {
        <Show when=move || journal.posts.read().is_empty()>
            <button id="firstStep" class="primary" on:click=go>
                {move || if has_no_one.get() { t("add_people") } else { t("step_feed") }}
            </button>
        </Show>
    }
}

/// What to say where the list that is shown has nothing of its own.
fn why_empty(inbox: Inbox) -> Memo<Option<String>> {
    let (store, journal) = (store(), journal());
    let has_no_one = store.is_empty();
    Memo::new(move |_| {
        let shown = inbox.shown.get();
        if !journal.is_loaded.get() || inbox.count(shown) > 0 {
            return None;
        }
        let has_posts = !journal.posts.read().is_empty();
        let is_searched = !inbox.filter.read().search.trim().is_empty();
        Some(match shown {
            _ if has_posts && (is_searched || inbox.rows.read().is_empty()) => t("posts_no_match"),
            State::Seen => t("posts_no_others"),
            State::Done => t("posts_none_done"),
            State::Open if has_posts => t("posts_all_done"),
            State::Open if has_no_one.get() => t("posts_no_one"),
            State::Open if !store.settings.read().enabled => t("state_off"),
            State::Open if !store.preferences.get().keeps_journal => t("posts_journal_off"),
            State::Open => t("posts_none_yet"),
        })
    })
}
