//! What the journal says of a person: their latest post, and when the user last answered them.

use inner_circle::Reason;
use inner_circle::journal::{Appearance, Journal};
use inner_circle::roster::Row;
use inner_circle::storage::Storage;
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::BrowserStorage;
use leptos::prelude::*;

use super::filter::overdue_since;
use crate::catchup::rows::rows;
use crate::store::{JournalView, journal, store};
use crate::text::{fill, t};

#[component]
pub(super) fn Latest(row: Memo<Row>) -> impl IntoView {
    let (journal, rows) = (journal(), rows());
    let latest = Memo::new(move |_| {
        rows.activity(&row.read(), |one| (one.latest_post.cloned(), one.latest_other.cloned()))
    });
    let shown = move || match latest.get() {
        (None, None) => t("person_unseen").into_any(),
        (post, other) => {
            let dot = (post.is_some() && other.is_some()).then_some(" · ");
            let words =
                post.as_ref().filter(|_| other.is_none()).and_then(|post| post.excerpt.as_ref());
            let words = words.map(|words| view! { " · " <bdi>{words.text().to_owned()}</bdi> });
            (
                post.map(|post| told(journal, post)),
                dot,
                other.map(|other| told(journal, other)),
                words,
            )
                .into_any()
        }
    };
    view! { <span class="facts hint">{shown}</span> }
}

/// What it is and when, as a link if it has an address.
fn told(journal: JournalView, one: Appearance) -> impl IntoView {
    let since = journal.since(one.time);
    let text = match (one.reason, one.is_dated) {
        (Reason::Post, true) => fill("person_posted", &[&since]),
        (Reason::Post, false) => fill("person_post_seen", &[&since]),
        (Reason::Comment, true) => fill("person_commented", &[&since]),
        (_, true) => fill("person_appeared", &[&since]),
        (_, false) => fill("person_seen", &[&since]),
    };
    match one.address {
        Some(address) => view! { <a href=address.url() target="_blank">{text}</a> }.into_any(),
        None => text.into_any(),
    }
}

#[component]
pub(super) fn LastAnswered(row: Memo<Row>, name: Memo<String>) -> impl IntoView {
    let (store, journal, rows) = (store(), journal(), rows());
    let answered = Memo::new(move |_| rows.activity(&row.read(), |one| one.last_answered));
    let is_overdue = Memo::new(move |_| {
        overdue_since(
            &row.read(),
            &rows.activities.read(),
            &store.rhythms.read(),
            journal.now.get(),
        )
        .is_some()
    });
    let text = move || {
        answered.get().map_or_else(
            || t("person_unanswered"),
            |time| fill("person_answered", &[&journal.since(time)]),
        )
    };
    let note_contact = move |_| {
        let now = BrowserStorage.now();
        if answered.get_untracked() != Some(now) {
            let contact = Journal::of_answers([(&row.read_untracked().person(), now)]);
            journal.replace(
                fill("contact_noted", &[&name.read_untracked()]),
                Journal::default(),
                contact,
            );
        }
    };
    view! {
        <span class="contact">
            <span data-answered="" class="hint" class:overdue=is_overdue title=move || is_overdue.get().then(|| t("overdue"))>
                {text}
            </span>
            <button
                id=format!("contact-{}", row.read_untracked().id())
                data-contact=""
                aria-label=move || format!("{}: {}", t("contact_now"), name.read())
                disabled=is_private()
                on:click=note_contact
            >
                {t("contact_now")}
            </button>
        </span>
    }
}
