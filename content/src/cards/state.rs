//! What the scanner remembers of a card. It goes when the card does, so no card is kept alive.

use std::cell::Cell;

use inner_circle::Reason;
use inner_circle::message::PostId;
use js_sys::{Object, WeakMap};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::linkedin::Reading;
use crate::linkedin::details::Sources;

#[wasm_bindgen]
extern "C" {
    /// A plain object, of which the page sees nothing.
    pub type CardState;

    /// Tells the card from all others in the tab.
    #[wasm_bindgen(method, getter)]
    pub fn number(this: &CardState) -> u32;
    #[wasm_bindgen(method, setter)]
    fn set_number(this: &CardState, number: u32);

    /// See [`Reading::boundary`].
    #[wasm_bindgen(method, getter)]
    pub fn boundary(this: &CardState) -> Option<Element>;
    #[wasm_bindgen(method, setter)]
    fn set_boundary(this: &CardState, boundary: Option<&Element>);

    /// See [`Reading::target`].
    #[wasm_bindgen(method, getter)]
    fn target(this: &CardState) -> Option<Element>;
    #[wasm_bindgen(method, setter)]
    fn set_target(this: &CardState, target: Option<&Element>);

    /// See [`Sources`]. Only a marked card has these.
    #[wasm_bindgen(method, getter)]
    pub fn text(this: &CardState) -> Option<Element>;
    #[wasm_bindgen(method, setter)]
    fn set_text(this: &CardState, text: Option<Element>);
    #[wasm_bindgen(method, getter)]
    pub fn button(this: &CardState) -> Option<Element>;
    #[wasm_bindgen(method, setter)]
    fn set_button(this: &CardState, button: Option<Element>);

    /// See [`Reading::by_shape`].
    #[wasm_bindgen(method, getter)]
    pub fn by_shape(this: &CardState) -> bool;
    #[wasm_bindgen(method, setter)]
    fn set_by_shape(this: &CardState, by_shape: bool);

    #[wasm_bindgen(method, getter)]
    fn rank(this: &CardState) -> Option<u32>;
    #[wasm_bindgen(method, setter)]
    fn set_rank(this: &CardState, rank: Option<u32>);

    /// Whether the card had no author when it was read. One may still be drawn.
    #[wasm_bindgen(method, getter)]
    pub fn lacks_author(this: &CardState) -> bool;
    #[wasm_bindgen(method, setter)]
    fn set_lacks_author(this: &CardState, lacks_author: bool);

    /// `high` and `low` are the halves of the post's id.
    #[wasm_bindgen(method, getter)]
    fn high(this: &CardState) -> Option<u32>;
    #[wasm_bindgen(method, setter)]
    fn set_high(this: &CardState, half: Option<u32>);
    #[wasm_bindgen(method, getter)]
    fn low(this: &CardState) -> Option<u32>;
    #[wasm_bindgen(method, setter)]
    fn set_low(this: &CardState, half: Option<u32>);

    /// How many times in a row the page has taken our mark off.
    #[wasm_bindgen(method, getter)]
    fn strips(this: &CardState) -> u32;
    #[wasm_bindgen(method, setter)]
    fn set_strips(this: &CardState, count: u32);
    #[wasm_bindgen(method, getter)]
    fn stripped_at(this: &CardState) -> Option<f64>;
    #[wasm_bindgen(method, setter)]
    fn set_stripped_at(this: &CardState, time: f64);
}

thread_local!(static STATES: WeakMap = WeakMap::new());

impl CardState {
    pub fn of(card: &Element) -> Option<Self> {
        let state = STATES.with(|states| states.get(card));
        (!state.is_undefined()).then(|| state.unchecked_into())
    }

    pub fn start(card: &Element) -> Self {
        thread_local!(static STARTED: Cell<u32> = const { Cell::new(0) });
        let state: Self = Object::new().unchecked_into();
        state.set_number(STARTED.replace(STARTED.get().wrapping_add(1)));
        STATES.with(|states| states.set(card, &state));
        state
    }

    pub fn forget(card: &Element) {
        STATES.with(|states| states.delete(card));
    }

    /// The element of `card` that takes its mark.
    pub fn mark_target(card: &Element) -> Element {
        Self::of(card).and_then(|state| state.target()).unwrap_or_else(|| card.clone())
    }

    /// Remembers what was just read, the post's id, and the mark with its circle.
    pub fn update(&self, reading: &Reading, post: Option<PostId>, mark: Option<(Reason, usize)>) {
        self.set_boundary(reading.boundary.as_ref());
        self.set_target(reading.target.as_ref());
        self.set_by_shape(reading.by_shape);
        self.set_lacks_author(reading.card.author.is_none());
        self.set_high(post.map(|post| post.0));
        self.set_low(post.map(|post| post.1));
        self.set_rank(mark.map(rank));
    }

    pub fn set_sources(&self, Sources { text, button }: Sources) {
        self.set_text(text);
        self.set_button(button);
    }

    pub fn is_marked(&self) -> bool {
        self.rank().is_some()
    }

    /// Whether `mark` would win over the one that the card has.
    pub fn is_outranked_by(&self, mark: (Reason, usize)) -> bool {
        self.rank().is_none_or(|own| rank(mark) < own)
    }

    /// The post that the card shows, if it has anyone on it.
    pub fn post(&self) -> Option<PostId> {
        Some(PostId(self.high()?, self.low()?))
    }

    /// Notes that the page took our mark off, and returns whether to put it back. A page that
    /// does so in answer to each write would otherwise hang the tab.
    pub fn may_restore(&self) -> bool {
        const MAX_IN_A_BURST: u32 = 20;
        const BURST_MS: f64 = 50.0;
        let now = js_sys::Date::now();
        let in_burst = self.stripped_at().is_some_and(|then| now - then < BURST_MS);
        let strips = if in_burst { self.strips() + 1 } else { 0 };
        self.set_strips(strips);
        self.set_stripped_at(now);
        strips < MAX_IN_A_BURST
    }
}

/// Orders marks by their reason and then their circle. The lower number wins.
fn rank((reason, circle): (Reason, usize)) -> u32 {
    (reason as u32) << 16 | circle as u32
}
