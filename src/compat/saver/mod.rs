//! When a page saves, reads and sends: a state machine with events in and effects out.
//!
//! Releases 1.0 and 1.1 ran one in each page. It is made of the same steps as
//! [`SettingsStore`](crate::storage::SettingsStore), and adds what several writers need.
//!
//! Each of the three kinds of work has a [`Schedule`]. An event only says what has become due, and
//! [`Saver::plan`] alone starts anything.

mod editor;
mod job;
mod schedule;

pub use editor::Editor;
pub use job::{Job, Outcome};

use std::rc::Rc;

use crate::Settings;
use crate::storage::restore::{LossDetector, Points};
use crate::storage::{SaveState, Snapshot, SyncStatus, SyncThrottle};
use job::{Done, Work};
use schedule::Schedule;

/// With large lists a run of edits is saved after this pause, not one by one.
const PAUSE_MS: f64 = 500.0;
/// How long another page gets to send its own draft before this one does.
const COURTESY_MS: f64 = 3000.0;
const RETRY_MS: f64 = 2000.0;

/// What has happened in a page.
#[deprecated = "use `SettingsStore`"]
#[derive(Debug)]
#[non_exhaustive]
pub enum Event {
    /// The user has changed the first settings into the second.
    Edit(Settings, Settings),
    /// The user has put these in the place of the settings, from a backup or a restore point.
    Replace(Settings),
    /// A field holds typing that is costly to read. It waits for [`Effect::Collect`].
    Typing,
    /// Storage has changed.
    Changed,
    /// The page may be about to close. Typing is to be handed in first.
    Leaving,
    /// The page has opened, or the time of [`Effect::Wake`] has come.
    Time,
    /// A job has ended.
    Done(Outcome),
}

/// What the page is to do.
#[deprecated = "use `SettingsStore`"]
#[derive(Debug)]
#[non_exhaustive]
pub enum Effect {
    /// Run the job, and hand in the event that it gives.
    Run(Job),
    /// Hand in what was typed, as an [`Event::Edit`].
    Collect,
    /// Hand in [`Event::Time`] after so many milliseconds, in place of any earlier wish.
    Wake(f64),
    /// Tell the user that sync was emptied, and has their settings again.
    SayRefilled,
}

/// Saves a page's edits at once, follows storage, and sends in good time.
#[deprecated = "use `SettingsStore`"]
#[derive(Debug)]
pub struct Saver {
    editor: Rc<Editor>,
    save: Schedule,
    read: Schedule,
    send: Schedule,
    pace: SyncThrottle,
    is_typing: bool,
    last_input: f64,
    losses: LossDetector,
    points: Points,
    /// The restore points that the next save is to make.
    kept: Vec<Settings>,
    /// No new point has a lower serial, as `points` may lack those that this page has just made.
    next_point: u32,
}

impl Saver {
    /// `page` is a random number. Storage may have changed since `snapshot`, and may hold a draft
    /// that another page left unsent, so a reading and a send are due at once.
    pub fn new(page: u32, snapshot: Snapshot) -> Self {
        let due = || Schedule { due: Some(f64::MIN), ..Schedule::default() };
        Self {
            editor: Rc::new(Editor::new(page, snapshot)),
            save: Schedule::default(),
            read: due(),
            send: due(),
            pace: SyncThrottle::default(),
            is_typing: false,
            last_input: f64::MIN,
            losses: LossDetector::default(),
            points: Points::default(),
            kept: Vec::new(),
            next_point: 0,
        }
    }

    /// The page's settings, and storage as it was last read.
    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    /// Whether saving `settings` is too much work to do on each keystroke.
    pub fn is_large(settings: &Settings) -> bool {
        settings.list_bytes() > 50_000
    }

    /// Takes in what happened at `now`, in milliseconds.
    pub fn handle(&mut self, event: Event, now: f64) -> Vec<Effect> {
        let has_news = matches!(event, Event::Done(Outcome(Done::Read(Ok((true, _))))));
        match event {
            Event::Edit(before, after) => self.edit(&before, &after, false, now),
            Event::Replace(after) => self.edit(&self.editor.settings(), &after, true, now),
            Event::Typing => {
                self.is_typing = true;
                self.save_soon(true, now);
            }
            Event::Changed => self.read.due = Some(now),
            Event::Leaving => (self.is_typing, self.save.due) = (false, self.save.due.map(|_| now)),
            Event::Time => {}
            Event::Done(Outcome(done)) => self.end(done, now),
        }
        self.plan(now).into_iter().chain(has_news.then_some(Effect::SayRefilled)).collect()
    }

