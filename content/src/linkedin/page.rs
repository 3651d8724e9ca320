//! What kind of page this is, apart from its cards.

use inner_circle::site_path;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element};

use super::{CARD, CONTROL, HOOKED, OUTERMOST, REGIONS, names, text};
use crate::dom::guard::attempt;
use crate::dom::{Dom, Js, as_element, children, frames, js};

const FEED: Js = js!(r#"[data-testid="mainFeed"]"#);
/// The card on a single post's page.
pub const SINGLE_POST: Js = js!(r#"[componentkey*="FeedType_FEED_DETAIL"]"#);
/// The top of a member's profile.
pub const TOP_CARD: &str = r#"[componentkey$="Topcard"]"#;

/// The documents that the user can see, the main one first. After in-app navigation the feed can be
/// in a frame, over the old page. It forces a layout.
pub fn visible_documents() -> Vec<Document> {
    let top = gloo_utils::document();
    frames::under(attempt(|| covering_document(&top)).flatten().unwrap_or(top), frames::is_drawn)
}

/// The document of the frame in the middle of the window, if it is large or has a card.
fn covering_document(top: &Document) -> Option<Document> {
    let (width, height) = frames::viewport(top);
    let middle = top.element_from_point(width as f32 / 2.0, height as f32 / 2.0)?;
    let area = middle.get_bounding_client_rect();
    let is_large = area.width() * area.height() > width * height / 2.0;
    let inner = frames::document_in(&Some(middle).filter(|middle| middle.is(frames::FRAME))?)?;
    (is_large || inner.first(CARD).is_some()).then_some(inner)
}

pub fn path(document: &Document) -> String {
    document.location().and_then(|location| location.pathname().ok()).unwrap_or_default()
}

#[wasm_bindgen]
extern "C" {
    type TimingEntry;

    #[wasm_bindgen(js_namespace = performance, js_name = getEntriesByType)]
    fn timing_entries(kind: &str) -> Vec<TimingEntry>;
    #[wasm_bindgen(method, getter)]
    fn name(this: &TimingEntry) -> String;
}

/// The path of `document`, if the tab's page was loaded at that path. In-app navigation changes the
/// address before it changes the page, and may do so before the scanner has started.
pub fn settled_path(document: &Document) -> Option<String> {
    let loaded_url = timing_entries("navigation").first()?.name();
    let loaded_path = site_path(&loaded_url)?.split(['?', '#']).next()?;
    Some(path(document)).filter(|path| path == loaded_path)
}

/// Whether `url` is that of one post.
pub fn is_single_post(url: &str) -> bool {
    let path = site_path(url).unwrap_or_default();
    path.starts_with("/feed/update/") || path.starts_with("/posts/")
}

/// On a single post's page the comments lie beside the card. This is the column that holds both.
pub fn thread_around(card: &Element, is_single_post: bool) -> Option<Element> {
    const MAX_WRAPPERS: usize = 10;
    let holds_only_it = |outer: &Element| {
        let mut cards = outer.all(HOOKED);
        outer.first(js!(REGIONS)).is_none() && cards.all(|other| card.contains(Some(&other)))
    };
    let is_single = is_single_post || card.is(SINGLE_POST);
    let wrappers = card.ancestors().take(if is_single { MAX_WRAPPERS } else { 0 });
    wrappers.take_while(|outer| !outer.is(js!("body")) && holds_only_it(outer)).last()
}

/// Whether `document` shows one post with its comments.
pub fn is_thread(document: &Document) -> bool {
    document.first(SINGLE_POST).is_some()
        || is_single_post(&gloo_utils::document().url().unwrap_or_default())
}

/// Whether posts are to be expected in `document`, even if no card can be read.
pub fn is_feed(top: &Document, document: &Document) -> bool {
    let path = path(top);
    let mut segments = path.split('/').skip(1);
    // `/feed/followers/` and its like are lists of people.
    let is_its_address = matches!(segments.next(), None | Some("" | "feed" | "preload"))
        && !segments.any(|page| page.starts_with("follow"));
    let mut signs = document.all(FEED).chain(document.all(CARD).skip(2));
    !is_thread(document) && (is_its_address || signs.any(|sign| frames::is_drawn(&sign)))
}

/// About how many posts a feed has, beside those that were `recognised`.
pub fn unrecognised(document: &Document, recognised: &[Element]) -> usize {
    const BUTTONS_OF_A_POST: usize = 4;
    let is_unread = |card: &Element| {
        !card.is_blank() && !recognised.iter().any(|known| known.contains(Some(card)))
    };
    let unread_cards = document.all(OUTERMOST).filter(is_unread).count();
    let Some(first) = recognised.first() else {
        let buttons = document
            .all(js!(r#":is(button,[role="button"]):not(:is(header,nav,aside) *)"#))
            .count();
        return unread_cards
            .max(document.all(names::PERSON_LINKS).count())
            .max(buttons / BUTTONS_OF_A_POST);
    };
    // The other items of a list that holds a post are most likely posts too. The slot of a post without
    // hooks may have taken them in, for its comments.
    let start =
        first.first(names::PERSON_LINKS).filter(|_| !first.holds(HOOKED)).unwrap_or(first.clone());
    let is_like_post = |item: &Element| {
        !item.holds(CARD)
            && !item.contains(Some(&start))
            && item.holds(js!(CONTROL))
            && text::runs(item, 2).len() == 2
    };
    let lists = start
        .ancestors()
        .take_while(|outer| !outer.is(js!("body")) && outer.first(js!(REGIONS)).is_none());
    let others = lists.map(|list| {
        children(&list).filter(|node| as_element(node).is_some_and(is_like_post)).count()
    });
    others.fold(unread_cards, usize::max)
}

/// Whether `element` is in the column before the posts, which is the viewer's own.
pub fn is_in_own_column(element: &Element, first_post: &Element) -> bool {
    element.within(js!("aside")).is_some_and(|column| column.precedes(first_post))
}
