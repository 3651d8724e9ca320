//! The controls above the posts: which list, which posts in it, and ticking them all.

use inner_circle::CircleId;
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;

use super::Inbox;
use super::filter::{Kind, PostFilter, State};
use crate::parts::{SearchField, focus};
use crate::store::{journal, store};
use crate::text::{circle_name, fill, number, reason_name, t};

/// Where `localStorage` has the circle that is filtered for.
const CIRCLE_KEY: &str = "icCircleFilter";

#[component]
pub(super) fn Tabs(inbox: Inbox) -> impl IntoView {
    let tab = move |state: State| {
        let label = move || {
            let count = number(inbox.count(state));
            match state {
                State::Open | State::Later => fill("posts_open", &[&count]),
                State::Seen => t("posts_others"),
                State::Done => fill("posts_done", &[&count]),
            }
        };
        let id = ["postsTitle", "showOthers", "showDone"][state as usize];
        let is_shown = move || (inbox.shown.get() == state).to_string();
        view! {
            <button id=id aria-pressed=is_shown on:click=move |_| inbox.show(state)>
                {label}
            </button>
        }
    };
    view! { <div class="tabs">{State::LISTS.map(tab)}</div> }
}

#[component]
pub(super) fn Filters(inbox: Inbox) -> impl IntoView {
    let store = store();
    let search = move |event| inbox.filter.write().search = event_target_value(&event);
    view! {
        <div class="row">
            <SearchField label=t("posts_find") attr:id="findPost" on:input=search />
            <Show when=move || store.has_circles()>
                <CircleFilter inbox />
            </Show>
            <KindFilter inbox />
            <MarkAllDone inbox />
        </div>
    }
}

/// Each circle with the number of its posts that are to answer.
#[component]
fn CircleFilter(inbox: Inbox) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let option = move |circle: Option<CircleId>| {
        let label = move || {
            let settings = store.settings.read();
            let own = circle.and_then(|id| settings.circle(id));
            let name = own.map_or_else(|| t("all_circles"), |own| circle_name(&settings, own));
            let (filter, now) = (PostFilter { circle, ..PostFilter::default() }, journal.now.get());
            let posts = journal.posts.read();
            let rows = posts.iter().filter_map(|post| filter.row(post, now));
            let count = rows.filter(|row| row.state == State::Open).count();
            fill("with_count", &[&name, &number(count)])
        };
        let value = circle.map(|id| id.0.to_string()).unwrap_or_default();
        view! {
            <option value=value prop:selected=move || inbox.filter.read().circle == circle>
                {label}
            </option>
        }
    };
    let pick =
        move |event| choose_circle(inbox, event_target_value(&event).parse().ok().map(CircleId));
    view! {
        <select id="circleFilter" aria-label=t("circle") on:change=pick>
            {option(None)}
            <For each=move || store.circle_names.get() key=|(id, _)| *id children=move |(id, _)| option(Some(id)) />
        </select>
    }
}

fn choose_circle(inbox: Inbox, circle: Option<CircleId>) {
    inbox.filter.write().circle = circle;
    if let Ok(Some(storage)) = window().local_storage() {
        let _ =
            storage.set_item(CIRCLE_KEY, &circle.map(|id| id.0.to_string()).unwrap_or_default());
    }
}

/// The circle that was last chosen on this device.
pub(super) fn remembered_circle() -> Option<CircleId> {
    window().local_storage().ok()??.get_item(CIRCLE_KEY).ok()??.parse().ok().map(CircleId)
}

pub(super) fn clear_filters(inbox: Inbox) {
    inbox.filter.write().kind = None;
    choose_circle(inbox, None);
    focus("postsTitle");
}

#[component]
fn KindFilter(inbox: Inbox) -> impl IntoView {
    let option = move |kind: Kind| {
        let label = match kind {
            Kind::Reason(reason) => reason_name(reason),
            Kind::JobChange => t("kind_job"),
            Kind::WatchWord => t("kind_watch"),
        };
        view! { <option value=kind.as_str() prop:selected=move || inbox.filter.read().kind == Some(kind)>{label}</option> }
    };
    let pick = move |event| {
        let kind = Kind::all().find(|kind| kind.as_str() == event_target_value(&event));
        inbox.filter.write().kind = kind;
        // Reactions are never to answer, so choosing them shows the list that has them.
        if let Some(home) = kind.map_or(Some(State::Open), Kind::home)
            && inbox.shown.get_untracked() != State::Done
        {
            inbox.show(home);
        }
    };
    view! {
        <select id="reasonFilter" aria-label=t("activity") on:change=pick>
            <option value="">{t("all_activity")}</option>
            {Kind::all().map(option).collect_view()}
        </select>
    }
}

/// Ticks every post of the list that is shown, those behind "Show more" included.
#[component]
fn MarkAllDone(inbox: Inbox) -> impl IntoView {
    let journal = journal();
    let waiting = Memo::new(move |_| inbox.waiting(|_| true));
    view! {
        <button
            id="markAllDone"
            aria-disabled=move || (is_private() || waiting.read().is_empty()).to_string()
            on:click=move |_| journal.tick(waiting.get_untracked(), true)
        >
            {t("tick_all")}
        </button>
    }
}
