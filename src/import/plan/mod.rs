//! What importing a file would do to the lists. Nobody is removed, and no note is lost, unless the
//! user chooses that.
//!
//! ```
//! use inner_circle::import::{Kind, Plan, Source};
//! use inner_circle::{Circle, CircleId, Settings};
//!
//! let circles = vec![Circle { list: "Ida Rusk # potter".into(), ..Circle::default() }];
//! let mut settings = Settings { circles, ..Settings::default() };
//! let source = Source::read(b"Name,Circle,Note\nIda Rusk,Clients,in Oslo", None)?;
//! let plan = Plan::new(&source.entries(source.columns())?, &settings, CircleId(0), |_| "Mine".into());
//! assert_eq!(plan.steps[0].kind, Kind::Moves);
//! plan.apply(&mut settings, &plan.suggestion(), |_| Circle { id: CircleId(1), ..Circle::default() });
//! assert_eq!(Vec::from_iter(settings.lists()), ["", "Ida Rusk # potter; in Oslo"]);
//! # Ok::<(), inner_circle::import::Error>(())
//! ```

mod apply;
mod matches;

use std::collections::HashMap;

use super::entries::without_colleagues_links;
use super::{Entries, Entry};
use crate::own_files::{circle_key, circle_labels};
use crate::roster::{Line, Roster, Row, RowId, both_notes};
use crate::{CircleId, Settings};
pub use apply::Choice;
use matches::Matches;

/// A longer cell is cut, as all circles' names share one item in sync.
const MAX_NAME_CHARS: usize = 60;

/// What an entry means for the lists. The kinds that deserve a look come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Kind {
    /// They go from one circle to another.
    Moves,
    /// They stay where they are, and get a link, a note or a date.
    Changes,
    /// They are in another circle, and can be added to this one too.
    Elsewhere,
    /// They are on no list.
    New,
    /// Several listed people have their name, and nothing tells which is meant.
    Unclear,
    /// The lists say all that the entry does.
    Same,
}

impl Kind {
    /// Whether a step of this kind changes anything.
    pub fn has_effect(self) -> bool {
        !matches!(self, Self::Unclear | Self::Same)
    }
}

/// The circle that an entry belongs in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// One that is there.
    Existing(CircleId),
    /// One to be made, with this name.
    New(String),
}

/// An entry, beside what the lists have of that person.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// What the file says.
    pub entry: Entry,
    /// What that comes to.
    pub kind: Kind,
    /// Where they go.
    pub target: Target,
    /// The lines that it is about, all in one circle. The first gets the link and the note.
    pub lines: Vec<Line>,
    /// All circles that they are in now.
    pub circles: Vec<CircleId>,
    /// Whether the first line gets the file's link.
    pub gains_link: bool,
    /// The row that they have, if they are listed.
    #[doc(hidden)]
    pub row: Option<Row>,
    /// The file's day of last contact, if [`Plan::compare_dates`] has found it to be news.
    #[doc(hidden)]
    pub new_date: Option<i64>,
}

/// A file held against the lists.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Plan {
    /// One for each entry, in order. A cell with several groups makes one, if a circle has that whole name.
    pub steps: Vec<Step>,
    /// The lines of the file's circles that the file does not have there.
    pub missing: Vec<Line>,
}

impl Plan {
    /// An entry without a circle belongs in `shown`. `unnamed` is as for [`export::table`](crate::own_files::table).
    pub fn new(
        entries: &Entries,
        settings: &Settings,
        shown: CircleId,
        unnamed: impl Fn(usize) -> String,
    ) -> Self {
        Self::covering(entries, settings, shown, unnamed, &[])
    }

    /// As [`new`](Self::new), for a file that also stands for the circles that it `filled` before,
    /// though it may have no one in them now.
    #[doc(hidden)]
    pub fn covering(
        entries: &Entries,
        settings: &Settings,
        shown: CircleId,
        unnamed: impl Fn(usize) -> String,
        filled: &[CircleId],
    ) -> Self {
        let roster = Roster::new(&settings.circles);
        let entries = without_colleagues_links(&entries.all, roster.rows());
        let matches = Matches::new(&entries, roster.rows());
        let mut steps = new_steps(entries, settings, shown, unnamed);
        let covered: Vec<CircleId> = settings
            .circles
            .iter()
            .map(|circle| circle.id)
            .filter(|&id| filled.contains(&id) || steps.iter().any(|step| step.is_for(id)))
            .collect();
        let mut by_person = HashMap::<RowId, Vec<&mut Step>>::with_capacity(steps.len());
        for step in &mut steps {
            let own = by_person.entry(step.entry.who).or_default();
            // An empty cell and the name of the circle shown lead to the same place.
            match own
                .iter_mut()
                .take(Settings::MAX_CIRCLES)
                .find(|first| first.target == step.target)
            {
                Some(first) => {
                    first.entry.note =
                        both_notes(&first.entry.note, &std::mem::take(&mut step.entry.note));
                    first.entry.last_contact =
                        first.entry.last_contact.max(step.entry.last_contact.take());
                    step.kind = Kind::Same;
                }
                None => own.push(step),
            }
        }
        let mut missing = Vec::new();
        for (place, row) in roster.rows().iter().enumerate() {
            let left = match matches.person_of(place).and_then(|who| by_person.get_mut(&who)) {
                Some(steps) => pair(steps, row, &covered, &matches),
                None if matches.may_be_in_file(row) => Vec::new(),
                None => covered.clone(),
            };
            let is_missing =
                |line: &&Line| covered.contains(&line.circle()) && left.contains(&line.circle());
            missing.extend(row.lines().iter().filter(is_missing).cloned());
        }
        steps
            .iter_mut()
            .filter(|step| matches.is_any_of_several(step.entry.who))
            .for_each(|step| step.kind = Kind::Unclear);
        Self { steps, missing }
    }

