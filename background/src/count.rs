//! Counts the posts that are still to answer, for the toolbar.

use inner_circle::Classifier;
use inner_circle::journal::Journal;
use inner_circle::storage::Current;

/// How many posts are to answer.
#[derive(Default)]
pub struct Count {
    pub posts: usize,
    /// When that changes by itself, in seconds: a post that was put off comes back, or one grows old.
    pub good_until: Option<u32>,
}

/// The count is zero while it, or the whole extension, is switched off.
pub fn to_answer(
    journal: Journal,
    current: &Current,
    classifier: &mut Classifier,
    now: u32,
) -> Count {
    if !current.settings.enabled || !current.preferences.shows_count || journal.is_empty() {
        return Count::default();
    }
    classifier.update(&current.settings.circles);
    let posts = journal.at(now).posts(classifier);
    Count {
        posts: posts.iter().filter(|post| post.is_to_answer(now)).count(),
        good_until: posts.iter().filter_map(|post| post.next_change(now)).min(),
    }
}
