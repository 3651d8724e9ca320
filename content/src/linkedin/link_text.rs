//! Tells a link that shows someone's name from the other links that lead to them.
//!
//! An avatar, a headline, a count and a button such as "Send" can all link to a person. On their own
//! profile nearly every control does. For someone who is listed by link, the address says nothing.

use inner_circle::labels::is_sentence;
use inner_circle::shape::Face;
use inner_circle::{Person, fold};
use web_sys::Element;

use super::names::leads_alike;
use super::text::{self, Links, face};
use super::{Wanted, whose};
use crate::dom::{Dom, Js, js};

/// How many links before this one are searched for the same person's name.
const MAX_LOOK_BACK: usize = 4;
const BUTTON: Js = js!(r#"button,[role="button"]"#);
const ICON: Js = js!("svg");

/// The first line of a link to someone.
pub(super) struct LinkText<'a> {
    /// The links around it, in the page's order.
    pub links: &'a Links,
    pub index: u32,
    pub link: &'a Element,
    /// The element that has the line.
    pub holder: &'a Element,
    /// The line as a name, and where the link leads.
    pub person: &'a Person,
}

impl LinkText<'_> {
    /// On someone's own page the heading says what they are called. Elsewhere a name is in a sentence,
    /// at the head of a post or a row, or is the first thing that a link says of them. "Visit my
    /// website" is none wherever it stands.
    pub fn is_name(&self, wanted: Wanted) -> bool {
        let (face, words) = (face(self.link), &self.person.name);
        let is_listed_name = || wanted.circle_of(&Person::new(words, None)).is_some();
        if face != Face::Phrase && (self.is_avatar() || self.is_control() && !is_listed_name()) {
            return false;
        }
        let is_head =
            || face == Face::AvatarAndLines || face == Face::Lines && self.follows_avatar();
        match whose::name_if_owner(self.link, self.person) {
            Some(owner) if !owner.is_empty() => is_part_of(words, &owner),
            _ if face == Face::Phrase => true,
            _ if self.is_member() && is_sentence(words) && !is_listed_name() => false,
            Some(_) if words.contains(char::is_numeric) => false,
            _ if is_head() => true,
            Some(_) => is_listed_name(),
            None => !self.follows_name(),
        }
    }

    /// An avatar may have words of its own, such as a status. The name then follows in the next link.
    fn is_avatar(&self) -> bool {
        let heads_name = |next: &Element| {
            let repeats = |(_, name): (_, String)| self.person.name.contains(&name);
            let name = text::first_line(next).filter(|_| face(next) != Face::Phrase);
            name.is_some_and(|name| repeats(name) || self.link.first(js!("img")).is_some())
        };
        let next = self.links.get(self.index + 1).filter(|next| leads_alike(self.link, next));
        next.is_some_and(|next| {
            face(self.link) != Face::Label
                && text::runs(self.link, 2).len() == 1
                && heads_name(&next)
        })
    }

    /// A count starts with a number, and a button's label follows an icon.
    fn is_control(&self) -> bool {
        let icon = self.holder.previous_element_sibling().or(self.holder.first_element_child());
        let is_after_icon =
            icon.is_some_and(|icon| icon.is(ICON) && icon.previous_sibling().is_none());
        self.is_member() && self.person.name.starts_with(char::is_numeric)
            || is_after_icon
            || self.link.is(BUTTON)
    }

    fn follows_avatar(&self) -> bool {
        let is_avatar = |link: &Element| link.is_blank() || text::first_line(link).is_none();
        self.earlier().next().is_some_and(|last| is_avatar(&last))
    }

    /// After an avatar and a name, a further link with other words is a headline or a button.
    fn follows_name(&self) -> bool {
        let before: Vec<Element> = self.earlier().take(MAX_LOOK_BACK).collect();
        let lines = || before.iter().map(|link| text::first_line(link).map(|(_, line)| line));
        before.len() >= 2
            && lines().next().flatten().is_some()
            && !lines().flatten().any(|line| is_part_of(&self.person.name, &line))
    }

    fn is_member(&self) -> bool {
        self.person.profile.as_ref().is_some_and(|profile| !profile.is_organisation())
    }

    /// The links to the same person that stand right before this one, the nearest first.
    fn earlier(&self) -> impl Iterator<Item = Element> {
        let before = (0..self.index).rev().filter_map(|index| self.links.get(index));
        before.take_while(|other| leads_alike(self.link, other))
    }
}

/// Whether `words` are `name` or some of its words, or start with it as "Mira Tolland’s" does.
fn is_part_of(words: &str, name: &str) -> bool {
    let (words, name) = (fold(words), fold(name));
    words.starts_with(&name) || [" ", &name, " "].concat().contains(&[" ", &words, " "].concat())
}
