//! What the scanner remembers of a card. It goes when the card does, so no card is kept alive.

use inner_circle::Reason;
use inner_circle::message::PostId;
use js_sys::{Object, WeakMap};
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
extern "C" {
    /// A plain object, of which the page sees nothing.
    pub type Memo;

    /// See [`Reading::boundary`](crate::linkedin::Reading::boundary).
    #[wasm_bindgen(method, getter)]
    pub fn boundary(this: &Memo) -> Option<Element>;
    #[wasm_bindgen(method, setter)]
    pub fn set_boundary(this: &Memo, boundary: Option<&Element>);

    /// See [`Reading::face`](crate::linkedin::Reading::face).
    #[wasm_bindgen(method, getter)]
    fn face(this: &Memo) -> Option<Element>;
    #[wasm_bindgen(method, setter)]
    pub fn set_face(this: &Memo, face: Option<&Element>);

    /// See [`Reading::guessed`](crate::linkedin::Reading::guessed).
    #[wasm_bindgen(method, getter)]
    pub fn guessed(this: &Memo) -> bool;
    #[wasm_bindgen(method, setter)]
    pub fn set_guessed(this: &Memo, guessed: bool);

    #[wasm_bindgen(method, getter)]
    fn rank(this: &Memo) -> Option<u32>;
    #[wasm_bindgen(method, setter)]
    fn set_rank(this: &Memo, rank: Option<u32>);

    /// The post was counted before its author had come.
    #[wasm_bindgen(method, getter)]
    pub fn provisional(this: &Memo) -> bool;
    #[wasm_bindgen(method, setter)]
    pub fn set_provisional(this: &Memo, provisional: bool);

    #[wasm_bindgen(method, getter)]
    fn high(this: &Memo) -> Option<u32>;
    #[wasm_bindgen(method, setter)]
    fn set_high(this: &Memo, half: Option<u32>);
    #[wasm_bindgen(method, getter)]
    fn low(this: &Memo) -> Option<u32>;
    #[wasm_bindgen(method, setter)]
    fn set_low(this: &Memo, half: Option<u32>);

    #[wasm_bindgen(method, getter)]
    fn strips(this: &Memo) -> u32;
    #[wasm_bindgen(method, setter)]
    fn set_strips(this: &Memo, count: u32);
    #[wasm_bindgen(method, getter)]
    fn stripped_at(this: &Memo) -> Option<f64>;
    #[wasm_bindgen(method, setter)]
    fn set_stripped_at(this: &Memo, time: f64);
}

thread_local!(pub static MEMOS: WeakMap = WeakMap::new());

impl Memo {
    pub fn of(card: &Element) -> Option<Self> {
        let memo = MEMOS.with(|memos| memos.get(card));
        (!memo.is_undefined()).then(|| memo.unchecked_into())
    }

    pub fn start(card: &Element) -> Self {
        let memo = Object::new();
        MEMOS.with(|memos| memos.set(card, &memo));
        memo.unchecked_into()
    }

    pub fn forget(card: &Element) {
        MEMOS.with(|memos| memos.delete(card));
    }

    /// The element of `card` that takes its mark.
    pub fn face_of(card: &Element) -> Element {
        Self::of(card).and_then(|memo| memo.face()).unwrap_or_else(|| card.clone())
    }

    pub fn set_mark(&self, mark: Option<(Reason, usize)>) {
        self.set_rank(mark.map(rank));
    }

    pub fn is_marked(&self) -> bool {
        self.rank().is_some()
    }

    /// Whether `mark` would win over the one that the card has.
    pub fn yields_to(&self, mark: (Reason, usize)) -> bool {
        self.rank().is_none_or(|own| rank(mark) < own)
    }

    /// The post that the card shows, if it has anyone on it.
    pub fn post(&self) -> Option<PostId> {
        Some(PostId(self.high()?, self.low()?))
    }

    pub fn set_post(&self, post: Option<PostId>) {
        self.set_high(post.map(|post| post.0));
        self.set_low(post.map(|post| post.1));
    }

    /// Notes that the page took our mark off, and returns whether to put it back. A page that
    /// does so in answer to each write would otherwise hang the tab.
    pub fn may_restore(&self) -> bool {
        const MOST_IN_A_BURST: u32 = 20;
        const BURST_MS: f64 = 50.0;
        let now = js_sys::Date::now();
        let in_burst = self.stripped_at().is_some_and(|then| now - then < BURST_MS);
        let strips = if in_burst { self.strips() + 1 } else { 0 };
        self.set_strips(strips);
        self.set_stripped_at(now);
        strips < MOST_IN_A_BURST
    }
}

/// The lower wins.
fn rank((reason, circle): (Reason, usize)) -> u32 {
    (reason as u32) << 16 | circle as u32
}
