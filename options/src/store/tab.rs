//! What the active tab holds, kept up to date while the popup or the side panel is open.

use gloo_timers::future::TimeoutFuture;
use inner_circle::Profile;
use inner_circle_browser::tabs::{self, Tab};
use inner_circle_protocol::{About, Contact, Situation, TabRequest, TabResponse, TabState};
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::Store;

/// A scanner starts a moment after its page, and cannot say so. It is asked again after each of these.
const STARTING_MS: [u32; 5] = [200, 400, 800, 1600, 3200];

#[derive(Clone, Copy)]
pub struct ActiveTab {
    pub situation: Memo<Situation>,
    /// Its id and its address, which the browser gives only on LinkedIn.
    pub address: RwSignal<Option<(u32, String)>>,
    contact: RwSignal<Contact>,
    /// What the scanner is asked.
    question: TabRequest,
    /// Counts the times that following began. Only the latest goes on.
    turn: StoredValue<u32>,
    store: Store,
}

impl ActiveTab {
    pub fn follow(store: Store, question: TabRequest) -> Self {
        let (contact, is_empty) = (RwSignal::new(Contact::Waiting), store.is_empty());
        let situation = Memo::new(move |_| {
            Situation::of(&contact.read(), store.settings.read().enabled, !is_empty.get())
        });
        let tab = Self {
            situation,
            address: RwSignal::new(None),
            contact,
            question,
            turn: StoredValue::new(0),
            store,
        };
        spawn_local(tab.keep_up());
        tabs::on_change(move || spawn_local(tab.keep_up()));
        tab
    }

    /// A part of the page's answer. Switched off, there is none.
    pub fn select<T: Default + PartialEq + Send + Sync + 'static>(
        self,
        part: fn(&TabState) -> T,
    ) -> Memo<T> {
        Memo::new(move |_| match &*self.contact.read() {
            Contact::Answered(state) if self.store.settings.read().enabled => part(state),
            _ => T::default(),
        })
    }

    /// What the last page was about is dropped at once, as the next may be slow to answer.
    fn move_to(self, address: Option<(u32, String)>) {
        let page = |address: &Option<(u32, String)>| {
            let (id, url) = address.as_ref()?;
            Some((*id, Profile::parse(url).map_or_else(|| url.clone(), |profile| profile.url())))
        };
        if page(&self.address.read_untracked()) != page(&address)
            && let Contact::Answered(state) = &mut *self.contact.write()
        {
            state.about = About::default();
        }
        if *self.address.read_untracked() != address {
            self.address.set(address);
        }
    }

    /// Asks the tab, and again whenever its scanner tells of a change.
    async fn keep_up(self) {
        let (turn, mut waits) = (self.turn.get_value() + 1, STARTING_MS.iter());
        self.turn.set_value(turn);
        while self.turn.get_value() == turn {
            let tab = Tab::active().await;
            if self.turn.get_value() == turn {
                self.move_to(tab.as_ref().map(|tab| (tab.id, tab.url.clone().unwrap_or_default())));
            }
            let contact = reach(tab, self.question).await;
            if self.turn.get_value() == turn && *self.contact.read_untracked() != contact {
                self.contact.set(contact.clone());
            }
            match contact {
                Contact::Answered(state)
                    if ask(TabRequest::AwaitChange(state.revision)).await.is_some() =>
                {
                    waits = STARTING_MS.iter()
                }
                Contact::NoPermission | Contact::NotLinkedIn | Contact::Failed => return,
                _ => match waits.next() {
                    Some(&wait) => TimeoutFuture::new(wait).await,
                    None => return,
                },
            }
        }
    }
}

/// Asks the scanner in the active tab.
pub async fn ask(request: TabRequest) -> Option<TabResponse> {
    Tab::active().await?.ask(request).await
}

/// The scanner is asked first: with site access "on click" it runs without the permission.
async fn reach(tab: Option<Tab>, question: TabRequest) -> Contact {
    if let Some(tab) = &tab {
        match tab.ask(question).await {
            Some(TabResponse::State(state)) => return Contact::Answered(state),
            Some(TabResponse::Failed) => return Contact::Failed,
            _ => {}
        }
    }
    if !tabs::has_permission().await {
        return Contact::NoPermission;
    }
    match tab.filter(Tab::is_linkedin) {
        Some(tab) if tab.is_loading() => Contact::Waiting,
        Some(_) => Contact::NeedsReload,
        None => Contact::NotLinkedIn,
    }
}
