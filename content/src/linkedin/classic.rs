//! The classic generation: company pages, activity, single posts, and some accounts' feeds.

use inner_circle::Person;
use web_sys::Element;

use super::names::{self, LINK};
use super::{HREF, Reading, text};
use crate::dom::{Dom, Js, js};

pub const CARD: &str = ".feed-shared-update-v2,article.update-components-article";
pub const TEXT: &str = ".update-components-text:not(.comments-comment-entity *)";
pub const COMMENT: &str = r#".comments-comment-entity,article[data-id^="urn:li:comment"]"#;
/// The words of a post or of a comment.
pub const TEXT_BOX: &str = ".update-components-text";
/// The name at the head of a post.
pub const TITLE: &str = ".update-components-actor__title";

/// The title under the picture of a new job, a certificate or another occasion.
pub const CELEBRATION: Js = js!(".update-components-celebration__headline");

const URN: Js = js!("data-urn");
const NESTED_POST: Js = js!(r#"[data-urn^="urn:li:activity"]"#);
const HEADER: Js = js!(".update-components-header__text-view");
const TITLES: Js = js!(TITLE);
const ACTOR: Js = js!(".update-components-actor__container,.update-components-actor");
const DESCRIPTION: Js = js!(".update-components-actor__description");
const LINES: Js =
    js!(".update-components-actor__description,.update-components-actor__sub-description");

pub fn read(card: &Element) -> Reading {
    let mut reading =
        Reading { key: card.attribute(URN).unwrap_or_default(), ..Reading::default() };
    let header = card.first(HEADER);
    if is_module(card, &reading.key) {
        return Reading { boundary: header, is_module: true, ..reading };
    }
    let mut titles = card.all(TITLES);
    let title = titles.next();
    // A quoted post may have a header of its own.
    let header = header.filter(|header| title.as_ref().is_none_or(|title| header.precedes(title)));
    reading.author_link = title.as_ref().and_then(|title| title.within(LINK));
    reading.card.author = title.as_ref().and_then(actor);
    reading.card.quoted =
        titles.next().and_then(|title| actor(&title)).filter(|one| !one.name.is_empty());
    Reading { boundary: title.or(header.clone()), header, ..reading }
}

/// The key and the author's title of a card that is plainly a post, and no module.
pub fn plain_post(card: &Element) -> Option<(String, Element)> {
    card.attribute(URN).filter(|urn| urn.contains("urn:li:activity")).zip(card.first(TITLES))
}

/// The author's row, and the lines in it that may call the card an advertisement.
pub fn head(reading: &Reading) -> Option<(Element, Vec<Element>)> {
    let row = reading.boundary.as_ref()?.within(ACTOR)?;
    let lines = row.all(LINES).collect();
    Some((row, lines))
}

/// The id of the post around `element`, on a page that has lost its classes.
pub fn urn_around(element: &Element) -> Option<String> {
    element.within(NESTED_POST)?.attribute(URN)
}

/// Suggested people and pages are nested like posts, but have no activity's id.
fn is_module(card: &Element, urn: &str) -> bool {
    let is_nested = |title: Element| title.within(js!(CARD)).is_some_and(|own| own != *card);
    !urn.starts_with("urn:li:activity")
        && !urn.contains("urn:li:activity")
        && (urn.starts_with("urn:li:aggregate")
            || card.first(TITLES).is_some_and(is_nested)
            || card.all(TITLES).nth(2).is_some())
        && card.first(NESTED_POST).is_none()
}

fn actor(title: &Element) -> Option<Person> {
    let own_link = title.within(LINK);
    let name = text::first_line(own_link.as_ref().unwrap_or(title)).map(|(_, name)| name);
    let link = own_link.or_else(|| title.within(ACTOR)?.first(LINK));
    let link = link.and_then(|link| link.attribute(HREF));
    if link.as_deref().is_some_and(names::is_group) {
        return names::person(&title.within(ACTOR)?.first(DESCRIPTION)?, None);
    }
    Some(Person::new(&name.unwrap_or_default(), link.as_deref()))
        .filter(|person| *person != Person::default())
}
