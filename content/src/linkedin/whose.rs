//! Tells whose profile or conversation a page is.

use inner_circle::{Person, Profile};
use web_sys::{Document, Element};

use super::names::{self, PERSON_LINK, PERSON_LINKS, is_subpage};
use super::page::{TOP_CARD, path};
use super::{CARD, HREF};
use crate::dom::{Dom, Js, js};

const TOP_CARD_NAME: Js = js!("{TOP_CARD} h2,h1.org-top-card-summary__title");
/// The owner's small card beside their activity.
const LINKED_NAME: Js = js!("a h3");
const PAGE_HEADING: Js = js!("main h1");
/// The other person at the top of a conversation. Those that open over the page are in an `aside`.
const PARTNER: Js = js!("{PERSON_LINK}:not(aside *) h2");

/// Whose profile or company page this is. `top` has the address; `shown` may be a frame in it.
/// The name is empty until a heading has it.
pub fn subject(top: &Document, shown: &Document) -> Option<Person> {
    let path = path(top);
    let profile = Profile::parse(&path)?;
    let is_on_subpage = |name: &Element| {
        name.within(names::LINK)
            .and_then(|link| link.attribute(HREF))
            .is_some_and(|to| is_subpage(&to))
    };
    let leads_here = |link: &Element| {
        names::profile(link).is_some_and(|linked| linked.is_same(&profile) != Some(false))
    };
    let own_card = || {
        let is_theirs = |name: &Element| name.within(names::LINK).iter().any(leads_here);
        shown.all(LINKED_NAME).find(|name| is_theirs(name) && !is_on_subpage(name))
    };
    // In-app navigation changes the address first, so the heading may still be the last person's.
    let is_theirs = |heading: &Element| {
        let around =
            heading.within(js!(TOP_CARD)).into_iter().flat_map(|top| top.all(PERSON_LINKS));
        let links: Vec<Element> =
            heading.within(names::LINK).map_or_else(|| around.collect(), |own| vec![own]);
        links.is_empty() || links.iter().any(leads_here)
    };
    // Below a profile, the page's own heading is a title such as "All activity".
    let page_heading = || {
        shown
            .first(PAGE_HEADING)
            .filter(|one| !is_subpage(&path) || one.within(names::LINK).is_some())
    };
    let heading = shown.first(TOP_CARD_NAME).or_else(own_card).or_else(page_heading);
    let heading = heading.filter(is_theirs);
    let name = heading.and_then(|heading| names::person(&heading, None)).unwrap_or_default().name;
    Some(Person { name, profile: Some(profile) })
}

/// If `person`, whom `link` leads to, is the one whose page this is: their name at its top, or nothing
/// while that is not drawn.
pub fn name_if_owner(link: &Element, person: &Person) -> Option<String> {
    let top = gloo_utils::document();
    let owner = Profile::parse(&top.url().ok()?)?;
    owner.is_same(person.profile.as_ref()?).filter(|is_same| *is_same)?;
    Some(subject(&top, &link.owner_document()?)?.name)
}

/// The one other person in the conversation that this page is.
pub fn partner(top: &Document, shown: &Document) -> Option<Person> {
    path(top).starts_with("/messaging/").then_some(())?;
    let mut headings = shown.all(PARTNER).filter(|heading| heading.within(CARD).is_none());
    let heading = headings.next().filter(|_| headings.next().is_none())?;
    names::person(&heading, heading.within(names::LINK)?.attribute(HREF).as_deref())
}
