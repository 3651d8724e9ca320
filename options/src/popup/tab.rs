//! What the tab under the popup holds, kept up to date while the popup is open.

use std::time::Duration;

use inner_circle_browser::tabs::{self, Tab};
use inner_circle_protocol::{TabRequest, TabResponse, TabState};
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::store::Store;

const POLL: Duration = Duration::from_millis(700);

/// How far the scanner can be reached.
#[derive(Clone, PartialEq)]
pub enum Contact {
    Waiting,
    NoPermission,
    NotLinkedIn,
    NeedsReload,
    Failed,
    Answered(TabState),
}

#[derive(Clone, Copy)]
pub struct ActiveTab {
    pub contact: RwSignal<Contact>,
    store: Store,
}

impl ActiveTab {
    pub fn follow(store: Store) -> Self {
        let tab = Self { contact: RwSignal::new(Contact::Waiting), store };
        tab.poll();
        set_interval(move || tab.poll(), POLL);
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

    fn poll(self) {
        spawn_local(async move {
            let contact = reach().await;
            if *self.contact.read_untracked() != contact {
                self.contact.set(contact);
            }
        });
    }
}

/// Asks the scanner in the active tab.
pub async fn ask(request: TabRequest) -> Option<TabResponse> {
    Tab::active().await?.ask(request).await
}

/// The scanner is asked first: with site access "on click" it runs without the permission.
async fn reach() -> Contact {
    let tab = Tab::active().await;
    if let Some(tab) = &tab {
        match tab.ask(TabRequest::GetState).await {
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
