//! The React generation: the home feed and search since 2026.
//!
//! Its class names are hashed and its wrappers come and go, so parts are told by their order:
//! a header line and a rule, the author's row, the post, and then the comments.

use inner_circle::Person;
use web_sys::Element;

use super::names::{self, LINK, PERSON_LINK};
use super::{HREF, Reading, text};
use crate::dom::{Dom, Js, js};

pub const CARD: &str = r#"[role="listitem"][componentkey*="FeedType_"]"#;
pub const TEXT: &str =
    r#"[data-testid="expandable-text-box"]:not([componentkey^="replaceableComment_urn"] *)"#;
pub const COMMENT: &str = r#"[componentkey^="replaceableComment_urn"]"#;
pub const CAROUSEL: &str = r#"[data-testid^="carousel"]"#;
/// The words of a post or of a comment.
pub const TEXT_BOX: &str = r#"[data-testid="expandable-text-box"]"#;

pub const KEY: Js = js!("componentkey");
const LINE: Js = js!("p");
const RULE: Js = js!("hr");
const HEADING: Js = js!("h2");
/// The author's name, unless the post's text or a comment comes first.
const LEAD: Js = js!("a p,{TEXT_BOX},{COMMENT}");
const NAME_LINK: Js = js!("{PERSON_LINK}:not({COMMENT} *):has(p)");
const AVATAR: Js = js!("figure");
const AVATAR_LINK: Js = js!("a:has(figure)");
const UPDATE_LINK: Js = js!(r#"a[href*="/feed/update/"]:not({COMMENT} *)"#);
/// What only a post has, not a module of jobs or people.
const POST_SIGN: Js = js!(r#"{TEXT_BOX},[componentkey*="replaceableCommentTools"]"#);
const SUGGESTION: Js = js!(r#"{CAROUSEL} *,[role="listitem"]:not({CARD})"#);

pub fn read(card: &Element) -> Reading {
    let mut reading =
        Reading { key: card.attribute(KEY).unwrap_or_default(), ..Reading::default() };
    let lead = card.first(LEAD);
    let header =
        card.first(LINE).filter(|line| lead.as_ref().is_none_or(|lead| line.precedes(lead)));
    if header.is_some() && is_module(card) {
        return Reading { boundary: header, is_module: true, ..reading };
    }
    reading.header = header.clone();

    // A job update has a header line, but no rule and no author's row.
    let ruled_off = |name: &Element| {
        header.is_none() || card.first(RULE).is_some_and(|rule| rule.precedes(name))
    };
    let author = lead.filter(|lead| lead.is(LINE) && ruled_off(lead) && !is_suggestion(card, lead));
    let Some(author) = author.and_then(|name| Actor::at(card, name)) else {
        return Reading { boundary: header, ..reading };
    };
    reading.card.quoted = quoted(card, &author);
    reading.boundary = Some(author.name);
    reading.card.author = Some(author.person);
    reading.author_link = Some(author.link);
    reading
}

/// The key and the author's line of a card that is plainly a post, and no module.
pub fn plain_post(card: &Element) -> Option<(String, Element)> {
    card.first(POST_SIGN).and(card.attribute(KEY)).zip(card.first(LEAD))
}

/// The author's row, and the lines in it that may call the card an advertisement.
pub fn head(card: &Element, reading: &Reading) -> Option<(Element, Vec<Element>)> {
    let row = row_of(card, reading.author_link.as_ref()?);
    let lines = row.all(LINE).skip(1).collect();
    Some((row, lines))
}

/// Someone at the head of a post.
struct Actor {
    person: Person,
    name: Element,
    link: Element,
    href: String,
}

impl Actor {
    /// `line` is the first line in a link. In a group's post it names the group, and the person
    /// is on the next line, unlinked.
    fn at(card: &Element, line: Element) -> Option<Self> {
        let link = link_headed_by(&line)?;
        let href = link.attribute(HREF)?;
        if !names::is_group(&href) {
            let person = Person::new(&text::first_line(&link)?.1, Some(&href));
            return person.profile.is_some().then_some(Self { person, name: line, link, href });
        }
        let name = row_of(card, &link).all(LINE).find(|next| line.precedes(next))?;
        let own_link =
            name.within(LINK).or_else(|| name.first(LINK)).and_then(|link| link.attribute(HREF));
        Some(Self { person: names::person(&name, own_link.as_deref())?, name, link, href })
    }
}

/// The link around `line`, if that is its first line. Should LinkedIn stop putting names in a `p`,
/// the first `p` in the link would be the headline.
fn link_headed_by(line: &Element) -> Option<Element> {
    line.within(LINK).filter(|link| link.starts_with_text_of(line))
}

/// The widest element around an author's link that holds nothing of the header or the post.
fn row_of(card: &Element, link: &Element) -> Element {
    let widen = |inner: &Element| {
        let is_whole = inner.first(AVATAR).is_some();
        inner.parent_element().filter(|outer| {
            !is_whole && outer != card && outer.first(js!("h2,hr,{TEXT_BOX}")).is_none()
        })
    };
    std::iter::successors(Some(link.clone()), widen).last().unwrap_or_else(|| link.clone())
}

/// Whether a card suggests people or jobs. Such a module has no sign of a post, and either no
/// heading or a single row after it.
fn is_module(card: &Element) -> bool {
    let has_one_row = |heading: Element| {
        heading.next_element_sibling().is_some_and(|row| row.next_element_sibling().is_none())
    };
    card.first(HEADING).is_none_or(has_one_row) && card.first(POST_SIGN).is_none()
}

fn is_suggestion(card: &Element, name: &Element) -> bool {
    name.within(SUGGESTION).is_some_and(|item| card.contains(Some(&item)))
}

/// The author of a quoted post has a row like the author's. A link's preview has neither an
/// avatar in a link of its own nor a link to a post after it.
fn quoted(card: &Element, author: &Actor) -> Option<Person> {
    let later =
        card.all(NAME_LINK).filter(|link| *link != author.link && link.first(AVATAR).is_none());
    later.filter_map(|link| Actor::at(card, link.first(LINE)?)).find_map(|actor| {
        let has_avatar =
            || card.all(AVATAR_LINK).any(|link| link.attribute(HREF).as_ref() == Some(&actor.href));
        let has_post = || card.all(UPDATE_LINK).any(|link| actor.link.precedes(&link));
        // The author's headline may have a link of its own.
        let is_headline = actor.person.profile.is_some()
            && actor.href == author.href
            && actor.person != author.person;
        (!is_headline && !is_suggestion(card, &actor.name) && (has_avatar() || has_post()))
            .then_some(actor.person)
    })
}
