//! The parts of a post's row that the popup and the catch-up page share.

use std::sync::Arc;

use inner_circle::Excerpt;
use inner_circle::journal::Post;
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;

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
