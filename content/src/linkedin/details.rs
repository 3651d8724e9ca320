//! Reads a marked card further: what the post is about, and what the viewer has done on it.
//!
//! Hooks find the parts of the common card, which has text and no reaction. The shape finds those of
//! any other, so that a comment's words or buttons are never taken for the post's.

use inner_circle::{Excerpt, Person, PostDetails, Reason, labels};
use web_sys::Element;

use super::comments::{self, Place};
use super::names::{self, PERSON_LINK};
use super::reading::Layout;
use super::{
    ANY_COMMENT, HOOKED, POST_TEXT, Reading, Viewer, classic, hooks, ids, reactions, shape, text,
    words,
};
use crate::dom::{Dom, Js, js};

/// A link to someone that is in no comment with hooks.
const LINK_OUTSIDE_COMMENTS: Js = js!("{PERSON_LINK}:not(:is({ANY_COMMENT}) *)");

/// The elements that the details are read from.
#[derive(Default)]
pub struct Sources {
    /// The element with the post's text.
    pub text: Option<Element>,
    /// The post's reaction button.
    pub button: Option<Element>,
    /// One for each of [`PostDetails::comments`].
    comments: Vec<Place>,
}

/// Reads what the card's mark depends on: which post it is, whether it is a job change, and whether the
/// viewer has answered it. `root` is the card that gave `reading`, or the slot around it.
pub fn for_mark(root: &Element, reading: &mut Reading, viewer: &Viewer) -> (PostDetails, Sources) {
    let hooked = reading.layout.is_none().then(|| by_hooks(root)).flatten();
    if hooked.is_none() && reading.layout.is_none() {
        reading.layout = shape::layout(root);
    }
    let layout = reading.layout.as_ref();
    let (text, button) =
        hooked.or_else(|| layout.map(|layout| by_shape(root, layout))).unwrap_or_else(|| {
            (root.first(POST_TEXT).map(words::paragraph), reactions::any_button(root))
        });
    let (shown, comments) = comments::read(root, reading, viewer);

    let mut details = PostDetails::default();
    details.address = ids::address(root, reading);
    details.job_changer = job_changer(root, reading);
    details.has_reaction = button.as_ref().and_then(reactions::state_in_bar);
    details.comments = shown;
    (details, Sources { text, button, comments })
}

/// Adds what only the journal and the popup need.
pub fn for_journal(
    details: &mut PostDetails,
    (root, reading, sources): (&Element, &Reading, &Sources),
    viewer: &Viewer,
) {
    let head = head(root, reading);
    let lines = head.iter().flat_map(|head| text::runs(head, shape::MAX_LINES).skip(1));
    let lines: Vec<String> = lines.map(|(_, line)| line).collect();
    details.excerpt = sources.text.as_ref().and_then(|text| Excerpt::of(&words::read(text)));
    details.is_promoted = labels::says_advertisement(&lines);
    details.is_called_old = labels::says_long_ago(&lines);
    details.is_own = reading.author_link.as_ref().is_some_and(|link| viewer.is_in(link));
    for (comment, place) in details.comments.iter_mut().zip(&sources.comments) {
        comment.excerpt = comments::excerpt(place);
    }
    let Some(head) = head else { return };
    if reading.card.quoted.is_some() {
        details.is_plain_repost = !has_own_text(root, &head, sources);
    } else if details.job_changer.is_none() && celebrates_job(root, &head, sources) {
        details.job_changer = reading.card.author.clone();
    }
}

/// A quoted post's text comes after a link to its author, and the post's own text before it.
fn has_own_text(root: &Element, head: &Element, sources: &Sources) -> bool {
    let mut links = words::after(head, root).flat_map(|part| part.all_with_self(names::LINK));
    let first_link = links.next();
    sources.text.as_ref().is_some_and(|text| first_link.is_none_or(|link| !link.precedes(text)))
}

/// Whether a picture before the post's bar has a caption that announces a new job.
fn celebrates_job(root: &Element, head: &Element, Sources { text, button, .. }: &Sources) -> bool {
    let Some(button) = button else { return false };
    let parts = words::after(text.as_ref().unwrap_or(head), root);
    let content = parts.take_while(|part| part.precedes(button) && !part.contains(Some(button)));
    content.filter_map(|part| words::caption(&part)).any(|words| labels::says_job_change(&words))
}

/// The element with the post's text, and its reaction button.
type TextAndButton = (Option<Element>, Option<Element>);

/// The hooks hold if the text comes before the button, and everyone after that is in a comment.
fn by_hooks(root: &Element) -> Option<TextAndButton> {
    let button = reactions::untouched_button(root)?;
    let text = root.first(POST_TEXT).filter(|text| text.precedes(&button) && !text.is_blank())?;
    let is_sound = root.last_match(LINK_OUTSIDE_COMMENTS).is_none_or(|link| link.precedes(&button));
    is_sound.then(|| (Some(words::paragraph(text)), Some(button)))
}

/// Where a card has its hooks and other posts' texts have theirs, one without a hooked text has no
/// text. Nor has an update without an author, whose sentences are LinkedIn's own.
fn by_shape(root: &Element, layout: &Layout) -> TextAndButton {
    let hooks_hold = || {
        root.holds(HOOKED)
            && root.owner_document().is_some_and(|page| page.first(POST_TEXT).is_some())
    };
    let unhooked =
        || (layout.has_author && !hooks_hold()).then(|| words::by_shape(&layout.content))?;
    (words::by_hook(&layout.content).or_else(unhooked), reactions::button_in(&layout.bar))
}

/// The author's row.
fn head(root: &Element, reading: &Reading) -> Option<Element> {
    match &reading.layout {
        Some(layout) => layout.has_author.then(|| layout.head.clone()),
        None => hooks::head(reading.target.as_ref().unwrap_or(root), reading).map(|(row, _)| row),
    }
}

/// A job change is announced by the header's words, or by those of a classic celebration. In a
/// language that is not known, it is an update without an author that names its person twice.
fn job_changer(root: &Element, reading: &Reading) -> Option<Person> {
    let card = &reading.card;
    let headline = root.first(classic::CELEBRATION).filter(|_| card.quoted.is_none());
    if headline.is_some_and(|headline| labels::says_job_change(&headline.text())) {
        return card.author.clone();
    }
    let (person, _) = card.header.iter().rfind(|(_, did)| *did == Reason::Inner)?;
    let by_shape = reading.layout.as_ref().and_then(|layout| layout.header.as_ref());
    let line = by_shape.or(reading.header.as_ref())?;
    let without_name = |words: String, (named, _): &(Person, _)| words.replace(&named.name, " ");
    let words = card.header.iter().fold(words::read(line), without_name);
    let has_the_shape = || {
        let mut namings = reading.named.iter().filter(|named| named.person.is(person));
        let is_named_twice = namings.nth(1).is_some();
        card.author.is_none() && !reading.is_module && is_named_twice
    };
    let is_job_change =
        labels::says_job_change(&words) || !labels::says_other_news(&words) && has_the_shape();
    is_job_change.then(|| person.clone())
}
