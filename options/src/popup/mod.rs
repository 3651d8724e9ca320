//! The popup. The person whom the page is about and the marked posts come first,
//! then the people to add, and the tools last.

mod first_run;
mod people;
mod posts;
mod quick;
mod situation;

use inner_circle_browser::keyboard;
use inner_circle_protocol::{Situation, TabRequest};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::parts::person::PersonCard;
use crate::parts::{
    Disclosure, FocusModeSwitch, MainSwitch, NoticeBar, OpenPanel, SaveStatus, Shortcuts,
    WatchWordsField, focus, on_or_off,
};
use crate::store::tab::{self, ActiveTab};
use crate::store::{JournalView, store};
use crate::text::{fill, number, plural, t};
use first_run::FirstRun;
use people::People;
use posts::Posts;
use quick::Quick;
use situation::Status;

#[component]
pub fn Popup() -> impl IntoView {
    let store = store();
    let tab = ActiveTab::follow(store, TabRequest::GetState);
    let journal = JournalView::follow(store);
    provide_context(journal);
    let to_answer = Memo::new(move |_| journal.to_answer());
    let catch_up = move || match to_answer.get() {
        0 => t("view_to_answer"),
        count => fill("posts_open", &[&number(count)]),
    };
    // The page does not hear the keys while the popup has the focus.
    window_event_listener(ev::keydown, |event| {
        if let Some(key) = keyboard::jump_key(&event) {
            event.prevent_default();
            spawn_local(async move { _ = tab::ask(TabRequest::Press(key)).await });
        }
    });
    let editing = RwSignal::new(false);
    let switch = move |id: &'static str, shows_editing: bool, label: String| {
        let pressed = move || (editing.get() == shows_editing).to_string();
        view! {
            <button id=id aria-pressed=pressed on:click=move |_| editing.set(shows_editing)>
                {label}
            </button>
        }
    };
    let start_typing = move || {
        editing.set(true);
        focus("icNames");
    };
    let (person, has_posts) =
        (tab.select(|tab| tab.about.person.clone()), tab.select(|tab| tab.shown > 0));
    let (is_elsewhere, is_empty) =
        (move || tab.situation.get() == Situation::NotLinkedIn, store.is_empty());
    let this_page = move || {
        view! {
            <Show when=move || is_elsewhere() && !is_empty.get()>
                <div id="lead" class="situation">
                    <p>{move || plural("posts_waiting", to_answer.get())}</p>
                    <OpenPanel attr:class="primary" />
                </div>
            </Show>
            <PersonCard person />
            <div class="above steady" class:roomy=has_posts>
                <Status tab has_card=Signal::derive(move || person.read().is_some()) />
                <FirstRun on_type=start_typing />
                <Posts tab />
            </div>
            <People tab />
        }
    };
    view! {
        <header>
            <img src="icons/48.png" alt="" width="24" height="24" />
            <h1>"Inner Circle"</h1>
            <a id="openOptions" href="options.html" target="_blank">
                {t("settings")}
            </a>
            <fieldset aria-label="Inner Circle" disabled=move || store.is_locked()>
                <MainSwitch label=on_or_off(store.select(|settings| settings.enabled).into()) />
            </fieldset>
        </header>
        <nav>
            {switch("showPage", false, t("view_page"))} {switch("showQuick", true, t("view_quick"))}
            <a id="openCatchUp" class="button" class:primary=move || { to_answer.get() > 0 } href="catchup.html" target="_blank">
                {catch_up}
            </a>
            <OpenPanel is_icon=true attr:id="openPanel" />
        </nav>
        <main>
            <div class="told steady"><Disclosure /></div>
            <Show when=move || editing.get() fallback=this_page>
                <Quick />
            </Show>
        </main>
        <footer data-keeps-held="">
            <NoticeBar />
            <Show when=move || !editing.get()>
                <fieldset class="tools" aria-label=t("settings") disabled=move || store.is_locked()>
                    <FocusModeSwitch />
                    <WatchWordsField />
                </fieldset>
            </Show>
            <div class="heading">
                <details>
                    <summary>{t("keys")}</summary>
                    <Shortcuts />
                </details>
                <SaveStatus />
            </div>
        </footer>
    }
}
