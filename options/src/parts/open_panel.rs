//! The button that opens the inbox beside the page.

use inner_circle_browser::window;
use leptos::prelude::*;

use crate::text::t;

#[component]
pub fn OpenPanel(
    /// Whether it shows a picture in place of its words.
    #[prop(optional)]
    is_icon: bool,
) -> impl IntoView {
    let label = is_icon.then(|| t("panel_open"));
    view! {
        <button title=label.clone() aria-label=label on:click=|_| window::open_panel(window::id())>
            {(!is_icon).then(|| t("panel_open"))}
        </button>
    }
}
