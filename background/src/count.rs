//! Counts the posts that are still to answer, for the toolbar.

use inner_circle::Classifier;
use inner_circle::journal::Journal;
use inner_circle::storage::{Current, Storage};

/// The count is zero while it, or the whole extension, is switched off.
pub async fn to_answer(
    storage: &impl Storage,
    current: &Current,
    classifier: &mut Classifier,
) -> Result<usize, String> {
    if !current.settings.enabled || !current.preferences.shows_count {
        return Ok(0);
    }
    let now = storage.now();
    let journal = Journal::load(storage).await?.at(now);
    if journal.is_empty() {
        return Ok(0);
    }
    classifier.update(&current.settings.circles);
    Ok(journal.posts(classifier).iter().filter(|post| post.is_to_answer(now)).count())
}
