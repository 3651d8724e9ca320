//! Counts the posts that are still to answer, for the toolbar.

use inner_circle::Classifier;
use inner_circle::journal::Journal;
use inner_circle::storage::Current;

/// The count is zero while it, or the whole extension, is switched off.
pub fn to_answer(
    journal: Journal,
    current: &Current,
    classifier: &mut Classifier,
    now: u32,
) -> usize {
    if !current.settings.enabled || !current.preferences.shows_count || journal.is_empty() {
        return 0;
    }
    classifier.update(&current.settings.circles);
    journal.at(now).posts(classifier).iter().filter(|post| post.is_to_answer(now)).count()
}
