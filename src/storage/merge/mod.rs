//! Joins two sets of changes that were made to the same settings.

pub(crate) mod draft;
pub(crate) mod edit;
pub(crate) mod rescue;

use std::sync::Arc;

use crate::{Circle, CircleId, Look, Settings};

/// Keeps both sides' changes. Lists merge line by line; where both changed a single value, ours wins.
pub(crate) fn settings(base: &Settings, ours: &Settings, theirs: &Settings) -> Settings {
    let ids = |settings: &Settings| {
        settings.circles.iter().map(|circle| circle.id).collect::<Vec<CircleId>>()
    };
    let mut order = pick(&ids(base), &ids(ours), &ids(theirs));
    for id in ids(ours).into_iter().chain(ids(theirs)) {
        if !order.contains(&id) {
            order.push(id);
        }
    }
    let merged = order.into_iter().filter_map(|id| {
        match (base.circle(id), ours.circle(id), theirs.circle(id)) {
            (base, Some(ours), Some(theirs)) => {
                Some(circle(base.unwrap_or(&Circle::default()), ours, theirs))
            }
            // A deleted circle stays deleted, unless the other side has since changed its list.
            (base, ours, theirs) => ours
                .or(theirs)
                .filter(|kept| base.is_none_or(|base| base.list != kept.list))
                .cloned(),
        }
    });
    let circles: Vec<Circle> = merged.collect();
    Settings {
        circles: if circles.is_empty() { ours.circles.clone() } else { circles },
        enabled: pick(&base.enabled, &ours.enabled, &theirs.enabled),
        focus_mode: pick(&base.focus_mode, &ours.focus_mode, &theirs.focus_mode),
        watch_words: pick(&base.watch_words, &ours.watch_words, &theirs.watch_words),
    }
}

/// As [`settings`], where the lists' common start is unknown: every line of both sides stays.
pub(crate) fn union(base: &Settings, ours: &Settings, theirs: &Settings) -> Settings {
    settings(&unlisted(base), ours, theirs)
}

/// `settings` with empty lists.
pub(crate) fn unlisted(settings: &Settings) -> Settings {
    let mut bare = settings.clone();
    bare.circles.iter_mut().for_each(|circle| circle.list = "".into());
    bare
}

fn circle(base: &Circle, ours: &Circle, theirs: &Circle) -> Circle {
    Circle {
        id: ours.id,
        name: pick(&base.name, &ours.name, &theirs.name),
        look: Look {
            color: pick(&base.look.color, &ours.look.color, &theirs.look.color),
            opacity: pick(&base.look.opacity, &ours.look.opacity, &theirs.look.opacity),
        },
        list: list(&base.list, &ours.list, &theirs.list),
        enabled: pick(&base.enabled, &ours.enabled, &theirs.enabled),
        reasons: pick(&base.reasons, &ours.reasons, &theirs.reasons),
    }
}

fn pick<T: Clone + PartialEq>(base: &T, ours: &T, theirs: &T) -> T {
    if ours == base { theirs } else { ours }.clone()
}

/// Our lines, less those that they removed, with those that they added each after its neighbour.
fn list(base: &Arc<str>, ours: &Arc<str>, theirs: &Arc<str>) -> Arc<str> {
    if ours == base || theirs == base || ours == theirs {
        return pick(base, ours, theirs);
    }
    let [in_base, in_ours, in_theirs] = [base, ours, theirs].map(|list| Lines::of(list));
    let lines: Vec<&str> = ours.split('\n').collect();
    let mut added = vec![Vec::new(); lines.len() + 1];
    let mut place = 0;
    for line in theirs.split('\n') {
        match in_ours.place(line) {
            Some(neighbour) => place = neighbour + 1,
            None if !line.trim().is_empty() && in_base.place(line).is_none() => {
                added[place].push(line)
            }
            None => {}
        }
    }
    let mut merged = std::mem::take(&mut added[0]);
    for (line, after) in lines.into_iter().zip(&added[1..]) {
        if in_base.place(line).is_none() || in_theirs.place(line).is_some() {
            merged.push(line);
        }
        merged.extend(after);
    }
    merged.join("\n").into()
}

/// The lines of `more` that `list` lacks.
pub(crate) fn missing<'a>(list: &'a str, more: &'a str) -> impl Iterator<Item = &'a str> {
    let known = Lines::of(list);
    more.lines().filter(move |line| !line.trim().is_empty() && known.place(line).is_none())
}

/// `base` with only those lines that `shown` has too. What the user never saw, they did not delete.
pub(crate) fn narrowed(base: &Settings, shown: &Settings) -> Settings {
    let mut base = base.clone();
    for circle in &mut base.circles {
        if let Some(shown) = shown.circle(circle.id).filter(|shown| shown.list != circle.list) {
            let known = Lines::of(&shown.list);
            let is_kept = |line: &&str| line.trim().is_empty() || known.place(line).is_some();
            circle.list =
                circle.list.split('\n').filter(is_kept).collect::<Vec<_>>().join("\n").into();
        }
    }
    base
}

/// `list`, and then the lines of `more` that it lacks.
pub(crate) fn append(list: &str, more: &str) -> Arc<str> {
    let mut longer = list.to_owned();
    for line in missing(list, more) {
        if !longer.is_empty() && !longer.ends_with('\n') {
            longer.push('\n');
        }
        longer.push_str(line);
    }
    longer.into()
}

/// The lines of a list that are not blank, sorted, each with its place.
struct Lines<'a>(Vec<(&'a str, usize)>);

impl<'a> Lines<'a> {
    fn of(list: &'a str) -> Self {
        let mut lines: Vec<_> =
            list.split('\n').zip(0..).filter(|(line, _)| !line.trim().is_empty()).collect();
        lines.sort_unstable();
        Self(lines)
    }

    fn place(&self, line: &str) -> Option<usize> {
        let found = self.0.binary_search_by(|(known, _)| (*known).cmp(line)).ok()?;
        Some(self.0[found].1)
    }
}
