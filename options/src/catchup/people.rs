//! Everyone on the lists, with when a post of theirs was last seen.

use inner_circle::fold;
use inner_circle::journal::Listed;
use leptos::prelude::*;

use super::paged::paged;
use super::{CircleDot, name_of};
use crate::store::{journal, store};
use crate::text::{fill, t};

const STEP: usize = 100;

#[component]
pub fn People() -> impl IntoView {
    let (store, journal) = (store(), journal());
    let (query, quiet_first) = (RwSignal::new(String::new()), RwSignal::new(false));
    let all = Memo::new(move |_| journal.entries.read().people(&store.classifier.read()));
    // A memo runs only once it is read, so no line is folded before the first search.
    let folded =
        Memo::new(move |_| all.read().iter().map(|one| fold(&one.words())).collect::<Vec<_>>());
    let shown = Memo::new(move |_| {
        let (mut people, wanted) = (all.get(), fold(query.read().trim()));
        if !wanted.is_empty() {
            let folded = folded.read();
            let mut words = folded.iter();
            people.retain(|_| words.next().is_some_and(|words| words.contains(&wanted)));
        }
        if quiet_first.get() {
            people.sort_by_key(|one| one.last_seen);
        }
        people
    });
    let key = |one: &Listed| (one.words(), one.circle.0, one.last_seen);
    view! {
        <section id="people" class="panel" aria-labelledby="peopleTitle">
            <h2 id="peopleTitle">{t("people")}</h2>
            <Show
                when=move || !all.read().is_empty()
                fallback=|| view! { <p class="hint">{t("people_empty")}</p> }
            >
                <div class="row">
                    <input
                        id="findPerson"
                        type="search"
                        aria-label=t("people_find")
                        placeholder=t("people_find")
                        bind:value=query
                    />
                    <label class="check">
                        <input id="quietFirst" type="checkbox" bind:checked=quiet_first />
                        {t("people_quiet_first")}
                    </label>
                </div>
                <Show when=move || shown.read().is_empty()>
                    <p class="hint">{t("try_no_match")}</p>
                </Show>
            </Show>
            {paged(shown, STEP, key, |person| view! { <Row person /> }.into_any())}
        </section>
    }
}

#[component]
fn Row(person: Listed) -> impl IntoView {
    let (store, journal) = (store(), journal());
    let (circle, last_seen) = (person.circle, person.last_seen);
    let hint = move || {
        let seen = last_seen
            .map_or(t("person_unseen"), |time| fill("person_seen", &[&journal.since(time)]));
        name_of(&store.settings.read(), circle)
            .iter()
            .fold(seen, |seen, name| format!("{seen} · {name}"))
    };
    view! {
        <li>
            <CircleDot circle />
            <span class="who">
                <a href=person.url() target="_blank">
                    <strong>{person.name()}</strong>
                </a>
                {person.note().map(|note| view! { <span class="note">{note.to_owned()}</span> })}
                <span class="hint">{hint}</span>
            </span>
        </li>
    }
}
