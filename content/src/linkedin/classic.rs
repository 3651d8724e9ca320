//! The classic generation: company pages, activity, single posts, and some accounts' feeds.

use inner_circle::Person;
use web_sys::Element;

use super::names::{self, LINK};
use super::{HREF, Reading, Wanted, text};
use crate::dom::{Dom, Js, js};

pub const CARD: &str = ".feed-shared-update-v2,article.update-components-article";
pub const TEXT: &str = ".update-components-text:not(.comments-comment-entity *)";
pub const COMMENT: &str = r#".comments-comment-entity,article[data-id^="urn:li:comment"]"#;
/// The words of a post or of a comment.
pub const TEXT_BOX: &str = ".update-components-text";

/// The title under the picture of a new job, a certificate or another occasion.
pub const CELEBRATION: Js = js!(".update-components-celebration__headline");

const URN: Js = js!("data-urn");
const NESTED_POST: Js = js!(r#"[data-urn^="urn:li:activity"]"#);
const HEADER: Js = js!(".update-components-header__text-view");
const TITLE: Js = js!(".update-components-actor__title");
const ACTOR: Js = js!(".update-components-actor__container,.update-components-actor");
const DESCRIPTION: Js = js!(".update-components-actor__description");
const LINES: Js =
    js!(".update-components-actor__description,.update-components-actor__sub-description");

pub fn read(card: &Element, wanted: Wanted) -> Reading {
    let mut reading =
        Reading { key: card.attribute(URN).unwrap_or_default(), ..Reading::default() };
    let header = card.first(HEADER);
    if is_module(card, &reading.key) {
        return Reading { boundary: header, is_module: true, ..reading };
    }
    let mut titles = card.all(TITLE);
    let title = titles.next();
    // A quoted post may have a header of its own.
    let header = header.filter(|header| title.as_ref().is_none_or(|title| header.precedes(title)));
    reading.author_link = title.as_ref().and_then(|title| title.within(LINK));
    if let Some(title) = &title {
        let (holder, name) = name_in(title);
        reading.card.author = actor(title, &name, reading.author_link.clone(), wanted);
        reading.author_name = holder;
    }
    let quoted =
        |title: Element| actor(&title, &name_in(&title).1, title.within(LINK), Wanted::Everyone);
    reading.card.quoted = titles.next().and_then(quoted);
    Reading { boundary: title.or(header.clone()), header, ..reading }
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
            || card.first(TITLE).is_some_and(is_nested)
            || card.all(TITLE).nth(2).is_some())
        && card.first(NESTED_POST).is_none()
}

fn name_in(title: &Element) -> (Option<Element>, String) {
    text::runs(title, 1).next().map(|(holder, name)| (Some(holder), name)).unwrap_or_default()
}

/// The link of someone who cannot be wanted is left unread: see [`Reading::author_link`].
fn actor(title: &Element, name: &str, link: Option<Element>, wanted: Wanted) -> Option<Person> {
    if link.as_ref().is_some_and(|link| wanted.can_skip(name, link)) {
        return Some(Person::new(name, None));
    }
    let link =
        link.or_else(|| title.within(ACTOR)?.first(LINK)).and_then(|link| link.attribute(HREF));
    if link.as_deref().is_some_and(names::is_group) {
        return names::person(&title.within(ACTOR)?.first(DESCRIPTION)?, None);
    }
    Some(Person::new(name, link.as_deref())).filter(|person| *person != Person::default())
}
