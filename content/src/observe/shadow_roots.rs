//! The rules for a change in a shadow root. Only names are marked there.

use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{MutationRecord, Node};

use super::attributes::restore_name_mark;
use super::changes::{Changes, MAX_ROW_ELEMENTS};
use super::records::ContentChange;
use crate::dom::guard::attempt;
use crate::dom::{Dom, shadows};
use crate::marks;

/// Adds the areas in which `records` can have changed a name.
pub fn triage(changes: &mut Changes, records: &Array) {
    for record in records.iter().map(MutationRecord::unchecked_from_js) {
        attempt(|| triage_record(changes, &record.target()?, &record));
    }
}

fn triage_record(changes: &mut Changes, target: &Node, record: &MutationRecord) -> Option<()> {
    match record.attribute_name() {
        Some(name) if marks::NAME_ATTRIBUTES.contains(&&name[..]) => {
            restore_name_mark(changes, target.unchecked_ref())
        }
        Some(_) => changes.add_name_area(target.unchecked_ref()),
        None if target.node_type() == Node::DOCUMENT_FRAGMENT_NODE => add_root(changes, target),
        None => {
            let change = ContentChange::of(target, record)?;
            for element in change.added() {
                changes.add_new_element(&element);
            }
            if !change.parent.is_larger_than(MAX_ROW_ELEMENTS) {
                changes.add_name_area(&change.parent);
            }
        }
    }
    Some(())
}

/// Adds everything in a shadow root.
pub fn add_root(changes: &mut Changes, root: &Node) {
    shadows::parts(root).for_each(|part| changes.add_new_element(&part));
}
