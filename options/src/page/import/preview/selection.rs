//! The plan for a file, and what the user has ticked and searched for in it.

use std::collections::HashSet;

use inner_circle::import::{Choice, Entries, Entry, Kind, Plan, Step, Target};
use inner_circle::roster::{Line, Search};
use inner_circle::{Circle, CircleId, Settings};
use inner_circle_browser::runtime::is_private;
use leptos::prelude::*;

use super::Picks;
use crate::store::{JournalOnDemand, JournalView, Store};
use crate::text::unnamed_circle;

#[derive(Clone, Copy)]
pub struct Selection {
    /// It follows the lists.
    pub plan: Memo<Plan>,
    pub choice: Memo<Choice>,
    pub picks: Picks,
    /// Where the file has dates.
    pub journal: Option<JournalView>,
    /// The places of the steps that the search finds, by kind.
    pub found: Memo<Vec<usize>>,
}

impl Selection {
    pub fn new(store: Store, entries: Entries, picks: Picks) -> Self {
        let (entries, Picks { search, removals, replaces_notes, memory, .. }) =
            (StoredValue::new(entries), picks);
        let has_dates =
            !is_private() && entries.read_value().all.iter().any(|one| one.last_contact.is_some());
        let journal = has_dates.then(|| JournalOnDemand::get(store)).flatten();
        let plan = Memo::new(move |_| {
            let (settings, shown) = (store.settings.read(), store.circle.read().id);
            let filled =
                picks.columns.get_untracked().circle.map(|_| memory.read_value().circles.clone());
            let filled = filled.unwrap_or_default();
            let mut plan =
                Plan::covering(&entries.read_value(), &settings, shown, unnamed_circle, &filled);
            if let Some(journal) = journal {
                plan.compare_dates(journal.today.get(), |row| journal.last_day(row));
            }
            plan
        });
        let words = Memo::new(move |_| {
            Vec::from_iter(plan.read().steps.iter().map(|step| words_of(&step.entry)))
        });
        let suggested = Memo::new(move |_| {
            let is_suggested =
                |step: &Step| step.is_suggested() && !memory.read_value().is_unticked(&step.entry);
            Vec::from_iter(plan.read().steps.iter().map(is_suggested))
        });
        let found = Memo::new(move |_| {
            let (wanted, plan) = (Search::new(&search.read()), plan.read());
            let has_all = |place: &usize| {
                wanted == Search::default()
                    || wanted.finds_in([&words.read()[*place][..]].into_iter())
            };
            let mut places: Vec<usize> = (0..plan.steps.len()).filter(has_all).collect();
            places.sort_by_key(|&place| plan.steps[place].kind);
            places
        });
        let choice = Memo::new(move |_| {
            let (plan, suggested, removals) = (plan.read(), suggested.read(), removals.read());
            let (ticks, mut choice) = (picks.ticks_of(&plan.steps), Choice::default());
            let is_taken = |&place: &usize| {
                plan.steps[place].kind.has_effect() && ticks[place].unwrap_or(suggested[place])
            };
            choice.steps = (0..plan.steps.len()).filter(is_taken).collect();
            choice.removed =
                plan.missing.iter().filter(|line| removals.contains(&key(line))).cloned().collect();
            choice.replaces_notes = replaces_notes.get();
            choice
        });
        Self { plan, choice, picks, journal, found }
    }

    pub fn is_ticked(self, place: usize) -> bool {
        self.choice.read().steps.binary_search(&place).is_ok()
    }

    pub fn tick(self, places: impl IntoIterator<Item = usize>, is_ticked: bool) {
        let plan = self.plan.read_untracked();
        self.picks.tick(places.into_iter().map(|place| &plan.steps[place].entry), is_ticked);
    }

    /// Keeps the choices for the next file of this kind. `settings` have the import in them.
    pub fn remember(self, plan: &Plan, choice: &Choice, settings: &Settings) {
        let mut memory = self.picks.memory.get_value();
        let is_ticked = |place: &usize| choice.steps.binary_search(place).is_ok();
        let (taken, left): (Vec<usize>, Vec<usize>) = (0..plan.steps.len())
            .partition(|place| is_ticked(place) || !plan.steps[*place].kind.has_effect());
        let mut people = HashSet::new();
        for Step { entry, .. } in taken.into_iter().map(|place| &plan.steps[place]) {
            memory.forget_tick(entry);
            people.insert(entry.who);
        }
        for step in
            left.into_iter().map(|place| &plan.steps[place]).filter(|step| step.is_suggested())
        {
            memory.untick(&step.entry, people.contains(&step.entry.who));
        }
        let is_named = |circle: &&Circle| {
            let targets = [Target::Existing(circle.id), Target::New(circle.name.clone())];
            memory.circles.contains(&circle.id)
                || plan
                    .steps
                    .iter()
                    .any(|step| !step.entry.circle.is_empty() && targets.contains(&step.target))
        };
        memory.circles = settings.circles.iter().filter(is_named).map(|circle| circle.id).collect();
        memory.save(self.picks.columns.get_untracked());
    }

    /// The ticked steps that the search does not find.
    pub fn ticked_out_of_sight(self) -> Vec<usize> {
        let found: HashSet<usize> = self.found.read().iter().copied().collect();
        self.choice.read().steps.iter().copied().filter(|place| !found.contains(place)).collect()
    }

    pub fn is_removed(self, line: &Line) -> bool {
        self.picks.removals.read().contains(&key(line))
    }

    pub fn remove(self, lines: &[Line], is_removed: bool) {
        self.picks.removals.update(|all| match is_removed {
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
