//! The LinkedIn tab beside the side panel: which post it shows, and how it is taken to another.
//!
//! One press loads one page, and nothing else loads any. A tab in which something is being written is
//! never navigated.

use std::pin::pin;
use std::sync::Arc;

use futures_util::future::{Either, select};
use gloo_timers::future::TimeoutFuture;
use inner_circle::PostAddress;
use inner_circle::journal::Post;
use inner_circle_browser::tabs::Tab;
use inner_circle_protocol::{TabRequest, TabResponse, TabState};
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::store::tab::ActiveTab;
use crate::store::{JournalView, journal};

/// A scanner starts a moment after its page. One that is silent for longer is taken to be missing.
const PATIENCE_MS: u32 = 3000;
const PATIENCE_WHILE_LOADING_MS: u32 = 10_000;
const RETRY_MS: u32 = 100;

#[derive(Clone, Copy)]
pub struct Beside {
    /// The id of the post that the active tab shows.
    pub shown: Memo<Option<String>>,
    last: RwSignal<Option<Visit>>,
    /// Whether a press is being carried out.
    is_busy: StoredValue<bool>,
    journal: JournalView,
}

/// The panel's last use of a tab.
#[derive(Clone, PartialEq, Eq)]
struct Visit {
    tab: u32,
    /// The address that the tab was taken from, unless it is a new one.
    from: Option<String>,
    /// The address that it was taken to, and for which post. Both are empty if it was only scrolled.
    to: String,
    post: Option<String>,
}

/// The tab as a press finds it.
pub struct Found {
    /// `None` where no LinkedIn tab is at hand.
    tab: Option<Tab>,
    /// `None` where no scanner answers.
    state: Option<TabState>,
    /// The post that it shows, if it is the tab in front.
    pub post: Option<Arc<Post>>,
}

impl Beside {
    /// The `target` of a link to Settings, which is not to open inside the panel.
    pub fn link_target() -> Option<&'static str> {
        use_context::<Self>().map(|_| "_blank")
    }

    pub fn new(active: ActiveTab) -> Self {
        let (journal, last) = (journal(), RwSignal::new(None));
        let named = active.select(|tab| tab.about.post.clone());
        let shown = Memo::new(move |_| {
            let (tab, url) = active.address.get()?;
            let post = post_in(&journal.posts.read(), (tab, &url), named.get(), last.get())?;
            Some(post.id.clone())
        });
        Self { shown, last, is_busy: StoredValue::new(false), journal }
    }

    /// Carries out a press: `work` gets the tab as it is now. While the last press's page is still on
    /// its way, another does nothing.
    pub fn press<F: Future<Output = ()>>(self, work: impl FnOnce(Found) -> F + 'static) {
        if !std::mem::replace(&mut *self.is_busy.write_value(), true) {
            spawn_local(async move {
                if let Some(found) = self.find().await {
                    work(found).await;
                }
                self.is_busy.set_value(false);
            });
        }
    }

    async fn find(self) -> Option<Found> {
        let (last, active) = (self.last.get_untracked(), Tab::active().await);
        let is_ours = |tab: &Tab| last.as_ref().is_some_and(|last| last.tab == tab.id);
        let is_leaving = |tab: &Tab| {
            let is_at_start =
                |last: &Visit| last.from == tab.url.clone().filter(|_| tab.is_linkedin());
            is_ours(tab) && tab.is_loading() && last.as_ref().is_some_and(is_at_start)
        };
        if active.as_ref().is_some_and(is_leaving) {
            return None;
        }
        let in_front = active.filter(Tab::is_linkedin);
        let is_in_front = in_front.is_some();
        let tab = match (in_front, &last) {
            (None, Some(last)) => Tab::with_id(last.tab).await.filter(Tab::is_linkedin),
            (in_front, _) => in_front,
        };
        let Some(tab) = tab else { return Some(Found { tab: None, state: None, post: None }) };
        let state = match ask(&tab, TabRequest::GetState).await {
            Some(TabResponse::State(state)) => Some(state),
            _ => None,
        };
        let named = state.as_ref().and_then(|state| state.about.post.clone());
        let address = (tab.id, tab.url.as_deref().unwrap_or_default());
        let post = post_in(&self.journal.posts.read_untracked(), address, named, last);
        Some(Found { post: post.filter(|_| is_in_front), tab: Some(tab), state })
    }

    /// Scrolls to `post` if the tab has it, and otherwise loads `url`.
    pub async fn show(self, found: Found, post: &Post, url: &str) {
        self.journal.open(post);
        let mut marked = found.state.iter().flat_map(|state| &state.marked);
        if let Some(card) = marked.find(|one| one.post.loaded && post.is_called(&one.name))
            && let Some(tab) = &found.tab
        {
            tab.show(None).await;
            let scroll = card
                .own_comment
                .map_or(TabRequest::ShowPost(card.post.id), TabRequest::ShowComment);
            if ask(tab, scroll).await == Some(TabResponse::Shown(true)) {
                self.last.set(Some(Visit {
                    tab: tab.id,
                    from: None,
                    to: String::new(),
                    post: None,
                }));
                return;
            }
        }
        self.load(found, url, Some(post.id.clone())).await;
    }

    /// Loads `url` in the tab, or in a new one unless the scanner says that nothing would be lost.
    pub async fn load(self, found: Found, url: &str, post: Option<String>) {
        let mut tab = found.tab.filter(|_| found.state.is_some());
        if let Some(old) = &tab {
            let is_free =
                ask(old, TabRequest::FindDraft).await == Some(TabResponse::HasDraft(false));
            tab = tab.filter(|_| is_free);
        }
        let from = tab.as_ref().and_then(|tab| tab.url.clone());
        match &tab {
            Some(tab) => tab.show(Some(url)).await,
            None => tab = Tab::open(url).await,
        }
        self.last.set(tab.map(|tab| Visit { tab: tab.id, from, to: url.to_owned(), post }));
    }
}

/// The post that a tab shows: the one in its address, or the one that its scanner has `named`, or the
/// one without an address of its own that the tab was taken there for.
fn post_in(
    posts: &[Arc<Post>],
    (tab, url): (u32, &str),
    named: Option<String>,
    last: Option<Visit>,
) -> Option<Arc<Post>> {
    let path = url.split(['?', '#']).next().unwrap_or_default();
    let address = PostAddress::find(path);
    let visited = last.filter(|last| last.tab == tab && last.to == url).and_then(|last| last.post);
    let by_address = posts.iter().find(|post| address.is_some() && post.address == address);
    let by_name = |name: Option<String>| {
        posts.iter().find(|post| name.iter().any(|name| post.is_called(name)))
    };
    by_address.or_else(|| by_name(named)).or_else(|| by_name(visited)).cloned()
}

/// The scanner's answer. A page that is starting is asked again, and one that hangs is not waited for.
async fn ask(tab: &Tab, request: TabRequest) -> Option<TabResponse> {
    let answer = pin!(async {
        loop {
            match tab.ask(request).await {
                Some(answer) => return answer,
                None => TimeoutFuture::new(RETRY_MS).await,
            }
        }
    });
    let patience = if tab.is_loading() { PATIENCE_WHILE_LOADING_MS } else { PATIENCE_MS };
    match select(answer, TimeoutFuture::new(patience)).await {
        Either::Left((answer, _)) => Some(answer),
        Either::Right(_) => None,
    }
}
