//! Answers the popup and the side panel. This is the only work that measures the page, and only while
//! one of them is open.

use inner_circle::journal::Recorder;
use inner_circle::message::{MarkedPost, PostId};
use inner_circle::{Comment, Person, Reason};
use inner_circle_protocol::{
    ListedComment, ListedPost, PersonOnScreen, TabRequest, TabResponse, TabState,
};
use web_sys::{Document, Element};

use crate::about::about;
use crate::cards::state::CardState;
use crate::dom::guard::attempt;
use crate::dom::{Dom, frames, has_draft, shadows};
use crate::linkedin::{NAME_HOLDER, Named, Wanted};
use crate::scanner::Scanner;
use crate::{jump, linkedin, marks, news, offer};

/// There is no answer from a scanner whose extension has been updated or removed.
pub fn answer(request: TabRequest) -> Option<TabResponse> {
    let response = Scanner::with(|scanner| scanner.awake_for(|scanner| respond(scanner, request)));
    response.or_else(|| Scanner::has_failed().then_some(TabResponse::Failed))
}

fn respond(scanner: &mut Scanner, request: TabRequest) -> TabResponse {
    match request {
        TabRequest::GetState => {
            // The popup ticks posts off in the journal, which has to have them.
            scanner.record_waiting();
            scanner.journal.send();
            let _ = shadows::look_again();
            TabResponse::State(state(scanner))
        }
        TabRequest::GetAbout => {
            scanner.record_waiting();
            let about = attempt(|| about(scanner)).flatten().unwrap_or_default();
            // The panel may tick this post next, which has to cover the comments that are shown.
            if about.post.is_some() {
                scanner.journal.send();
            }
            TabResponse::State(TabState {
                revision: news::revision(),
                about,
                ..TabState::default()
            })
        }
        TabRequest::FindDraft => {
            TabResponse::HasDraft(attempt(|| has_draft(&gloo_utils::document())) != Some(false))
        }
        TabRequest::AwaitChange(_) => TabResponse::Changed,
        TabRequest::ShowPost(post) => TabResponse::Shown(show(post)),
        TabRequest::ShowComment(number) => {
            TabResponse::Shown(attempt(|| show_comment(number)).flatten().is_some())
        }
        TabRequest::Press(key) => TabResponse::Shown(scanner.press(key)),
        TabRequest::GetReport => {
            let work =
                format!("{} readings, {} ended at the gate", scanner.readings, scanner.skips);
            scanner.read_without_gate();
            TabResponse::Report(linkedin::report(work, &linkedin::visible_documents()))
        }
    }
}

/// Scrolls to a post. Returns false if it is not on the page.
fn show(wanted: PostId) -> bool {
    let mut cards = posts(&linkedin::visible_documents()).into_iter();
    let scroll_to = |card: Element| frames::is_drawn(&card).then(|| jump::show(&card)).is_some();
    cards.any(|(id, card)| {
        id == wanted && attempt(|| scroll_to(CardState::mark_target(&card))) == Some(true)
    })
}

fn show_comment(number: u32) -> Option<()> {
    let documents = linkedin::visible_documents();
    let mut comments = documents.iter().flat_map(|document| document.all(marks::MARKED_COMMENT));
    let is_it =
        |comment: &Element| CardState::of(comment).is_some_and(|state| state.number() == number);
    comments.find(is_it).filter(frames::is_drawn).as_ref().map(jump::show)
}

fn state(scanner: &Scanner) -> TabState {
    let (top, documents) = (gloo_utils::document(), linkedin::visible_documents());
    let mut posts = posts(&documents);
    posts.retain(|(_, card)| {
        attempt(|| frames::is_drawn(&CardState::mark_target(card))) != Some(false)
    });
    let cards: Vec<Element> = posts.iter().map(|(_, card)| card.clone()).collect();
    let is_feed =
        |document: &&Document| attempt(|| linkedin::is_feed(&top, document)) == Some(true);
    let feed = documents.iter().find(is_feed);
    // A post without anyone's link can be marked by name at most.
    let recognised: Vec<Element> = cards
        .iter()
        .filter(|card| attempt(|| card.holds(NAME_HOLDER)) != Some(false))
        .cloned()
        .collect();
    let is_settled = |feed: &&Document| scanner.is_on() && feed.ready_state() != "loading";
    let unrecognised = feed
        .filter(is_settled)
        .and_then(|feed| attempt(|| linkedin::unrecognised(feed, &recognised)));

    let subject = documents.first().and_then(|shown| attempt(|| linkedin::subject(&top, shown))?);
    let mut people = offer::people(subject, &cards, &documents, &scanner.viewer);
    for PersonOnScreen { person, .. } in &mut people {
        if let Some(known) = scanner.classifier.known(person) {
            *person = known;
        }
    }
    TabState {
        revision: news::revision(),
        posts: scanner.history.read(),
        readings: scanner.readings,
        is_feed: feed.is_some(),
        shown: cards.len(),
        recognised: recognised.len(),
        unrecognised: unrecognised.unwrap_or_default(),
        by_shape: cards
            .iter()
            .filter(|card| CardState::of(card).is_some_and(|state| state.by_shape()))
            .count(),
        marked: marked(scanner, &posts),
        people,
        about: attempt(|| about(scanner)).flatten().unwrap_or_default(),
    }
}

