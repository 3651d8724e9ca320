//! Reads the comments under a marked post: those of listed people, and the viewer's.

use inner_circle::{Comment, CommentId, Excerpt, Person};
use web_sys::Element;

use super::names::{self, PERSON_LINK, PERSON_LINKS};
use super::people::comment_headed_by;
use super::{ANY_COMMENT, HREF, Reading, TEXT_BOX, Viewer, react, reactions, text, words};
use crate::dom::{Dom, Js, js};

const LINKS: Js = js!(":is({ANY_COMMENT}) {PERSON_LINK}");
/// The element that has a comment's key. It may outlast the hook in front of the key.
const KEYED: Js = js!(r#"[componentkey*="urn:li:comment:"],[data-id*="urn:li:comment:"]"#);

/// Where a comment stands on the page.
#[derive(Clone)]
pub struct Place {
    /// The link with its writer's name.
    pub link: Element,
    pub comment: Element,
}

/// The comments with hooks under `root`, in the order of the page.
pub fn hooked(root: &Element) -> impl Iterator<Item = Place> + use<> {
    let named = root.all(LINKS).filter(|link| !link.is_blank());
    named.filter_map(|link| Some(Place { comment: comment_headed_by(&link)?, link }))
}

/// The comments of the viewer and of the people whom `reading` wanted, still without their words.
pub fn read(root: &Element, reading: &Reading, viewer: &Viewer) -> (Vec<Comment>, Vec<Place>) {
    let mut places: Vec<Place> = hooked(root).collect();
    if let Some(layout) = reading.layout.as_ref().filter(|_| places.is_empty()) {
        places = layout.comments.clone();
    }
    places.dedup_by(|later, first| later.comment == first.comment);
    let (mut found, mut follows_own) = ((Vec::new(), Vec::new()), false);
    for place in places {
        let is_own = viewer.is_in(&place.link);
        let named = reading.named.iter().find(|one| one.comment.as_ref() == Some(&place.comment));
        let writer = || named.map(|one| one.person.clone()).or_else(|| head_of(&place.link));
        if let Some(writer) = (is_own || named.is_some()).then(writer).flatten() {
            let (id, has_reaction) = (id(&place), named.and_then(reactions::on_comment));
            let is_to_viewer = follows_own;
            found.0.push(Comment { writer, id, is_own, is_to_viewer, has_reaction, excerpt: None });
            found.1.push(place);
        }
        follows_own = is_own;
    }
    mark_mentions(&mut found.0, &found.1, viewer);
    found
}

/// The viewer is known by the page, or else by a comment of theirs.
fn mark_mentions(comments: &mut [Comment], places: &[Place], viewer: &Viewer) {
    let own = comments.iter().find(|one| one.is_own).map(|one| one.writer.clone());
    let is_viewer = |person: Person| own.iter().chain([&viewer.0]).any(|known| known.is(&person));
    for (comment, place) in comments.iter_mut().zip(places) {
        // Finding the words takes longer than seeing that no one else is linked.
        let has_other_link =
            || place.comment.all(PERSON_LINKS).any(|link| !names::leads_alike(&link, &place.link));
        if !comment.is_to_viewer && !comment.is_own && has_other_link() {
            let mentions = text_of(place).into_iter().flat_map(|text| text.all(PERSON_LINKS));
            comment.is_to_viewer = mentions.filter_map(|link| head_of(&link)).any(&is_viewer);
        }
    }
}

fn head_of(link: &Element) -> Option<Person> {
    Some(Person::new(&text::first_line(link)?.1, link.attribute(HREF).as_deref()))
}

fn id(place: &Place) -> Option<CommentId> {
    let keyed = place.link.within(KEYED)?;
    CommentId::find(&keyed.attribute(react::KEY).or_else(|| keyed.attribute(js!("data-id")))?)
}

/// A comment's first words.
pub fn excerpt(place: &Place) -> Option<Excerpt> {
    Excerpt::of(&words::read(&text_of(place)?))
}

/// The element with a comment's words. A classic comment holds its replies, and their words are not its own.
fn text_of(Place { link, comment }: &Place) -> Option<Element> {
    match comment.first(TEXT_BOX) {
        Some(text) => {
            let holder = text.within(js!(ANY_COMMENT));
            holder.is_none_or(|holder| holder.contains(Some(link))).then_some(text)
        }
        None => words::of_comment(link, comment),
    }
}
