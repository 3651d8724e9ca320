//! Reads names and header lines, which both generations write alike.

use inner_circle::{Card, Header, Person, Profile, Reason, says_promoted, site_path};
use web_sys::{Element, Node};

use super::HREF;
use super::text::shown;
use crate::dom::{Dom, Js, children, js};
use wasm_bindgen::JsCast;

pub const LINK: Js = js!("a");
/// A link to a member, an organisation or a group.
pub const PERSON_LINK: &str = r#"a:is([href*="/in/"],[href*="/company/"],[href*="/school/"],[href*="/showcase/"],[href*="/groups/"])"#;
pub const PERSON_LINKS: Js = js!(PERSON_LINK);
pub const GROUP_LINK: Js = js!(r#"[href*="/groups/"]"#);

/// Drops the degree from "Mira Tolland • 2nd".
fn before_bullet(text: &str) -> &str {
    text.split_once('•').map_or(text, |(name, _)| name)
}

pub fn profile(link: &Element) -> Option<Profile> {
    Profile::parse(&link.attribute(HREF)?)
}

/// The person whose name is in `element`.
pub fn person(element: &Element, link: Option<&str>) -> Option<Person> {
    let person = Person::new(before_bullet(&shown(element)), link);
    (!person.name.is_empty() || person.profile.is_some()).then_some(person)
}

pub fn is_group(link: &str) -> bool {
    site_path(link).is_some_and(|path| path.starts_with("/groups/"))
}

/// Whether a link leads to a page under a profile, as "Contact info" and "Show all" do.
/// A name links to a profile or to a company's posts.
pub fn is_subpage(href: &str) -> bool {
    let path = site_path(href).and_then(|path| path.split(['?', '#']).next());
    let page = path.and_then(|path| path.split('/').nth(3)).unwrap_or_default();
    // A segment of two letters names a language, as in `/in/mira/de`.
    !(page.is_empty() || page.len() == 2 || page == "posts")
}

/// Whether two links lead to the same person.
pub fn leads_alike(link: &Element, other: &Element) -> bool {
    let address = |link| profile(link).map(|profile| profile.url());
    link.has_same(HREF, other) || address(link) == address(other)
}

/// The people in a header line, each with what they did.
pub fn header(line: &Element) -> Vec<(Person, Reason)> {
    let mut header = Header::default();
    if line.first(LINK).is_some() {
        collect(line, &mut header);
    }
    header.finish()
}

fn collect(parent: &Node, header: &mut Header) {
    for node in children(parent) {
        match node.node_type() {
            Node::TEXT_NODE => header.push_words(&node.text()),
            Node::ELEMENT_NODE if node.is(LINK) => {
                // A group's or an event's name is no verb, but "25 others" and "comment" are words.
                let link = node.attribute(HREF).unwrap_or_default();
                match person(node.unchecked_ref(), Some(&link))
                    .filter(|person| person.profile.is_some())
                {
                    Some(person) if !person.name.is_empty() => header.push_person(person),
                    None if !is_group(&link) && !link.contains("/events/") => {
                        collect(&node, header)
                    }
                    _ => header.push_words(" "),
                }
            }
            Node::ELEMENT_NODE => {
                header.push_words(" ");
                collect(&node, header);
            }
            _ => {}
        }
    }
}

/// Whether being an advertisement would change this card's mark. Most cards are spared the check.
pub fn promotion_matters(card: &Card) -> bool {
    card.header.iter().any(|(_, did)| *did == Reason::Inner)
}

/// Whether one of the lines under an author's name calls the card an advertisement.
pub fn any_promoted(mut lines: impl Iterator<Item = Element>) -> bool {
    lines.any(|line| says_promoted(&shown(&line)))
}
