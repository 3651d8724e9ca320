//! The parts of a post's row that the popup and the catch-up page share.

use std::sync::Arc;

use inner_circle::Excerpt;
use inner_circle::journal::Post;
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;
use web_sys::MouseEvent;

use crate::store::journal;
use crate::text::fill;

/// Ticks a post off. One that is not in the journal has no box, and keeps the room for it.
#[component]
pub fn TickBox(
    post: Signal<Option<Arc<Post>>>,
    about: Signal<String>,
    /// What tells a screen reader's user one post of a person from their others.
    description: Signal<Option<String>>,
) -> impl IntoView {
    let journal = journal();
    let tick = move |event| {
        journal.tick(Vec::from_iter(post.get_untracked()), event_target_checked(&event))
    };
    view! {
        <label class="tick">
            <input
                type="checkbox"
                aria-label=move || fill("tick_label", &[&about.read()])
                aria-description=description
                prop:checked=move || post.get().is_some_and(|post| post.done)
                disabled=move || is_private() || post.get().is_none()
                on:change=tick
            />
        </label>
    }
}

/// In the side panel's context: what shows a post at its address in the tab beside it.
#[derive(Clone, Copy)]
pub struct ShowBeside(pub Callback<(Arc<Post>, String)>);

/// The link to a post at an address, which notes that it was opened. In the side panel a plain click
/// shows the post in the tab beside it.
#[component]
pub fn PostLink(target: Signal<(Arc<Post>, String)>, children: Children) -> impl IntoView {
    let (journal, beside) = (journal(), use_context::<ShowBeside>());
    let open = move |event: MouseEvent| {
        let has_modifier =
            event.ctrl_key() || event.meta_key() || event.shift_key() || event.alt_key();
        match beside {
            Some(ShowBeside(show)) if event.button() == 0 && !has_modifier => {
                event.prevent_default();
                show.run(target.get_untracked());
            }
            _ if event.button() <= 1 => journal.open(&target.get_untracked().0),
            _ => {}
        }
    };
    view! {
        <a href=move || target.get().1 target="_blank" on:click=open on:auxclick=open>
            {children()}
        </a>
    }
}

/// A post's first words, and a chip for each watch word that it has.
pub fn first_words(excerpt: Option<Excerpt>, watch_words: Vec<String>) -> impl IntoView {
    let text = |excerpt: Excerpt| {
        view! {
            <span data-excerpt="" dir="auto" class:cut=excerpt.is_cut()>
                {excerpt.text().to_owned()}
            </span>
        }
    };
    let chip = |word: String| view! { <mark class="chip" dir="auto">{word}</mark> };
    let chips = Some(watch_words).filter(|words| !words.is_empty());
    let chips = chips.map(
        |words| view! { <span class="chips">{words.into_iter().map(chip).collect_view()}</span> },
    );
    (excerpt.map(text), chips)
}
