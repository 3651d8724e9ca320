//! Tells which one person and which one post a tab is about.
//!
//! In-app navigation changes the address before the page. So while a new address still shows the name
//! or the post that the last one did, the tab is about nothing.

use std::cell::RefCell;

use inner_circle::journal::Recorder;
use inner_circle::{Person, Profile};
use inner_circle_protocol::About;
use web_sys::{Document, Element};

use crate::cards::state::CardState;
use crate::dom::{Dom, frames};
use crate::jump;
use crate::linkedin::{self, Wanted};
use crate::scanner::Scanner;

thread_local! {
    /// The path of the last page that was about someone, and what it showed to that effect.
    static LAST: RefCell<Option<(String, String)>> = const { RefCell::new(None) };
}

pub fn about(scanner: &Scanner) -> Option<About> {
    let (top, shown) = (gloo_utils::document(), linkedin::visible_documents().into_iter().next()?);
    let owner = linkedin::subject(&top, &shown).or_else(|| linkedin::partner(&top, &shown));
    let card = owner.is_none().then(|| single_post(&shown)).flatten();
    let sign = match &card {
        Some(card) => CardState::of(card)?.post().map(|post| format!("{} {}", post.0, post.1)),
        // A profile's link is taken from the address, and a conversation's from the page.
        None if Profile::parse(&linkedin::path(&top)).is_some() => {
            owner.as_ref().map(|one| one.name.clone())
        }
        None => owner.as_ref().map(Person::to_line),
    };
    if is_left_over(linkedin::path(&top), sign) {
        return None;
    }
    let author = |card: &Element| {
        let reading = linkedin::read(card, Wanted::Everyone);
        reading
            .card
            .author
            .filter(|_| !reading.author_link.iter().any(|link| scanner.viewer.is_in(link)))
    };
    let is_other = |person: &Person| !person.name.is_empty() && !scanner.viewer.has_link_of(person);
    let person = owner.or_else(|| author(card.as_ref()?)).filter(is_other);
    let post = card.or_else(|| linkedin::card_around(&jump::current()?));
    let details = post.and_then(|card| scanner.history.details(CardState::of(&card)?.post()?));
    Some(About {
        person: person.map(|person| scanner.classifier.known(&person).unwrap_or(person)),
        post: details.map(|(key, card, details)| Recorder::name_of(key, card, details)),
    })
}

/// The card that has the page to itself.
pub fn single_post(shown: &Document) -> Option<Element> {
    linkedin::is_thread(shown).then_some(())?;
    let is_post = |card: &Element| {
        CardState::of(card).is_some_and(|state| state.post().is_some())
            && frames::is_drawn(&CardState::mark_target(card))
    };
    let cards: Vec<Element> = shown.all(linkedin::OUTERMOST).filter(is_post).collect();
    let is_alone = |card: &&Element| cards.len() == 1 || card.holds(linkedin::SINGLE_POST);
    cards.iter().find(is_alone).cloned()
}

/// Whether the page at `path` shows the same `sign` as the last, which had another address.
fn is_left_over(path: String, sign: Option<String>) -> bool {
    let is_elsewhere = |old: &str| match Profile::parse(old).zip(Profile::parse(&path)) {
        Some((old, new)) => old.is_same(&new) == Some(false),
        None => old != path,
    };
    let sign = sign.filter(|sign| !sign.is_empty());
    let is_left_over = LAST.with_borrow(|last| {
        last.as_ref().is_some_and(|(old, shown)| Some(shown) == sign.as_ref() && is_elsewhere(old))
    });
    if !is_left_over {
        LAST.set(sign.map(|sign| (path, sign)));
    }
    is_left_over
}
