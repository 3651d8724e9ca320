//! The journal as release 1.1 used it: written from several places at once, and with no more of a
//! post than its people and its address.

pub use super::listed::Listed;
use crate::journal::keys::{self, ListsHash};
use crate::journal::recorder::shown::Shown;
use crate::journal::store::{is_untidy, keys_of};
use crate::journal::{Journal, JournalStore, Part, Recorder};
use crate::storage::{Area, Storage, set_or_remove};
use crate::{Card, Classifier, PostAddress, PostDetails, Settings};

#[deprecated = "use `Interaction`"]
pub type Deed = crate::journal::Interaction;

/// Stands for the lists as they are at one time.
#[deprecated = "`JournalStore` takes the settings themselves"]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Edition(ListsHash);

impl Edition {
    /// The edition of the lists in `settings`.
    pub fn of(settings: &Settings) -> Self {
        Self(ListsHash::of(settings))
    }
}

/// Makes one write to the journal.
#[deprecated = "use `JournalStore`"]
#[derive(Debug)]
pub struct Writer {
    id: u32,
    lists: ListsHash,
}

impl Writer {
    /// `id` is a random number, and `edition` stands for the lists as the writer knows them.
    pub fn new(id: u32, edition: Edition) -> Self {
        Self { id, lists: edition.0 }
    }

    /// Stores `batch`, and returns its keys.
    pub async fn add(self, storage: &impl Storage, batch: &Journal) -> Result<Vec<String>, String> {
        let items = batch.items(self.lists, storage.now(), self.id);
        let keys = items.keys().cloned().collect();
        set_or_remove(storage, items).await.map(|()| keys)
    }

    /// Brings the journal within its bounds, if its keys are many, a day old, or from another
    /// edition. In that last case `forget_unlisted` is called.
    pub async fn tidy(
        self,
        storage: &impl Storage,
        forget_unlisted: impl FnOnce(&mut Journal),
    ) -> Result<(), String> {
        let (old, now) = (keys_of(storage, &Part::ALL).await?, storage.now());
        if !is_untidy(&old, self.lists, now) {
            return Ok(());
        }
        let mut journal = Journal::of(&storage.pick(Area::Local, &old).await?, now);
        if old.iter().any(|key| keys::origin(key).is_none_or(|(_, lists)| lists != self.lists)) {
            forget_unlisted(&mut journal);
        }
        let new = self.add(storage, &journal.at(now)).await?;
        // If a key has gone meanwhile, the journal was cleared or someone else has tidied it.
        let present = keys_of(storage, &Part::ALL).await?;
        let was_alone = old.iter().all(|key| present.contains(key));
        storage.remove(Area::Local, if was_alone { old } else { new }).await
    }
}

/// Removes the whole journal, and what any tidying that is under way has copied of it.
#[deprecated = "use `JournalStore::clear`"]
pub async fn clear(storage: &impl Storage) -> Result<(), String> {
    const TRIES: usize = 5;
    for _ in 0..TRIES {
        if !JournalStore::new(storage).clear().await? {
            break;
        }
    }
    Ok(())
}

impl Recorder {
    /// Notes everyone who gives `card` a mark, and its author, however old the post is.
    #[deprecated = "use `note_card`"]
    pub fn note_post(
        &mut self,
        now: u32,
        key: &str,
        card: &Card,
        address: Option<&PostAddress>,
        classifier: &Classifier,
    ) {
        let details = with_only(address);
        let shown = Shown::new(key, card, &details, classifier);
        for (person, reason) in card.parts() {
            if classifier.circle_of(person, Some(reason)).is_some() {
                self.note_part(now, &shown, (person, reason, None), false, classifier);
            }
        }
    }

    /// As [`is_card_done`](Self::is_card_done), where no reaction to a comment counts.
    #[deprecated = "use `is_card_done`"]
    pub fn is_done(&self, key: &str, card: &Card, address: Option<&PostAddress>) -> bool {
        self.is_card_done(key, card, &with_only(address), &Classifier::default())
    }
}

fn with_only(address: Option<&PostAddress>) -> PostDetails {
    PostDetails { address: address.cloned(), ..PostDetails::default() }
}
