//! The plan for a file, and what the user has ticked and searched for in it.

use std::collections::HashSet;

use inner_circle::CircleId;
use inner_circle::import::{Choice, Entries, Entry, Kind, Plan};
use inner_circle::roster::{Line, Search};
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;

use crate::store::{Store, journal};
use crate::text::unnamed_circle;

#[derive(Clone, Copy)]
pub struct Selection {
    /// It follows the lists, and keeps the places of its steps.
    pub plan: Memo<Plan>,
    pub choice: Memo<Choice>,
    pub search: RwSignal<String>,
    /// The places of the steps that the search finds, by kind.
    pub found: Memo<Vec<usize>>,
    pub replaces_notes: RwSignal<bool>,
    /// `None` where the plan's suggestion stands.
    ticks: RwSignal<Vec<Option<bool>>>,
    removals: RwSignal<HashSet<(CircleId, String)>>,
}

impl Selection {
    pub fn new(store: Store, entries: Entries) -> Self {
        let (ticks, removals) =
            (RwSignal::new(vec![None; entries.all.len()]), RwSignal::new(HashSet::new()));
        let (search, replaces_notes) = (RwSignal::new(String::new()), RwSignal::new(false));
        let entries = StoredValue::new(entries);
        let journal = journal();
        let has_dates =
            !is_private() && entries.read_value().all.iter().any(|one| one.last_contact.is_some());
        let plan = Memo::new(move |_| {
            let (settings, shown) = (store.settings.read(), store.circle.read().id);
            let mut plan = Plan::new(&entries.read_value(), &settings, shown, unnamed_circle);
            if has_dates {
                plan.compare_dates(journal.today.get(), |row| journal.last_day(row));
            }
            plan
        });
        let words =
            Memo::new(move |_| entries.read_value().all.iter().map(words_of).collect::<Vec<_>>());
        let found = Memo::new(move |_| {
            let (wanted, plan) = (Search::new(&search.read()), plan.read());
            let has_all = |place: &usize| wanted.finds_in([&words.read()[*place][..]].into_iter());
            let mut places: Vec<usize> = (0..plan.steps.len()).filter(has_all).collect();
            places.sort_by_key(|&place| plan.steps[place].kind);
            places
        });
        let choice = Memo::new(move |_| {
            let (plan, ticks, removals, mut choice) =
                (plan.read(), ticks.read(), removals.read(), Choice::default());
            let is_taken = |&place: &usize| {
                let step = &plan.steps[place];
                step.kind.has_effect() && ticks[place].unwrap_or(step.is_suggested())
            };
            choice.steps = (0..plan.steps.len()).filter(is_taken).collect();
            choice.removed =
                plan.missing.iter().filter(|line| removals.contains(&key(line))).cloned().collect();
            choice.replaces_notes = replaces_notes.get();
            choice
        });
        Self { plan, choice, search, found, replaces_notes, ticks, removals }
    }

    pub fn is_ticked(self, place: usize) -> bool {
        self.choice.read().steps.binary_search(&place).is_ok()
    }

    pub fn tick(self, places: impl IntoIterator<Item = usize>, is_ticked: bool) {
        self.ticks
            .update(|ticks| places.into_iter().for_each(|place| ticks[place] = Some(is_ticked)));
    }

    /// The ticked steps that the search does not find.
    pub fn ticked_out_of_sight(self) -> Vec<usize> {
        let found: HashSet<usize> = self.found.read().iter().copied().collect();
        self.choice.read().steps.iter().copied().filter(|place| !found.contains(place)).collect()
    }

    pub fn is_removed(self, line: &Line) -> bool {
        self.removals.read().contains(&key(line))
    }

    pub fn remove(self, lines: &[Line], is_removed: bool) {
        self.removals.update(|all| match is_removed {
            true => all.extend(lines.iter().map(key)),
            false => lines.iter().for_each(|line| _ = all.remove(&key(line))),
        });
    }

    /// How many different people the steps at these `places` are about, as far as their kind is `wanted`.
    pub fn people(
        self,
        places: impl IntoIterator<Item = usize>,
        wanted: impl Fn(Kind) -> bool,
    ) -> usize {
        let plan = self.plan.read();
        let steps =
            places.into_iter().map(|place| &plan.steps[place]).filter(|step| wanted(step.kind));
        steps.map(|step| step.entry.who).collect::<HashSet<_>>().len()
    }
}

/// What tells a missing line from the others, through any change of the plan.
pub fn key(line: &Line) -> (CircleId, String) {
    (line.circle(), line.text().to_owned())
}

fn words_of(Entry { contact, circle, note, .. }: &Entry) -> String {
    Search::prepare(
        &[&*contact.person.name, &contact.company, &contact.position, circle, note].join(" "),
    )
}
