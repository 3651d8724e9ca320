//! The three steps from an empty list to a marked post. Their controls are the page's usual ones.

mod open_feed;
mod pin;

use leptos::prelude::*;

use super::appearance::Appearance;
use super::circles::Circles;
use super::import::Import;
use super::list::List;
use super::rhythm::KeepInTouch;
use super::share::Share;
use crate::parts::{Disclosure, RestoreDefaults};
use crate::store::store;
use crate::text::t;
use open_feed::OpenFeed;
use pin::Pin;

#[component]
pub fn Welcome() -> impl IntoView {
    let is_empty = store().is_empty();
    view! {
        <div id="welcome" class="group welcome" role="group" aria-labelledby="circleTitle">
            <Circles title=t("welcome_title") />
            <section class="panel" aria-labelledby="lookTitle">
                <div class="heading">
                    <h3 id="lookTitle">{t("welcome_color")}</h3>
                    <RestoreDefaults />
                </div>
                <div class="halves">
                    <Appearance is_brief=true />
                </div>
            </section>
            <section class="panel" aria-labelledby="peopleTitle">
                <h3 id="peopleTitle">{t("add_people")}</h3>
                <Disclosure stays=true />
                <div class="halves">
                    <div class="stack">
                        <h4>
                            <label for="icNames">{t("start_type")}</label>
                        </h4>
                        <List />
                        <Show when=move || !is_empty.get()>
                            <KeepInTouch />
                            <Share />
                        </Show>
                    </div>
                    <div class="stack">
                        <h4>{t("welcome_from_feed")}</h4>
                        <p class="hint">{t("welcome_from_feed_how")}</p>
                        <h4>{t("welcome_from_file")}</h4>
                        <Import />
                        <ExportClicks />
                    </div>
                </div>
            </section>
            <section class="panel" aria-labelledby="feedTitle">
                <h3 id="feedTitle">{t("step_feed")}</h3>
                <div class="halves">
                    <OpenFeed />
                    <Pin />
                </div>
            </section>
        </div>
    }
}

/// How to have LinkedIn send the file of one's connections.
#[component]
fn ExportClicks() -> impl IntoView {
    view! {
        <details id="exportClicks">
            <summary>{t("linkedin_file")}</summary>
            <ol class="hint">
                <li>{t("linkedin_file_settings")}</li>
                <li>{t("linkedin_file_privacy")}</li>
                <li>{t("linkedin_file_request")}</li>
                <li>{t("linkedin_file_mail")}</li>
            </ol>
        </details>
    }
}
