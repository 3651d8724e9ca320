//! For each circle, the links to LinkedIn's own search for its newest posts.

use inner_circle::CircleId;
use inner_circle::journal::{CircleFeed, Search};
use leptos::prelude::*;

use super::paged::paged;
use super::{CircleDot, name_of};
use crate::store::{journal, store};
use crate::text::{fill, number, plural, t};

const STEP: usize = 10;

#[component]
pub fn CircleFeeds() -> impl IntoView {
    let (store, journal) = (store(), journal());
    let feeds = Memo::new(move |_| journal.entries.read().circle_feeds(&store.classifier.read()));
    let circles = move || {
        let has_anyone = |feed: &&CircleFeed| feed.left_out > 0 || !feed.searches.is_empty();
        feeds.read().iter().filter(has_anyone).map(|feed| feed.circle).collect::<Vec<_>>()
    };
    view! {
        <section id="circleFeed" class="panel" aria-labelledby="feedTitle">
            <h2 id="feedTitle">{t("feed")}</h2>
            <p class="hint">{t("feed_hint")}</p>
            <For each=circles key=|id| id.0 children=move |circle| view! { <Feed circle feeds /> } />
            <Show when=move || feeds.read().iter().any(|feed| feed.left_out != 0)>
                <p class="hint">{t("feed_how")}</p>
            </Show>
        </section>
    }
}

#[component]
fn Feed(circle: CircleId, feeds: Memo<Vec<CircleFeed>>) -> impl IntoView {
    let settings = store().settings;
    let feed = Memo::new(move |_| feeds.read().iter().find(|feed| feed.circle == circle).cloned());
    let links = Memo::new(move |_| {
        let searches = feed.get().map(|feed| feed.searches).unwrap_or_default();
        let total = searches.len();
        let link = |(search, place): (Search, usize)| {
            let covers = plural("feed_link", search.count);
            let part = || fill("feed_part", &[&covers, &number(place), &number(total)]);
            (search.url, if total > 1 { part() } else { covers.clone() })
        };
        searches.into_iter().zip(1..).map(link).collect::<Vec<_>>()
    });
    let row = |(url, text): (String, String)| {
        view! {
            <li>
                <a href=url target="_blank">
                    {text}
                </a>
            </li>
        }
        .into_any()
    };
    let heading = move || {
        let name = name_of(&settings.read(), circle)?;
        Some(view! {
            <h3>
                <CircleDot circle />
                {name}
            </h3>
        })
    };
    let left_out = move || {
        let count = feed.read().as_ref().map(|feed| feed.left_out).filter(|&count| count > 0)?;
        Some(view! { <p class="hint">{plural("feed_left_out", count)}</p> })
    };
    view! { <div class="feed">{heading} {paged(links, STEP, Clone::clone, row)} {left_out}</div> }
}
