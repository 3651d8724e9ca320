//! One post in the inbox.

use inner_circle::journal::{Answer, Interaction, Post};
use js_sys::Date;
use leptos::prelude::*;
use web_sys::MouseEvent;

use super::Inbox;
use super::filter::{ShownPost, watch_words};
use crate::catchup::name_of;
use crate::parts::{Initials, Note, TickBox, description, first_words};
use crate::store::{journal, store};
use crate::text::{activity, fill, t};

/// `first` is the row as it is now. It then follows its post, and its controls keep the focus.
#[component]
pub(super) fn PostRow(inbox: Inbox, first: ShownPost) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let row = Memo::new(move |last: Option<&ShownPost>| {
        inbox.by_id.read().get(&first.post.id).or(last).unwrap_or(&first).clone()
    });
    let post = Signal::derive(move || Some(row.read().post.clone()));
    // Who did what, with the one that the row is about first.
    let lines = Memo::new(move |_| {
        let ShownPost { post, lead, .. } = &*row.read();
        let mut lines: Vec<_> = post.deeds.iter().map(|one| said(one, post)).collect();
        lines[..=*lead].rotate_right(1);
        lines
    });
    let who = Signal::derive(move || lines.read()[0].0.clone());
    let what = move || lines.read()[0].1.clone();
    let color = move || store.color_of(row.read().circle);
    let earner = move || row.with(|row| row.post.deeds.get(row.lead).map(|one| one.who.clone()));
    let others = move || {
        let others: Vec<String> =
            lines.read().iter().skip(1).map(|(who, what)| format!("{who} {what}")).collect();
        (!others.is_empty()).then(|| view! { <span class="hint">{others.join(" · ")}</span> })
    };
    let words = move || {
        let post = &row.read().post;
        first_words(post.excerpt.clone(), watch_words(post, &inbox.watch_words.read()))
    };
    let open = move |event: MouseEvent| {
        if event.button() <= 1 {
            journal.open(&row.get_untracked().post);
        }
    };
    view! {
        <li data-post=move || row.read().state.as_str() data-opened=move || row.read().post.is_opened>
            <TickBox post about=Signal::derive(move || format!("{} {}", who.get(), what())) />
            <Initials name=who color=Signal::derive(color) />
            <span class="who">
                <a
                    href=move || row.read().post.url()
                    target="_blank"
                    aria-description=move || description(post)
                    on:click=open
                    on:auxclick=open
                >
                    <strong>{who}</strong>
                    " "
                    {what}
                </a>
                {words}
                {others}
                <Note on=Signal::derive(earner) />
                <Facts row />
            </span>
        </li>
    }
    .into_any()
}

/// What the user has done, when it was posted, and in which circle. It is one line whatever it says,
/// so that the row keeps its height.
#[component]
fn Facts(row: Memo<ShownPost>) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let status = move || {
        let post = &row.read().post;
        match post.answer {
            Some(Answer::Comment) => t("answered_comment"),
            Some(Answer::ReactionToComment) => t("answered_comment_reaction"),
            Some(_) => t("answered_reaction"),
            None if post.is_opened => t("post_opened"),
            None => String::new(),
        }
    };
    let moment = move || {
        String::from(Date::new(&(1000.0 * f64::from(row.read().post.time)).into()).to_iso_string())
    };
    let when = move || {
        let post = &row.read().post;
        let since = journal.since(post.time);
        if post.address.is_some() { since } else { fill("seen_ago", &[&since]) }
    };
    let more = move || {
        let ShownPost { post, circle, .. } = &*row.read();
        let name = name_of(&store.settings.read(), *circle);
        let notes = name.into_iter().chain(post.address.is_none().then(|| t("post_no_address")));
        notes.map(|note| format!(" · {note}")).collect::<String>()
    };
    view! {
        <span class="facts hint">
            <span class="status">{status}</span>
            <time datetime=moment>{when}</time>
            {more}
        </span>
    }
}

/// A name, and what follows it.
fn said(interaction: &Interaction, post: &Post) -> (String, String) {
    let Interaction { who, reason, is_job_change, .. } = interaction;
    let name = if who.name.is_empty() { who.to_line() } else { who.name.clone() };
    (name, activity(*reason, *is_job_change, post.author.as_deref()))
}