/// Those on the page stand in its order, in the places that they have among those that have gone.
fn marked(scanner: &Scanner, posts: &[(PostId, Element)]) -> Vec<ListedPost> {
    let place_of = |id| posts.iter().position(|(loaded, _)| *loaded == id);
    let kept = scanner.history.marked(&scanner.classifier, |id| place_of(id).is_some());
    let row = |(post, earner): (MarkedPost, Person)| {
        let card = place_of(post.id).map(|place| &posts[place].1);
        listed(scanner, post, earner, card)
    };
    let rows: Vec<ListedPost> = kept
        .into_iter()
        .zip(scanner.history.earners(&scanner.classifier))
        .filter_map(row)
        .collect();
    let mut loaded: Vec<&ListedPost> = rows.iter().filter(|row| row.post.loaded).collect();
    loaded.sort_by_cached_key(|row| place_of(row.post.id));
    let mut loaded = loaded.into_iter();
    rows.iter()
        .filter_map(|row| if row.post.loaded { loaded.next() } else { Some(row) })
        .cloned()
        .collect()
}

fn listed(
    scanner: &Scanner,
    post: MarkedPost,
    earner: Person,
    shown: Option<&Element>,
) -> Option<ListedPost> {
    let (key, card, details) = scanner.history.details(post.id)?;
    let mut comments =
        shown.and_then(|card| attempt(|| comments_in_thread(scanner, card))).unwrap_or_default();
    let is_the_reason =
        |comment: &ListedComment| post.reason == Reason::Comment && comment.who.is(&earner);
    let is_theirs = |one: &&Comment| post.reason == Reason::Comment && one.writer.is(&earner);
    let their_words =
        details.comments.iter().filter(is_theirs).find_map(|one| one.excerpt.as_ref());
    let excerpt = their_words.or(details.excerpt.as_ref());
    Some(ListedPost {
        name: Recorder::name_of(key, card, details),
        excerpt: excerpt.cloned().filter(|_| scanner.preferences.keeps_excerpts),
        watch_words: details.watch_words.clone(),
        is_job_change: details.is_job_change_of(&earner, post.reason),
        is_plain_repost: details.is_plain_repost,
        is_own: details.is_own,
        own_comment: comments
            .iter()
            .position(is_the_reason)
            .map(|place| comments.remove(place).number),
        comments,
        post,
        earner,
    })
}

/// The marked comments of `card`, if the page is about that one post.
fn comments_in_thread(scanner: &Scanner, card: &Element) -> Vec<ListedComment> {
    if !card.owner_document().is_some_and(|document| linkedin::is_thread(&document)) {
        return Vec::new();
    }
    let classifier = &scanner.classifier;
    let listed = |Named { person, comment, .. }: Named| {
        let (circle, _) =
            classifier.circles().get(classifier.circle_of(&person, Some(Reason::Comment))?)?;
        let comment = comment?;
        let number = CardState::of_or_new(&comment).number();
        Some(ListedComment { number, who: person, circle: circle.id })
    };
    let mut comments: Vec<_> = linkedin::read(card, Wanted::Listed(classifier))
        .named
        .into_iter()
        .filter_map(listed)
        .collect();
    comments.dedup_by_key(|comment| comment.number);
    comments
}

/// The outermost cards that show a post.
fn posts(documents: &[Document]) -> Vec<(PostId, Element)> {
    let cards = documents.iter().flat_map(|document| document.all(linkedin::CARD));
    let is_outermost = |card: &Element| linkedin::card_around(card).as_ref() == Some(card);
    let outermost = cards.filter(|card| attempt(|| is_outermost(card)) == Some(true));
    outermost.filter_map(|card| Some((CardState::of(&card)?.post()?, card))).collect()
}
