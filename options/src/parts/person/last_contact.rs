//! When the user was last in touch with someone, in a row or on their card.

use inner_circle::journal::DateKind;
use inner_circle::roster::Row;
use inner_circle::storage::Storage;
use inner_circle_browser::runtime::is_private;
use inner_circle_browser::storage::BrowserStorage;
use leptos::prelude::*;

use crate::store::journal;
use crate::text::{day_of, days_ago, fill, t};

/// How long ago that was, and the button that makes it today.
#[component]
pub fn LastContact(
    row: Memo<Row>,
    #[prop(into)] name: Signal<String>,
    id: String,
) -> impl IntoView {
    let journal = journal();
    let last = Memo::new(move |_| journal.last_day(&row.read()));
    let is_overdue = Memo::new(move |_| journal.is_overdue(&row.read()));
    let text = move || match last.get() {
        Some(day) => fill("contact_last", &[&days_ago(journal.today.get() - day)]),
        None => t("contact_never"),
    };
    let note_contact = move |_| {
        let today = Some(day_of(BrowserStorage.now()));
        let change = journal.set_dates(&[row.get_untracked()], DateKind::Contact, today);
        journal.offer_to_undo(fill("contact_noted", &[&name.read_untracked()]), change);
    };
    view! {
        <span class="contact">
            <span data-answered="" class="hint" class:overdue=is_overdue title=move || is_overdue.get().then(|| t("overdue"))>
                {text}
            </span>
            {move || is_overdue.get().then(|| view! { <span class="overdue word">{t("overdue")}</span> })}
            <button
                id=id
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
