//! Finds a post's own text among the parts between its head and its action bar.
//!
//! The text comes first, and runs on in one block. An article's card, a poll, a document and a video
//! have words too, but beside a picture or in several blocks. In doubt there is no text.

use inner_circle::labels::says_reacted;
use web_sys::{Element, Node};

use super::names::PERSON_LINK;
use super::{POST_TEXT, text};
use crate::dom::{Dom, Js, as_element, child_elements, children, js, later_siblings};

/// "… more" and "See translation" are buttons, or links that lead nowhere.
const CONTROLS: &str = r##"button,[role="button"],a[href="#"]"##;
/// A quoted post's text is in a link to that post. Any other link alone is no post's text.
const LINKS_AND_CONTROLS: Js = js!(r#"{CONTROLS},a:not([href*="/feed/update/"])"#);
/// A picture is often a button, with a hidden label beside it. A button's icon is no picture.
const MEDIA: Js = js!("img,video,iframe,figure,svg:not(:is({CONTROLS}) *)");
const BLOCK: Js = js!("div,p,li,h1,h2,h3,h4");
const AVATAR_OR_BUTTON: Js = js!("{PERSON_LINK} :is(img,figure),button");
const MAX_CAPTION_WORDS: usize = 6;
/// A count such as "12 reactions" has no more words than this.
const MAX_COUNT_WORDS: usize = 3;

/// How the text in `element` begins.
pub fn read(element: &Element) -> String {
    text::running(element, js!(CONTROLS)())
}

/// The whole paragraph of a hooked text. In a quoted post the hook ends at the first link in it.
pub fn paragraph(hooked: Element) -> Element {
    let link = hooked.parent_element().filter(|parent| parent.is(js!("p>a")));
    link.and_then(|link| link.parent_element()).unwrap_or(hooked)
}

/// The first of `content`'s hooked texts that has words: the post's own, or else the quoted post's.
pub fn by_hook(content: &[Element]) -> Option<Element> {
    let mut hooked = content.iter().flat_map(|part| part.all_with_self(POST_TEXT));
    hooked.find(|hooked| !read(hooked).is_empty()).map(paragraph)
}

/// The same, where texts have no hook.
pub fn by_shape(content: &[Element]) -> Option<Element> {
    let mut worded = content.iter().filter(|part| has_own_words(part));
    let (first, is_last) = (worded.next()?, worded.next().is_none());
    text_in(first).filter(|text| !(is_last && is_counts(&read(text))))
}

/// The words of a `comment` that has no hooks: the first after the row that has the `link` with its
/// writer's name, and its age. The shape may have taken that row for all of the comment.
pub fn of_comment(link: &Element, comment: &Element) -> Option<Element> {
    let is_age = |part: &Element| {
        let words = read(part);
        words.contains(char::is_numeric) && words.split_whitespace().count() <= MAX_COUNT_WORDS
    };
    let age = after(link, comment).find(has_own_words).filter(is_age);
    let head = age.and_then(|age| age.parent_element()).unwrap_or(link.clone());
    let outer = if head == *comment { comment.parent_element()? } else { comment.clone() };
    let body = after(&head, &outer).find(has_own_words)?;
    let first_inside = |outer: &Element| child_elements(outer).find(has_own_words);
    let mut inwards = std::iter::successors(Some(body.clone()), first_inside);
    let text = inwards.find(|part| part.first(MEDIA).is_none() && is_one_block(part))?;
    // After a comment without words come its bar, with a reaction's label, and the next comment.
    let is_another = body.first(AVATAR_OR_BUTTON).is_some_and(|first| first.precedes(&text));
    (!is_another && says_reacted(&read(&text)).is_none()).then_some(text)
}

/// The elements that follow `start` within `root`, each as large as it can be.
pub fn after(start: &Element, root: &Element) -> impl Iterator<Item = Element> {
    let outwards = std::iter::successors(Some(start.clone()), |inner| inner.parent_element());
    outwards.take_while(move |outer| outer != root).flat_map(|outer| later_siblings(&outer))
}

/// The few words under a picture in `part`, as a celebration has them. Those of a link are none.
pub fn caption(part: &Element) -> Option<String> {
    let words = part.holds(MEDIA).then(|| text::running(part, LINKS_AND_CONTROLS()))?;
    (words.split_whitespace().count() <= MAX_CAPTION_WORDS).then_some(words)
}

fn has_own_words(element: &Element) -> bool {
    !text::running(element, LINKS_AND_CONTROLS()).is_empty()
}

/// The text is `part`, or stands first in it, before a picture and links.
fn text_in(part: &Element) -> Option<Element> {
    if part.first(MEDIA).is_none() && is_one_block(part) {
        return Some(part.clone());
    }
    let mut filled =
        child_elements(part).filter(|child| has_own_words(child) || child.holds(MEDIA));
    let first = filled.next().filter(has_own_words)?;
    if filled.any(|later| has_own_words(&later)) { None } else { text_in(&first) }
}

/// Whether the words under `element` run on, and are not laid out in blocks side by side.
fn is_one_block(element: &Element) -> bool {
    let has_words = |node: &Node| match as_element(node) {
        Some(child) => !read(child).is_empty(),
        None => node.node_type() == Node::TEXT_NODE && !node.is_blank(),
    };
    let worded: Vec<Node> = children(element).filter(has_words).collect();
    let elements: Vec<&Element> = worded.iter().filter_map(as_element).collect();
    match elements[..] {
        _ if elements.len() < worded.len() => true,
        [only] => is_one_block(only),
        _ => !elements.iter().any(|child| child.holds(BLOCK)),
    }
}

/// Whether `line` is like "12 reactions • 3 comments", which stands last before the bar.
fn is_counts(line: &str) -> bool {
    line.split(['•', '·']).map(str::trim).all(|piece| {
        piece.is_empty()
            || piece.starts_with(char::is_numeric) && piece.split(' ').count() <= MAX_COUNT_WORDS
    })
}