    /// What to tell the user.
    pub fn state(&self) -> SaveState {
        let snapshot = self.editor.snapshot();
        let is_saved = !self.is_typing
            && self.editor.is_saved()
            && *snapshot.settings() == self.editor.settings();
        if !is_saved && !snapshot.is_newer() {
            return self.save.error.clone().map_or(SaveState::Saving, SaveState::Failed);
        }
        SaveState::of(&snapshot, self.read.error.clone().or(self.send.error.clone()))
    }

    fn edit(&mut self, before: &Settings, after: &Settings, is_whole: bool, now: f64) {
        let old = self.editor.settings();
        self.editor.edit(before, after);
        let new = self.editor.settings();
        if new != old {
            self.kept.extend(self.losses.point_for((&old, &new), is_whole, &self.points, now));
        }
        self.pace.edited(now);
        self.send.due = Some(now);
        self.save_soon(now - self.last_input < PAUSE_MS, now);
    }

    fn save_soon(&mut self, is_in_a_run: bool, now: f64) {
        let waits = is_in_a_run && Self::is_large(&self.editor.settings());
        self.save.due = Some(if waits { now + PAUSE_MS } else { now });
        self.last_input = now;
    }

    fn end(&mut self, done: Done, now: f64) {
        match done {
            Done::Save(result, unkept) => {
                self.save.end(result, now + RETRY_MS);
                self.kept.splice(..0, unkept);
            }
            Done::Send(result) => {
                if result != Ok(false) {
                    self.pace.sent(now, result.is_ok());
                }
                self.send.end(result, now);
            }
            Done::Read(result) => {
                if let Some((_, points)) = self.read.end(result, now + RETRY_MS) {
                    self.points = points;
                }
                return self.act_on_reading(now);
            }
        }
        self.read.due = Some(now);
    }

    fn act_on_reading(&mut self, now: f64) {
        let standing = self.editor.snapshot().sync_status();
        // Another page may have written over this one's draft.
        if self.save.is_idle() && !self.editor.is_saved() && standing != SyncStatus::Newer {
            self.save.due = Some(now);
        }
        if self.send.is_idle() && matches!(standing, SyncStatus::Unsent | SyncStatus::Arriving) {
            self.send.due = Some(now + COURTESY_MS);
        }
    }

    fn next_save(&mut self) -> Work {
        let kept = std::mem::take(&mut self.kept);
        let serial = self.points.next_serial().max(self.next_point);
        self.next_point = serial.saturating_add(kept.len() as u32);
        Work::Save(kept, self.points.clone(), serial)
    }

    /// A save waits for nothing, as the page may close before an earlier one is answered. Changes
    /// that come during a reading share one more. A send waits for both, and for its pace.
    fn plan(&mut self, now: f64) -> Vec<Effect> {
        let mut work = Vec::new();
        if self.is_typing && self.save.due.is_some_and(|due| due <= now) {
            self.is_typing = false;
            return vec![Effect::Wake(0.0), Effect::Collect];
        } else if self.save.start(now) {
            work.push(self.next_save());
        }
        if self.read.running == 0 && self.read.start(now) {
            work.push(Work::Read);
        }
        self.send.due = self.send.due.map(|due| due.max(now + self.pace.wait(now)));
        if self.save.is_idle()
            && self.read.is_idle()
            && self.send.running == 0
            && self.send.start(now)
        {
            work.push(Work::Send);
        }
        let dues = [&self.save, &self.read, &self.send].into_iter().filter_map(|lane| lane.due);
        let wake =
            dues.filter(|&due| due > now).reduce(f64::min).map(|due| Effect::Wake(due - now));
        let run = |work| Effect::Run(Job { editor: self.editor.clone(), work });
        work.into_iter().map(run).chain(wake).collect()
    }
}
