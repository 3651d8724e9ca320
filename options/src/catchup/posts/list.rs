//! One of the three lists, with its rows under day headings.

use leptos::prelude::*;

use super::Inbox;
use super::filter::State;
use super::places::{Heading, Place};
use super::row::PostRow;
use crate::catchup::paged::paged_by;
use crate::store::journal;
use crate::text::{day_name, t};

const STEP: usize = 200;

#[component]
pub(super) fn List(inbox: Inbox, state: State) -> impl IntoView {
    let places = Memo::new(move |_| inbox.lists.read()[state as usize].clone());
    let draw = move |places: Signal<Vec<Place>>| {
        let places = Memo::new(move |_| places.get());
        let headings = move || {
            let mut headings: Vec<Heading> =
                places.read().iter().map(|place| place.heading).collect();
            headings.dedup();
            headings
        };
        let day = move |heading| view! { <Day inbox heading places /> };
        view! { <For each=headings key=|heading| *heading children=day /> }
    };
    let id = ["openPosts", "otherPosts", "donePosts"][state as usize];
    view! {
        <div id=id hidden=move || inbox.shown.get() != state>
            {paged_by(places, STEP, draw)}
        </div>
    }
}

#[component]
fn Day(inbox: Inbox, heading: Heading, places: Memo<Vec<Place>>) -> impl IntoView {
    let now = journal().now;
    let title = move || match heading {
        Heading::Day(day) => day_name(day, now.get()),
        Heading::JustIn => t("posts_just_in"),
    };
    let ids = move || {
        let places = places.read();
        let own = places.iter().filter(|place| place.heading == heading);
        own.map(|place| place.id.clone()).collect::<Vec<_>>()
    };
    let row = move |id: String| {
        let first = inbox.by_id.read_untracked().get(&id).cloned()?;
        Some(view! { <PostRow inbox first /> })
    };
    view! {
        <h2 class="day">{title}</h2>
        <ul class="rows">
            <For each=ids key=String::clone children=row />
        </ul>
    }
}
