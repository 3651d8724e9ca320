//! The catch-up page, which has two views: the posts to answer, and the people. It is
//! also the side panel.

mod beside;
mod feeds;
mod paged;
mod people;
mod posts;
mod rows;

use std::sync::Arc;

use inner_circle::CircleId;
use inner_circle::journal::Post;
use inner_circle_protocol::TabRequest;
use leptos::ev::hashchange;
use leptos::prelude::*;

use crate::parts::person::PersonCard;
use crate::parts::{Disclosure, Dot, Masthead, NoticeBar, OpenPanel, ShowBeside, View};
use crate::store::tab::ActiveTab;
use crate::store::{JournalView, store};
use crate::text::{circle_name, t};
use beside::Beside;
use feeds::CircleFeeds;
use people::People;
use posts::{KeyHints, Posts};
use rows::Rows;

/// The page in a tab of its own.
#[component]
pub fn CatchUp() -> impl IntoView {
    provide_context(JournalView::follow(store()));
    let shown = addressed_view();
    view! {
        <Masthead shown />
        <Disclosure />
        <Views shown />
    }
}

/// The same page beside LinkedIn, under the card of the person whom the tab is about.
#[component]
pub fn Panel() -> impl IntoView {
    provide_context(JournalView::follow(store()));
    let (shown, tab) = (addressed_view(), ActiveTab::follow(store(), TabRequest::GetAbout));
    let beside = Beside::new(tab);
    provide_context(beside);
    provide_context(ShowBeside(Callback::new(move |(post, url): (Arc<Post>, String)| {
        beside.press(move |found| async move { beside.show(found, &post, &url).await })
    })));
    let person = tab.select(|tab| tab.about.person.clone());
    view! {
        <Masthead shown is_in_panel=true />
        <Disclosure />
        <aside class="slot steady" aria-label=t("card_title")>
            <PersonCard person />
            <p class="hint" hidden=move || person.read().is_some()>{t("card_none")}</p>
        </aside>
        <Views shown />
    }
}

/// The view that the page's address names.
fn addressed_view() -> RwSignal<View> {
    let addressed = || {
        if location().hash().is_ok_and(|hash| hash == "#people") {
            View::People
        } else {
            View::ToAnswer
        }
    };
    let shown = RwSignal::new(addressed());
    window_event_listener(hashchange, move |_| shown.set(addressed()));
    shown
}

#[component]
fn Views(shown: RwSignal<View>) -> impl IntoView {
    provide_context(Rows::new());
    view! {
        <main>
            <div class="sheet inbox" hidden=move || shown.get() != View::ToAnswer>
                <Posts is_in_view=move || shown.get() == View::ToAnswer />
                <div class="column">
                    {use_context::<Beside>().is_none().then(|| view! { <OpenPanel attr:id="openPanel" /> })}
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
