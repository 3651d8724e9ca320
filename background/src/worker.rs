//! Answers requests, and does the work that storage calls for.

use inner_circle::Classifier;
use inner_circle::journal::{Journal, JournalStore};
use inner_circle::storage::{Area, Current, SaveState, SettingsStore, Snapshot, Storage};
use inner_circle_protocol::queue::Key;
use inner_circle_protocol::{Status, WorkerRequest, WorkerResponse};

use crate::count::to_answer;
use crate::dates::Sharing;
use crate::queue;

/// After a change to the lists, tidying the journal waits for a pause, as it has to index them.
const TIDY_PAUSE_MS: f64 = 2000.0;
/// Counting reads the whole journal, so it waits for a request that may be on its way.
const COUNT_PAUSE_MS: f64 = 150.0;
/// A time that has always passed.
const AT_ONCE: Option<f64> = Some(f64::MIN);

/// The owner of what is stored. Each call has to end before the next begins, and
/// [`work`](Self::work) follows each of the others. Times are in milliseconds.
#[derive(Debug)]
pub struct Worker<'a, S> {
    pub(crate) storage: &'a S,
    pub(crate) settings: SettingsStore,
    /// The settings as they were at the last look.
    pub(crate) current: Option<Current>,
    /// When to look at the queue and the settings next.
    look_due: Option<f64>,
    /// When to tidy the journal next.
    tidy_due: Option<f64>,
    /// When to count the posts to answer and share the dates next.
    count_due: Option<f64>,
    /// When to exchange the dates again, after a write that has to wait or has failed.
    pub(crate) share_due: Option<f64>,
    /// When the last count goes stale.
    stale_at: Option<f64>,
    /// Whether the settings were in sync at the last look.
    is_synced: bool,
    /// When [`work`](Self::work) was last called.
    last_work: f64,
    /// The last count, until it is taken.
    count: Option<usize>,
    /// Kept between counts, as long lists take a while to prepare.
    pub(crate) classifier: Classifier,
    pub(crate) sharing: Sharing,
}

impl<'a, S: Storage> Worker<'a, S> {
    /// A worker that has just been started. Anything may have been left undone, so all is due.
    pub fn new(storage: &'a S) -> Self {
        Self {
            storage,
            settings: SettingsStore::default(),
            current: None,
            look_due: AT_ONCE,
            tidy_due: AT_ONCE,
            count_due: None,
            share_due: None,
            stale_at: None,
            is_synced: true,
            last_work: f64::MIN,
            count: None,
            classifier: Classifier::default(),
            sharing: Sharing::default(),
        }
    }

    /// Whether a change to `key` calls for [`storage_changed`](Self::storage_changed). What is
    /// removed from the device does not: a reader that misses the settings asks for them.
    pub fn follows(area: Area, key: &str, is_removal: bool) -> bool {
        (area == Area::Sync || !is_removal)
            && (Snapshot::depends_on(area, key) || Key::parse(key).is_some())
    }

    /// Notes a change to a key that it [`follows`](Self::follows), its own writes included.
    pub fn storage_changed(&mut self) {
        self.look_due = AT_ONCE;
    }

    /// Notes that the journal, or anything else that the count depends on, has changed.
    pub fn count_again(&mut self, now: f64) {
        self.count_due.get_or_insert(now + COUNT_PAUSE_MS);
    }

    /// The number for the toolbar, if [`work`](Self::work) has counted since it was last taken.
    pub fn take_count(&mut self) -> Option<usize> {
        self.count.take()
    }

    /// When it has to be woken, should it be stopped before: for a send that waits or has failed, or for
    /// a count that goes stale. That is not known while a count is to come.
    pub fn alarm(&self) -> Option<Option<f64>> {
        let send = self.look_due.filter(|_| !self.is_synced);
        let next = [send, self.share_due, self.stale_at].into_iter().flatten().reduce(f64::min);
        (next.is_some() || self.count_due.is_none()).then_some(next)
    }

    /// Does what a page or a tab asks.
    pub async fn answer(&mut self, request: WorkerRequest, now: f64) -> WorkerResponse {
        if request.changes_ticks() {
            self.count_due = AT_ONCE;
        }
        let response = match request {
            WorkerRequest::Apply(batch) => {
                self.look_due = AT_ONCE;
                let result = self.apply(batch, now).await;
                Ok(result.map_or_else(WorkerResponse::Refused, |()| WorkerResponse::Done))
            }
            WorkerRequest::Record(seen) => {
                self.record(&seen, now).await.map(|()| WorkerResponse::Done)
            }
            WorkerRequest::Withdraw(doubtful) => JournalStore::new(self.storage)
                .remove(&doubtful)
                .await
                .map(|()| WorkerResponse::Done),
            WorkerRequest::Wake => {
                self.tidy_due = self.tidy_due.or(AT_ONCE);
                // Posts grow too old to count while the worker sleeps.
                self.count_again(now);
                self.look(now).await.map(|_| WorkerResponse::Done)
            }
            WorkerRequest::GetCurrent => {
                let found = self.look(now).await;
                found.map(|(current, status)| WorkerResponse::Current(current, status))
            }
        };
        response.unwrap_or_else(WorkerResponse::Failed)
    }

    /// Notes an install or an update. Someone who has a list already is to be told once what is read and
    /// kept, and the others read it before they add anyone. Returns whether there is no list.
    pub async fn installed(&mut self, now: f64) -> Result<bool, String> {
        let (current, mut status) = self.look(now).await?;
        let has_no_list = current.settings.has_no_list();
        status.is_told.get_or_insert(has_no_list);
        self.storage.set(Area::Local, [status.item()].into_iter().collect()).await?;
        Ok(has_no_list)
    }

