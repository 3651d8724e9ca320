//! One of the three lists, with its rows under day headings.

use std::cmp::Reverse;
use std::collections::HashSet;

use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;

use super::Inbox;
use super::filter::State;
use super::folds::{FoldLine, Folds, Line};
use super::places::{Heading, arrange};
use super::row::PostRow;
use crate::catchup::paged::{HIDDEN_ROWS, paged_by};
use crate::store::journal;
use crate::text::{day_name, day_of, t};

const STEP: usize = 200;

#[component]
pub(super) fn List(inbox: Inbox, list: State, is_in_view: Signal<bool>) -> impl IntoView {
    let lines = Memo::new(move |_| {
        let places = inbox.places.read();
        let mut lines = if inbox.shown.get() == list {
            inbox.folds.read().lines(&places, &inbox.opened_folds.read())
        } else {
            let on_screen: HashSet<&str> = places.iter().map(|place| &place.id[..]).collect();
            let rows = inbox.rows.read();
            let own = rows.iter().filter(|row| row.state.list() == list);
            let first = own.filter(|row| !on_screen.contains(&row.post.id[..])).take(HIDDEN_ROWS);
            let places = arrange(&first.cloned().collect::<Vec<_>>(), list, &[], false);
            Folds::default().lines(&places, &HashSet::new())
        };
        if !is_in_view.get() {
            lines.truncate(HIDDEN_ROWS);
        }
        lines
    });
    let draw = move |lines: Signal<Vec<(Heading, Line)>>| {
        let lines = Memo::new(move |_| lines.get());
        let headings = move || {
            let mut headings: Vec<Heading> = lines.read().iter().map(|line| line.0).collect();
            headings.dedup();
            headings
        };
        let day = move |heading| view! { <Day inbox list heading lines /> };
        view! { <For each=headings key=|heading| *heading children=day /> }
    };
    let id = ["openPosts", "otherPosts", "donePosts"][list as usize];
    view! {
        <div id=id hidden=move || inbox.shown.get() != list>
            {paged_by(lines, STEP, draw)}
        </div>
    }
}

#[component]
fn Day(
    inbox: Inbox,
    list: State,
    heading: Heading,
    lines: Memo<Vec<(Heading, Line)>>,
) -> impl IntoView {
    let journal = journal();
    let title = Memo::new(move |_| match heading {
        Heading::Back => t("posts_back"),
        Heading::Day(Reverse(day)) => day_name(day, journal.now.get()),
        Heading::Later => t("posts_later"),
        Heading::JustIn => t("posts_just_in"),
    });
    let tick_up_to = move |day: i64| {
        let tick = move |_| {
            let posts =
                untrack(|| inbox.waiting(|row| !row.is_back() && day_of(row.time()) <= day));
            journal.tick(posts, true);
        };
        view! {
            <button class="link" data-tick-days="" aria-description=title on:click=tick>
                {t("tick_days")}
            </button>
        }
    };
    let button = match heading {
        Heading::Day(Reverse(day)) if list != State::Done && !is_private() => Some(tick_up_to(day)),
        _ => None,
    };
    let own = move || {
        let lines = lines.read();
        lines.iter().filter(|line| line.0 == heading).map(|line| line.1.clone()).collect::<Vec<_>>()
    };
    let line = move |line: Line| match line {
        Line::Fold(who) => Some(view! { <FoldLine inbox who /> }.into_any()),
        Line::Row(id) => {
            let first = inbox.by_id.read_untracked().get(&id).cloned()?;
            Some(view! { <PostRow inbox first /> }.into_any())
        }
    };
    view! {
        <div class="heading days">
            <h2 class="day">{title}</h2>
            {button}
        </div>
        <ul class="rows">
            <For each=own key=Line::clone children=line />
        </ul>
    }
}
