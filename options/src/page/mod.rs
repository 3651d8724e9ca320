//! The options page, in three groups: the circle shown, marks everywhere, and the user's data.
//!
//! For a new user the first group is laid out as three steps, and takes the import in.

mod appearance;
mod circles;
mod difference;
mod download;
mod everywhere;
mod export;
mod import;
mod list;
mod reasons;
mod remembered;
mod restore;
mod review;
mod rhythm;
mod share;
mod welcome;

use inner_circle_browser::runtime;
use leptos::prelude::*;

use crate::parts::{Disclosure, Masthead, NoticeBar, RestoreDefaults, View};
use crate::store::{JournalOnDemand, store};
use crate::text::t;
use appearance::Appearance;
use circles::Circles;
use everywhere::Everywhere;
use export::Export;
use import::Import;
use list::List;
use remembered::RememberedPosts;
use restore::RestorePoints;
use rhythm::KeepInTouch;
use share::Share;
use welcome::Welcome;

#[component]
pub fn Page() -> impl IntoView {
    let store = store();
    JournalOnDemand::provide();
    // It is decided once, so that the steps do not go away under the first name that is typed.
    let is_new =
        store.is_empty().get_untracked() || location().hash().is_ok_and(|hash| hash == "#welcome");
    view! {
        <Masthead shown=View::Settings />
        <main>
            <fieldset class="groups" aria-label=t("settings") disabled=move || store.is_locked()>
                {(!is_new).then(|| view! { <Disclosure /> })}
                {if is_new { Welcome().into_any() } else { ThisCircle().into_any() }}
                <Everywhere />
                <YourData has_import=!is_new />
            </fieldset>
            <NoticeBar />
        </main>
        <footer class="hint">
            <p>{if runtime::can_sync() { t("privacy_note") } else { t("privacy_note_alone") }}</p>
            <p>{t("terms_note")}</p>
            {runtime::homepage().map(|home| view! { <p><a href=home target="_blank">{t("homepage")}</a></p> })}
        </footer>
    }
}

#[component]
fn ThisCircle() -> impl IntoView {
    view! {
        <div class="group" role="group" aria-labelledby="circleTitle">
            <Circles title=t("this_circle") />
            <div class="sheet">
                <section class="panel" aria-labelledby="peopleTitle">
                    <h3 id="peopleTitle">
                        <label for="icNames">{t("people")}</label>
                    </h3>
                    <List />
                    <KeepInTouch />
                    <Share />
                </section>
                <section class="panel" aria-labelledby="lookTitle">
                    <div class="heading">
                        <h3 id="lookTitle">{t("look")}</h3>
                        <RestoreDefaults />
                    </div>
                    <Appearance />
                </section>
            </div>
        </div>
    }
}

#[component]
fn YourData(has_import: bool) -> impl IntoView {
    let import = || {
        view! {
            <section class="panel" aria-labelledby="importTitle">
                <h3 id="importTitle">{t("import")}</h3>
                <Import />
            </section>
        }
    };
    view! {
        <div class="group" role="group" aria-labelledby="dataTitle">
            <h2 id="dataTitle">{t("your_data")}</h2>
            {(!runtime::can_sync()).then(|| view! { <p id="cannotSync" class="hint">{t("cannot_sync")}</p> })}
            <div class="sheet">
                {has_import.then(import)}
                <Export />
                <RememberedPosts />
                <RestorePoints />
            </div>
        </div>
    }
}
