//! Shows who was found, and adds those that the user leaves ticked.

use inner_circle::import::{Contact, Found, Skip};
use inner_circle::{Profile, fold, site_path};
use leptos::prelude::*;

use crate::store::{in_circle, store};
use crate::text::{circle_name, fill, number, plural, t};

/// Rows that are drawn at a time. Search and "select all" reach all of them.
const PAGE: usize = 200;

#[component]
pub fn PeoplePreview(found: Found, close: Callback<()>) -> impl IntoView {
    let store = store();
    let total = found.contacts.len();
    let skipped = view! { <Skipped rows=found.skipped.clone() /> };
    let found = StoredValue::new(found);
    let list = Memo::new(move |_| store.circle.read().list.clone());
    let listed = Memo::new(move |_| found.read_value().listed_in(&list.read()));
    let ticked = RwSignal::new(vec![true; total]);
    let chosen = Memo::new(move |_| {
        let (ticked, listed) = (ticked.read(), listed.read());
        (0..total).filter(|&place| ticked[place] && !listed[place]).collect::<Vec<_>>()
    });

    let (search, drawn) = (RwSignal::new(String::new()), RwSignal::new(PAGE));
    let words = |contact: &Contact| {
        fold(&[&*contact.person.name, &contact.company, &contact.position].join(" "))
    };
    let searched =
        Memo::new(move |_| found.read_value().contacts.iter().map(words).collect::<Vec<_>>());
    let matching = Memo::new(move |_| {
        let wanted = fold(&search.read());
        let has_all = |place: &usize| {
            wanted.split_whitespace().all(|word| searched.read()[*place].contains(word))
        };
        (0..total).filter(has_all).collect::<Vec<_>>()
    });
    let tick_matching = move |tick: bool| {
        ticked.update(|ticked| matching.read().iter().for_each(|&place| ticked[place] = tick))
    };

    let row = move |place: usize| {
        let Contact { person, company, position } = found.read_value().contacts[place].clone();
        let link = person.profile.as_ref().map(Profile::url).unwrap_or_default();
        let link = js_sys::decode_uri(&link).map_or(link, String::from);
        let details = [&position, &company, site_path(&link).unwrap_or_default()];
        let details =
            details.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" · ");
        view! {
            <li>
                <label class="check">
                    <input
                        type="checkbox"
                        disabled=move || listed.read()[place]
                        prop:checked=move || ticked.read()[place] && !listed.read()[place]
                        on:change=move |event| ticked.write()[place] = event_target_checked(&event)
                    />
                    <span class="who">
                        <strong>{person.name}</strong>
                        <span class="hint">{details}</span>
                    </span>
                    {move || {
                        listed
                            .read()[place]
                            .then(|| view! { <span class="tag">{t("already_listed")}</span> })
                    }}
                </label>
            </li>
        }
    };
    let confirm = move |_| {
        let (id, chosen) = (store.circle.read_untracked().id, chosen.get_untracked());
        let add = in_circle(id, |circle| {
            found.with_value(|found| {
                circle.add(chosen.iter().map(|&place| &found.contacts[place].person))
            })
        });
        if store.edit_undoably(plural("people_added", chosen.len()), add) {
            close.run(());
        }
    };
    let summary = move || {
        let known = listed.read().iter().filter(|&&listed| listed).count();
        [plural("people_found", total), plural("people_known", known)][..=usize::from(known > 0)]
            .join(" ")
    };
    let destination = move || {
        let settings = store.settings.read();
        (settings.circles.len() > 1)
            .then(|| fill("import_into", &[&circle_name(&settings, &store.circle.read())]))
    };
    view! {
        <p id="importSummary" role="status">
            {summary}
        </p>
        <div class="row">
            <input
                id="importSearch"
                type="search"
                aria-label=t("import_search")
                placeholder=t("import_search")
                bind:value=search
            />
            <button id="selectAll" on:click=move |_| tick_matching(true)>
                {t("select_all")}
            </button>
            <button id="selectNone" on:click=move |_| tick_matching(false)>
                {t("select_none")}
            </button>
        </div>
        <ul id="importPeople" class="found" tabindex="0" aria-label=t("people")>
            <For
                each=move || {
                    matching.read().iter().take(drawn.get()).copied().collect::<Vec<_>>()
                }
                key=|place| *place
                children=row
            />
            <Show when=move || { matching.read().len() > drawn.get() }>
                <li>
                    <button class="link" on:click=move |_| *drawn.write() += PAGE>
                        {move || fill(
                            "and_more",
                            &[&number(matching.read().len().saturating_sub(drawn.get()))],
                        )}
                    </button>
                </li>
            </Show>
        </ul>
        {skipped}
        <div class="row">
            <button
                id="importConfirm"
                class="primary"
                disabled=move || chosen.read().is_empty()
                on:click=confirm
            >
                {move || plural("people_add", chosen.read().len())}
            </button>
            <span class="hint">{destination}</span>
        </div>
    }
}

#[component]
fn Skipped(rows: Vec<(usize, Skip)>) -> impl IntoView {
    const MAX_SHOWN: usize = 500;
    let item = |&(line, why): &(usize, Skip)| {
        let why = match why {
            Skip::NoName => t("concern_unreadable"),
            Skip::Duplicate(first) => fill("concern_duplicate", &[&number(first)]),
            Skip::Garbled => t("skip_garbled"),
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
