//! A list that shows its first rows, and more on request.

use std::hash::Hash;
use std::time::Duration;

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};

use crate::text::{fill, number};

/// A list opens with a screen of rows, and gets the others once those have been painted.
const FIRST_SCREEN_ROWS: usize = 30;
const FIRST_SCREEN_TIME: Duration = Duration::from_millis(100);
const LINES: &str = "li:not([hidden])";
/// What takes the focus in a line: a row's link, or the button that opens a fold.
pub const HANDLE: &str = "a,[aria-expanded]";

/// What is not on screen is not drawn, but for so many rows: outside checks rely on a list's links being
/// in the page, shown or not.
pub const HIDDEN_ROWS: usize = 20;

/// `step` rows at a time. A row is drawn again only when its `key` changes, so it keeps the focus.
pub fn paged<T: Clone + Send + Sync + 'static, K: Eq + Hash + 'static>(
    items: Memo<Vec<T>>,
    step: usize,
    key: fn(&T) -> K,
    row: impl Fn(T) -> AnyView + Clone + Send + 'static,
) -> impl IntoView {
    let draw = move |first: Signal<Vec<T>>| {
        view! {
            <ul class="rows">
                <For each=move || first.get() key=key children=row />
            </ul>
        }
    };
    paged_by(items, step, draw)
}

/// As [`paged`], where `draw` lays out the first items. It gives each an `li` with a link.
pub fn paged_by<T: Clone + Send + Sync + 'static, V: IntoView>(
    items: Memo<Vec<T>>,
    step: usize,
    draw: impl FnOnce(Signal<Vec<T>>) -> V,
) -> impl IntoView {
    let (shown, list) = (RwSignal::new(step), NodeRef::<Div>::new());
    let (has_items, is_settled) =
        (Memo::new(move |_| !items.read().is_empty()), RwSignal::new(false));
    Effect::new(move || {
        if has_items.get() {
            set_timeout(move || _ = is_settled.try_set(true), FIRST_SCREEN_TIME);
        }
    });
    let first = Signal::derive(move || {
        let count = if is_settled.get() { shown.get() } else { shown.get().min(FIRST_SCREEN_ROWS) };
        items.read().iter().take(count).cloned().collect()
    });
    let rest = Memo::new(move |_| items.read().len().saturating_sub(shown.get()));
    let show_more = move |_| {
        let lines = move || list.try_get_untracked().flatten()?.query_selector_all(LINES).ok();
        let next = lines().map_or(0, |lines| lines.length());
        shown.update(|shown| *shown += step);
        request_animation_frame(move || {
            let line = lines().and_then(|lines| lines.item(next));
            let handle =
                |line: Node| line.unchecked_into::<Element>().query_selector(HANDLE).ok()?;
            line.and_then(handle).map(|handle| handle.unchecked_into::<HtmlElement>().focus());
        });
    };
    let rows = draw(first).into_any();
    view! {
        <div class="paged" node_ref=list>
            {rows}
            <Show when=move || rest.get() != 0>
                <button class="more" on:click=show_more>
                    {move || fill("show_more", &[&number(rest.get())])}
                </button>
            </Show>
        </div>
    }
}