    /// Takes on the file's dates that are later than the `last` of their row, and not after `today`.
    #[doc(hidden)]
    pub fn compare_dates(&mut self, today: i64, last: impl Fn(&Row) -> Option<i64>) {
        for step in self.steps.iter_mut().filter(|step| step.kind != Kind::Unclear) {
            let is_news =
                |&day: &i64| day <= today && Some(day) > step.row.as_ref().and_then(&last);
            step.new_date = step.entry.last_contact.filter(is_news);
            if step.new_date.is_some() && !step.is_suggested() {
                step.kind = Kind::Changes;
            }
        }
    }
}

/// The steps as they are for people who are not listed.
fn new_steps(
    mut entries: Vec<Entry>,
    settings: &Settings,
    shown: CircleId,
    unnamed: impl Fn(usize) -> String,
) -> Vec<Step> {
    let labels = circle_labels(settings, unnamed).into_iter().map(|label| circle_key(&label));
    let ids = settings.circles.iter().map(|circle| Target::Existing(circle.id));
    let mut targets: HashMap<String, Target> =
        labels.zip(ids).chain([(String::new(), Target::Existing(shown))]).collect();
    for entry in entries.iter_mut().filter(|entry| entry.circle != entry.whole_circle) {
        if targets.contains_key(&circle_key(&entry.whole_circle)) {
            entry.circle.clone_from(&entry.whole_circle);
        }
    }
    entries.dedup_by(|one, other| {
        (one.file_line, &one.circle) == (other.file_line, &other.circle) && one.who == other.who
    });
    let mut target = |cell: &str| {
        let name: String = cell.chars().take(MAX_NAME_CHARS).collect();
        let known = targets.get(&circle_key(cell)).cloned();
        known.unwrap_or_else(|| {
            targets.entry(circle_key(&name)).or_insert(Target::New(name)).clone()
        })
    };
    let step = |entry: Entry| Step {
        target: target(&entry.circle),
        entry,
        kind: Kind::New,
        lines: Vec::new(),
        circles: Vec::new(),
        gains_link: false,
        row: None,
        new_date: None,
    };
    entries.into_iter().map(step).collect()
}

/// Gives each of a person's `steps` their lines in one circle. Returns the circles that the file leaves out.
///
/// They move out of a circle that the file has `covered` with others, or out of their only one.
fn pair(
    steps: &mut [&mut Step],
    row: &Row,
    covered: &[CircleId],
    matches: &Matches,
) -> Vec<CircleId> {
    let mut circles: Vec<CircleId> = row.lines().iter().map(Line::circle).collect();
    circles.dedup();
    let mut left = circles.clone();
    left.retain(|&id| !steps.iter().any(|step| step.is_for(id)));
    for step in steps.iter_mut() {
        let is_named = !step.entry.circle.is_empty();
        let own = circles.iter().copied().find(|&id| step.is_for(id));
        let can_leave = |id: &mut CircleId| !is_named || circles.len() == 1 || covered.contains(id);
        let from = own.or_else(|| left.extract_if(.., can_leave).next());
        (step.circles, step.row) = (circles.clone(), Some(row.clone()));
        step.lines =
            row.lines().iter().filter(|line| Some(line.circle()) == from).cloned().collect();
        step.gains_link =
            step.lines.first().is_some_and(|first| matches.teaches_link(&step.entry, first));
        step.kind = match (own, from) {
            (None, Some(_)) if is_named => Kind::Moves,
            _ if step.gains_link || step.has_new_note() => Kind::Changes,
            (None, _) => Kind::Elsewhere,
            (Some(_), _) => Kind::Same,
        };
    }
    // A row without a circle says nothing against any.
    if steps.iter().any(|step| step.entry.circle.is_empty()) { Vec::new() } else { left }
}

impl Step {
    fn is_for(&self, circle: CircleId) -> bool {
        self.target == Target::Existing(circle)
    }

    /// The note that they have now.
    pub fn old_note(&self) -> &str {
        self.lines.first().and_then(Line::note).unwrap_or_default()
    }

    /// Whether they are listed, and the file's note says more than their lines do.
    pub fn has_new_note(&self) -> bool {
        let notes: Vec<&str> = self.lines.iter().filter_map(Line::note).collect();
        let known = notes.join("; ");
        !self.lines.is_empty() && both_notes(&known, &self.entry.note) != known
    }

    /// The note that they get: the file's beside their own, or with `replaces` in its place.
    pub fn new_note(&self, replaces: bool) -> String {
        match self.has_new_note() || self.lines.is_empty() {
            true => both_notes(if replaces { "" } else { self.old_note() }, &self.entry.note),
            false => self.old_note().to_owned(),
        }
    }

    /// Whether it is taken unless the user says otherwise. Someone who was moved to another circle does
    /// not come back to this one with each import.
    pub fn is_suggested(&self) -> bool {
        self.kind.has_effect() && (self.kind != Kind::Elsewhere || !self.entry.circle.is_empty())
    }
}
