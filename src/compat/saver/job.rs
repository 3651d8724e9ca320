//! The work on storage that a [`Saver`](super::Saver) hands to its page.

use std::rc::Rc;

use crate::Settings;
use crate::storage::format::local::{Local, REFILLED, SENT};
use crate::storage::restore::Points;
use crate::storage::{Area, Editor, Event, Snapshot, Storage, SyncStatus, null_keys, send, tidy};

/// A few calls to storage. The page may close at any of them.
#[deprecated = "use `SettingsStore`"]
#[derive(Debug)]
pub struct Job {
    pub(super) editor: Rc<Editor>,
    pub(super) work: Work,
}

#[derive(Debug)]
pub(super) enum Work {
    /// With the settings to keep as restore points, the points that there are, and the serial for
    /// the next.
    Save(Vec<Settings>, Points, u32),
    Read,
    Send,
}

/// How a job has ended.
#[deprecated = "use `SettingsStore`"]
#[derive(Debug)]
pub struct Outcome(pub(super) Done);

#[derive(Debug)]
pub(super) enum Done {
    /// A failure hands back the settings that were to be kept.
    Save(Result<(), String>, Vec<Settings>),
    /// With whether the user is to be told that sync was emptied.
    Read(Result<(bool, Points), String>),
    /// With whether there was anything to send.
    Send(Result<bool, String>),
}

impl Job {
    /// The settings that it writes, if it is a save.
    pub fn saves(&self) -> Option<Settings> {
        matches!(self.work, Work::Save(..)).then(|| self.editor.settings())
    }

    /// Does it, and returns the event for the saver.
    pub async fn run(self, storage: &impl Storage) -> Event {
        Event::Done(Outcome(match self.work {
            Work::Save(kept, points, serial) => {
                save(&self.editor, storage, kept, points, serial).await
            }
            Work::Read => Done::Read(read(&self.editor, storage).await),
            Work::Send => Done::Send(send_latest(storage).await),
        }))
    }
}

async fn save(
    editor: &Editor,
    storage: &impl Storage,
    kept: Vec<Settings>,
    points: Points,
    serial: u32,
) -> Done {
    let plan = points.plan(&kept, None, serial, &editor.settings(), storage.now());
    let dropped = null_keys(&plan);
    if let Err(error) = editor.save_with(storage, plan).await {
        return Done::Save(Err(error), kept);
    }
    if !dropped.is_empty() {
        // They are null already, and take no room.
        let _ = storage.remove(Area::Local, dropped).await;
    }
    Done::Save(Ok(()), Vec::new())
}

async fn read(editor: &Editor, storage: &impl Storage) -> Result<(bool, Points), String> {
    editor.refresh(storage).await?;
    let mut has_news = false;
    // While a write is under way, the editor keeps an earlier reading.
    if !editor.is_writing() {
        let snapshot = editor.snapshot();
        tidy(storage, &snapshot).await?;
        has_news = snapshot.local.refilled
            && storage.remove(Area::Local, vec![REFILLED.to_owned()]).await.is_ok();
    }
    Ok((has_news, Points::load(storage).await?))
}

async fn send_latest(storage: &impl Storage) -> Result<bool, String> {
    let snapshot = Snapshot::load(storage).await?;
    // Another page has sent since this one began to read, and its record must not be written over.
    let receipt = Local::read(&storage.pick(Area::Local, &[SENT]).await?).sent;
    if receipt != snapshot.local.sent {
        return Ok(true);
    }
    send(storage, &snapshot).await.map(|()| snapshot.sync_status() == SyncStatus::Unsent)
}
