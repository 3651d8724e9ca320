//! Checks what a generation's hooks say of a card, and hands over to the shape where in doubt.
//!
//! A doubt matters only where it could change a mark, so most cards are spared the shape.

use inner_circle::{Card, Person, Reason};
use web_sys::Element;

use super::gate::Candidates;
use super::names::PERSON_LINKS;
use super::{HOOKED, HREF, Named, Reading, Wanted, classic, names, react, shape};
use crate::dom::{Dom, Js, js};

const REACT_CARD: Js = js!(react::CARD);

/// Reads an outermost card, or the slot around one. What cannot be made out is left empty.
pub fn read(root: &Element, wanted: Wanted) -> Reading {
    let target = (!root.is(HOOKED)).then(|| root.first(HOOKED)).flatten();
    let card = target.as_ref().unwrap_or(root);
    let is_react = card.is(REACT_CARD);
    let people = Candidates::under(root, PERSON_LINKS, wanted);
    if let Some(stranger) = people.stranger_by_hooks(root, card, is_react) {
        return Reading { target, ..stranger };
    }
    let hooked = if is_react { react::read(card) } else { classic::read(card) };
    let mut hooked = hooked.with_people(&people, wanted);
    if hooked.has_wanted || hooked.card.author.is_none() {
        hooked.card.header = hooked.header.as_ref().map(names::header).unwrap_or_default();
    }
    if names::promotion_matters(&hooked.card)
        && let Some((row, lines)) = head(card, &hooked)
    {
        hooked.card.promoted = names::any_promoted(lines.into_iter());
        hooked.boundary = Some(row);
    }
    let shaped = is_in_doubt(&hooked, card).then(|| shape::read(root)).flatten();
    let author = hooked.card.author.as_ref();
    let reading = match shaped {
        Some(shaped) if author.is_none_or(|author| has_placed(&shaped.card, author)) => {
            complete(shaped, hooked).with_people(&people, wanted)
        }
        _ => hooked,
    };
    Reading { target, ..reading }
}

/// The author's row, and the lines in it that may call the card an advertisement.
pub(super) fn head(card: &Element, reading: &Reading) -> Option<(Element, Vec<Element>)> {
    if card.is(REACT_CARD) { react::head(card, reading) } else { classic::head(reading) }
}

/// The hooks are in doubt if they find no author, or leave someone wanted without a part.
fn is_in_doubt(reading: &Reading, card: &Element) -> bool {
    let read = &reading.card;
    let Some(author) = read.author.as_ref().filter(|author| !author.name.is_empty()) else {
        return !reading.is_module || reading.has_wanted;
    };
    // Where a hook is lost, a commenter looks like a quoted author, and an advertisement like a post.
    let is_sure = |(_, did): &&(Person, Reason)| *did != Reason::Inner || read.promoted;
    let is_placed = |named: &Named| {
        named.comment.is_some()
            || named.person.is(author)
            || read.header.iter().filter(is_sure).any(|(person, _)| person.is(&named.person))
            || named.is_mention()
    };
    !reading.named.iter().all(is_placed) || reading.has_wanted && overlooks_someone(reading, card)
}

/// Whether someone unknown stands before the author, who may then be the quoted one.
fn overlooks_someone(reading: &Reading, card: &Element) -> bool {
    let is_before =
        |link: &Element| reading.boundary.as_ref().is_some_and(|end| link.precedes(end));
    let links = card.all(PERSON_LINKS).take_while(is_before);
    // The header's links have been read, and the avatar's is mostly the author's.
    let is_read = |link: &Element| {
        reading.header.iter().any(|header| header.contains(Some(link)) && !link.is_blank())
            || reading.author_link.iter().any(|author| author.has_same(HREF, link))
    };
    let mut people = links.filter(|link| !is_read(link)).filter_map(|link| names::profile(&link));
    people.any(|profile| {
        !has_placed(&reading.card, &Person { name: String::new(), profile: Some(profile) })
    })
}

fn has_placed(card: &Card, person: &Person) -> bool {
    let header = card.header.iter().map(|(named, _)| named);
    card.author.iter().chain(header).chain(&card.quoted).any(|other| other.is(person))
}

/// The shape decides everyone's part. Those whom only the hooks found keep theirs.
fn complete(mut shaped: Reading, hooked: Reading) -> Reading {
    let Card { author, mut header, quoted, promoted, .. } = hooked.card;
    let card = &mut shaped.card;
    let has_commented = |person: &Person| {
        shaped.comments.iter().any(|place| names::profile(&place.link) == person.profile)
    };
    let quoted = quoted.filter(|person| !has_placed(card, person) && !has_commented(person));
    header.retain(|(person, _)| !has_placed(card, person));
    card.header.append(&mut header);
    card.quoted = card.quoted.take().or(quoted);
    card.promoted |= promoted;
    Reading { key: hooked.key, by_shape: author.is_none() && card.author.is_some(), ..shaped }
}
