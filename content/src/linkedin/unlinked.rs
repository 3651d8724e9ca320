//! Finds the names that are in no link: beside avatars, and in the list of conversations.

use inner_circle::labels::{full_name_in, names_in};
use inner_circle::{Person, Profile};
use web_sys::Element;

use super::names::{PERSON_LINKS, is_subpage, leads_alike};
use super::{CARD, HREF, INERT, Named, Wanted, text};
use crate::dom::{Dom, Js, js};

/// The title in a row of the list of conversations.
pub const CONVERSATION: &str =
    r#"[class*="__participant-names"],li:has(img):has(time) h3:not(a *)"#;
/// How many elements an avatar's row may have.
pub const MAX_ROW_ELEMENTS: u32 = 200;
const BOLD: Js = js!("strong,b");
/// How many names of a title or a sentence are read.
const MAX_NAMES: usize = 12;
/// The longest words between two names of an enumeration, such as ", and".
const MAX_JOINING_BYTES: usize = 6;

/// A group's title names several. Those without an element of their own share the title's.
pub fn in_conversation(row: &Element, wanted: Wanted) -> Vec<Named> {
    let runs = text::runs(row, MAX_NAMES as u32).filter(|_| row.within(CARD).is_none());
    let people = runs.enumerate().flat_map(|(place, (holder, text))| {
        let names = names_in(&text)
            .into_iter()
            .filter(move |name| place == 0 || full_name_in(name).is_some());
        names.filter_map(move |name| named(&holder, &name, None, wanted))
    });
    people.collect()
}

/// In notifications, invitations and "Catch up", only the avatar is a link, and the name follows it.
pub fn beside_avatar(avatar: &Element, wanted: Wanted) -> Option<Vec<Named>> {
    let profile = Profile::parse(&avatar.attribute(HREF).filter(|href| !is_subpage(href))?)?;
    // React leaves empty links about, which show no picture.
    avatar.first_element_child()?;
    let row = avatar
        .ancestors()
        .take_while(|row| !row.is_larger_than(MAX_ROW_ELEMENTS))
        .find(|row| !row.is_blank())?;
    let (first, text) = text::runs(&row, 4).find(|(holder, _)| avatar.precedes(holder))?;
    // In a sentence the name is bold. So is a heading such as "Suggested for you:".
    let bold = first.first(BOLD).or_else(|| first.within(BOLD));
    let mut links = row.all(PERSON_LINKS);
    let leads = links.next().as_ref() == Some(avatar);
    let (avatars, others): (Vec<Element>, Vec<Element>) =
        links.partition(|other| bold.is_some() && other.precedes(&first) && other.is_blank());
    let is_unrelated = |other: &Element| first.precedes(other) && !leads_alike(avatar, other);
    if !leads
        || !others.iter().all(is_unrelated)
        || first.within(INERT).is_some()
        || first.within(js!(r#"nav,[role="button"]"#)).is_some()
    {
        return None;
    }
    // Of several avatars, it cannot be told which is whose.
    let mut profile = Some(profile).filter(|_| avatars.is_empty());
    let words = bold.as_ref().map_or(text, Dom::trimmed_text);
    let (holder, names) = match &bold {
        _ if words.ends_with([':', '：']) => (avatar, vec![label(avatar)]),
        Some(bold) if !profile.as_ref().is_some_and(Profile::is_organisation) => {
            (bold, names_in(&words))
        }
        _ => (bold.as_ref().unwrap_or(&first), vec![words]),
    };
    let leading = names.iter().filter_map(|name| named(holder, name, profile.take(), wanted));
    Some(leading.chain(bold.iter().flat_map(|bold| later_names(bold, wanted))).collect())
}

/// The further bold names of a sentence. A title can be bold too, so only those of an enumeration, and
/// owners as in "Ida’s post", count as people unless they are listed.
fn later_names(first: &Element, wanted: Wanted) -> Vec<Named> {
    let Some(sentence) = first.parent_element() else { return Vec::new() };
    let (mut found, mut is_enumerating) = (Vec::new(), true);
    for bold in sentence.all(BOLD).filter(|bold| first.precedes(bold)).take(MAX_NAMES) {
        is_enumerating &= bold
            .previous_sibling()
            .is_some_and(|words| words.text().trim().len() <= MAX_JOINING_BYTES);
        for words in names_in(&bold.trimmed_text())
            .iter()
            .filter(|_| !bold.holds(PERSON_LINKS) && bold.within(PERSON_LINKS).is_none())
        {
            let is_sure = |name: &&str| {
                is_enumerating || name != words || !matches!(wanted, Wanted::Everyone)
            };
            found.extend(
                full_name_in(words)
                    .filter(is_sure)
                    .and_then(|name| named(&bold, name, None, wanted)),
            );
        }
    }
    found
}

fn named(holder: &Element, name: &str, profile: Option<Profile>, wanted: Wanted) -> Option<Named> {
    let person = Person { profile, ..Person::new(name, None) };
    Some(Named { circle: wanted.circle_of(&person)?, person, name: holder.clone(), comment: None })
}

/// The words of "View Mira Tolland’s profile" up to the name's end.
fn label(avatar: &Element) -> String {
    let label = avatar.attribute(js!("aria-label")).unwrap_or_default();
    label.split('’').next().unwrap_or_default().to_owned()
}
