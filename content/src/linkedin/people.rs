//! Finds people wherever a page shows their names. Those in links are read here.

use inner_circle::Person;
use web_sys::Element;

use super::gate::Candidates;
use super::link_text::LinkText;
use super::names::{LINK, PERSON_LINK, PERSON_LINKS, is_subpage, leads_alike};
use super::page::TOP_CARD;
use super::text::Links;
use super::unlinked::{CONVERSATION, beside_avatar, in_conversation};
use super::{ANY_CARD, ANY_COMMENT, HREF, Named, Reading, TEXT_BOX, Wanted};
use crate::dom::{Dom, Js, js};

/// In a row of people search or of "Catch up", the button that has the member's id.
pub const ID_HOLDER: &str =
    r#"[componentkey^="SearchResultsACoAA"],a[href*="/messaging/compose/?profileUrn="]"#;
/// A search for those who work at an organisation, which has its number.
pub const EMPLOYEES_LINK: &str = r#"a[href*="urrentCompany="]"#;
/// What someone can be found by.
pub const NAMED: Js = js!("{PERSON_LINK},{CONVERSATION},{TOP_CARD},{ID_HOLDER},{EMPLOYEES_LINK}");
const LOOSE_LINKS: Js = js!("{PERSON_LINK}:not(:is({ANY_CARD}) *)");
/// A link in one of these is no name: a page's tabs link to its owner, and a comment being typed
/// is the user's own.
const NO_NAME: Js = js!("nav,[contenteditable]");

impl Named {
    /// Whether they are only spoken of, in a post's or a comment's words.
    pub fn is_mention(&self) -> bool {
        self.name.within(TEXT_BOX).is_some()
    }
}

/// The wanted people in the links of a part of a card.
pub fn in_card(root: &Element, wanted: Wanted) -> Vec<Named> {
    in_links(&Candidates::under(root, PERSON_LINKS, wanted), wanted)
}

fn in_links(Candidates { links, found, .. }: &Candidates, wanted: Wanted) -> Vec<Named> {
    found.iter().filter_map(|(index, line)| in_link(links, *index, line, wanted)).collect()
}

/// The wanted people under `root` that are in no card, in the order of the page.
pub fn outside_cards(root: &Element, wanted: Wanted) -> Vec<Named> {
    let Candidates { links, found, blank, .. } = Candidates::under(root, LOOSE_LINKS, wanted);
    let (mut found, mut blank, mut named) =
        (found.iter().peekable(), blank.iter().peekable(), Vec::new());
    for index in 0..links.len() {
        if let Some((_, line)) = found.next_if(|(next, _)| *next == index) {
            named.extend(in_link(&links, index, line, wanted));
        } else if blank.next_if_eq(&&index).is_some() {
            let avatar = links.get(index).filter(Dom::is_blank);
            named.extend(avatar.and_then(|link| beside_avatar(&link, wanted)).unwrap_or_default());
        }
    }
    for row in root.all_with_self(js!(CONVERSATION)) {
        named.extend(in_conversation(&row, wanted));
    }
    named
}

fn in_link(links: &Links, index: u32, text: &str, wanted: Wanted) -> Option<Named> {
    let link = &links.get(index)?;
    let href = link.attribute(HREF)?;
    let person = Person::new(text, Some(&href));
    let circle = person.profile.as_ref().and_then(|_| wanted.circle_of(&person))?;
    let name = links.holder(index);
    // In nested links a name belongs to the innermost.
    let is_name = name.within(LINK).as_ref() == Some(link)
        && link.within(NO_NAME).is_none()
        && (!is_subpage(&href) || name.within(js!("h1")).is_some())
        && LinkText { links, index, link, holder: &name, person: &person }.is_name(wanted);
    is_name.then(|| Named { person, circle, name, comment: comment_headed_by(link) })
}

/// The comment whose hook is around `link`, if the link is its writer's.
pub(super) fn comment_headed_by(link: &Element) -> Option<Element> {
    let comment = link.within(js!(ANY_COMMENT))?;
    (link.within(TEXT_BOX).is_none() && leads_alike(link, &comment.first(PERSON_LINKS)?))
        .then_some(comment)
}

impl Reading {
    /// Adds the wanted people among the card's links, and the commenters among those to its parts.
    pub(super) fn with_people(mut self, people: &Candidates, wanted: Wanted) -> Self {
        self.named = in_links(people, wanted);
        // A group's post names its author without a link.
        let mut heads = self.card.author.iter().chain(&self.card.quoted);
        self.has_wanted =
            !self.named.is_empty() || heads.any(|one| wanted.circle_of(one).is_some());
        for named in &mut self.named {
            let by_shape =
                || self.comments.iter().find(|place| place.link.contains(Some(&named.name)));
            named.comment = named.comment.take().or_else(|| Some(by_shape()?.comment.clone()));
            if named.comment.is_some() {
                self.card.commenters.push(named.person.clone());
            }
        }
        self
    }
}
