//! Chooses one of the circles.

use inner_circle::CircleId;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlSelectElement, KeyboardEvent};

use crate::store::store;
use crate::text::t;

#[wasm_bindgen]
extern "C" {
    type Picker;

    #[wasm_bindgen(method, catch, js_name = showPicker)]
    fn show_picker(this: &Picker) -> Result<(), JsValue>;
}

/// The caller adds an id, a label and the like as attributes.
#[component]
pub fn CircleSelect(
    #[prop(into)] chosen: Signal<Option<CircleId>>,
    on_choose: impl Fn(Option<CircleId>) + 'static,
    /// The text of a first option, which stands for no circle.
    #[prop(optional)]
    none: Option<String>,
    /// Whether a choice moves people. What is typed then counts only with Enter, or as the field is left.
    #[prop(optional)]
    moves: bool,
) -> impl IntoView {
    let (names, select) = (store().circle_names, NodeRef::<leptos::html::Select>::new());
    let option = move |circle: Option<CircleId>, name: String| {
        view! {
            <option value=value_of(circle) selected=chosen.get_untracked() == circle>
                {name}
            </option>
        }
    };
    // A choice that changes nothing, or is refused, does not stay on show.
    let show_chosen = move || {
        select.get_untracked().map(|select| select.set_value(&value_of(chosen.get_untracked())))
    };
    Effect::new(move || {
        // A memo follows its source only once it has been read.
        drop((names.read(), chosen.read()));
        show_chosen();
    });
    let (on_choose, is_typing) = (StoredValue::new_local(on_choose), StoredValue::new(false));
    let choose = move || {
        let value = select.get_untracked().map(|select| select.value()).unwrap_or_default();
        if value != value_of(chosen.get_untracked()) {
            on_choose.read_value()(value.parse().ok().map(CircleId));
            show_chosen();
        }
    };
    let end_typing = move || is_typing.try_update_value(std::mem::take) == Some(true);
    // A closed list takes each arrow key and each letter for a choice.
    let on_key = move |event: KeyboardEvent| match &event.key()[..] {
        "Enter" if end_typing() => {
            event.prevent_default();
            choose();
        }
        "Escape" if end_typing() => _ = show_chosen(),
        key if key.starts_with("Arrow") => {
            let open =
                |select: HtmlSelectElement| select.unchecked_ref::<Picker>().show_picker().is_ok();
            if !event.alt_key() && select.get_untracked().is_some_and(open) {
                event.prevent_default();
            }
        }
        key if key.chars().count() == 1 && key != " "
            || ["Home", "End", "PageUp", "PageDown"].contains(&key) =>
        {
            is_typing.set_value(moves);
        }
        _ => {}
    };
    view! {
        <select
            node_ref=select
            on:change=move |_| _ = (!is_typing.get_value()).then(choose)
            on:keydown=on_key
            on:pointerdown=move |_| _ = end_typing().then(show_chosen)
            on:blur=move |_| _ = end_typing().then(choose)
        >
            {none.map(|name| option(None, name))}
            <For each=move || names.get() key=Clone::clone children=move |(id, name)| option(Some(id), name) />
        </select>
    }
}

fn value_of(circle: Option<CircleId>) -> String {
    circle.map(|id| id.0.to_string()).unwrap_or_default()
}

/// Chooses the circle to change or add to, where there are several.
#[component]
pub fn CircleChoice() -> impl IntoView {
    let store = store();
    view! {
        <Show when=move || store.has_circles()>
            <CircleSelect
                chosen=Signal::derive(move || Some(store.circle.read().id))
                on_choose=move |id| _ = id.map(|id| store.choose(id))
                attr:id="circleChoice"
                attr:aria-label=t("circle")
            />
        </Show>
    }
}
