//! The posts that are still to be answered, and those that are done.

use inner_circle::journal::{Interaction, Post};
use inner_circle::{CircleId, Reason};
use inner_circle_browser::runtime::is_private;
use js_sys::Date;
use leptos::html::Li;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, MouseEvent};

use super::journal::journal;
use super::paged::paged;
use super::{CircleDot, name_of};
use crate::parts::{Note, focus};
use crate::store::store;
use crate::text::{activity, circle_name, fill, number, reason_name, t};

const STEP: usize = 200;

#[component]
pub fn Posts() -> impl IntoView {
    let (store, journal) = (store(), journal());
    let (circle, reason) = (RwSignal::new(None), RwSignal::new(None));
    let all = Memo::new(move |_| journal.entries.read().posts(&store.classifier.read()));
    let narrowed = move |done: bool| {
        Memo::new(move |_| {
            let circle = circle.get().filter(|&id| name_of(&store.settings.read(), id).is_some());
            let posts = all.read();
            let posts = posts.iter().filter(|post| post.done == done);
            posts.filter_map(|post| narrow(post, circle, reason.get())).collect::<Vec<_>>()
        })
    };
    let (open, done) = (narrowed(false), narrowed(true));
    let is_empty = store.is_empty();
    let why_empty = Memo::new(move |_| match () {
        () if !journal.is_loaded.get() || !open.read().is_empty() => None,
        () if !done.read().is_empty() => Some(t("posts_all_done")),
        () if !all.read().is_empty() => Some(t("posts_no_match")),
        () if is_empty.get() => Some(t("posts_no_one")),
        () if !store.settings.read().enabled => Some(t("state_off")),
        () if !store.preferences.get().keeps_journal => Some(t("posts_journal_off")),
        () => Some(t("posts_none_yet")),
    });
    let key = |post: &Post| format!("{post:?}");
    let row = |post| view! { <Row post /> }.into_any();
    view! {
        <section id="posts" class="panel" aria-labelledby="postsTitle">
            <h2 id="postsTitle" tabindex="-1">
                {move || fill("posts_open", &[&number(open.read().len())])}
            </h2>
            <Show when=move || !all.read().is_empty()>
                <Filters circle reason />
            </Show>
            {move || why_empty.get().map(|why| view! { <p class="empty">{why}</p> })}
            {paged(open, STEP, key, row)}
            <Show when=move || !done.read().is_empty()>
                <details id="donePosts">
                    <summary>{move || fill("posts_done", &[&number(done.read().len())])}</summary>
                    {paged(done, STEP, key, row)}
                </details>
            </Show>
        </section>
    }
}

/// `post` with the interaction first that has this circle and reason, if it has one.
fn narrow(post: &Post, circle: Option<CircleId>, reason: Option<Reason>) -> Option<Post> {
    let fits = |interaction: &Interaction| {
        circle.is_none_or(|id| id == interaction.circle)
            && reason.is_none_or(|did| did == interaction.reason)
    };
    let place = post.deeds.iter().position(fits)?;
    let mut post = post.clone();
    post.deeds[..=place].rotate_right(1);
    Some(post)
}

#[component]
fn Filters(circle: RwSignal<Option<CircleId>>, reason: RwSignal<Option<Reason>>) -> impl IntoView {
    let circles = store().select(|settings| {
        let named =
            settings.circles.iter().map(|circle| (circle.id, circle_name(settings, circle)));
        named.collect::<Vec<_>>()
    });
    let circle_option = move |(id, name): (CircleId, String)| {
        view! {
            <option value=id.0 selected=circle.get_untracked() == Some(id)>
                {name}
            </option>
        }
    };
    let reason_option = move |did: Reason| {
        view! {
            <option value=did.as_str() selected=reason.get_untracked() == Some(did)>
                {reason_name(did)}
            </option>
        }
    };
    let pick_circle =
        move |event| circle.set(event_target_value(&event).parse().ok().map(CircleId));
    let pick_reason = move |event| {
        reason.set(Reason::ALL.into_iter().find(|did| did.as_str() == event_target_value(&event)));
    };
    view! {
        <div class="row">
            <Show when=move || circles.read().get(1).is_some()>
                <select id="circleFilter" aria-label=t("circle") on:change=pick_circle>
                    <option value="">{t("all_circles")}</option>
                    {move || circles.get().into_iter().map(circle_option).collect_view()}
                </select>
            </Show>
            <select id="reasonFilter" aria-label=t("activity") on:change=pick_reason>
                <option value="">{t("all_activity")}</option>
                {Reason::ALL.map(reason_option)}
            </select>
        </div>
    }
}

#[component]
fn Row(post: Post) -> impl IntoView {
    let (store, journal, row) = (store(), journal(), NodeRef::<Li>::new());
    let (done, time, url, has_address) = (post.done, post.time, post.url(), post.address.is_some());
    let said = |one: &Interaction| (name(one), activity(one.reason, post.author.as_deref()));
    let (who, what) = post.deeds.first().map(said).unwrap_or_default();
    let circle = post.deeds.first().map(|interaction| interaction.circle).unwrap_or_default();
    let earner = post.deeds.first().map(|interaction| interaction.who.clone());
    let others: Vec<String> =
        post.deeds.iter().skip(1).map(said).map(|(who, what)| format!("{who} {what}")).collect();
    let label = fill("tick_label", &[&format!("{who} {what}")]);
    let post = StoredValue::new(post);

    let tick = move |done| {
        // The row is about to go, and would take the focus with it.
        let near = row
            .get_untracked()
            .and_then(|row| row.next_element_sibling().or(row.previous_element_sibling()));
        match near.and_then(|near| near.first_element_child()) {
            Some(next) => _ = next.unchecked_into::<HtmlElement>().focus(),
            None => focus("postsTitle"),
        }
        post.with_value(|post| journal.tick(post, done));
    };
    let open = move |event: MouseEvent| {
        if !done && event.button() <= 1 && !is_private() {
            tick(true);
        }
    };
    let when = move || {
        if has_address { journal.since(time) } else { fill("seen_ago", &[&journal.since(time)]) }
    };
    let more = move || {
        let notes = name_of(&store.settings.read(), circle)
            .into_iter()
            .chain((!has_address).then(|| t("post_no_address")));
        notes.map(|note| format!(" · {note}")).collect::<String>()
    };
    let moment: String = Date::new(&(1000.0 * f64::from(time)).into()).to_iso_string().into();
    view! {
        <li node_ref=row>
            <input
                type="checkbox"
                aria-label=label
                prop:checked=move || {
                    store.withdrawals.track();
                    done
                }
                disabled=is_private()
                on:change=move |event| tick(event_target_checked(&event))
            />
            <CircleDot circle />
            <span class="who">
                <a href=url target="_blank" on:click=open on:auxclick=open>
                    <strong>{who}</strong>
                    " "
                    {what}
                </a>
                <Note on=earner />
                {(!others.is_empty()).then(|| view! { <span>{others.join(" · ")}</span> })}
                <span class="hint">
                    <time datetime=moment>{when}</time>
                    {more}
                </span>
            </span>
        </li>
    }
}

fn name(interaction: &Interaction) -> String {
    if interaction.who.name.is_empty() {
        interaction.who.to_line()
    } else {
        interaction.who.name.clone()
    }
}
