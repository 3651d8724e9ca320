//! Starts to observe each document and shadow root, and turns what the observers report into work.

use js_sys::{Array, Object};
use wasm_bindgen::JsCast;
use web_sys::{Document, Node};

use super::Scanner;
use crate::dom::guard::attempt;
use crate::dom::{frames, listen, shadows};
use crate::news;
use crate::observe::{self, Changes, shadow_roots};

impl Scanner {
    /// What the page has done, and the observer has not reported yet.
    pub(super) fn pending(&self) -> Changes {
        self.triage(&self.observer.take_records())
    }

    /// What `records` of the documents call for, and any that the shadow roots have.
    fn triage(&self, records: &Array) -> Changes {
        let mut changes = observe::triage(records, self.highlighter.is_on());
        shadow_roots::triage(&mut changes, &self.shadow_observer.take_records());
        changes
    }

    /// Starts to follow the documents that are new and parsed.
    pub(super) fn adopt_documents(&mut self) {
        if !self.is_on() {
            return;
        }
        let mut changes = self.pending();
        for document in
            frames::all().iter().filter(|document| !self.followed.has(document)).collect::<Vec<_>>()
        {
            for event in ["readystatechange", "load", frames::ARRIVAL] {
                listen(document, event, &self.on_document);
            }
            // Following the parser node by node would cost more than one look when it is done.
            if document.ready_state() != "loading" {
                listen(document, "keydown", &self.on_key);
                listen(document, "pointerdown", &self.on_idle);
                shadows::watch(document, &self.on_shadow_root);
                self.followed.add(document.unchecked_ref::<Object>());
                let _ = self.observer.observe_with_options(document, &self.document_options);
                changes.add_document(document);
            }
        }
        self.apply(changes);
    }

    /// Reads every card whole, also those that the gate has turned away.
    pub fn read_without_gate(&mut self) {
        if self.is_on() {
            let mut changes = self.pending();
            self.followed_documents().for_each(|document| changes.add_document(&document));
            self.is_gate_open = true;
            self.apply(changes);
            self.is_gate_open = false;
        }
    }

    pub(super) fn followed_documents(&self) -> impl Iterator<Item = Document> {
        frames::all().into_iter().filter(|document| self.followed.has(document))
    }

    pub(super) fn adopt_shadow_roots(&mut self) {
        self.read_shadow_roots(&shadows::take_new());
    }

    pub(super) fn read_shadow_roots(&mut self, roots: &[Node]) {
        if self.is_on() && !roots.is_empty() {
            let mut changes = self.pending();
            for root in roots {
                let _ = self.shadow_observer.observe_with_options(root, &self.document_options);
                attempt(|| shadow_roots::add_root(&mut changes, root));
            }
            self.apply(changes);
        }
    }

    pub(super) fn follow(records: Array) {
        Self::with(|scanner| {
            // Also a change that moves no mark can change what the popup shows.
            news::note_change();
            let _ = shadows::look_again();
            let changes = scanner.triage(&records);
            if !changes.is_empty() {
                scanner.apply(changes);
            }
        });
    }

    pub(super) fn follow_shadow_roots(records: Array) {
        Self::with(|scanner| {
            let mut changes = scanner.pending();
            shadow_roots::triage(&mut changes, &records);
            if !changes.is_empty() {
                scanner.apply(changes);
            }
        });
    }
}
