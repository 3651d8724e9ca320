//! What is read and kept, told before anyone is added.

use inner_circle_protocol::Change;
use leptos::prelude::*;

use crate::store::store;
use crate::text::t;

/// It stands while the list is empty. Someone who had a list before sees it until they dismiss it.
#[component]
pub fn Disclosure(
    /// Whether it outlasts the first name, so that the field under it does not move as that is typed.
    #[prop(optional)]
    stays: bool,
) -> impl IntoView {
    let (store, is_empty) = (store(), store().is_empty());
    let dismiss = move || {
        view! {
            <button id="dismissDisclosure" on:click=move |_| store.push(Change::DismissDisclosure)>
                {t("disclosure_seen")}
            </button>
        }
    };
    view! {
        <Show when=move || stays || is_empty.get() || store.is_untold.get()>
            <div id="disclosure" role="region" aria-label=t("disclosure")>
                <ul>
                    <li>{t("disclosure_reads")}</li>
                    <li>{t("disclosure_keeps")}</li>
                    <li>{t("disclosure_stays")}</li>
                </ul>
                <Show when=move || is_empty.get() || !store.is_untold.get() fallback=dismiss>
                    <strong>{t("disclosure_agree")}</strong>
                </Show>
            </div>
        </Show>
    }
}
