//! The side panel's way through the open posts: how far along the user is, Next, and Done and next.

use std::collections::HashSet;

use inner_circle_browser::{tabs, window};
use leptos::prelude::*;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};

use super::Inbox;
use super::filter::State;
use super::folds::Line;
use super::places::Heading;
use crate::catchup::beside::{Beside, Found};
use crate::parts::shortcut;
use crate::store::journal;
use crate::text::{fill, number, plural, t};

/// The names of the manifest's commands.
pub const NEXT: &str = "next_post";
pub const DONE_AND_NEXT: &str = "done_and_next";

#[component]
pub(super) fn Round(inbox: Inbox, beside: Beside) -> impl IntoView {
    let journal = journal();
    // The ids of the list to answer, in the order of the screen, and with those ticked meanwhile.
    let order = Memo::new(move |_| {
        let (places, folded) = (inbox.places.read(), inbox.folded.read());
        let all_folds: HashSet<String> = folded.values().cloned().collect();
        let lines = inbox.folds.read().lines(&places, &all_folds).into_iter();
        let ids = lines.filter_map(|line| match line {
            (heading, Line::Row(id)) if heading != Heading::Later => Some(id),
            _ => None,
        });
        ids.filter(|_| inbox.shown.get() == State::Open).collect::<Vec<_>>()
    });
    // The row that the tab was last on. The way goes on from there after a look at something else.
    let (last, is_at_end) = (StoredValue::new(None::<String>), RwSignal::new(false));
    Effect::new(move || {
        let Some(id) = beside.shown.get() else { return };
        is_at_end.set(false);
        if let Some(who) = inbox.folded.read_untracked().get(&id) {
            inbox.opened_folds.write().insert(who.clone());
        }
        last.set_value(Some(id));
        request_animation_frame(scroll_to_current);
    });

    let go_on = move |ticks: bool| {
        beside.press(move |found: Found| async move {
            if inbox.shown.get_untracked() != State::Open {
                inbox.show(State::Open);
            }
            if ticks {
                journal.tick(Vec::from_iter(found.post.clone().filter(|post| !post.done)), true);
            }
            let here = found.post.as_ref().map(|post| post.id.clone());
            let from = here.clone().or(last.get_value()).filter(|_| !is_at_end.get_untracked());
            let (order, rows) = (order.get_untracked(), inbox.by_id.get_untracked());
            let start =
                order.iter().position(|id| Some(id) == from.as_ref()).map_or(0, |at| at + 1);
            let mut later = order[start..].iter().filter_map(|id| rows.get(id));
            let next =
                later.find(|row| row.state == State::Open && Some(&row.post.id) != here.as_ref());
            is_at_end.set(next.is_none());
            last.set_value(next.map(|row| row.post.id.clone()));
            if let Some(row) = next {
                beside.show(found, &row.post, &row.post.url_of(row.lead())).await;
            }
        })
    };
    window::on_command(move |name, pressed_in| {
        if [NEXT, DONE_AND_NEXT].contains(&name) && pressed_in == window::id() {
            go_on(name == DONE_AND_NEXT);
        }
    });

    let left = Memo::new(move |_| inbox.count(State::Open));
    let is_over =
        Memo::new(move |_| is_at_end.get() || left.get() == 0 && !order.read().is_empty());
    let progress = move || {
        let (order, shown) = (order.read(), beside.shown.get());
        match order.iter().position(|id| Some(id) == shown.as_ref()) {
            _ if is_over.get() && left.get() == 0 => t("panel_end"),
            _ if is_over.get() => plural("panel_end_left", left.get()),
            Some(index) => fill("panel_progress", &[&number(index + 1), &number(order.len())]),
            None => plural("posts_waiting", left.get()),
        }
    };
    let to_feed = move |_| beside.press(move |found| beside.load(found, tabs::FEED, None));
    view! {
        <div class="round">
            <p>
                <span id="progress" role="status">{progress}</span>
                <Show when=move || is_over.get()>
                    <button id="backToFeed" class="link" on:click=to_feed>
                        {t("panel_to_feed")}
                    </button>
                </Show>
            </p>
            <button id="nextPost" title=shortcut(NEXT) on:click=move |_| go_on(false)>
                {t("panel_next")}
            </button>
            <button id="doneAndNext" class="primary" title=shortcut(DONE_AND_NEXT) on:click=move |_| go_on(true)>
                {t("panel_done_next")}
            </button>
        </div>
    }
}

fn scroll_to_current() {
    if let Ok(Some(row)) = document().query_selector("[data-post][aria-current]") {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        row.scroll_into_view_with_scroll_into_view_options(&options);
    }
}
