//! Spares the readers the cards on which no one is listed, which are most.
//!
//! Every reader takes a person's name from the first line of a link to them. So one call gathers
//! those lines and addresses, and the lists are asked about each. The gate only ever says "surely no
//! one": a card that can name someone in another way is read whole.

use inner_circle::{Card, Person};
use web_sys::Element;

use super::names::PERSON_LINK;
use super::text::Links;
use super::{Reading, Wanted, classic, react};
use crate::dom::{Dom, Js, js};

/// A group's post names its author outside any link, and so can a classic title.
const UNLINKED_NAME: Js = js!(r#"a[href*="/groups/"],{}:not({PERSON_LINK} *)"#, classic::TITLE);

/// The links in a part of the page, and those among them that may be of someone wanted.
pub(super) struct Candidates {
    pub links: Links,
    /// The index and the first line of each link that may be.
    pub found: Vec<(u32, String)>,
    /// The indexes of the links that show no words.
    pub blank: Vec<u32>,
    is_gated: bool,
}

impl Candidates {
    pub fn under(root: &Element, selector: Js, wanted: Wanted) -> Self {
        let classifier = if let Wanted::Listed(lists) = wanted { Some(lists) } else { None };
        // A list without links goes by the name alone, and the addresses need not be copied.
        let links = Links::under(root, selector, classifier.is_some_and(|lists| lists.has_links()));
        let (mut found, mut blank) = (Vec::new(), Vec::new());
        links.for_each(|index, line, address| {
            let person = || Person::new(line, Some(address).filter(|address| !address.is_empty()));
            if line.is_empty() {
                blank.push(index);
            } else if classifier.is_none_or(|lists| lists.circle_of(&person(), None).is_some()) {
                found.push((index, line.to_owned()));
            }
        });
        Self { links, found, blank, is_gated: classifier.is_some() }
    }

    /// Whether surely no one in `root`, whose links these are, is wanted.
    pub fn are_strangers(&self, root: &Element) -> bool {
        self.is_gated && self.found.is_empty() && root.first(UNLINKED_NAME).is_none()
    }

    /// All that is kept of a stranger's post: enough to count it, and to tell when its author changes.
    /// `lead` is in the link with the author's name.
    pub fn stranger(&self, key: String, lead: Element) -> Option<Reading> {
        let author = Some(self.links.line_around(&lead)).filter(|name| !name.is_empty())?;
        let card = Card { author: Some(Person::new(&author, None)), ..Card::default() };
        Some(Reading { card, key, boundary: Some(lead), is_skipped: true, ..Reading::default() })
    }

    /// The same for a card with hooks, if these show it to be a post by a stranger.
    pub fn stranger_by_hooks(
        &self,
        root: &Element,
        card: &Element,
        is_react: bool,
    ) -> Option<Reading> {
        let find = if is_react { react::plain_post } else { classic::plain_post };
        let (key, lead) = self.are_strangers(root).then(|| find(card))??;
        self.stranger(key, lead)
    }
}
