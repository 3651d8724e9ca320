//! Answers the popup. This is the only work that measures the page, and only while the popup is open.

use inner_circle::journal::Recorder;
use inner_circle::message::{MarkedPost, PostId};
use inner_circle::{Person, Reason};
use inner_circle_protocol::{ListedPost, PersonOnScreen, TabRequest, TabResponse, TabState};
use web_sys::{Document, Element};

use crate::cards::state::CardState;
use crate::dom::guard::{attempt, search_in_parts};
use crate::dom::{Dom, frames};
use crate::linkedin::{Reading, Wanted};
use crate::scanner::Scanner;
use crate::{jump, linkedin};

const MAX_PEOPLE: usize = 100;

/// There is no answer from a scanner whose extension has been updated or removed.
pub fn answer(request: TabRequest) -> Option<TabResponse> {
    let response = Scanner::with(|scanner| match request {
        TabRequest::GetState => {
            // The popup ticks posts off in the journal, which has to have them.
            scanner.journal.send();
            TabResponse::State(state(scanner))
        }
        TabRequest::ShowPost(post) => TabResponse::Shown(show(post)),
        TabRequest::GetReport => {
            TabResponse::Report(linkedin::report(&linkedin::visible_documents()))
        }
    });
    response.or_else(|| Scanner::has_failed().then_some(TabResponse::Failed))
}

/// Scrolls to a post. Returns false if it is not on the page.
fn show(wanted: PostId) -> bool {
    let mut cards = posts(&linkedin::visible_documents()).into_iter();
    let scroll_to = |card: Element| frames::is_drawn(&card).then(|| jump::show(&card)).is_some();
    cards.any(|(id, card)| {
        id == wanted && attempt(|| scroll_to(CardState::mark_target(&card))) == Some(true)
    })
}

fn state(scanner: &Scanner) -> TabState {
    let documents = linkedin::visible_documents();
    let top = gloo_utils::document();
    let posts = posts(&documents);
    let is_feed = |document: &Document| {
        document.ready_state() != "loading" && linkedin::looks_like_feed(&top, document)
    };
    let subject = documents.first().and_then(|shown| attempt(|| linkedin::subject(&top, shown))?);
    let by_shape =
        posts.iter().filter(|(_, card)| CardState::of(card).is_some_and(|state| state.by_shape()));

    let is_loaded = |id| posts.iter().any(|(loaded, _)| *loaded == id);
    let marked = scanner.history.marked(&scanner.classifier, is_loaded).into_iter();
    let marked = marked.zip(scanner.history.earners(&scanner.classifier));

    let mut people = people(subject, &posts, &documents);
    for PersonOnScreen { person, .. } in &mut people {
        if let Some(known) = scanner.classifier.known(person) {
            *person = known;
        }
    }
    TabState {
        posts: scanner.history.read(),
        readings: scanner.readings,
        is_unrecognised: scanner.is_on() && posts.is_empty() && documents.iter().any(is_feed),
        is_guessing: 2 * by_shape.count() > posts.len(),
        marked: marked.filter_map(|(post, earner)| listed(scanner, post, earner)).collect(),
        people,
    }
}

fn listed(scanner: &Scanner, post: MarkedPost, earner: Person) -> Option<ListedPost> {
    let (key, card, details) = scanner.history.details(post.id)?;
    Some(ListedPost {
        name: Recorder::name_of(key, card, details),
        excerpt: details.excerpt.clone().filter(|_| scanner.preferences.keeps_excerpts),
        watch_words: details.watch_words.clone(),
        is_job_change: details.is_job_change_of(&earner, post.reason),
        post,
        earner,
    })
}

/// The outermost cards that show a post.
fn posts(documents: &[Document]) -> Vec<(PostId, Element)> {
    let cards = documents.iter().flat_map(|document| document.all(linkedin::CARD));
    let is_outermost = |card: &Element| linkedin::card_around(card).as_ref() == Some(card);
    let outermost = cards.filter(|card| attempt(|| is_outermost(card)) == Some(true));
    outermost.filter_map(|card| Some((CardState::of(&card)?.post()?, card))).collect()
}

/// The page's owner, then the people of the cards on screen, then anyone else on screen.
fn people(
    subject: Option<Person>,
    posts: &[(PostId, Element)],
    documents: &[Document],
) -> Vec<PersonOnScreen> {
    let owner = subject.map(|person| PersonOnScreen { person, part: None, owns_page: true });
    let mut people = Vec::from_iter(owner);
    let mut add = |person: &Person, part| {
        if people.len() < MAX_PEOPLE && !people.iter().any(|known| known.person.is(person)) {
            people.push(PersonOnScreen { person: person.clone(), part, owns_page: false });
        }
    };
    for (_, card) in posts {
        attempt(|| {
            let is_shown = frames::is_on_screen(&CardState::mark_target(card));
            if is_shown || frames::is_on_screen(card) {
                let Reading { card: mut read, named, .. } = linkedin::read(card, Wanted::Everyone);
                let shown = named
                    .into_iter()
                    .filter(|named| named.comment.as_ref().is_some_and(frames::is_on_screen));
                read.commenters = shown.map(|named| named.person).collect();
                let parts = read.parts().filter(|(_, part)| is_shown || *part == Reason::Comment);
                parts.for_each(|(person, part)| add(person, Some(part)));
            }
        });
    }
    for root in documents.iter().filter_map(Document::document_element) {
        search_in_parts(&root, |part| {
            let named = linkedin::outside_cards(part, Wanted::Everyone).into_iter();
            let shown =
                named.filter(|named| !named.name.is_blank() && frames::is_on_screen(&named.name));
            shown.for_each(|named| add(&named.person, named.comment.map(|_| Reason::Comment)));
        });
    }
    people
}
