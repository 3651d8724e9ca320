//! Says what is going on in the tab, and offers the next step.

use inner_circle_browser::runtime;
use inner_circle_browser::tabs::{self, Tab};
use inner_circle_protocol::{Situation, TabRequest, TabResponse};
use leptos::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use crate::store::store;
use crate::store::tab::{ActiveTab, ask};
use crate::text::{fill, number, plural, t};

#[component]
pub fn Status(
    tab: ActiveTab,
    /// Whether a person's card stands above it. Their page needs no posts.
    has_card: Signal<bool>,
) -> impl IntoView {
    let (store, situation) = (store(), tab.situation);
    let described = Memo::new(move |_| match situation.get() {
        Situation::Waiting => ("waiting", t("state_waiting")),
        Situation::NoPermission => ("no-permission", t("state_no_permission")),
        Situation::Off => ("off", t("state_off")),
        Situation::NotLinkedIn => ("not-linkedin", t("state_not_linkedin")),
        Situation::NeedsReload => ("needs-reload", t("state_needs_reload")),
        Situation::Failed => ("failed", t("state_failed")),
        Situation::Unrecognised => ("unrecognised", t("state_unrecognised")),
        Situation::Guessing => ("guessing", t("state_guessing")),
        Situation::EmptyList { has_offer: true } => ("empty", t("state_empty_offer")),
        Situation::EmptyList { .. } => ("empty", t("state_empty")),
        Situation::NoPosts if has_card.get() => ("working", t("state_on_this_page")),
        Situation::NoPosts if store.preferences.get().marks_people => {
            ("working", [t("state_no_posts"), t("state_underlined")].join(" "))
        }
        Situation::NoPosts => ("working", t("state_no_posts")),
        Situation::FeedIsEmpty => ("working", t("state_no_posts_yet")),
        Situation::Working { posts, marked: 0 } => {
            ("working", fill("state_none_marked", &[&plural("posts_read", posts)]))
        }
        Situation::Working { posts, marked } => {
            ("working", fill("state_working", &[&number(marked), &plural("posts_read", posts)]))
        }
    });
    let step = move |label: String, action: Box<dyn Fn()>| {
        Some(
            view! {
                <button id="nextStep" class="primary" on:click=move |_| action()>
                    {label}
                </button>
            }
            .into_any(),
        )
    };
    let next_step = move || match situation.get() {
        Situation::NoPermission => step(t("step_permit"), Box::new(tabs::request_permission)),
        Situation::Off => step(
            t("step_switch_on"),
            Box::new(move || store.edit(|settings| settings.enabled = true)),
        ),
        Situation::NotLinkedIn => step(t("step_open"), Box::new(open_feed)),
        Situation::NoPosts if has_card.get() => None,
        Situation::NoPosts => step(t("step_feed"), Box::new(open_feed)),
        Situation::NeedsReload | Situation::Failed => {
            step(t("step_reload"), Box::new(|| spawn_local(reload())))
        }
        Situation::Unrecognised | Situation::Guessing => Some(view! { <CopyReport /> }.into_any()),
        Situation::Waiting
        | Situation::EmptyList { .. }
        | Situation::FeedIsEmpty
        | Situation::Working { .. } => None,
    };
    view! {
        <div id="situation" class="situation" data-state=move || described.get().0>
            <p role="status">{move || described.get().1}</p>
            {next_step}
        </div>
    }
}

fn open_feed() {
    spawn_local(tabs::open(tabs::FEED));
}

async fn reload() {
    if let Some(tab) = Tab::active().await {
        tab.reload().await;
    }
}

/// Copies the report, and shows it, so that the user sees what they are about to pass on.
#[component]
fn CopyReport() -> impl IntoView {
    let report = RwSignal::new(None::<(String, bool)>);
    let copy = move |_| {
        spawn_local(async move {
            if let Some(TabResponse::Report(text)) = ask(TabRequest::GetReport).await {
                let copied = JsFuture::from(window().navigator().clipboard().write_text(&text))
                    .await
                    .is_ok();
                report.try_set(Some((text, copied)));
            }
        });
    };
    let send_link = |home: String| {
        view! { <a id="sendReport" href=format!("{home}/issues") target="_blank">{t("report_send")}</a> }
    };
    let shown = move |(text, copied): (String, bool)| {
        view! {
            <p id="reportNote" class="hint" role="status">
                {if copied { t("report_copied") } else { t("report_not_copied") }}
            </p>
            {runtime::homepage().map(send_link)}
            <textarea
                id="report"
                aria-labelledby="reportNote"
                readonly
                wrap="off"
                prop:value=text
            ></textarea>
        }
    };
    view! {
        <button id="nextStep" class="primary" on:click=copy>
            {t("step_report")}
        </button>
        {move || report.get().map(shown)}
    }
}
