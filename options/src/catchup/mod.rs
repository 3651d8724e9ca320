//! The catch-up page: the journal's posts, the people, and LinkedIn's searches for each circle.

mod feeds;
mod journal;
mod paged;
mod people;
mod posts;

use inner_circle::CircleId;
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;

use crate::parts::{Dot, NoticeBar, Switch};
use crate::store::store;
use crate::text::{circle_name, fill, number, t};
use feeds::CircleFeeds;
use journal::JournalView;
use people::People;
use posts::Posts;

#[component]
pub fn CatchUp() -> impl IntoView {
    let store = store();
    let journal = JournalView::follow(store);
    provide_context(journal);
    document().set_title(&format!("{} · Inner Circle", t("catch_up")));
    let days = number(inner_circle::journal::Journal::DAYS as usize);
    view! {
        <header class="masthead">
            <img src="icons/128.png" alt="" width="56" height="56" />
            <div>
                <h1>{t("catch_up")}</h1>
                <p class="hint">{t("catch_up_tagline")}</p>
            </div>
            <a id="openOptions" href="options.html">
                {t("open_options")}
            </a>
        </header>
        <main class="sheet">
            <Posts />
            <div class="column">
                <CircleFeeds />
                <People />
                <section class="panel" aria-labelledby="journalTitle">
                    <h2 id="journalTitle">{t("journal")}</h2>
                    <p class="hint">{fill("journal_hint", &[&days])}</p>
                    {is_private().then(|| view! { <p class="warning">{t("journal_private")}</p> })}
                    <Switch
                        id="keepJournal"
                        label=t("journal_keep")
                        checked=Signal::derive(move || store.preferences.get().keeps_journal)
                        on_change=move |on| store.edit_preferences(|preferences| preferences.keeps_journal = on)
                    />
                    <button id="clearJournal" on:click=move |_| journal.clear()>
                        {t("journal_clear")}
                    </button>
                </section>
            </div>
            <NoticeBar />
        </main>
    }
}

#[component]
fn CircleDot(circle: CircleId) -> impl IntoView {
    let settings = store().settings;
    let color =
        move || settings.read().circle(circle).map(|own| own.look).unwrap_or_default().color;
    view! { <Dot color=Signal::derive(color) /> }
}

/// A circle's name, if there are several.
fn name_of(settings: &inner_circle::Settings, circle: CircleId) -> Option<String> {
    let circle = settings.circle(circle).filter(|_| settings.circles.len() > 1)?;
    Some(circle_name(settings, circle))
}
