//! What stands under a list that has nothing of its own: why, and the way on.
//!
//! That is a button, as each link in `#posts` is a post.

use inner_circle_browser::tabs;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::Inbox;
use super::filter::State;
use super::toolbar::clear_filters;
use crate::store::{journal, store};
use crate::text::{plural, t};

#[component]
pub(super) fn Empty(inbox: Inbox) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let has_no_one = store.is_empty();
    let has_posts = Memo::new(move |_| !journal.posts.read().is_empty());
    // How many posts to answer the filters hide, when they leave none.
    let hidden = Memo::new(move |_| match inbox.shown.get() {
        State::Open if !inbox.filter.read().is_searching() => journal.to_answer(),
        _ => 0,
    });
    let why = Memo::new(move |_| {
        let shown = inbox.shown.get();
        if !journal.is_loaded.get() || inbox.count(shown) > 0 {
            return None;
        }
        let is_mismatch = inbox.filter.read().is_searching() || inbox.rows.read().is_empty();
        Some(match shown {
            _ if hidden.get() > 0 => plural("posts_hidden", hidden.get()),
            _ if has_posts.get() && is_mismatch => t("posts_no_match"),
            State::Seen => t("posts_no_others"),
            State::Done => t("posts_none_done"),
            _ if has_posts.get() => t("posts_all_done"),
            _ if has_no_one.get() => t("posts_no_one"),
            _ if !store.settings.read().enabled => t("state_off"),
            _ if !store.preferences.get().keeps_journal => t("posts_journal_off"),
            _ => t("posts_none_yet"),
        })
    });
    let start = move |_| match has_no_one.get_untracked() {
        true => _ = location().set_href("options.html"),
        false => spawn_local(tabs::open(tabs::FEED)),
    };
    view! {
        <Show when=move || why.read().is_some()>
            <p class="empty">
                {why}
                <Show when=move || !has_posts.get()>
                    <button id="firstStep" class="primary" on:click=start>
                        {move || if has_no_one.get() { t("add_people") } else { t("step_feed") }}
                    </button>
                </Show>
                <Show when=move || hidden.get() != 0>
                    <button id="clearFilters" on:click=move |_| clear_filters(inbox)>
                        {t("posts_show_all")}
                    </button>
                </Show>
            </p>
        </Show>
    }
}
