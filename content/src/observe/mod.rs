//! Decides what has to be read again after the page has changed.
//!
//! LinkedIn's page changes all the time, mostly in counters and clocks that cannot change a mark. The
//! browser reports each change as a mutation record. This module drops the records that do not matter,
//! and turns the others into [`Changes`]: the cards to read, the parts of the page to search for posts,
//! and those to search for names. It reads no card and writes no mark of its own.
//!
//! [`attributes`], [`inside_cards`], [`outside_cards`] and [`shadow_roots`] each have the rules for
//! one kind of record.

mod attributes;
mod changes;
mod element_set;
mod inside_cards;
mod outside_cards;
mod records;
pub mod shadow_roots;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationRecord, Node};

use crate::dom::as_element;
use crate::dom::guard::attempt;
use crate::linkedin::card_around;
pub use changes::Changes;
use records::ContentChange;

/// An observer that hands its records to `report`.
pub fn observer(report: fn(Array)) -> MutationObserver {
    let report = Closure::<dyn Fn(Array)>::new(report).into_js_value();
    // It fails only for an argument that is no function.
    MutationObserver::new(report.unchecked_ref()).unwrap_throw()
}

/// Finds what needs another look after `records`. A card's text matters only if `has_watch_words`.
pub fn triage(records: &Array, has_watch_words: bool) -> Changes {
    let mut changes = Changes::default();
    for record in records.iter().map(MutationRecord::unchecked_from_js) {
        let Some(target) = record.target() else { continue };
        if attempt(|| triage_record(&mut changes, &target, &record, has_watch_words)).is_none() {
            // A mutation that cannot be judged may have changed a mark.
            let element = || as_element(&target).cloned().or_else(|| target.parent_element());
            attempt(element).flatten().inspect(|element| changes.add_card_or_names(element));
        }
    }
    changes
}

fn triage_record(
    changes: &mut Changes,
    target: &Node,
    record: &MutationRecord,
    has_watch_words: bool,
) {
    if let Some(name) = record.attribute_name() {
        attributes::triage(changes, target.unchecked_ref(), &name);
    } else if target.node_type() == Node::DOCUMENT_NODE {
        changes.add_document(target.unchecked_ref());
    } else if let Some(change) = ContentChange::of(target, record) {
        match card_around(&change.parent) {
            Some(card) => inside_cards::triage(changes, card, &change, has_watch_words),
            None => outside_cards::triage(changes, &change),
        }
    }
}
