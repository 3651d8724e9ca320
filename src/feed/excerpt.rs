//! The first words of a post.

use serde::{Deserialize, Serialize};

use crate::fingerprint::Fingerprint;
use crate::fold::{Role, role};

/// The start of a post's text, on one line.
///
/// ```
/// let excerpt = inner_circle::Excerpt::of(" We open\n\n today. ").unwrap();
/// assert_eq!((excerpt.text(), excerpt.is_cut()), ("We open today.", false));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Excerpt {
    pub(crate) text: String,
    pub(crate) is_cut: bool,
}

impl Excerpt {
    /// The most characters that are kept of a post.
    pub const MAX_CHARS: usize = 140;

    /// Takes the start of `text`, unless that shows nothing.
    pub fn of(text: &str) -> Option<Self> {
        let words = text.split(|c: char| c.is_whitespace() || c.is_ascii_control());
        let spaced =
            words.filter(|word| !word.is_empty()).flat_map(|word| " ".chars().chain(word.chars()));
        let chars: Vec<char> = spaced.skip(1).take(Self::MAX_CHARS + 1).collect();
        let is_cut = chars.len() > Self::MAX_CHARS;
        let end = if is_cut { last_break(&chars) } else { chars.len() };
        let text = String::from_iter(&chars[..end]).trim_end().to_owned();
        let shows_something = text.chars().any(|c| c != ' ' && role(c) != Role::Silent);
        shows_something.then_some(Self { text, is_cut })
    }

    /// The words.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether the post goes on after them.
    pub fn is_cut(&self) -> bool {
        self.is_cut
    }

    /// Stands for these words in storage. Spaces do not count, as pages differ in them.
    pub(crate) fn hash(&self) -> String {
        self.text.split(' ').fold(Fingerprint::EMPTY, Fingerprint::and).to_hex()
    }
}

/// The last place in `chars` at which a cut parts no letter from its accent, and no emoji in two.
fn last_break(chars: &[char]) -> usize {
    const JOINER: char = '\u{200d}';
    let is_skin_tone = |c| matches!(c, '\u{1f3fb}'..='\u{1f3ff}');
    let is_flag_half = |c: &&char| matches!(**c, '\u{1f1e6}'..='\u{1f1ff}');
    let is_break = |&place: &usize| {
        let (before, next) = (&chars[..place], chars[place]);
        let splits_flag = before.iter().rev().take_while(is_flag_half).count() % 2 == 1;
        !(role(next) == Role::Silent
            || is_skin_tone(next)
            || splits_flag
            || before.ends_with(&[JOINER]))
    };
    (0..chars.len()).rev().find(is_break).unwrap_or_default()
}
