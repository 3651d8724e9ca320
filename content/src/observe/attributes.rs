//! The rules for a changed attribute, which is one of LinkedIn's or one of our marks.

use web_sys::Element;

use super::changes::Changes;
use crate::cards::state::CardState;
use crate::dom::Dom;
use crate::linkedin::{self, INERT, NAME_HOLDER, POST_ID, card_around, reactions};
use crate::marks;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Attribute {
    /// A link's address.
    Href,
    /// A key or a role, by which cards and their parts are found.
    Hook,
    /// One that may show a reaction. It is observed only in marked cards.
    Reaction,
    /// Our mark on a person's name or on a comment.
    NameMark,
    /// A part of our mark on a card, its `style` included.
    CardMark,
}

impl Attribute {
    fn named(name: &str) -> Self {
        match name {
            "href" => Self::Href,
            _ if linkedin::ATTRIBUTES.contains(&name) => Self::Hook,
            _ if reactions::ATTRIBUTES.contains(&name) => Self::Reaction,
            _ if marks::NAME_ATTRIBUTES.contains(&name) => Self::NameMark,
            _ => Self::CardMark,
        }
    }
}

/// Adds what a change to the attribute `name` of `element` calls for.
pub fn triage(changes: &mut Changes, element: &Element, name: &str) {
    let attribute = Attribute::named(name);
    match (attribute, card_around(element)) {
        (Attribute::NameMark, _) => restore_name_mark(changes, element),
        (_, Some(card)) if affects_card(changes, attribute, element, &card) => {
            changes.add_card(card)
        }
        (_, Some(_)) => {}
        (Attribute::Href, None) => follow_link(changes, element),
        (Attribute::Reaction, None) => {}
        (_, None) => release_former_card(changes, attribute, element),
    }
}

/// Puts back a name's mark that the page took off, unless the page keeps taking it off.
pub fn restore_name_mark(changes: &mut Changes, element: &Element) {
    if changes.may_restore(element, &CardState::of_or_new(element)) {
        changes.add_card_or_names(element);
    }
}

/// A card is read again if one of its links changes, if a hook changes that gives someone's
/// part or the post's id, if a reaction changes, or if the page took its mark off and does not keep doing so.
fn affects_card(
    changes: &mut Changes,
    attribute: Attribute,
    element: &Element,
    card: &Element,
) -> bool {
    match attribute {
        Attribute::Href => element.within(INERT).is_none(),
        Attribute::Hook => card == element || element.holds(NAME_HOLDER) || element.is(POST_ID),
        Attribute::Reaction => reactions::is_in_button(element),
        Attribute::CardMark | Attribute::NameMark => {
            CardState::mark_target(card) == *element
                && CardState::of(card).is_none_or(|state| changes.may_restore(card, &state))
        }
    }
}

/// A link outside the cards may now name someone else. If it leads to someone, it may also complete
/// a post.
fn follow_link(changes: &mut Changes, link: &Element) {
    changes.add_name_area(link);
    if link.is(NAME_HOLDER) {
        changes.add_surroundings(link);
    }
}

/// An element that was a card until it lost a hook or its slot attribute loses its mark too, and is
/// searched by shape, unless the page keeps taking that attribute off.
fn release_former_card(changes: &mut Changes, attribute: Attribute, element: &Element) {
    let Some(state) = CardState::of(element).filter(|state| state.post().is_some()) else { return };
    marks::release(&CardState::mark_target(element));
    if attribute == Attribute::Hook || changes.may_restore(element, &state) {
        changes.add_scope(element.clone());
        changes.add_surroundings(element);
    }
}
