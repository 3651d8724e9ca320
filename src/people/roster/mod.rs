//! Everyone on the lists, each once, and edits that change only their own lines.
//!
//! The lists' text stays the truth. A [`Roster`] is a view of it, and an edit is made to the text.
//!
//! ```
//! use inner_circle::roster::Roster;
//! use inner_circle::{Circle, Settings};
//!
//! let circles = vec![Circle { list: "# Oslo\nida RUSK\n\nOwen Brask".into(), ..Circle::default() }];
//! let mut settings = Settings { circles, ..Settings::default() };
//! let roster = Roster::new(&settings.circles);
//! settings.set_note(roster.rows()[0].first(), "potter");
//! assert_eq!(&*settings.circles[0].list, "# Oslo\nida RUSK # potter\n\nOwen Brask");
//! ```

mod edit;
mod line;
mod search;

#[cfg(feature = "files")]
pub(crate) use edit::{append, both_notes, rewrite, with_link, with_note};
pub use line::{Line, RowId};
pub use search::Search;

use std::collections::HashMap;

use super::keys::KeyMaker;
use crate::fingerprint::Fingerprint;
use crate::{Circle, CircleId, Person, Profile};

/// The people of all circles.
#[derive(Clone, Debug, Default)]
pub struct Roster {
    rows: Vec<Row>,
}

/// One person, with each line that lists them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    id: RowId,
    /// In the order of the lists. There is at least one.
    lines: Vec<Line>,
}

impl Roster {
    /// Reads the lists of `circles`.
    pub fn new(circles: &[Circle]) -> Self {
        Self::default().updated(circles)
    }

    /// As [`new`](Self::new), but quicker: it reads only the lines that this roster lacks.
    pub fn updated(&self, circles: &[Circle]) -> Self {
        let known = self.rows.iter().flat_map(|row| &row.lines);
        let known: HashMap<&str, &Line> = known.map(|line| (line.text(), line)).collect();
        let (mut lines, mut keys) = (Vec::with_capacity(known.len()), KeyMaker::default());
        for circle in circles {
            lines.extend(circle.list.lines().filter_map(|text| match known.get(text) {
                Some(line) => Some(line.in_circle(circle.id)),
                None => Line::read(circle.id, text, &mut keys),
            }));
        }
        Self { rows: rows_of(lines) }
    }

    /// In the order of their first lines.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// The row that has the very person whom `line` names, so that adding it would tell nothing new.
    pub fn find(&self, line: &Line) -> Option<&Row> {
        let is_same = |other: &Line| match line.has_link() {
            true => line.has_link_of(other),
            false => line.name_id() == other.name_id(),
        };
        self.rows.iter().find(|row| row.lines.iter().any(is_same))
    }
}

fn rows_of(lines: Vec<Line>) -> Vec<Row> {
    let (mut rows, mut places) = (Vec::new(), HashMap::with_capacity(lines.len()));
    for (id, line) in row_ids(&lines).into_iter().zip(lines) {
        let place = *places.entry(id).or_insert_with(|| {
            rows.push(Row { id, lines: Vec::with_capacity(1) });
            rows.len() - 1
        });
        rows[place].lines.push(line);
    }
    rows
}

/// Whom each line lists. Lines with the same link are one person. A name alone joins the one link that
/// has that name. If several have, it could be any of them, and stands apart.
pub(crate) fn row_ids(lines: &[Line]) -> Vec<RowId> {
    let mut by_link = HashMap::<RowId, RowId>::with_capacity(lines.len());
    let mut by_name = HashMap::<RowId, Option<RowId>>::with_capacity(lines.len());
    let mut ids: Vec<RowId> = lines.iter().map(Line::id).collect();
    for (line, id) in lines.iter().zip(&mut ids).filter(|(line, _)| line.has_link()) {
        *id = line.link_ids().find_map(|link| by_link.get(&link).copied()).unwrap_or(*id);
        line.link_ids().for_each(|link| _ = by_link.entry(link).or_insert(*id));
        if let Some(name) = line.name_id() {
            by_name.entry(name).or_insert(Some(*id)).take_if(|only| only != id);
        }
    }
    ids.into_iter().map(|id| by_name.get(&id).copied().flatten().unwrap_or(id)).collect()
}

impl Row {
    /// Tells it from the other rows, and stays the same through a move or a new note.
    pub fn id(&self) -> RowId {
        self.id
    }

    /// In the order of the lists. There is at least one.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The line in the earliest circle, which decides the colour.
    pub fn first(&self) -> &Line {
        &self.lines[0]
    }

    /// The first line that has a name.
    pub fn named(&self) -> Option<&Line> {
        self.lines.iter().find(|line| !line.person().name.is_empty())
    }

    /// The link, preferring one that a card can be compared with.
    pub fn profile(&self) -> Option<&Profile> {
        let lines = self.lines.iter().filter(|line| line.has_link()).chain(&self.lines);
        lines.into_iter().find_map(|line| line.person().profile.as_ref())
    }

    /// The name and the link, each from the first line that has one.
    pub fn person(&self) -> Person {
        let name = self.named().map(|line| line.person().name.clone()).unwrap_or_default();
        Person { name, profile: self.profile().cloned() }
    }

    /// A hash of their link or, without one, their name. It is the same on every device, and is stored.
    #[doc(hidden)]
    pub fn stored_hash(&self) -> u32 {
        match self.profile().filter(|_| self.lines.iter().any(Line::has_link)) {
            Some(profile) => Fingerprint::of(&profile.url()).1,
            None => Fingerprint::of(self.named().map_or("", Line::folded_name)).1,
        }
    }

    /// Whether `circle` lists them.
    pub fn is_in(&self, circle: CircleId) -> bool {
        self.lines.iter().any(|line| line.circle() == circle)
    }
}
