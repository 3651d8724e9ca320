//! Says why a file cannot be imported, and what to do.

use inner_circle::Settings;
use inner_circle::import::{Error, Limit, MAX_BYTES, Refusal};
use leptos::prelude::*;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};

use crate::text::{fill, number, over_limit, t};

pub fn describe(error: Error) -> String {
    match error {
        Error::Empty => t("error_empty"),
        Error::TooLarge => fill("error_too_large", &[&number(MAX_BYTES / 1_000_000)]),
        Error::TooManyPeople => over_limit(),
        Error::Workbook => t("error_workbook"),
        Error::Zip => t("error_zip"),
        Error::NotText => t("error_not_text"),
        Error::UnclosedQuote(line) => fill("error_quote", &[&number(line)]),
        Error::NotABackup => t("error_not_a_backup"),
        Error::NewerBackup => t("error_newer_backup"),
    }
}

pub fn describe_limit(limit: Limit) -> String {
    let megabytes = number(Limit::MAX_TEXT_BYTES / 1_000_000);
    match limit {
        Limit::Circles => fill("limit_circles", &[&number(Settings::MAX_CIRCLES)]),
        Limit::Lists => over_limit(),
        Limit::Names => fill("limit_names", &[&megabytes]),
        Limit::WatchWords => fill("limit_words", &[&megabytes]),
    }
}

pub fn describe_refusal(refusal: Refusal) -> String {
    if refusal == Refusal::StrayCell { t("error_stray_cell") } else { describe(refusal.into()) }
}

pub fn problem(why: String) -> impl IntoView {
    // It comes after the page has scrolled to the file's name, and may lie beyond the window's edge.
    let own = NodeRef::<leptos::html::P>::new();
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    own.on_load(move |text| {
        request_animation_frame(move || {
            text.scroll_into_view_with_scroll_into_view_options(&options)
        })
    });
    view! {
        <p id="importError" class="problem" role="alert" node_ref=own>
            {why}
        </p>
    }
}
