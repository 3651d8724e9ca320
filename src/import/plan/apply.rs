//! Carries out the steps that the user has chosen. Every other line stays as typed.

use std::collections::{HashMap, HashSet};

use super::{Kind, Plan, Step, Target};
use crate::roster::{Line, append, rewrite, with_link, with_note};
use crate::{Circle, CircleId, Settings};

/// What the user wants of a [`Plan`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The places of the steps to take.
    pub steps: Vec<usize>,
    /// Those of the missing lines that go.
    pub removed: Vec<Line>,
    /// Whether a note from the file takes the place of the old one.
    pub replaces_notes: bool,
}

impl Plan {
    /// The steps that [are suggested](Step::is_suggested), and no removal.
    pub fn suggestion(&self) -> Choice {
        Choice {
            steps: (0..self.steps.len())
                .filter(|&place| self.steps[place].is_suggested())
                .collect(),
            ..Choice::default()
        }
    }

    /// How many circles there would be. They must not be more than [`Settings::MAX_CIRCLES`].
    pub fn circles_after(&self, settings: &Settings, choice: &Choice) -> usize {
        let added = self.new_circles(choice).len();
        settings.circles.len() + added
            - usize::from(added > 0 && self.has_spare_circle(settings, choice))
    }

    /// Changes the `settings` that it was made for. `new_circle` makes one that they do not have yet.
    pub fn apply(
        &self,
        settings: &mut Settings,
        choice: &Choice,
        new_circle: impl Fn(&Settings) -> Circle,
    ) {
        let new_names = self.new_circles(choice);
        if let Some(&first) = new_names.first()
            && self.has_spare_circle(settings, choice)
        {
            settings.circles[0].name = first.to_owned();
        }
        for name in new_names {
            if settings.circles.iter().all(|circle| circle.name != name) {
                settings.circles.push(Circle { name: name.to_owned(), ..new_circle(settings) });
            }
        }
        // A line with no replacement goes.
        let mut replaced: HashMap<(CircleId, &str), Option<String>> =
            choice.removed.iter().map(|line| (place_of(line), None)).collect();
        let mut added: Vec<(&Target, String)> = Vec::new();
        for step in self.chosen(choice) {
            let (first, others) =
                (step.first_line(choice.replaces_notes), step.lines.iter().skip(1));
            match step.kind {
                Kind::Changes => {
                    replaced.extend(step.lines.first().map(|line| (place_of(line), Some(first))))
                }
                Kind::Moves => {
                    replaced.extend(step.lines.iter().map(|line| (place_of(line), None)));
                    let lines =
                        [first].into_iter().chain(others.map(|line| line.text().to_owned()));
                    added.extend(lines.map(|text| (&step.target, text)));
                }
                Kind::New | Kind::Elsewhere => {
                    added.push((&step.target, with_note(step.entry.line.text(), &step.entry.note)))
                }
                Kind::Unclear | Kind::Same => {}
            }
        }
        for circle in &mut settings.circles {
            let (list, own) = (
                circle.list.clone(),
                [Target::Existing(circle.id), Target::New(circle.name.clone())],
            );
            circle.list = rewrite(&list, |old| {
                replaced.get(&(circle.id, old)).map_or(Some(old), Option::as_deref)
            });
            append(
                circle,
                added.iter().filter(|(target, _)| own.contains(target)).map(|(_, text)| &text[..]),
            );
        }
    }

    fn chosen<'a>(&'a self, choice: &Choice) -> impl Iterator<Item = &'a Step> {
        choice.steps.iter().filter_map(|&place| self.steps.get(place))
    }

    fn new_circles(&self, choice: &Choice) -> Vec<&str> {
        let mut known = HashSet::new();
        let names = self.chosen(choice).filter_map(|step| match &step.target {
            Target::New(name) => Some(&name[..]),
            Target::Existing(_) => None,
        });
        names.filter(|name| known.insert(*name)).collect()
    }

    /// The empty circle of a new install becomes the first of the file's.
    fn has_spare_circle(&self, settings: &Settings, choice: &Choice) -> bool {
        let [only] = &settings.circles[..] else { return false };
        only.name.is_empty()
            && only.list.trim().is_empty()
            && !self.chosen(choice).any(|step| step.is_for(only.id))
    }
}

impl Step {
    /// Their first line, with the link and the note that it gets.
    fn first_line(&self, replaces_note: bool) -> String {
        let text = self.lines.first().map_or("", Line::text);
        let link = self.entry.contact.person.profile.as_ref().filter(|_| self.gains_link);
        let text = link.map_or(text.to_owned(), |link| with_link(text, &link.url()));
        with_note(&text, &self.new_note(replaces_note))
    }
}

fn place_of(line: &Line) -> (CircleId, &str) {
    (line.circle(), line.text())
}
