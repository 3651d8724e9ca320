//! Every marked post since the page loaded.

use inner_circle::message::MarkedPost;
use inner_circle_browser::tabs;
use inner_circle_protocol::{ListedComment, ListedPost, TabRequest, TabResponse};
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::parts::{Dot, Note, TickBox, first_words};
use crate::store::tab::{ActiveTab, ask};
use crate::store::{journal, store};
use crate::text::{Activity, circle_name, fill, number, t};

#[component]
pub fn Posts(tab: ActiveTab) -> impl IntoView {
    let posts = tab.select(|tab| tab.marked.clone());
    // A row is drawn again only when what it says changes, so it keeps the keyboard's focus.
    let key = |listed: &ListedPost| format!("{listed:?}");
    let rows = move || {
        view! {
            <ul id="markedPosts">
                <For each=move || posts.get() key=key children=|listed| view! { <Row listed /> } />
            </ul>
        }
    };
    // On a page without posts, those of the pages before are folded away.
    let earlier = move || {
        view! {
            <details id="earlierPosts" class="listing earlier">
                <summary>{move || fill("with_count", &[&t("earlier_posts"), &number(posts.read().len())])}</summary>
                {rows}
            </details>
        }
    };
    let has_posts_here = tab.select(|tab| tab.shown > 0);
    view! {
        <Show when=move || !posts.read().is_empty()>
            <Show when=move || has_posts_here.get() fallback=earlier>
                <section class="listing posts" aria-label=t("on_this_page")>
                    {rows}
                </section>
            </Show>
        </Show>
    }
}

#[component]
fn CommentRow(comment: ListedComment) -> impl IntoView {
    let (store, ListedComment { number, who, circle }) = (store(), comment);
    let show = move |_| spawn_local(async move { _ = ask(TabRequest::ShowComment(number)).await });
    view! {
        <li>
            <button class="post comment" on:click=show>
                <Dot color=Signal::derive(move || store.color_of(circle)) />
                <span class="who">
                    <span>
                        <strong>{who.name.clone()}</strong>
                        " "
                        {t("did_comment_here")}
                    </span>
                    <Note on=Some(who) />
                </span>
            </button>
        </li>
    }
}

#[component]
fn Row(listed: ListedPost) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let ListedPost {
        post,
        earner,
        name,
        excerpt,
        watch_words,
        is_job_change,
        is_plain_repost,
        is_own,
        own_comment,
        comments,
    } = listed;
    let in_journal =
        Memo::new(move |_| journal.posts.read().iter().find(|post| post.is_called(&name)).cloned());
    let MarkedPost { id, who, reason, author, circle, link, loaded } = post;
    let circle =
        Memo::new(move |_| store.settings.read().circle(circle).cloned().unwrap_or_default());
    let what = Activity { reason, is_job_change, is_plain_repost, is_on_own_post: is_own }
        .words(author.as_deref());
    let description = Signal::stored(excerpt.as_ref().map(|words| words.text().to_owned()));
    let about = Signal::stored(format!("{who} {what}"));
    let is_gone = !loaded && link.is_none();
    let whereabouts = (!loaded).then(|| if is_gone { t("post_gone") } else { t("post_opens") });
    let hint = move || {
        let settings = store.settings.read();
        let name = (settings.circles.len() > 1).then(|| circle_name(&settings, &circle.read()));
        name.into_iter().chain(whereabouts.clone()).collect::<Vec<_>>().join(" · ")
    };
    let open = move |_| {
        let link = link.clone();
        spawn_local(async move {
            if ask(own_comment.map_or(TabRequest::ShowPost(id), TabRequest::ShowComment)).await
                != Some(TabResponse::Shown(true))
                && let Some(link) = link
            {
                tabs::open(&link).await;
            }
        });
    };
    view! {
        <li class:done=move || in_journal.get().is_some_and(|post| post.done)>
            <TickBox post=in_journal.into() about description />
            <button class="post" aria-disabled=is_gone.to_string() on:click=open>
                <Dot color=Signal::derive(move || circle.read().look.color) />
                <span class="who">
                    <span>
                        <strong>{who}</strong>
                        " "
                        {what}
                    </span>
                    {first_words(excerpt, watch_words)}
                    <Note on=Some(earner) />
                    <span class="hint">{hint}</span>
                </span>
            </button>
        </li>
        {comments.into_iter().map(|comment| view! { <CommentRow comment /> }).collect_view()}
    }
}
