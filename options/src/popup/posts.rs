//! Every marked post since the page loaded.

use inner_circle::message::MarkedPost;
use inner_circle_browser::tabs;
use inner_circle_protocol::{ListedPost, TabRequest, TabResponse};
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::tab::{ActiveTab, ask};
use crate::parts::{Dot, Note, TickBox, first_words};
use crate::store::{journal, store};
use crate::text::{activity, circle_name, t};

#[component]
pub fn Posts(tab: ActiveTab) -> impl IntoView {
    let posts = tab.select(|tab| tab.marked.clone());
    // A row is drawn again only when what it says changes, so it keeps the keyboard's focus.
    let key = |listed: &ListedPost| format!("{listed:?}");
    view! {
        <Show when=move || !posts.read().is_empty()>
            <section class="listing" aria-labelledby="postsTitle">
                <h2 id="postsTitle">{t("on_this_page")}</h2>
                <ul id="markedPosts">
                    <For
                        each=move || posts.get()
                        key=key
                        children=|listed| view! { <Row listed /> }
                    />
                </ul>
            </section>
        </Show>
    }
}

#[component]
fn Row(listed: ListedPost) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let ListedPost { post, earner, name, excerpt, watch_words, is_job_change } = listed;
    let in_journal =
        Memo::new(move |_| journal.posts.read().iter().find(|post| post.is_called(&name)).cloned());
    let MarkedPost { id, who, reason, author, circle, link, loaded } = post;
    let circle =
        Memo::new(move |_| store.settings.read().circle(circle).cloned().unwrap_or_default());
    let what = activity(reason, is_job_change, author.as_deref());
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
            if ask(TabRequest::ShowPost(id)).await != Some(TabResponse::Shown(true))
                && let Some(link) = link
            {
                tabs::open(&link).await;
            }
        });
    };
    view! {
        <li class:done=move || in_journal.get().is_some_and(|post| post.done)>
            <TickBox post=in_journal.into() about />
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
    }
}
