//! Finds out who is signed in, and tells their posts and comments from those of others.

use inner_circle::{Person, labels};
use web_sys::Element;

use super::{CARD, CONTROL, HOOKED, Named, comments, names, text};
use crate::dom::{Dom, Js, js};

const MEMBER_LINK: &str = r#"a[href*="/in/"]"#;
const FEED: Js = js!(r#"[data-testid="mainFeed"]"#);
const CLASSIC_PHOTO: Js = js!(".global-nav__me-photo");
const CLASSIC_LINK: Js = js!(".profile-card-profile-picture-container");

/// What is known of the viewer. Without a link or a name, only "• You" gives them away.
#[derive(Clone, Default, PartialEq)]
pub struct Viewer(pub Person);

impl Viewer {
    /// What `part` of a page, or the feed around it, says of the viewer. The feed gives their link,
    /// and any classic page their name.
    pub fn near(part: &Element) -> Self {
        let name = part.first(CLASSIC_PHOTO).and_then(|photo| photo.attribute(js!("alt")));
        let link = part.all_with_self(CLASSIC_LINK).pop().or_else(|| share_box_link(part));
        let profile = link.and_then(|link| names::profile(&link));
        Self(Person { profile, ..Person::new(&name.unwrap_or_default(), None) })
    }

    /// This, with `other` for what it lacks.
    pub fn or(self, other: &Person) -> Self {
        let Person { name, profile } = self.0;
        let name = if name.is_empty() && profile.is_none() { other.name.clone() } else { name };
        Self(Person { name, profile: profile.or_else(|| other.profile.clone()) })
    }

    /// Whether `link`, at the head of a post or a comment, is the viewer's. A name alone counts only
    /// without a degree such as "2nd", which a namesake would have.
    pub fn is_in(&self, link: &Element) -> bool {
        let own = self.0.profile.as_ref();
        let is_same = own.and_then(|own| own.is_same(&names::profile(link)?));
        let degree = text::degree(link);
        let has_name = || {
            let name = text::first_line(link).map(|(_, name)| Person::new(&name, None).name);
            name.as_ref() == Some(&self.0.name) && !degree.contains(char::is_numeric)
        };
        labels::says_you(&degree) || is_same.unwrap_or_else(has_name)
    }

    /// Whether `named` is the viewer.
    pub fn is(&self, named: &Named) -> bool {
        named.name.within(names::LINK).is_some_and(|link| self.is_in(&link))
            || self.has_link_of(&named.person)
    }

    pub fn has_link_of(&self, person: &Person) -> bool {
        let links = self.0.profile.as_ref().zip(person.profile.as_ref());
        links.is_some_and(|(own, other)| own.is_same(other) == Some(true))
    }

    /// Whether a comment that has its hooks, under `root`, is the viewer's.
    pub fn has_comment_in(&self, root: &Element) -> bool {
        comments::hooked(root).any(|place| self.is_in(&place.link))
    }
}

/// The avatar in the box that starts a post. That box leads the feed, has a button, and links to no
/// one else, whereas a post links to its author twice.
fn share_box_link(part: &Element) -> Option<Element> {
    let list =
        || part.within(HOOKED).or_else(|| part.first(HOOKED))?.within(js!(r#"[role="list"]"#));
    let feed = part.within(FEED).or_else(|| part.first(FEED)).or_else(list)?;
    let link = feed.first(names::PERSON_LINKS)?;
    let share_box = link.ancestors().take_while(|outer| *outer != feed).last()?;
    let is_share_box = link.is(js!(MEMBER_LINK))
        && link.is_blank()
        && !share_box.holds(CARD)
        && share_box.all(names::PERSON_LINKS).nth(1).is_none()
        && share_box.all(js!(CONTROL)).nth(1).is_some();
    is_share_box.then_some(link)
}
