//! All that the scanner knows of LinkedIn's markup.
//!
//! The [`gate`] turns away the cards of strangers. [`classic`] and [`react`] read any other quickly by
//! its hooks, and [`hooks`] checks them. [`shape`] needs none, and reads whatever they cannot.
//! Only a marked card has its [`details`] read.

mod classic;
mod comments;
pub mod details;
mod gate;
mod hooks;
mod ids;
mod link_text;
mod names;
mod outline;
mod page;
mod people;
mod react;
pub mod reactions;
mod reading;
mod report;
mod shape;
mod text;
mod unlinked;
mod viewer;
mod wanted;
mod whose;
mod words;

use const_format::formatcp;
use web_sys::Element;

use crate::dom::{Dom, Js, js};
pub use hooks::read;
pub use ids::{ID_LINK, POST_ID, has_id_link, member, organisation, owner};
pub use page::{
    SINGLE_POST, is_feed, is_in_own_column, is_single_post, is_thread, path, thread_around,
    unrecognised, visible_documents,
};
pub use people::{NAMED, in_card, outside_cards};
pub use reading::{Named, Reading};
pub use report::report;
pub use shape::find;
pub use viewer::Viewer;
pub use wanted::Wanted;
pub use whose::{partner, subject};

/// The attribute that the scanner puts around a post found by shape, in place of a hook.
pub const SLOT_NAME: &str = "data-ic-slot";
pub const SLOT: Js = js!("[{SLOT_NAME}]");
/// A card of either generation, or a slot. Some are nested in others.
pub const CARD: Js = js!(ANY_CARD);
/// A [`CARD`] that is in no other.
pub const OUTERMOST: Js = js!(":is({ANY_CARD}):not(:is({ANY_CARD}) *)");
/// A card of either generation.
pub const HOOKED: Js = js!(HOOKED_CARD);
/// A link to someone outside the cards with hooks. Without one there is no post to find by shape.
pub const LOOSE_PERSON: Js = js!("{}:not(:is({HOOKED_CARD}) *)", names::PERSON_LINK);
/// What is searched for shadow roots. None has been seen in a card.
pub const OUTSIDE_CARDS: Js = js!(":not(:is({HOOKED_CARD}) *)");
/// An element that may be given a shadow root later. React pages keep the messaging panel in the first.
pub const LIKELY_HOST: Js = js!(r#"#interop-outlet,[data-testid*="shadow"],body>div:empty"#);
/// A post's own words.
pub const POST_TEXT: Js = js!("{},{}", react::TEXT, classic::TEXT);
/// The words of a post or of a comment.
pub const TEXT_BOX: Js = js!(ANY_TEXT_BOX);
/// A link to someone. A change inside it may change a name, and its coming or going may change who
/// plays which part.
pub const NAME_HOLDER: Js = js!("{}:not([contenteditable] *)", names::PERSON_LINK);
/// An element whose coming or going may change what the shape rules find.
pub const SHAPE_PART: Js = js!(":is({CONTROL}):not([contenteditable] *),hr,{}", react::TEXT);
/// A change inside one of these never matters: a button's label, or a comment being typed.
pub const INERT: Js = js!("button,[contenteditable]");
/// The attributes that reading depends on.
pub const ATTRIBUTES: [&str; 4] = ["href", "componentkey", "data-urn", "role"];

const HOOKED_CARD: &str = formatcp!("{},{}", react::CARD, classic::CARD);
const ANY_CARD: &str = formatcp!("{HOOKED_CARD},[{SLOT_NAME}]");
const ANY_COMMENT: &str = formatcp!("{},{}", react::COMMENT, classic::COMMENT);
/// The words of a post or of a comment.
const ANY_TEXT_BOX: &str = formatcp!("{},{}", react::TEXT_BOX, classic::TEXT_BOX);
const CONTROL: &str = r#"a,button,[role="button"]"#;
/// No post holds one of these.
const REGIONS: &str = "main,aside,nav";
const HREF: Js = js!("href");

/// The elements with a post's own words.
pub fn texts(card: &Element) -> Vec<Element> {
    let hooked: Vec<Element> = card.all(POST_TEXT).collect();
    if hooked.is_empty() { shape::content(card) } else { hooked }
}

/// The outermost card that is or holds `element`.
pub fn card_around(element: &Element) -> Option<Element> {
    element.within(OUTERMOST)
}
