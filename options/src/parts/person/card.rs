//! The card of the one person whom a tab is about.

use std::sync::Arc;

use inner_circle::journal::Post;
use inner_circle::roster::{Line, Row};
use inner_circle::{Person, Settings};
use leptos::prelude::*;

use super::listing::{Listing, noted_line, short_link};
use super::{CircleOf, LastContact, Near, NoteField, SwitchedOff};
use crate::parts::{CircleSelect, Initials, PostLink, first_words, focus};
use crate::store::{Store, in_circle, journal, store};
use crate::text::{fill, number, t};

const NOTE_ID: &str = "cardNote";
const MAX_POSTS: usize = 2;

/// Another person gets a card of their own, so nothing that was begun on this one carries over.
#[component]
pub fn PersonCard(person: Memo<Option<Person>>) -> impl IntoView {
    // A page can tell more of the same person's link later, which must not take a field away.
    let shown = Memo::new(move |last: Option<&Option<Person>>| {
        let new = person.get()?;
        Some(
            last.cloned()
                .flatten()
                .filter(|old| old.name == new.name && old.is(&new))
                .unwrap_or(new),
        )
    });
    view! { <For each=move || shown.get() key=Person::to_line children=|person| view! { <Card person /> } /> }
}

#[component]
fn Card(person: Person) -> impl IntoView {
    let (store, name) = (store(), person.name.clone());
    let chosen = ArcRwSignal::new(None::<Line>);
    let look_up = {
        let (person, chosen) = (person.clone(), chosen.clone());
        move || Listing::of(&store.classifier.read(), &person, chosen.read().as_ref())
    };
    let (person, chosen) = (StoredValue::new(person), RwSignal::from(chosen));
    let listing = Memo::new({
        let look_up = look_up.clone();
        move |_| look_up()
    });
    // The last row stays until its controls have gone.
    let row =
        Memo::new(move |last: Option<&Option<Row>>| listing.read().row().or_else(|| last?.clone()));
    let is_listed = Memo::new(move |_| listing.read().row().is_some());
    let is_unlisted = Memo::new(move |_| *listing.read() == Listing::No);
    let circle = move || listing.read().row().map(|row| row.first().circle());
    let color = Signal::derive(move || store.color_of(circle().unwrap_or(store.circle.read().id)));
    let lines =
        Signal::derive(move || listing.read().row().map_or(Vec::new(), |row| row.lines().to_vec()));
    let listed = move || {
        let (first, look_up) = (is_listed.get().then(|| row.get_untracked())??, look_up.clone());
        let row = Memo::new(move |_| row.get().unwrap_or(first.clone()));
        let name = person.read_value().name.clone();
        let line = move || Some(noted_line(&look_up().row()?).clone());
        Some(view! {
            <NoteField id=NOTE_ID.to_owned() line name=name.clone() wraps=true />
            <LastContact id="cardContact".to_owned() row name />
            <SwitchedOff lines />
            <KeepLink person=person.get_value() row />
            <OpenPosts person=person.get_value() />
        })
    };
    let namesakes = move || {
        let Listing::Namesakes(lines) = listing.get() else { return None };
        Some(view! { <Namesakes person=person.get_value() lines chosen /> })
    };
    view! {
        <section id="personCard" aria-labelledby="cardName" class:unlisted=move || !is_listed.get()>
            <div class="row">
                <Initials name=Signal::stored(name.clone()) color />
                <h2 id="cardName">{name}</h2>
                <Show when=move || is_listed.get()>
                    <CircleOf lines name=person.read_value().name.clone() />
                </Show>
            </div>
            <fieldset aria-labelledby="cardName" disabled=move || store.is_locked()>
                <Show when=move || is_unlisted.get()>
                    <Add person=person.get_value() />
                </Show>
                {listed}
                {namesakes}
            </fieldset>
        </section>
    }
}

