//! Reads a marked card further: what the post is about, and what the viewer has done on it.
//!
//! Hooks find the parts of the common card, which has text and no reaction. The shape finds those of
//! any other, so that a comment's words or buttons are never taken for the post's.

use inner_circle::{Excerpt, Person, PostDetails, Reason, labels};
use web_sys::Element;

use super::names::PERSON_LINK;
use super::reading::Layout;
use super::{
    ANY_COMMENT, HOOKED, POST_TEXT, Reading, Viewer, classic, hooks, ids, reactions, shape, text,
    words,
};
use crate::dom::{Dom, Js, js};

/// A link to someone that is in no comment with hooks.
const LINK_OUTSIDE_COMMENTS: Js = js!("{PERSON_LINK}:not(:is({ANY_COMMENT}) *)");

/// The elements whose change has the card read again.
#[derive(Default)]
pub struct Sources {
    /// The element with the post's text.
    pub text: Option<Element>,
    /// The post's reaction button.
    pub button: Option<Element>,
}

/// Reads what the card's mark depends on: which post it is, whether it is a job change, and whether the
/// viewer has answered it. `root` is the card that gave `reading`, or the slot around it.
pub fn for_mark(root: &Element, reading: &mut Reading, viewer: &Viewer) -> (PostDetails, Sources) {
    let hooked = reading.layout.is_none().then(|| by_hooks(root)).flatten();
    if hooked.is_none() && reading.layout.is_none() {
        reading.layout = shape::layout(root);
    }
    let layout = reading.layout.as_ref();
    let sources =
        hooked.or_else(|| layout.map(|layout| by_shape(root, layout))).unwrap_or_else(|| Sources {
            text: root.first(POST_TEXT).map(words::paragraph),
            button: reactions::any_button(root),
        });
    let mut commenters = layout.into_iter().flat_map(|layout| &layout.commenters);

    let mut details = PostDetails::default();
    details.address = ids::address(root, reading);
    details.job_changer = job_changer(root, reading);
    details.has_reaction = sources.button.as_ref().and_then(reactions::state_in_bar);
    details.has_own_comment =
        viewer.has_comment_in(root) || commenters.any(|link| viewer.is_in(link));
    details.comment_reactions = comment_reactions(reading);
    (details, sources)
}

/// Adds what only the journal and the popup need. `text` is from the card's [`Sources`].
pub fn for_journal(
    details: &mut PostDetails,
    (root, reading, text): (&Element, &Reading, Option<&Element>),
    viewer: &Viewer,
) {
    let lines = head_lines(root, reading);
    details.excerpt = text.and_then(|text| Excerpt::of(&words::read(text)));
    details.is_promoted = labels::says_advertisement(&lines);
    details.is_called_old = labels::says_long_ago(&lines);
    details.is_own = reading.author_link.as_ref().is_some_and(|link| viewer.is_in(link));
}

/// The hooks hold if the text comes before the button, and everyone after that is in a comment.
fn by_hooks(root: &Element) -> Option<Sources> {
    let button = reactions::untouched_button(root)?;
    let text = root.first(POST_TEXT).filter(|text| text.precedes(&button) && !text.is_blank())?;
    let is_sound = root.last_match(LINK_OUTSIDE_COMMENTS).is_none_or(|link| link.precedes(&button));
    is_sound.then(|| Sources { text: Some(words::paragraph(text)), button: Some(button) })
}

/// Where a card has its hooks and other posts' texts have theirs, one without a hooked text has no
/// text. Nor has an update without an author, whose sentences are LinkedIn's own.
fn by_shape(root: &Element, layout: &Layout) -> Sources {
    let hooks_hold = || {
        root.holds(HOOKED)
            && root.owner_document().is_some_and(|page| page.first(POST_TEXT).is_some())
    };
    let unhooked =
        || (layout.has_author && !hooks_hold()).then(|| words::by_shape(&layout.content))?;
    Sources {
        text: words::by_hook(&layout.content).or_else(unhooked),
        button: reactions::button_in(&layout.bar),
    }
}

/// The pieces of text in the author's row, after the name.
fn head_lines(root: &Element, reading: &Reading) -> Vec<String> {
    let head = match &reading.layout {
        Some(layout) => layout.has_author.then(|| layout.head.clone()),
        None => hooks::head(reading.target.as_ref().unwrap_or(root), reading).map(|(row, _)| row),
    };
    let lines = head.into_iter().flat_map(|head| text::runs(&head, shape::MAX_LINES).skip(1));
    lines.map(|(_, line)| line).collect()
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

/// For each listed commenter whose buttons tell, whether any comment of theirs has a reaction.
fn comment_reactions(reading: &Reading) -> Vec<(String, bool)> {
    let mut all: Vec<(String, bool)> = Vec::new();
    for named in &reading.named {
        let Some(is_given) = reactions::on_comment(named) else { continue };
        match all.iter_mut().find(|(name, _)| *name == named.person.name) {
            Some((_, any)) => *any |= is_given,
            None => all.push((named.person.name.clone(), is_given)),
        }
    }
    all
}
