//! What the user has ticked and typed in a preview. It outlasts the choice of another column, which
//! makes new entries of the file's rows.

use std::collections::{HashMap, HashSet};

use inner_circle::CircleId;
use inner_circle::import::{ColumnChoice, Entry, Step};
use inner_circle::roster::RowId;
use leptos::prelude::*;

use crate::page::import::memory::Memory;

#[derive(Clone, Copy)]
pub struct Picks {
    pub columns: RwSignal<ColumnChoice>,
    pub memory: StoredValue<Memory>,
    pub search: RwSignal<String>,
    pub replaces_notes: RwSignal<bool>,
    /// The missing lines that are to go, by circle and text.
    pub removals: RwSignal<HashSet<(CircleId, String)>>,
    /// In the order of their making.
    ticks: RwSignal<Vec<Tick>>,
}

#[derive(Clone)]
struct Tick {
    line: usize,
    circle: String,
    who: RowId,
    is_on: bool,
}

impl Picks {
    /// `guess` is what the file's headings suggest.
    pub fn new(memory: Memory, guess: ColumnChoice) -> Self {
        Self {
            columns: RwSignal::new(memory.columns(guess)),
            memory: StoredValue::new(memory),
            search: RwSignal::default(),
            replaces_notes: RwSignal::default(),
            removals: RwSignal::default(),
            ticks: RwSignal::default(),
        }
    }

    pub fn tick<'a>(self, entries: impl Iterator<Item = &'a Entry>, is_on: bool) {
        let tick = |one: &Entry| Tick {
            line: one.file_line,
            circle: one.circle.clone(),
            who: one.who,
            is_on,
        };
        self.ticks.write().extend(entries.map(tick));
    }

    /// For each of `steps` the user's latest word, if any. A tick on an entry that another choice of
    /// columns made counts for all that its row or its person gives now.
    pub fn ticks_of(self, steps: &[Step]) -> Vec<Option<bool>> {
        let (mut own, mut related) =
            (HashMap::new(), (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new()));
        let ticks = self.ticks.read();
        for (place, Step { entry, .. }) in steps.iter().enumerate().filter(|_| !ticks.is_empty()) {
            own.insert((entry.file_line, &entry.circle), vec![place]);
            related.0.entry(entry.file_line).or_default().push(place);
            related.1.entry(entry.who).or_default().push(place);
        }
        let mut all = vec![None; steps.len()];
        for Tick { line, circle, who, is_on } in ticks.iter() {
            let places = own.get(&(*line, circle)).or(related.1.get(who)).or(related.0.get(line));
            places.into_iter().flatten().for_each(|&place| all[place] = Some(*is_on));
        }
        all
    }
}
