//! Gives the post on each card a name of its own, by which it is counted and found again.

use inner_circle::message::PostId;
use inner_circle::{Card, History};
use js_sys::{Map, WeakRef};
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::dom::Dom;
use crate::linkedin::{Reading, SLOT};
use crate::memo::Memo;

/// Names the post on a card, if anyone is on it, and counts it once.
pub fn count(
    history: &mut History,
    card: &Element,
    memo: &Memo,
    reading: &Reading,
) -> Option<PostId> {
    reading.card.parts().next()?;
    // A header may be drawn before its author, and the post then gets another name.
    let authorless = || History::id(&reading.key, &Card::default());
    let mut post = match reading.card.author {
        Some(_) => History::id(&reading.key, &reading.card),
        None => authorless(),
    };
    if let Some(earlier) = memo
        .post()
        .filter(|&earlier| memo.provisional() && earlier != post && earlier == authorless())
    {
        history.retract(earlier);
    }
    while reading.face.is_some() && !take(card, post) {
        post.1 = post.1.wrapping_add(1);
    }
    history.note_read(post);
    Some(post)
}

/// Notes that `slot` shows `post`, unless another slot on the page does. Returns whether it was free.
fn take(slot: &Element, post: PostId) -> bool {
    const MOST_REMEMBERED: u32 = 4096;
    thread_local!(static SHOWN: Map = Map::new());
    SHOWN.with(|shown| {
        let known = Some(shown.get(&post.1.into())).filter(|known| !known.is_undefined());
        let other = known.and_then(|known| known.unchecked_into::<WeakRef<Element>>().deref());
        let is_taken = other.is_some_and(|other| {
            other != *slot
                && other.is_connected()
                && other.is(SLOT)
                && Memo::of(&other).and_then(|memo| memo.post()) == Some(post)
        });
        if shown.size() == MOST_REMEMBERED {
            shown.clear();
        }
        if !is_taken {
            shown.set(&post.1.into(), &WeakRef::new(slot));
        }
        !is_taken
    })
}
