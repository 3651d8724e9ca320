//! The header that the three views share.

use leptos::prelude::*;

use super::SaveStatus;
use crate::text::t;

/// Each has an address of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum View {
    ToAnswer,
    People,
    Settings,
}

impl View {
    fn name(self) -> String {
        match self {
            Self::ToAnswer => t("view_to_answer"),
            Self::People => t("people"),
            Self::Settings => t("settings"),
        }
    }
}

#[component]
pub fn Masthead(
    #[prop(into)] shown: Signal<View>,
    /// Settings has no room there, and opens in a tab.
    #[prop(optional)]
    is_in_panel: bool,
) -> impl IntoView {
    Effect::new(move || document().set_title(&format!("{} · Inner Circle", shown.get().name())));
    let link = move |id: &'static str, target: View, href: &'static str| {
        view! {
            <a id=id href=href target=(is_in_panel && target == View::Settings).then_some("_blank") aria-current=move || (shown.get() == target).then_some("page")>
                {target.name()}
            </a>
        }
    };
    let [inbox, people] = match shown.get_untracked() {
        View::Settings => ["catchup.html", "catchup.html#people"],
        _ => ["#posts", "#people"],
    };
    view! {
        <header class="masthead">
            <img src="icons/128.png" alt="" width="44" height="44" />
            <div>
                <h1>"Inner Circle"</h1>
                <SaveStatus />
            </div>
            <nav>
                {link("openCatchUp", View::ToAnswer, inbox)}
                {link("openPeople", View::People, people)}
                {link("openOptions", View::Settings, "options.html")}
            </nav>
        </header>
    }
}
