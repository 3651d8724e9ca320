//! A backup with all settings. Its first part is all that releases 1.0 and 1.1 write and read.

use serde::{Deserialize, Serialize};

use crate::import::{self, Error};
use crate::journal::Journal;
use crate::own_files::APP;
use crate::storage::{Current, FORMAT};
use crate::{Person, Preferences, Profile, Rhythms, Settings};

/// All that the user would miss on a new device.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Backup {
    /// The circles and the switches of the first release.
    pub settings: Settings,
    /// The later switches. A backup from an earlier release has none, and leaves them as they are.
    pub preferences: Option<Preferences>,
    /// Likewise. It has a choice for each of its circles.
    pub rhythms: Rhythms,
    /// When the user last answered whom, in seconds since 1970.
    pub answers: Vec<(Person, u32)>,
    /// The posts, ticks and ids, and the dates that `answers` does not tell.
    #[doc(hidden)]
    pub journal: Journal,
}

#[derive(Serialize)]
struct File<'a> {
    app: &'a str,
    format: u32,
    settings: &'a Settings,
    #[serde(flatten)]
    later: LaterParts,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct LaterParts {
    switches: Option<Preferences>,
    rhythms: Rhythms,
    last_answered: Vec<Answered>,
    #[serde(skip_serializing_if = "Journal::is_empty")]
    journal: Journal,
}

#[derive(Serialize, Deserialize)]
struct Answered {
    name: String,
    link: Option<String>,
    time: u32,
}

impl Backup {
    /// The backup of these settings and [answers](crate::journal::Journal::answers).
    pub fn new(current: Current, answers: Vec<(Person, u32)>) -> Self {
        let circles = current.settings.circles.iter();
        let rhythms = circles.map(|circle| (circle.id, current.rhythms.of(circle.id))).collect();
        Self {
            settings: current.settings,
            preferences: Some(current.preferences),
            rhythms,
            answers,
            journal: Journal::default(),
        }
    }

    /// The backup of these settings, and of `journal`.
    #[doc(hidden)]
    pub fn with_journal(current: Current, journal: Journal) -> Self {
        // What has run out by the clock stays, as the clock may be wrong.
        let journal = journal.within(Journal::MAX_BYTES, 0, 0);
        let answers = journal.answers();
        Self { journal: journal.beyond_answers(), ..Self::new(current, answers) }
    }

    /// All that it has for the journal, as far as a journal has room.
    #[doc(hidden)]
    pub fn whole_journal(&self) -> Journal {
        let mut all = Journal::of_answers(self.answers.iter().map(|(who, time)| (who, *time)));
        all.append(self.journal.clone());
        all.within(Journal::MAX_BYTES, 0, 0)
    }

    /// The file's text.
    pub fn to_json(&self) -> String {
        let answered = |(who, time): &(Person, u32)| Answered {
            name: who.name.clone(),
            link: who.profile.as_ref().map(Profile::url_with_id),
            time: *time,
        };
        let last_answered = self.answers.iter().map(answered).collect();
        let later = LaterParts {
            switches: self.preferences,
            rhythms: self.rhythms.clone(),
            last_answered,
            journal: self.journal.clone(),
        };
        let file = File { app: APP, format: FORMAT, settings: &self.settings, later };
        serde_json::to_string_pretty(&file).unwrap_or_default() + "\n"
    }

    /// Reads a file that [`import::read`] has found to be a backup. One that is not whole is refused.
    pub fn read(bytes: &[u8], encoding: Option<&str>) -> Result<Self, Error> {
        let json = import::backup_text(bytes, encoding)?;
        let settings = import::read_backup(&json)?;
        let later: LaterParts = serde_json::from_str(&json).map_err(|_| Error::NotABackup)?;
        let answer = |one: Answered| (Person::new(&one.name, one.link.as_deref()), one.time);
        let answers = later.last_answered.into_iter().map(answer).collect();
        Ok(Self {
            settings,
            preferences: later.switches,
            rhythms: later.rhythms.iter().collect(),
            answers,
            journal: later.journal,
        })
    }
}
