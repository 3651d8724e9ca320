//! For each circle, the links to LinkedIn's own search for its newest posts, and who is in them.

use inner_circle::CircleId;
use inner_circle::journal::{CONNECTIONS, LearnedId, LearnedIds};
use inner_circle::roster::RowId;
use inner_circle::storage::Storage;
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::BrowserStorage;
use leptos::prelude::*;

use super::CircleDot;
use super::paged::paged;
use super::rows::rows;
use crate::parts::focus;
use crate::parts::person::short_link;
use crate::store::{journal, store};
use crate::text::{fill, number, plural, t};

const LINKS_STEP: usize = 10;
const PEOPLE_STEP: usize = 20;

/// One search, as it is shown.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Link {
    url: String,
    text: String,
    people: Vec<RowId>,
}

#[component]
pub fn CircleFeeds() -> impl IntoView {
    let (store, journal) = (store(), journal());
    let ids = Memo::new(move |_| match &*journal.entries.read() {
        // Long lists take a while to prepare.
        entries if entries.is_empty() => LearnedIds::default(),
        entries => entries.learned_ids(&store.classifier.read()),
    });
    let feed = move |(circle, _)| view! { <Feed circle ids /> };
    view! {
        <section id="circleFeed" class="panel" aria-labelledby="feedTitle">
            <h2 id="feedTitle">{t("feed")}</h2>
            <p class="hint">{t("feed_hint")}</p>
            <For each=move || store.circle_names.get() key=|(id, _)| *id children=feed />
        </section>
    }
}

#[component]
fn Feed(circle: CircleId, ids: Memo<LearnedIds>) -> impl IntoView {
    let (store, rows) = (store(), rows());
    let feed = Memo::new(move |_| {
        let roster = rows.roster.read();
        let feed = ids.read().circle_feed(&roster, circle);
        let people = |places: &[usize]| {
            places.iter().map(|&place| roster.rows()[place].id()).collect::<Vec<_>>()
        };
        let total = feed.searches.len();
        let links = feed.searches.iter().zip(1..).map(|(search, place)| {
            let covers = plural("feed_link", search.count);
            let text = if total > 1 {
                fill("feed_part", &[&covers, &number(place), &number(total)])
            } else {
                covers
            };
            Link { url: search.url.clone(), text, people: people(&search.rows) }
        });
        (links.collect::<Vec<_>>(), people(&feed.missing_rows))
    });
    let (links, missing) =
        (Memo::new(move |_| feed.read().0.clone()), Memo::new(move |_| feed.read().1.clone()));
    let obstacle = obstacle(circle);
    let coverage = move || {
        let covered: usize = links.read().iter().map(|link| link.people.len()).sum();
        fill("feed_covered", &[&number(covered), &number(covered + missing.read().len())])
    };
    let link = move |link: Link| {
        let member = |id| view! { <Member id ids teaches=false /> };
        view! {
            <li>
                <a href=link.url target="_blank">
                    {link.text}
                </a>
                <details>
                    <summary>{t("feed_who")}</summary>
                    <div class="members">{link.people.into_iter().map(member).collect_view()}</div>
                </details>
            </li>
        }
        .into_any()
    };
    let absent = move |id| {
        view! { <li><Member id ids teaches=Signal::derive(move || obstacle.read().is_none()) /></li> }.into_any()
    };
    view! {
        <div class="feed" hidden=move || links.read().is_empty() && missing.read().is_empty()>
            <Show when=move || store.has_circles()>
                <h3>
                    <CircleDot circle />
                    {move || store.name_of(circle)}
                </h3>
            </Show>
            <p data-covered="" role="status">{coverage}</p>
            {paged(links, LINKS_STEP, Clone::clone, link)}
            <Show when=move || !missing.read().is_empty() && obstacle.read().is_none()>
                <a href=CONNECTIONS target="_blank" data-next-step="">{t("feed_connections")}</a>
            </Show>
            <Show when=move || !missing.read().is_empty()>
                <details class="missing">
                    <summary>{move || plural("feed_left_out", missing.read().len())}</summary>
                    <p class="hint">{move || obstacle.get().unwrap_or_else(|| t("feed_how"))}</p>
                    {paged(missing, PEOPLE_STEP, |id| *id, absent)}
                </details>
            </Show>
        </div>
    }
}

/// Why no page could teach an id to this circle now, if none could.
fn obstacle(circle: CircleId) -> Memo<Option<String>> {
    let store = store();
    Memo::new(move |_| match &*store.settings.read() {
        settings if !settings.enabled => Some(t("state_off")),
        settings if settings.circle(circle).is_some_and(|own| !own.enabled) => {
            Some(t("feed_circle_off"))
        }
        _ if !store.preferences.get().keeps_journal => Some(t("feed_journal_off")),
        _ => is_private().then(|| t("feed_private")),
    })
}

/// Someone's name, and each id that was learned for them.
#[component]
fn Member(
    id: RowId,
    ids: Memo<LearnedIds>,
    /// Whether the name links to the page that can teach their id.
    #[prop(into)]
    teaches: Signal<bool>,
) -> impl IntoView {
    let rows = rows();
    let known = Memo::new(move |_| {
        let row = rows.get(id)?;
        let ids = ids.read();
        let [learned, removed] =
            [ids.of(&row), ids.removed(&row)].map(|all| Vec::from_iter(all.into_iter().cloned()));
        Some((rows.name(&row), row.teaching_url(), learned, removed))
    });
    move || {
        let (name, url, learned, removed) = known.get()?;
        let doubt =
            (learned.len() > 1).then(|| view! { <span class="hint">{t("feed_namesakes")}</span> });
        let label = match teaches.get() && doubt.is_none() {
            true => view! { <a href=url target="_blank">{name}</a> }.into_any(),
            false => view! { <span>{name}</span> }.into_any(),
        };
        let learned =
            learned.into_iter().map(|learned| view! { <Learned learned /> }).collect_view();
        let removed =
            removed.into_iter().map(|removed| view! { <Removed removed /> }).collect_view();
        Some(view! { <div class="who">{label} {doubt} {learned} {removed}</div> })
    }
}

/// Whose id it is, and the button that removes it.
#[component]
fn Learned(learned: LearnedId) -> impl IntoView {
    let (journal, profile) = (journal(), learned.who().profile.clone()?);
    let link = short_link(&profile);
    let (label, done) = (format!("{}: {link}", t("feed_wrong")), fill("feed_removed", &[&link]));
    let remove = move |_| {
        let (old, new) = learned.removal(BrowserStorage.now());
        journal.replace(done.clone(), old, new);
        focus("undo");
    };
    Some(view! {
        <span class="hint">
            <a href=profile.url() target="_blank">
                {link}
            </a>
            " · "
            <button class="link" data-wrong="" aria-label=label disabled=is_private() on:click=remove>
                {t("feed_wrong")}
            </button>
        </span>
    })
}

/// An id that the user has removed, and the button that brings it back.
#[component]
fn Removed(removed: LearnedId) -> impl IntoView {
    let (journal, who) = (journal(), removed.who());
    let link = who.profile.as_ref().map_or(who.name.clone(), short_link);
    let (label, done) = (format!("{}: {link}", t("feed_right")), fill("feed_restored", &[&link]));
    let restore = move |_| {
        let (old, new) = removed.restoral(BrowserStorage.now());
        journal.replace(done.clone(), old, new);
        focus("undo");
    };
    view! {
        <span class="hint">
            <s>{link}</s>
            " · "
            <button class="link" data-right="" aria-label=label disabled=is_private() on:click=restore>
                {t("feed_right")}
            </button>
        </span>
    }
}
