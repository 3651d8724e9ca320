//! Applies a page's edit to settings that have changed since the page showed them, a moment ago.
//!
//! The user is still looking at the circle that they edit, so if that was deleted it comes back whole.

use std::sync::Arc;

use super::lines::{set_of, weave};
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

/// Our value if we changed it, and otherwise theirs.
fn pick<T: Clone + PartialEq>(base: &T, ours: &T, theirs: &T) -> T {
    if ours == base { theirs } else { ours }.clone()
}

/// Our lines, less those that they removed, with those that they added.
pub(super) fn list(base: &Arc<str>, ours: &Arc<str>, theirs: &Arc<str>) -> Arc<str> {
    if ours == base || theirs == base || ours == theirs {
        return pick(base, ours, theirs);
    }
    let [in_base, in_ours, in_theirs] = [base, ours, theirs].map(|list| set_of(list));
    weave(ours, theirs, |line| {
        !in_base.contains(line) || in_ours.contains(line) && in_theirs.contains(line)
    })
    .into()
}
