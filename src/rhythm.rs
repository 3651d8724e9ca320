//! How often the user means to be in touch with a circle's people.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use crate::CircleId;
use crate::roster::{Line, Row};

/// How long may pass after someone was last answered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Rhythm {
    /// No one is ever overdue.
    #[default]
    None,
    /// Seven days.
    Weekly,
    /// Thirty days.
    Monthly,
    /// Ninety-one days.
    Quarterly,
}

impl Rhythm {
    fn days(self) -> Option<u32> {
        match self {
            Self::None => None,
            Self::Weekly => Some(7),
            Self::Monthly => Some(30),
            Self::Quarterly => Some(91),
        }
    }
}

/// Where someone stands under a rhythm. Days are the user's calendar days, counted from 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Due {
    /// The rhythm ends on this day.
    On(i64),
    /// They have no date.
    NotYetInTouch,
}

impl Due {
    /// Whether the rhythm has passed.
    pub fn is_overdue(self, today: i64) -> bool {
        self < Self::On(today)
    }
}

/// The Monday of the week that `day` is in.
pub fn monday_of(day: i64) -> i64 {
    // The first day of 1970 was a Thursday.
    day - (day + 3).rem_euclid(7)
}

/// The rhythms that the user has chosen. A deleted circle keeps its own, in case it is brought back.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rhythms(Vec<(CircleId, Rhythm)>);

impl Rhythms {
    /// The rhythm of `circle`.
    pub fn of(&self, circle: CircleId) -> Rhythm {
        self.iter().find(|(id, _)| *id == circle).map(|(_, rhythm)| rhythm).unwrap_or_default()
    }

    /// Each choice, in the order of the circles' ids.
    pub fn iter(&self) -> impl Iterator<Item = (CircleId, Rhythm)> {
        self.0.iter().copied()
    }

    /// The circle of `row` with the quickest rhythm, and the days of that, if any has one.
    pub(crate) fn quickest(&self, row: &Row) -> Option<(CircleId, u32)> {
        let with_days = |line: &Line| Some((line.circle(), self.of(line.circle()).days()?));
        row.lines().iter().filter_map(with_days).min_by_key(|(_, days)| *days)
    }

    /// When `row` is due, if the user was last in touch on that day. `None` without a rhythm.
    #[doc(hidden)]
    pub fn due_after(&self, row: &Row, last: Option<i64>) -> Option<Due> {
        let (_, days) = self.quickest(row)?;
        Some(last.map_or(Due::NotYetInTouch, |day| Due::On(day + i64::from(days))))
    }

    /// The people to reach in the week from `monday`: each circle's share, so that it is got through
    /// within its rhythm. The longest overdue come first, then those who fall due by Sunday, then the
    /// not yet in touch. `last` gives the last day of contact before that Monday, so the list holds still.
    #[doc(hidden)]
    pub fn this_week<'a>(
        &self,
        rows: &'a [Row],
        monday: i64,
        last: impl Fn(&Row) -> Option<i64>,
    ) -> Vec<&'a Row> {
        // For each circle, its number of people times the seven days of a week.
        let (mut room, mut waiting) = (HashMap::<CircleId, i64>::new(), Vec::new());
        for (row, (circle, days)) in rows.iter().filter_map(|row| Some((row, self.quickest(row)?)))
        {
            *room.entry(circle).or_default() += 7;
            let due = self.due_after(row, last(row));
            let due = due.filter(|&due| due == Due::NotYetInTouch || due.is_overdue(monday + 7));
            waiting.extend(due.map(|due| (due, row, circle, days)));
        }
        waiting.sort_by_key(|&(due, row, ..)| (due, row.named().map(Line::folded_name), row.id()));
        waiting.retain(|&(_, _, circle, days)| {
            let room = room.entry(circle).or_default();
            std::mem::replace(room, *room - i64::from(days)) > 0
        });
        waiting.into_iter().map(|(_, row, ..)| row).collect()
    }
}

/// A later choice for a circle replaces an earlier one.
impl Extend<(CircleId, Rhythm)> for Rhythms {
    fn extend<I: IntoIterator<Item = (CircleId, Rhythm)>>(&mut self, choices: I) {
        for choice in choices {
            match self.0.binary_search_by_key(&choice.0.0, |(id, _)| id.0) {
                Ok(place) => self.0[place] = choice,
                Err(place) => self.0.insert(place, choice),
            }
        }
    }
}

impl FromIterator<(CircleId, Rhythm)> for Rhythms {
    fn from_iter<I: IntoIterator<Item = (CircleId, Rhythm)>>(choices: I) -> Self {
        let mut rhythms = Self::default();
        rhythms.extend(choices);
        rhythms
    }
}