#[component]
fn Add(person: Person) -> impl IntoView {
    let (store, near) = (store(), person.clone());
    let label = format!("{}: {}", t("add"), person.name);
    let add = move |_| {
        let circle = store.circle.read_untracked().id;
        let change = in_circle(circle, |circle| circle.add([&person]));
        store.edit_undoably(fill("person_added", &[&person.name]), change);
        focus(NOTE_ID);
    };
    view! {
        <div class="row">
            <Show when=move || store.has_circles()>
                <CircleSelect
                    chosen=Signal::derive(move || Some(store.circle.read().id))
                    on_choose=move |id| _ = id.map(|id| store.choose(id))
                    attr:aria-label=t("circle")
                />
            </Show>
            <button data-add="" class="primary" aria-label=label on:click=add>
                {t("add")}
            </button>
        </div>
        <Near person=near />
    }
}

/// Gives the link of `person` to those of `lines` that have only a name.
fn keep_link(store: Store, person: &Person, lines: &[Line]) {
    let Some(profile) = &person.profile else { return };
    let change =
        |settings: &mut Settings| lines.iter().for_each(|line| settings.add_link(line, profile));
    store.edit_undoably(fill("link_kept", &[&person.name]), change);
    focus(NOTE_ID);
}

#[component]
fn KeepLink(person: Person, row: Memo<Row>) -> impl IntoView {
    let (store, has_link, person) = (store(), person.profile.is_some(), StoredValue::new(person));
    let keep = move |_| keep_link(store, &person.get_value(), row.get_untracked().lines());
    view! {
        <Show when=move || has_link && row.read().profile().is_none()>
            <span class="near">
                {t("listed_by_name")} " "
                <button class="link" data-keep-link="" on:click=keep>
                    {t("link_keep")}
                </button>
            </span>
        </Show>
    }
}

/// Asks which line is theirs. One that has only a name gets their link, so that it is asked once.
#[component]
fn Namesakes(person: Person, lines: Vec<Line>, chosen: RwSignal<Option<Line>>) -> impl IntoView {
    let store = store();
    let choice = |line: Line| {
        let Person { name, profile } = line.person();
        let circle = store.has_circles().then(|| store.name_of(line.circle()));
        let details = [profile.as_ref().map(short_link), circle, line.note().map(str::to_owned)];
        let text =
            details.into_iter().flatten().fold(name.clone(), |text, one| text + " · " + &one);
        let person = person.clone();
        let choose = move |_| {
            if line.person().profile.is_none() && person.profile.is_some() {
                return keep_link(store, &person, std::slice::from_ref(&line));
            }
            chosen.set(Some(line.clone()));
            focus(NOTE_ID);
        };
        view! { <button data-namesake="" dir="auto" on:click=choose>{text}</button> }
    };
    view! {
        <p>{t("namesakes_which")}</p>
        {lines.into_iter().map(choice).collect_view()}
    }
}

/// The newest of what they wrote that is still to answer.
#[component]
fn OpenPosts(person: Person) -> impl IntoView {
    let journal = journal();
    let open = Memo::new(move |_| {
        let now = journal.now.get();
        let theirs = |post: &Arc<Post>| {
            let index =
                post.deeds.iter().position(|one| one.is_open(now) && one.who.is(&person))?;
            Some((post.clone(), index))
        };
        journal.posts.read().iter().filter_map(theirs).collect::<Vec<_>>()
    });
    let link = move |(post, index): (Arc<Post>, usize)| {
        let own = post.deeds[index].clone();
        let words = first_words(own.excerpt.clone().or(post.excerpt.clone()), Vec::new());
        let target = Signal::stored((post.clone(), post.url_of(&own)));
        view! { <PostLink target>{move || journal.since(own.time)} " · " {words}</PostLink> }
    };
    let more = move || {
        let count = open.read().len().checked_sub(MAX_POSTS).filter(|&count| count > 0)?;
        Some(view! { <span class="hint">{fill("card_more", &[&number(count)])}</span> })
    };
    view! {
        <div class="theirs">
            {move || open.get().into_iter().take(MAX_POSTS).map(link).collect_view()}
            {more}
        </div>
    }
}
