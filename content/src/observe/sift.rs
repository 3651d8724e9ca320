//! An observer that keeps idle mutations to itself. `sift.js` does the work.

use js_sys::{Array, JsString, Object, WeakMap};
use wasm_bindgen::prelude::*;
use web_sys::{Element, MutationObserver, MutationRecord};

use crate::cards::state::STATES;
use crate::dom::Js;
use crate::linkedin::{CARD, NAMED, OUTERMOST, POST_ID, SHAPE_PART};
use crate::marks::MARKED_PERSON;

/// How many elements around a change are searched for a name and its avatar: a row of a list.
pub const MAX_ROW_ELEMENTS: u32 = 80;

#[wasm_bindgen(module = "/src/observe/sift.js")]
extern "C" {
    #[wasm_bindgen(js_name = isBeyond)]
    pub fn is_beyond(boundary: &Element, parent: &Element, record: Option<&MutationRecord>)
    -> bool;
    #[wasm_bindgen(js_name = rowAround)]
    pub fn row_around(element: &Element, most: u32) -> Element;
    fn sieve(
        states: &WeakMap,
        card: &JsString,
        named: JsString,
        part: JsString,
        row: u32,
    ) -> JsValue;
    fn observer(report: JsValue, filter: &Filter) -> MutationObserver;
}

#[wasm_bindgen]
extern "C" {
    /// Decides which mutations are reported. At first all are.
    pub type Filter;

    #[wasm_bindgen(method, setter)]
    fn set_keeps(this: &Filter, keeps: JsValue);
}

impl Filter {
    pub fn with_observer(report: fn(Array)) -> (Self, MutationObserver) {
        let filter = Object::new().unchecked_into();
        let observer = observer(Closure::<dyn Fn(Array)>::new(report).into_js_value(), &filter);
        (filter, observer)
    }

    /// While words are watched for, any text may matter.
    pub fn set(&self, is_watching: bool) {
        let any = |all: &[Js]| all.iter().map(|selector| selector()).collect::<Array>().join(",");
        let (named, part) = (any(&[NAMED, MARKED_PERSON]), any(&[CARD, SHAPE_PART, POST_ID]));
        self.set_keeps(match is_watching {
            true => JsValue::UNDEFINED,
            false => {
                STATES.with(|states| sieve(states, OUTERMOST(), named, part, MAX_ROW_ELEMENTS))
            }
        });
    }
}
