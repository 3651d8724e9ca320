//! What the scanner remembers of a card. It is kept in a `WeakMap`, so it goes when the card does.

use std::cell::Cell;

use inner_circle::Reason;
use inner_circle::message::PostId;
use js_sys::{Object, WeakMap};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::linkedin::Reading;
use crate::linkedin::details::Sources;

/// Declares `CardState` as a plain JavaScript object, with a getter and a setter for each field.
macro_rules! card_state {
    ($($(#[$doc:meta])* $get:ident / $set:ident: $type:ty,)*) => {
        #[wasm_bindgen]
        extern "C" {
            pub type CardState;
            $(
                $(#[$doc])*
                #[wasm_bindgen(method, getter)]
                pub fn $get(this: &CardState) -> $type;
                #[wasm_bindgen(method, setter)]
                fn $set(this: &CardState, value: $type);
            )*
        }
    };
}

card_state! {
    /// Tells the card from all others in the tab.
    number / set_number: u32,
    /// The last element whose text was read.
    boundary / set_boundary: Option<Element>,
    /// The element that takes the mark, where the card is a slot around it.
    target / set_target: Option<Element>,
    /// The post's text and its reaction button. Only a marked card has these.
    text / set_text: Option<Element>,
    button / set_button: Option<Element>,
    /// Whether the post was found by its shape, and not by hooks.
    by_shape / set_by_shape: bool,
    /// Whether the card had no author when it was read. One may still be drawn.
    lacks_author / set_lacks_author: bool,
    /// The [`rank`] of the card's mark.
    rank / set_rank: Option<u32>,
    /// The two halves of the post's id.
    id_high / set_id_high: Option<u32>,
    id_low / set_id_low: Option<u32>,
    /// How many times in a row the page has taken our mark off, and when it last did.
    removals / set_removals: u32,
    removed_at / set_removed_at: Option<f64>,
}

thread_local!(static STATES: WeakMap = WeakMap::new());

impl CardState {
    pub fn of(card: &Element) -> Option<Self> {
        let state = STATES.with(|states| states.get(card));
        (!state.is_undefined()).then(|| state.unchecked_into())
    }

    pub fn of_or_new(card: &Element) -> Self {
        Self::of(card).unwrap_or_else(|| Self::start(card))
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
        self.set_boundary(reading.boundary.clone());
        self.set_target(reading.target.clone());
        self.set_by_shape(reading.by_shape);
        self.set_lacks_author(reading.card.author.is_none());
        self.set_id_high(post.map(|post| post.0));
        self.set_id_low(post.map(|post| post.1));
        self.set_rank(mark.map(rank));
    }

    pub fn set_sources(&self, sources: &Sources) {
        self.set_text(sources.text.clone());
        self.set_button(sources.button.clone());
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
        Some(PostId(self.id_high()?, self.id_low()?))
    }

    /// Notes that the page took our mark off, and returns whether to put it back. A page that
    /// does so in answer to each write would otherwise hang the tab.
    pub fn may_restore(&self) -> bool {
        const MAX_IN_A_BURST: u32 = 20;
        const BURST_MS: f64 = 50.0;
        let now = js_sys::Date::now();
        let in_burst = self.removed_at().is_some_and(|then| now - then < BURST_MS);
        let removals = if in_burst { self.removals() + 1 } else { 0 };
        self.set_removals(removals);
        self.set_removed_at(Some(now));
        removals < MAX_IN_A_BURST
    }
}

/// Orders marks by their reason and then their circle. The lower number wins.
fn rank((reason, circle): (Reason, usize)) -> u32 {
    (reason as u32) << 16 | circle as u32
}
