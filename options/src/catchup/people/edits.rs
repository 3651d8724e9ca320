//! Moves, removes and corrects one row or many, with a notice that says whom.

use inner_circle::CircleId;
use inner_circle::roster::{Line, Roster, Row};
use leptos::prelude::*;

use super::List;
use crate::parts::focus;
use crate::text::{fill, plural, t};

impl List {
    /// The lines of `row` that an edit is about: those in the circle shown, or else all.
    pub fn lines_of(self, row: &Row) -> Vec<Line> {
        let circle = self.circle.get();
        let is_shown = |line: &&Line| circle.is_none_or(|circle| line.circle() == circle);
        row.lines().iter().filter(is_shown).cloned().collect()
    }

    fn all_lines_of(self, rows: &[Row]) -> Vec<Line> {
        untrack(|| rows.iter().flat_map(|row| self.lines_of(row)).collect())
    }

    pub fn move_to(self, mut chosen: Vec<Row>, circle: CircleId) {
        chosen.retain(|row| {
            untrack(|| self.lines_of(row)).iter().any(|line| line.circle() != circle)
        });
        let Some(whom) = self.whom(&chosen) else { return };
        let text = fill("people_moved", &[&whom, &self.store.name_of(circle)]);
        self.store.edit_undoably(text, |settings| {
            settings.move_lines(&self.all_lines_of(&chosen), circle)
        });
        // They leave the circle shown, and their controls go with them.
        if self.circle.get_untracked().is_some() {
            focus("undo");
        }
    }

    pub fn remove(self, chosen: Vec<Row>) {
        let Some(whom) = self.whom(&chosen) else { return };
        let text = match self.circle.get_untracked() {
            Some(circle) => fill("people_removed_from", &[&whom, &self.store.name_of(circle)]),
            None => fill("person_removed", &[&whom]),
        };
        self.store
            .edit_undoably(text, |settings| settings.remove_lines(&self.all_lines_of(&chosen)));
        focus("undo");
    }

    /// What a button says that removes people, of whom some may be `in_several` circles.
    pub fn remove_label(self, in_several: bool) -> String {
        match self.circle.get() {
            Some(circle) => fill("remove_from", &[&self.store.name_of(circle)]),
            None if in_several => t("remove_from_all"),
            None => t("remove"),
        }
    }

    /// Puts the name and link that were `typed` on all lines of `row`. Returns the row that this makes.
    pub fn correct(self, row: &Row, typed: &str) -> Option<Row> {
        let (store, journal) = (self.store, self.journal);
        let Some(new) = Line::new(row.first().circle(), typed.trim()) else {
            store.refuse(t("add_no_one"));
            return None;
        };
        let lists = store.classifier.read_untracked();
        let (old, added) = journal.entries.read_untracked().correction(&lists, row, &new);
        drop(lists);
        let text = fill("near_mended", &[new.before_note()]);
        store
            .edit_undoably(text, |settings| settings.set_person(row.lines(), &new))
            .then_some(())?;
        store.also_undo(journal.exchange(old, added));
        let has_it = |row: &&Row| row.lines().iter().any(|line| line.person() == new.person());
        let corrected = self
            .rows
            .roster
            .with_untracked(|all: &Roster| all.rows().iter().find(has_it).cloned())?;
        self.corrected.write().push([row.id(), corrected.id()]);
        Some(corrected)
    }

    /// A name, or how many.
    pub fn whom(self, chosen: &[Row]) -> Option<String> {
        match chosen {
            [] => None,
            [only] => Some(untrack(|| self.rows.name(only))),
            _ => Some(plural("people_count", chosen.len())),
        }
    }
}
