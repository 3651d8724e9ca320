//! A person's latest post, or the one to answer, as the journal has it.

use inner_circle::Reason;
use inner_circle::journal::{Appearance, Interaction};
use inner_circle::roster::Row;
use leptos::prelude::*;

use crate::catchup::rows::rows;
use crate::parts::PostLink;
use crate::store::{JournalView, journal};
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

/// The link to the newest thing that they wrote and that is still to answer, if there is one.
pub(super) fn link_to_open_post(journal: JournalView, row: &Row) -> Option<AnyView> {
    let (now, activities) = (journal.now.get(), journal.activities.read());
    let is_theirs = |one: &&Interaction| one.is_open(now) && activities.is_of(row, &one.who);
    let (post, own) = journal
        .posts
        .read()
        .iter()
        .find_map(|post| Some((post.clone(), post.deeds.iter().find(is_theirs)?.clone())))?;
    let words = own.excerpt.as_ref().or(post.excerpt.as_ref()).map(|words| words.text().to_owned());
    let words = words.map(|words| view! { " · " <bdi>{words}</bdi> });
    let target = Signal::stored((post.clone(), post.url_of(&own)));
    Some(view! { <span class="facts hint" data-open-post=""><PostLink target>{t("view_to_answer")}</PostLink> {words}</span> }.into_any())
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
