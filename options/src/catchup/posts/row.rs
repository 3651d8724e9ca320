//! One post in the inbox.

use inner_circle::Reason;
use inner_circle::journal::{Answer, Interaction, Post};
use inner_circle_browser::runtime::is_private;
use js_sys::Date;
use leptos::prelude::*;

use super::Inbox;
use super::filter::{ShownPost, State, watch_words};
use crate::catchup::name_of;
use crate::parts::{Initials, Note, PostLink, TickBox, first_words};
use crate::store::{journal, store};
use crate::text::{Activity, fill, t};

/// `first` is the row as it is now. It then follows its post, and its controls keep the focus.
#[component]
pub(super) fn PostRow(inbox: Inbox, first: ShownPost) -> impl IntoView {
    let store = store();
    let id = first.post.id.clone();
    // Whether it is in a fold, and whether that is open.
    let fold = Memo::new(move |_| {
        inbox.folded.read().get(&id).map(|who| inbox.opened_folds.read().contains(who))
    });
    let row = Memo::new(move |last: Option<&ShownPost>| {
        inbox.by_id.read().get(&first.post.id).or(last).unwrap_or(&first).clone()
    });
    let post = Signal::derive(move || Some(row.read().post.clone()));
    let lead = Memo::new(move |_| row.with(|row| said(row.lead(), &row.post)));
    let who = Signal::derive(move || lead.read().0.clone());
    let about = Signal::derive(move || lead.with(|(who, what)| format!("{who} {what}")));
    let excerpt = Signal::derive(move || {
        row.with(|row| row.lead().excerpt.clone().or_else(|| row.post.excerpt.clone()))
    });
    let description = Signal::derive(move || Some(excerpt.get()?.text().to_owned()));
    let others = move || {
        let row = row.read();
        let others = row.post.deeds.iter().filter(|one| !std::ptr::eq(*one, row.lead()));
        let others: Vec<String> = others
            .map(|one| said(one, &row.post))
            .map(|(who, what)| format!("{who} {what}"))
            .collect();
        (!others.is_empty()).then(|| view! { <span class="hint">{others.join(" · ")}</span> })
    };
    let words = move || {
        let row = row.read();
        // Where a comment's words are not known, the post's must not pass for them.
        let is_stand_in = row.lead().reason == Reason::Comment
            && row.lead().excerpt.is_none()
            && row.post.excerpt.is_some();
        let label = is_stand_in.then(|| view! { <span class="hint">{t("the_post")}</span> });
        (label, first_words(excerpt.get(), watch_words(&row.post, &inbox.watch_words.read())))
    };
    let target =
        Signal::derive(move || row.with(|row| (row.post.clone(), row.post.url_of(row.lead()))));
    let is_in_tab = Memo::new(move |_| inbox.in_tab.read().as_ref() == Some(&row.read().post.id));
    view! {
        <li
            data-post=move || row.read().state.as_str()
            data-opened=move || row.read().post.is_opened
            aria-current=move || is_in_tab.get().then_some("true")
            class:folded=move || fold.get().is_some()
            hidden=move || fold.get() == Some(false)
        >
            <TickBox post about description />
            <Initials name=who color=Signal::derive(move || store.color_of(row.read().circle)) />
            <span class="who">
                <PostLink target attr:aria-description=description>
                    <strong>{who}</strong>
                    " "
                    {move || lead.read().1.clone()}
                </PostLink>
                <Note on=Signal::derive(move || Some(row.read().lead().who.clone())) />
                {others}
            </span>
            <span class="said">{words}</span>
            <LaterButton row about />
            <Facts row />
        </li>
    }
    .into_any()
}

/// Puts an open row off, or brings it back.
#[component]
fn LaterButton(row: Memo<ShownPost>, about: Signal<String>) -> impl IntoView {
    let journal = journal();
    let is_later = move || row.read().state == State::Later;
    let is_offered = Memo::new(move |_| row.read().state.list() == State::Open && !is_private());
    let press = move |_| journal.put_off(row.get_untracked().post, !untrack(is_later));
    move || {
        is_offered.get().then(|| {
            view! {
                <button data-later="" aria-pressed=move || is_later().to_string() aria-description=about on:click=press>
                    {t("later")}
                </button>
            }
        })
    }
}

/// What the user has done, when it was written or done, and in which circle. It is one line whatever it
/// says, so that the row keeps its height.
#[component]
fn Facts(row: Memo<ShownPost>) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let status = move || {
        let row = row.read();
        match row.lead().answer {
            _ if row.state == State::Later => t("posts_later"),
            Some(Answer::Comment) => t("answered_comment"),
            Some(Answer::ReactionToComment) => t("answered_comment_reaction"),
            Some(_) => t("answered_reaction"),
            None if row.post.is_opened => t("post_opened"),
            None => String::new(),
        }
    };
    let moment = move || {
        String::from(Date::new(&(1000.0 * f64::from(row.read().time())).into()).to_iso_string())
    };
    let when = move || {
        let row = row.read();
        let since = journal.since(row.time());
        match row.state {
            State::Done => fill("done_ago", &[&since]),
            _ if row.post.address.is_none() => fill("seen_ago", &[&since]),
            _ => since,
        }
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
    let &Interaction { ref who, reason, is_job_change, is_plain_repost, .. } = interaction;
    let name = if who.name.is_empty() { who.to_line() } else { who.name.clone() };
    let activity = Activity { reason, is_job_change, is_plain_repost, is_on_own_post: post.is_own };
    (name, activity.words(post.author.as_deref()))
}
