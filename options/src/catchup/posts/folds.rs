//! Folds a talkative person's rows, beyond the newest two, into one line.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use inner_circle::journal::Post;
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;

use super::Inbox;
use super::filter::State;
use super::places::{Heading, Place};
use crate::catchup::paged::HIDDEN_ROWS;
use crate::store::journal;
use crate::text::{fill, number};

const UNFOLDED_ROWS: usize = 2;

/// One line of a list.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Line {
    /// The post with this id.
    Row(String),
    /// The further rows of the person with this name.
    Fold(String),
}

/// The ids of the rows that are folded, by their person's name.
#[derive(Default, PartialEq, Eq)]
pub struct Folds(HashMap<String, Vec<String>>);

impl Folds {
    pub fn of(places: &[Place]) -> Self {
        let mut folds = HashMap::<String, Vec<String>>::new();
        for place in places.iter().filter(|place| matches!(place.heading, Heading::Day(_))) {
            folds.entry(place.who.clone()).or_default().push(place.id.clone());
        }
        folds.retain(|_, ids| {
            ids.drain(..UNFOLDED_ROWS.min(ids.len()));
            !ids.is_empty()
        });
        Self(folds)
    }

    /// The name of the person whose fold has each row.
    pub fn by_row(&self) -> HashMap<String, String> {
        let pairs = self.0.iter().flat_map(|(who, ids)| ids.iter().map(move |id| (id, who)));
        pairs.map(|(id, who)| (id.clone(), who.clone())).collect()
    }

    /// The lines for `places`. A fold stands in the place of its newest row, and its rows follow it.
    /// Of those that are not `opened`, only the first few are there.
    pub fn lines(&self, places: &[Place], opened: &HashSet<String>) -> Vec<(Heading, Line)> {
        let folded: HashSet<&String> = self.0.values().flatten().collect();
        let (mut lines, mut spare) = (Vec::new(), HIDDEN_ROWS);
        for Place { id, heading, who, .. } in places {
            if !folded.contains(id) {
                lines.push((*heading, Line::Row(id.clone())));
            } else if let Some(ids) = self.0.get(who).filter(|ids| ids.first() == Some(id)) {
                let count = if opened.contains(who) { ids.len() } else { spare.min(ids.len()) };
                spare -= if opened.contains(who) { 0 } else { count };
                lines.push((*heading, Line::Fold(who.clone())));
                lines.extend(ids[..count].iter().map(|id| (*heading, Line::Row(id.clone()))));
            }
        }
        lines
    }
}

/// The line that opens a person's further rows, or ticks them all.
#[component]
pub(super) fn FoldLine(inbox: Inbox, who: String) -> impl IntoView {
    let (journal, who) = (journal(), StoredValue::new(who));
    let posts_that_are = move |state: State| -> Vec<Arc<Post>> {
        let (folds, rows) = (inbox.folds.read(), inbox.by_id.read());
        let own =
            folds.0.get(&*who.read_value()).into_iter().flatten().filter_map(|id| rows.get(id));
        own.filter(|row| row.state == state).map(|row| row.post.clone()).collect()
    };
    let is_done = Memo::new(move |_| posts_that_are(State::Open).is_empty());
    let label = Memo::new(move |_| {
        let count = inbox.folds.read().0.get(&*who.read_value()).map_or(0, Vec::len);
        fill("posts_more", &[&number(count), &who.read_value()])
    });
    let tick = move |event| {
        let is_done = event_target_checked(&event);
        let from = if is_done { State::Open } else { State::Done };
        journal.tick(untrack(|| posts_that_are(from)), is_done);
    };
    let is_open = move || inbox.opened_folds.read().contains(&*who.read_value());
    let toggle = move |_| {
        let mut opened = inbox.opened_folds.write();
        if !opened.remove(&*who.read_value()) {
            opened.insert(who.get_value());
        }
    };
    view! {
        <li data-fold=move || if is_done.get() { "done" } else { "open" }>
            <label class="tick">
                <input
                    type="checkbox"
                    aria-label=move || fill("tick_label", &[&label.read()])
                    prop:checked=is_done
                    disabled=is_private()
                    on:change=tick
                />
            </label>
            <button aria-expanded=move || is_open().to_string() on:click=toggle>
                {label}
            </button>
        </li>
    }
    .into_any()
}
