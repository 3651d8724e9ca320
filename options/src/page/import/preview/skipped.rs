//! Lists the rows that gave no one.

use inner_circle::import::{Entries, Skip};
use leptos::prelude::*;

use crate::text::{fill, number, plural, t};

const MAX_SHOWN: usize = 500;

pub fn skipped_rows(entries: &Entries) -> impl IntoView + use<> {
    let skipped = entries.skipped.iter().map(|&(line, why)| (line, Some(why)));
    let mut rows: Vec<_> =
        skipped.chain(entries.unfollowed.iter().map(|&line| (line, None))).collect();
    rows.sort_by_key(|(line, _)| *line);
    let item = |&(line, why): &(usize, Option<Skip>)| {
        let why = match why {
            Some(_) if entries.only_addresses.binary_search(&line).is_ok() => t("skip_address"),
            Some(Skip::NoName) => t("concern_unreadable"),
            Some(Skip::Duplicate(first)) => fill("concern_duplicate", &[&number(first)]),
            Some(Skip::Garbled) => t("skip_garbled"),
            None => t("skip_unfollowed"),
        };
        view! { <li>{fill("line", &[&number(line)])}" "{why}</li> }
    };
    let more = (rows.len() > MAX_SHOWN)
        .then(|| view! { <li>{fill("and_more", &[&number(rows.len() - MAX_SHOWN)])}</li> });
    (!rows.is_empty()).then(|| {
        view! {
            <details id="importSkipped" open=rows.len() <= 5>
                <summary>{plural("rows_skipped", rows.len())}</summary>
                <ul class="concerns">
                    {rows.iter().take(MAX_SHOWN).map(item).collect_view()}{more}
                </ul>
            </details>
        }
    })
}
