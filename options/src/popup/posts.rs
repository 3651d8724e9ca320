//! Every marked post since the page loaded.

use inner_circle::message::MarkedPost;
use inner_circle_browser::tabs;
use inner_circle_protocol::{ListedPost, TabRequest, TabResponse};
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::tab::{ActiveTab, ask};
use crate::parts::{Dot, Note};
use crate::store::store;
use crate::text::{activity, circle_name, t};

#[component]
pub fn Posts(tab: ActiveTab) -> impl IntoView {
    let posts = tab.select(|tab| tab.marked.clone());
    // A row is drawn again only when what it says changes, so it keeps the keyboard's focus.
    let key = |ListedPost { post, .. }: &ListedPost| {
        (
            post.id,
            post.who.clone(),
            post.reason.as_str(),
            post.circle,
            post.loaded,
            post.link.is_some(),
        )
    };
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
    let (store, ListedPost { post, earner }) = (store(), listed);
    let MarkedPost { id, who, reason, author, circle, link, loaded } = post;
    let circle =
        Memo::new(move |_| store.settings.read().circle(circle).cloned().unwrap_or_default());
    let what = activity(reason, author.as_deref());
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
        <li>
            <button class="post" aria-disabled=is_gone.to_string() on:click=open>
                <Dot color=Signal::derive(move || circle.read().look.color) />
                <span class="who">
                    <span>
                        <strong>{who}</strong>
                        " "
                        {what}
                    </span>
                    <Note on=Some(earner) />
                    <span class="hint">{hint}</span>
                </span>
            </button>
        </li>
    }
}
