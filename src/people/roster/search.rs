//! Finds rows, and other texts, by words of theirs. Spellings count alike as they do for marks.

use super::{Line, Row};
use crate::people::name::respelled;
use crate::{Profile, fold};

/// What the user has typed to find someone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Search {
    typed: String,
    /// Each word in its spellings.
    words: Vec<Vec<String>>,
}

impl Search {
    /// Of a link in `typed`, only the part that names someone counts.
    pub fn new(typed: &str) -> Self {
        let telling = |word: &str| {
            let profile = Profile::parse(word).or_else(|| Profile::parse(&format!("/{word}")));
            let word = profile.as_ref().map_or(word, Profile::handle);
            let plain = Some(fold(word)).filter(|plain| !plain.is_empty())?;
            Some(respelled(word).map(|other| fold(&other)).chain([plain]).collect())
        };
        Self {
            typed: typed.trim().to_owned(),
            words: typed.split_whitespace().filter_map(telling).collect(),
        }
    }

    /// Whether each word is on one of the row's lines, or in `shown_name`, which a page gave them.
    /// A search of signs alone is taken as typed.
    pub fn finds(&self, row: &Row, shown_name: Option<&str>) -> bool {
        if self.words.is_empty() {
            return row.lines().iter().any(|line| line.text().contains(&self.typed));
        }
        let shown = shown_name.map(Self::prepare).unwrap_or_default();
        self.finds_in(row.lines().iter().map(Line::words).chain([&shown[..]]))
    }

    /// Likewise, for any text.
    #[doc(hidden)]
    pub fn finds_text(&self, text: &str) -> bool {
        match self.words[..] {
            [] => text.contains(&self.typed),
            _ => self.finds_in([&Self::prepare(text)[..]].into_iter()),
        }
    }

    /// Whether each word is in one of the [`prepare`](Self::prepare)d texts.
    #[doc(hidden)]
    pub fn finds_in<'a>(&self, texts: impl Iterator<Item = &'a str> + Clone) -> bool {
        let is_found = |spelling: &String| texts.clone().any(|text| text.contains(spelling));
        self.words.iter().all(|spellings| spellings.iter().any(is_found))
    }

    /// `text` folded, and then the other spellings of its words.
    #[doc(hidden)]
    pub fn prepare(text: &str) -> String {
        let others = text.split_whitespace().flat_map(respelled);
        others.fold(fold(text), |all, other| all + " " + &fold(&other))
    }
}
