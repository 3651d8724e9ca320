//! The ids that a page gives away: a post's, and a member's or a company's beside their chosen address.

use inner_circle::{Person, PostAddress, Profile};
use web_sys::Element;

use super::names::{self, LINK, PERSON_LINK, PERSON_LINKS};
use super::page::{TOP_CARD, settled_path};
use super::people::{EMPLOYEES_LINK, ID_HOLDER};
use super::react::{self, KEY};
use super::unlinked::MAX_ROW_ELEMENTS;
use super::{ANY_TEXT_BOX, HREF, Named, Reading};
use crate::dom::{Dom, Js, js};

const TOOLS: &str = "-replaceableCommentTools";
/// The element under a React card whose key starts with the post's id.
pub const POST_ID: Js = js!(r#"[componentkey*="{TOOLS}"]"#);
/// A link to the post itself. One in a post's words, or around a quoted post's, leads to another.
const OWN_LINK: Js = js!(
    r#"a[href*="/feed/update/"]:not(:is({},{ANY_TEXT_BOX}) *,:has({}))"#,
    react::COMMENT,
    react::TEXT_BOX
);

const MEMBER_ID: &str = "ACoAA";
/// A link that has a member's id in place of their chosen address.
pub const ID_LINK: Js = js!(r#"a[href*="/in/{MEMBER_ID}"]"#);

/// The top of an organisation's page.
const ORGANISATION_TOP: Js = js!(".org-top-card");

/// The address of the post itself, where the card gives it away.
pub fn address(card: &Element, reading: &Reading) -> Option<PostAddress> {
    let encoded =
        |holder: Element| PostAddress::decode(holder.attribute(KEY)?.split_once(TOOLS)?.0);
    let of_comment = || card.first(js!(react::COMMENT))?.attribute(KEY);
    // In a card that quotes a post, the link leads to that one.
    let own = || card.first(OWN_LINK).filter(|_| reading.card.quoted.is_none())?.attribute(HREF);
    PostAddress::find(&reading.key)
        .or_else(|| card.all(POST_ID).find_map(encoded))
        .or_else(|| PostAddress::find(&of_comment().or_else(own)?))
}

/// Whether a list names anyone by their member id.
pub fn has_id_link(list: &str) -> bool {
    list.contains(MEMBER_ID)
}

/// `named` with their member id, if their link has it, or a row that has no one else.
pub fn member(named: &Named) -> Option<Person> {
    let profile = named.person.profile.as_ref()?;
    if profile.has_both_ids() {
        return Some(named.person.clone());
    }
    let mut rows = named.name.ancestors().take_while(|row| !row.is_larger_than(MAX_ROW_ELEMENTS));
    let row = rows.find(|row| row.first(js!(ID_HOLDER)).is_some())?;
    let is_theirs =
        |link: Element| names::profile(&link).is_some_and(|to| to.url() == profile.url());
    let mut ids = row.all(js!(ID_HOLDER)).map(|holder| id_in(&holder));
    let id = ids.next()??;
    let is_sure = ids.all(|other| other.as_ref() == Some(&id))
        && row.all(PERSON_LINKS).all(is_theirs)
        && !named.is_mention();
    let profile = profile.with_id(&id).filter(|_| is_sure)?;
    Some(Person { name: named.person.name.clone(), profile: Some(profile) })
}

/// The member whose profile has its top in or around `root`, with their id.
pub fn owner(root: &Element) -> Option<Person> {
    let top = root.within(js!(TOP_CARD)).or_else(|| root.first(js!(TOP_CARD)))?;
    let heading = top.first(js!("h2"))?;
    let own_link = heading.within(LINK).or_else(|| top.first(js!(r#"a[href*="/overlay/"]"#)));
    let linked = own_link.and_then(|link| names::profile(&link));
    let profile = linked.or_else(|| Profile::parse(&settled_path(&top.owner_document()?)?))?;
    let profile = profile.with_id(id_in(&top)?.strip_suffix("Topcard")?)?;
    Some(Person { profile: Some(profile), ..names::person(&heading, None)? })
}

/// The organisation whose page has its top in or around `root`, with its number.
///
/// The number is in the link to its employees. That of a group lists its subsidiaries too, and gives none.
pub fn organisation(root: &Element) -> Option<(Person, String)> {
    let top = root.within(ORGANISATION_TOP).or_else(|| root.first(ORGANISATION_TOP))?;
    let mut numbers =
        top.all(js!(EMPLOYEES_LINK)).map(|link| only_number_in(&link.attribute(HREF)?));
    let number = numbers.next()??;
    let is_sure = numbers.all(|other| other.as_ref() == Some(&number));
    let profile =
        tabs_target(&top).or_else(|| Profile::parse(&settled_path(&top.owner_document()?)?));
    let person = Person { profile: Some(profile?), ..names::person(&top.first(js!("h1"))?, None)? };
    is_sure.then_some((person, number))
}

/// The page that the tabs under an organisation's name belong to.
fn tabs_target(top: &Element) -> Option<Profile> {
    names::profile(&top.first(js!("nav {PERSON_LINK}"))?)
}

/// The number in `currentCompany=["42"]`, however much of that is percent-encoded.
fn only_number_in(link: &str) -> Option<String> {
    let value = link.split_once("urrentCompany=")?.1.split('&').next()?;
    let bare = ["%5B", "%5b", "%5D", "%5d", "%22", "[", "]", "\""]
        .iter()
        .fold(value.to_owned(), |text, sign| text.replace(sign, ""));
    bare.parse::<u32>().is_ok().then_some(bare)
}

/// The text of an element's link or key, from the member id to the end or the next parameter.
fn id_in(holder: &Element) -> Option<String> {
    let text = holder.attribute(HREF).or_else(|| holder.attribute(KEY))?;
    Some(text[text.find(MEMBER_ID)?..].split('&').next()?.to_owned())
}
