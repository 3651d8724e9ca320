//! Gives the post on each card an id of its own, by which it is counted and found again.

use inner_circle::message::PostId;
use inner_circle::{Card, History};
use js_sys::{Map, WeakRef};
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::cards::state::CardState;
use crate::dom::Dom;
use crate::linkedin::{Reading, SLOT};

/// Gives the post on a card its id, if anyone is on it, and counts it once.
pub fn count(
    history: &mut History,
    card: &Element,
    state: &CardState,
    reading: &Reading,
) -> Option<PostId> {
    reading.card.parts().next()?;
    // The id depends on the author, who may be drawn after the header. The id from before is dropped.
    let authorless = || History::id(&reading.key, &Card::default());
    let mut post = match reading.card.author {
        Some(_) => History::id(&reading.key, &reading.card),
        None => authorless(),
    };
    if let Some(earlier) = state
        .post()
        .filter(|&earlier| state.lacks_author() && earlier != post && earlier == authorless())
    {
        history.retract(earlier);
    }
    // Two posts without hooks can have the same author and first words. The later takes the next id.
    while reading.target.is_some() && !claim(card, post) {
        post.1 = post.1.wrapping_add(1);
    }
    history.note_read(post);
    Some(post)
}

/// Gives the id `post` to `slot` and returns true, unless another slot on the page has that id.
fn claim(slot: &Element, post: PostId) -> bool {
    const MAX_REMEMBERED: u32 = 4096;
    thread_local!(static SHOWN: Map = Map::new());
    SHOWN.with(|shown| {
        let known = Some(shown.get(&post.1.into())).filter(|known| !known.is_undefined());
        let other = known.and_then(|known| known.unchecked_into::<WeakRef<Element>>().deref());
        let is_taken = other.is_some_and(|other| {
            other != *slot
                && other.is_connected()
                && other.is(SLOT)
                && CardState::of(&other).and_then(|state| state.post()) == Some(post)
        });
        if shown.size() == MAX_REMEMBERED {
            shown.clear();
        }
        if !is_taken {
            shown.set(&post.1.into(), &WeakRef::new(slot));
        }
        !is_taken
    })
}