    /// Does what is due, and returns how long it is until more will be. What fails is tried again
    /// at the next event, and not by a timer, which would keep the worker awake.
    pub async fn work(&mut self, now: f64) -> Option<f64> {
        // If the clock has been set back, no wait gets longer for it.
        if now < std::mem::replace(&mut self.last_work, now) {
            for due in
                [&mut self.look_due, &mut self.tidy_due, &mut self.count_due, &mut self.share_due]
                    .into_iter()
                    .flatten()
            {
                *due = now;
            }
        }
        if self.look_due.is_some_and(|due| due <= now) {
            let _ = self.look(now).await;
        }
        if self.tidy_due.take_if(|due| *due <= now).is_some()
            && let Some(current) = &self.current
        {
            let _ = JournalStore::new(self.storage).tidy(&current.settings).await;
        }
        let reasons = [&mut self.count_due, &mut self.share_due, &mut self.stale_at];
        if reasons.map(|due| due.take_if(|due| *due <= now).is_some()).contains(&true) {
            let _ = self.follow_journal(now).await;
        }
        let next = [self.look_due, self.tidy_due, self.count_due, self.share_due]
            .into_iter()
            .flatten()
            .reduce(f64::min);
        next.map(|due| (due - now).max(0.0))
    }

    /// Reads the journal once, for all that depends on it.
    async fn follow_journal(&mut self, now: f64) -> Result<(), String> {
        let Some(current) = self.current.clone() else { return Ok(()) };
        if !current.preferences.keeps_excerpts {
            let _ = JournalStore::new(self.storage).clear_excerpts().await;
        }
        let journal = Journal::load_as_stored(self.storage).await?;
        let shared = self.share_dates(&journal, now).await;
        let count = to_answer(journal, &current, &mut self.classifier, self.storage.now());
        (self.count, self.stale_at) =
            (Some(count.posts), count.good_until.map(|time| 1000.0 * f64::from(time)));
        shared
    }

    /// Empties the queue, and then looks after the settings.
    async fn look(&mut self, now: f64) -> Result<(Current, Status), String> {
        self.look_due = None;
        for (key, request) in queue::load(self.storage).await? {
            let is_done = match request {
                Some(WorkerRequest::Apply(batch)) => self.apply(batch, now).await.is_ok(),
                // The journal is a convenience, so what it has no room for is not kept waiting.
                Some(WorkerRequest::Record(seen)) => {
                    let _ = self.record(&seen, now).await;
                    true
                }
                _ => true,
            };
            if is_done {
                let _ = self.storage.remove(Area::Local, vec![key.name()]).await;
            }
        }
        self.maintain_settings(now).await
    }

    /// Takes the settings one step on their way to sync, and tells the pages where they are.
    async fn maintain_settings(&mut self, now: f64) -> Result<(Current, Status), String> {
        let report = self.settings.maintain(self.storage, now).await?;
        self.look_due = report.next_call.map(|wait| now + wait);
        let earlier = self.current.replace(report.current.clone());
        let dates = matches!(report.state, SaveState::Synced(_)).then_some(report.dates);
        let has_new_dates = dates.is_some() && dates != self.sharing.synced;
        (self.is_synced, self.sharing.synced) = (dates.is_some(), dates);
        if has_new_dates || earlier.as_ref() != Some(&report.current) {
            self.count_again(now);
        }
        if earlier.is_some_and(|old| !old.settings.lists().eq(report.current.settings.lists())) {
            self.tidy_due = Some(now + TIDY_PAUSE_MS);
        }

        let stored = self.status().await?;
        let mut status = stored.clone();
        (status.state, status.was_refilled, status.was_joined) =
            (report.state, report.was_refilled, report.was_joined);
        if status != stored {
            // A full disk must not keep the settings from a reader that has asked for them.
            let _ = self.storage.set(Area::Local, [status.item()].into_iter().collect()).await;
        }
        Ok((report.current, status))
    }

    pub(crate) async fn status(&self) -> Result<Status, String> {
        Ok(Status::read(&self.storage.pick(Area::Local, &[Status::KEY]).await?))
    }

    /// Adds what a tab has seen, unless the journal has been switched off since.
    async fn record(&mut self, seen: &Journal, now: f64) -> Result<(), String> {
        if !self.current(now).await?.preferences.keeps_journal {
            return Ok(());
        }
        let mut batch = seen.clone();
        if seen.takes_a_reaction_back() {
            batch.append(Journal::load_as_stored(self.storage).await?.dates_lost_by(seen));
        }
        self.add_to_journal(&batch, now).await
    }

    pub(crate) async fn add_to_journal(&mut self, batch: &Journal, now: f64) -> Result<(), String> {
        let current = self.current(now).await?;
        self.tidy_due = self.tidy_due.or(AT_ONCE);
        self.count_again(now);
        let mut batch = batch.clone();
        if !current.preferences.keeps_excerpts {
            batch.forget_excerpts();
        }
        JournalStore::new(self.storage).add(&batch, &current.settings).await
    }

    /// The settings, which are read only if this worker has not looked at them yet.
    pub(crate) async fn current(&mut self, now: f64) -> Result<Current, String> {
        if let Some(current) = &self.current {
            return Ok(current.clone());
        }
        let due = self.look_due;
        let (current, _) = self.maintain_settings(now).await?;
        // The queue has not been looked at.
        self.look_due = due.or(self.look_due);
        Ok(current)
    }
}
