//! The catch-up page, which has two views: the posts to answer, and the people.

mod feeds;
mod paged;
mod people;
mod posts;
mod rows;

use inner_circle::CircleId;
use leptos::ev::hashchange;
use leptos::prelude::*;

use crate::parts::{Dot, Masthead, NoticeBar, View};
use crate::store::{JournalView, store};
use crate::text::circle_name;
use feeds::CircleFeeds;
use people::People;
use posts::{KeyHints, Posts};
use rows::Rows;

#[component]
pub fn CatchUp() -> impl IntoView {
    provide_context(JournalView::follow(store()));
    provide_context(Rows::new());
    let addressed = || {
        if location().hash().is_ok_and(|hash| hash == "#people") {
            View::People
        } else {
            View::ToAnswer
        }
    };
    let shown = RwSignal::new(addressed());
    window_event_listener(hashchange, move |_| shown.set(addressed()));
    view! {
        <Masthead shown />
        <main>
            <div class="sheet inbox" hidden=move || shown.get() != View::ToAnswer>
                <Posts is_in_view=move || shown.get() == View::ToAnswer />
                <div class="column">
                    <KeyHints />
                    <CircleFeeds />
                </div>
            </div>
            <div id="people" hidden=move || shown.get() != View::People>
                <People is_in_view=move || shown.get() == View::People />
            </div>
            <NoticeBar />
        </main>
    }
}

#[component]
fn CircleDot(circle: CircleId) -> impl IntoView {
    let store = store();
    view! { <Dot color=Signal::derive(move || store.color_of(circle)) /> }
}

/// A circle's name, if there are several.
fn name_of(settings: &inner_circle::Settings, circle: CircleId) -> Option<String> {
    let circle = settings.circle(circle).filter(|_| settings.circles.len() > 1)?;
    Some(circle_name(settings, circle))
}
