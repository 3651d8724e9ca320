//! The settings together with their history: which send brought each line, circle and value.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::things::{Thing, things};
use crate::Settings;
use crate::fingerprint::Fingerprint;
use crate::storage::format::first_keys::FirstKeys;
use crate::storage::format::history::{History, LoggedSend, Source};
use crate::storage::format::json;
use crate::storage::format::revision::{Revision, Seen, SendId, Stamp};
use crate::storage::format::sync::{Document, MAX_DEVICES};

/// How many sends the log keeps.
const MAX_LOGGED: usize = 16;
/// The most bytes of history. Several hundred separate edits fit in them.
pub(crate) const MAX_HISTORY_BYTES: usize = 4000;

/// A [`Document`] whose compact history has been read into a form that can be merged.
#[derive(Clone, Debug, Default)]
pub(crate) struct Version {
    pub settings: Settings,
    /// For each device, the latest of its sends that this version has seen.
    pub sends: Vec<Stamp>,
    /// Every thing of the settings, with the sends that brought it.
    pub(super) sources: HashMap<Thing, Vec<Source>>,
    /// For each device, the latest send that was dropped from `sources` to save room.
    pub(super) forgotten: Seen,
    pub(super) log: Vec<LoggedSend>,
}

impl Version {
    pub fn of(document: &Document) -> Self {
        let Document { settings, sends, history } = document;
        if sends.is_empty() && *settings != Settings::default() {
            // These settings come from the original extension's keys, which no send wrote. A send is
            // made up from their hash, so that devices with equal keys get a common history.
            let device = Fingerprint::of(&json::write(settings).to_string()).0;
            let start = Stamp { device, ..Stamp::default() };
            return Self::of(&Document::default()).edited(settings, start);
        }
        let things = things(settings);
        let all_forgotten = || History {
            sources: vec![vec![None]; things.len()],
            forgotten: document.seen(),
            log: Vec::new(),
        };
        let History { sources, forgotten, log } = history
            .as_ref()
            .and_then(|record| record.read(sends, things.len()))
            .unwrap_or_else(all_forgotten);
        let sources = things.into_iter().map(|(thing, _)| thing).zip(sources).collect();
        Self { settings: settings.clone(), sends: sends.clone(), sources, forgotten, log }
    }

    pub fn seen(&self) -> Seen {
        self.sends.iter().map(|stamp| stamp.id()).collect()
    }

    /// The stamp for the next send of `device`, which carries the draft's `revision`.
    pub fn next_stamp(&self, device: u32, revision: Revision) -> Stamp {
        let latest = self.sends.iter().map(|stamp| stamp.serial).max().unwrap_or_default();
        Stamp { device, serial: latest.saturating_add(1), revision }
    }

    /// This version after `send` has changed it to `settings`. That send becomes the source of each
    /// thing that is new or changed.
    pub fn edited(mut self, settings: &Settings, send: Stamp) -> Self {
        let before: HashMap<Thing, Fingerprint> = things(&self.settings).into_iter().collect();
        let source_of = |(thing, value)| match self.sources.get(&thing) {
            Some(sources) if before.get(&thing) == Some(&value) => (thing, sources.clone()),
            _ => (thing, vec![Some(send.id())]),
        };
        self.sources = things(settings).into_iter().map(source_of).collect();
        self.settings = settings.clone();
        let logged = LoggedSend {
            id: send.id(),
            seen: self.seen(),
            first_circle: settings.circles.first().map_or(0, |first| first.id.0),
            names: FirstKeys::of(settings).names_hash().unwrap_or_default(),
            is_adoption: false,
        };
        self.take_in(&[send], &[logged]);
        self
    }

    /// Adds the sends and the log of another version. The latest send comes first.
    pub(super) fn take_in(&mut self, sends: &[Stamp], log: &[LoggedSend]) {
        self.sends.extend(sends);
        self.sends.sort_by_key(|stamp| (stamp.device, Reverse(<[u32; 4]>::from(*stamp))));
        self.sends.dedup_by_key(|stamp| stamp.device);
        self.sends.sort_by_key(|stamp| Reverse(stamp.id()));
        self.sends.truncate(MAX_DEVICES);
        self.log.extend_from_slice(log);
        self.log.sort_by(|a, b| b.cmp(a));
        self.log.dedup_by_key(|send| send.id);
        self.log.truncate(MAX_LOGGED);
    }

    /// Credits what `send` brought to the same device's next send. No device has seen that one yet,
    /// so none will take these things for deleted.
    pub(super) fn credit_to_next_send(&mut self, send: Stamp) {
        let next = self.next_stamp(send.device, send.revision).id();
        let sources = self.sources.values_mut().flatten();
        sources
            .filter(|source| **source == Some(send.id()))
            .for_each(|source| *source = Some(next));
    }

    /// Whether a recent send has written the `icNames` with this hash.
    pub fn has_logged(&self, names: u32) -> bool {
        self.log.iter().any(|send| send.names == names && !send.is_adoption)
    }

    /// The logged sends that are not among those `seen`, and whether the log has all that are not.
    pub(super) fn sends_since(&self, seen: &Seen) -> (Vec<&LoggedSend>, bool) {
        let new: Vec<&LoggedSend> = self.log.iter().filter(|send| !seen.has(send.id)).collect();
        let is_known = |id: SendId| seen.has(id) || new.iter().any(|send| send.id == id);
        let is_complete =
            self.seen().ids().chain(new.iter().flat_map(|send| send.seen.ids())).all(is_known);
        (new, is_complete)
    }

    /// The sends that brought `thing`. A forgotten one counts as every send that it could be.
    pub(super) fn sends_that_brought(&self, thing: Thing) -> Seen {
        let sources = self.sources.get(&thing).into_iter().flatten();
        sources
            .flat_map(|source| source.map_or_else(|| self.forgotten.ids().collect(), |id| vec![id]))
            .collect()
    }

    /// The stored form, with at most `max_bytes` of history. The oldest sources are forgotten first.
    pub fn document(&self, max_bytes: usize) -> Document {
        let sources = things(&self.settings)
            .into_iter()
            .map(|(thing, _)| self.sources.get(&thing).cloned().unwrap_or_default());
        let mut history = History {
            sources: sources.collect(),
            forgotten: self.forgotten.clone(),
            log: self.log.clone(),
        };
        let mut record = history.write(&self.sends);
        while record.bytes() > max_bytes && shorten(&mut history, max_bytes) {
            record = history.write(&self.sends);
        }
        let history = Some(record).filter(|record| record.bytes() <= max_bytes);
        Document { settings: self.settings.clone(), sends: self.sends.clone(), history }
    }
}

/// Cuts a log that takes more than its share, or else forgets the oldest eighth of the sources.
/// Returns false if the history cannot get any shorter.
fn shorten(history: &mut History, max_bytes: usize) -> bool {
    const BYTES_FOR_EACH_LOGGED: usize = 200;
    let mut known: Vec<SendId> = history.sources.iter().flatten().flatten().copied().collect();
    known.sort_unstable();
    known.dedup();
    if known.is_empty() || history.log.len() > max_bytes / BYTES_FOR_EACH_LOGGED {
        return history.log.pop().is_some();
    }
    let oldest = &known[..=known.len() / 8];
    for sources in &mut history.sources {
        sources
            .iter_mut()
            .for_each(|source| _ = source.take_if(|id| oldest.binary_search(id).is_ok()));
        sources.dedup();
    }
    history.forgotten = history.forgotten.ids().chain(oldest.iter().copied()).collect();
    true
}
