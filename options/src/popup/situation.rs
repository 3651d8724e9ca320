//! Says what is going on in the tab, and offers the next step.

use inner_circle_browser::tabs::{self, Tab};
use inner_circle_protocol::{TabRequest, TabResponse};
use leptos::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::tab::{ActiveTab, Contact, ask};
use crate::store::store;
use crate::text::{fill, plural, t};

#[derive(Clone, Copy, PartialEq)]
enum Situation {
    Waiting,
    NoPermission,
    Off,
    NotLinkedIn,
    NeedsReload,
    Failed,
    Unrecognised,
    Guessing,
    EmptyList,
    Working { posts: usize, marked: usize },
}

#[component]
pub fn Status(tab: ActiveTab) -> impl IntoView {
    let store = store();
    let is_empty = store.is_empty();
    let situation = Memo::new(move |_| match &*tab.contact.read() {
        Contact::NoPermission => Situation::NoPermission,
        _ if !store.settings.read().enabled => Situation::Off,
        Contact::Waiting => Situation::Waiting,
        Contact::NotLinkedIn => Situation::NotLinkedIn,
        Contact::NeedsReload => Situation::NeedsReload,
        Contact::Failed => Situation::Failed,
        Contact::Answered(tab) if tab.is_unrecognised => Situation::Unrecognised,
        Contact::Answered(tab) if tab.is_guessing => Situation::Guessing,
        Contact::Answered(_) if is_empty.get() => Situation::EmptyList,
        Contact::Answered(tab) => {
            Situation::Working { posts: tab.posts as usize, marked: tab.marked.len() }
        }
    });
    let described = Memo::new(move |_| match situation.get() {
        Situation::Waiting => ("waiting", t("state_waiting")),
        Situation::NoPermission => ("no-permission", t("state_no_permission")),
        Situation::Off => ("off", t("state_off")),
        Situation::NotLinkedIn => ("not-linkedin", t("state_not_linkedin")),
        Situation::NeedsReload => ("needs-reload", t("state_needs_reload")),
        Situation::Failed => ("failed", t("state_failed")),
        Situation::Unrecognised => ("unrecognised", t("state_unrecognised")),
        Situation::Guessing => ("guessing", t("state_guessing")),
        Situation::EmptyList => ("empty", t("state_empty")),
        Situation::Working { posts: 0, .. } => ("working", t("state_no_posts")),
        Situation::Working { posts, marked } => (
            "working",
            fill("state_working", &[&plural("posts_read", posts), &plural("posts_marked", marked)]),
        ),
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
        Situation::NotLinkedIn => step(
            t("step_open"),
            Box::new(|| spawn_local(tabs::open("https://www.linkedin.com/feed/"))),
        ),
        Situation::NeedsReload | Situation::Failed => {
            step(t("step_reload"), Box::new(|| spawn_local(reload())))
        }
        Situation::Unrecognised | Situation::Guessing => Some(view! { <CopyReport /> }.into_any()),
        Situation::Waiting | Situation::EmptyList | Situation::Working { .. } => None,
    };
    view! {
        <div id="situation" class="situation" data-state=move || described.get().0>
            <p role="status">{move || described.get().1}</p>
            {next_step}
        </div>
    }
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
    let shown = |(text, copied): (String, bool)| {
        view! {
            <p id="reportNote" class="hint" role="status">
                {if copied { t("report_copied") } else { t("report_not_copied") }}
            </p>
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
