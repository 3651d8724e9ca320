//! The limits of the settings, and which one a backup passes.

use std::fmt;

use super::{backup, backup_text};
use crate::Settings;
use crate::storage::stored_bytes;

/// The detail of [`Error::TooManyPeople`](super::Error::TooManyPeople) for a backup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// [`Settings::MAX_CIRCLES`].
    Circles,
    /// [`Settings::MAX_PEOPLE`] or [`Settings::MAX_BYTES`].
    Lists,
    /// [`Limit::MAX_TEXT_BYTES`], for the circles' names together.
    Names,
    /// The same for the watch words.
    WatchWords,
}

impl Limit {
    /// The fields take far less. Release 1.2 restored any size, and storage holds a few copies of this.
    pub const MAX_TEXT_BYTES: usize = 1_000_000;

    /// The one that `bytes` pass, if they are a backup.
    pub fn passed_in(bytes: &[u8], encoding: Option<&str>) -> Option<Self> {
        Self::passed_by(&backup::read_whole(&backup_text(bytes, encoding).ok()?).ok()?)
    }

    pub(super) fn passed_by(settings: &Settings) -> Option<Self> {
        let names: usize = settings.circles.iter().map(|circle| stored_bytes(&circle.name)).sum();
        let limits = [
            (Self::Circles, settings.circles.len() > Settings::MAX_CIRCLES),
            (Self::Lists, !Settings::can_hold(settings.lists())),
            (Self::Names, names > Self::MAX_TEXT_BYTES),
            (Self::WatchWords, stored_bytes(&settings.watch_words) > Self::MAX_TEXT_BYTES),
        ];
        limits.into_iter().find_map(|(limit, is_passed)| is_passed.then_some(limit))
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [lists, text] =
            [Settings::MAX_BYTES, Self::MAX_TEXT_BYTES].map(|bytes| bytes / 1_000_000);
        match self {
            Self::Circles => {
                write!(f, "the backup has more than {} circles", Settings::MAX_CIRCLES)
            }
            Self::Lists => write!(
                f,
                "the backup has more than {} people or {lists} MB of lists",
                Settings::MAX_PEOPLE
            ),
            Self::Names => write!(f, "the backup has more than {text} MB of circles' names"),
            Self::WatchWords => write!(f, "the backup has more than {text} MB of words to spot"),
        }
    }
}
