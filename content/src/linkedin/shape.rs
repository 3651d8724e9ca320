//! Reads the posts that the core finds by their shape, whatever the markup.

use inner_circle::shape::{Face, PostParts};
use inner_circle::{Card, Person, Reason, says_promoted};
use web_sys::Element;

use super::comments::Place;
use super::gate::Candidates;
use super::outline::{Elements, outline};
use super::page::TOP_CARD;
use super::reading::Layout;
use super::{ANY_COMMENT, HREF, INERT, Reading, Wanted, classic, names, react, text};
use crate::dom::guard::attempt;
use crate::dom::{Dom, Js, js, later_siblings};

/// A profile's top card and carousel, and a thread's comments, can have the shape of posts.
const NO_CARD: Js = js!("{TOP_CARD},{},{ANY_COMMENT}", react::CAROUSEL);
/// The name of whoever a page or a conversation is about is a heading. An author's is not.
const TITLE: Js = js!("h1,{}:has(h2)", names::PERSON_LINK);
/// How many pieces of text an author's row may have.
pub(super) const MAX_LINES: u32 = 16;
/// A headline, a gap and an age may follow the link with an author's name.
const LINES_AFTER_LINK: usize = 3;
/// How many letters of its text tell a post from the author's others.
const KEY_LETTERS: usize = 48;

/// The posts under `scope`, outside the cards that hooks give away, each with its slot.
/// One that cannot be read is left out.
pub fn find(scope: &Element, wanted: Wanted) -> Vec<(Element, Reading)> {
    let (posts, elements) = posts(scope, false);
    let is_card = |post: &PostParts| {
        elements.get(post.card).within(NO_CARD).is_none() && !elements.get(post.head).holds(TITLE)
    };
    let found = |post: &PostParts| {
        let target = elements.get(post.card);
        let key = classic::urn_around(&target).unwrap_or_else(|| key(post, &elements));
        let slot = elements.get(post.slot);
        let people = Candidates::under(&slot, names::PERSON_LINKS, wanted);
        let author = post.author.filter(|_| people.are_strangers(&slot));
        let stranger = author.and_then(|link| people.stranger(key.clone(), elements.get(link)));
        let mut reading = stranger.unwrap_or_else(|| {
            Reading { key, ..actors(post, &elements) }.with_people(&people, wanted)
        });
        (reading.target, reading.by_shape) = (Some(target), true);
        if reading.has_wanted || reading.card.author.is_none() {
            read_head(&mut reading, post, &elements);
        }
        (slot, reading)
    };
    posts.iter().filter_map(|post| attempt(|| is_card(post).then(|| found(post)))?).collect()
}

/// Reads a card whose bounds are known, if it has the shape of one post.
pub fn read(card: &Element) -> Option<Reading> {
    let (posts, elements) = posts(card, true);
    let [post] = &posts[..] else { return None };
    let mut reading = actors(post, &elements);
    read_head(&mut reading, post, &elements);
    Some(reading)
}

/// What stands between a card's head and its action bar.
pub fn content(card: &Element) -> Vec<Element> {
    let (posts, elements) = posts(card, true);
    let parts = posts.iter().flat_map(|post| &post.content).map(|&part| elements.get(part));
    parts.filter(|part| !part.is(INERT)).collect()
}

/// The parts of a card whose bounds are known, if it has the shape of one post.
pub(super) fn layout(card: &Element) -> Option<Layout> {
    let (posts, elements) = posts(card, true);
    let [post] = &posts[..] else { return None };
    Some(layout_of(post, &elements))
}

fn layout_of(post: &PostParts, elements: &Elements) -> Layout {
    Layout {
        header: post.header.map(|line| elements.get(line)),
        has_author: post.author.is_some(),
        head: elements.get(post.head),
        content: post.content.iter().map(|&part| elements.get(part)).collect(),
        bar: elements.get(post.bar),
        comments: comments(post, elements),
    }
}

fn comments(post: &PostParts, elements: &Elements) -> Vec<Place> {
    let place =
        |&(link, comment)| Place { link: elements.get(link), comment: elements.get(comment) };
    post.comments.iter().map(place).collect()
}

fn posts(root: &Element, is_card: bool) -> (Vec<PostParts>, Elements) {
    let (outline, elements) = outline(root, is_card);
    (outline.posts(&|node| elements.get(node).text_without_spaces()), elements)
}

/// Reads the author and the quoted author, and finds the comments.
fn actors(post: &PostParts, elements: &Elements) -> Reading {
    let author_link = post.author.map(|link| elements.get(link));
    let quoted = post.quoted.and_then(|link| actor(&elements.get(link)));
    let card = Card { author: author_link.as_ref().and_then(actor), quoted, ..Card::default() };
    let is_unlinked = card.author.as_ref().is_some_and(|author| author.profile.is_none())
        && author_link.as_ref().is_some_and(|link| link.is(names::GROUP_LINK));
    let last_read = if is_unlinked { Some(post.head) } else { post.author.or(post.header) };
    Reading {
        card,
        boundary: last_read.map(|part| elements.get(part)),
        comments: comments(post, elements),
        author_link,
        by_shape: true,
        ..Reading::default()
    }
}

/// Reads the header and the rest of the author's row, which matter only if someone is wanted.
fn read_head(reading: &mut Reading, post: &PostParts, elements: &Elements) {
    reading.layout = Some(layout_of(post, elements));
    let card = &mut reading.card;
    card.header = post.header.map(|line| names::header(&elements.get(line))).unwrap_or_default();
    let coauthor = |&link: &usize| actor(&elements.get(link));
    card.header.extend(post.coauthors.iter().filter_map(coauthor).map(|one| (one, Reason::Post)));
    if post.author.is_some() && names::promotion_matters(card) {
        let head = elements.get(post.head);
        // Where avatar and name are one link, that can be all of the row, and the label follows it.
        let is_one_link =
            reading.author_link.iter().any(|link| text::face(link) == Face::AvatarAndLines);
        let after = later_siblings(&head).take(if is_one_link { LINES_AFTER_LINK } else { 0 });
        let lines = text::runs(&head, MAX_LINES).skip(1);
        let mut lines = lines.chain(after.flat_map(|part| text::runs(&part, 1)));
        card.promoted = lines.any(|(_, line)| says_promoted(&line));
        reading.boundary = Some(head);
    }
}

/// The person whom `link` names. In a group's post it names the group, and the person is on the next line.
fn actor(link: &Element) -> Option<Person> {
    let ((_, name), href) = text::first_line(link).zip(link.attribute(HREF))?;
    if !names::is_group(&href) {
        return Some(Person::new(&name, Some(&href)));
    }
    let mut outwards = std::iter::successors(Some(link.clone()), |inner| inner.parent_element());
    let (holder, line) = outwards.find_map(|outer| {
        text::runs(&outer, MAX_LINES).find(|(holder, line)| *line != name && !holder.precedes(link))
    })?;
    let own_link = holder.within(names::LINK).and_then(|link| link.attribute(HREF));
    Some(Person::new(&line, own_link.as_deref()))
}

/// Stands in for the page's own name for a post. Digits are left out, as counts change, and so is
/// a button such as "Follow", which all of an author's posts have.
fn key(post: &PostParts, elements: &Elements) -> String {
    let letters = |&part: &usize| {
        let text = text::opening(&elements.get(part), INERT(), 3 * KEY_LETTERS);
        text.chars().filter(|c| c.is_alphabetic()).take(KEY_LETTERS).collect::<String>()
    };
    post.content.iter().map(letters).find(|key| !key.is_empty()).unwrap_or_default()
}
