//! Names for drafts and for sends, by which a reader tells what has seen what.

use serde_json::Value;

use super::record::{array, number};

/// Names a draft. Two pages can reach the same number, so the page is part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Revision {
    pub number: u32,
    pub page: u32,
}

impl Revision {
    pub fn read(value: &Value) -> Option<Self> {
        Some(Self { number: number(&value["number"])?, page: number(&value["page"])? })
    }

    pub fn write(self) -> Value {
        Value::Object(super::record::object([
            ("number", self.number.into()),
            ("page", self.page.into()),
        ]))
    }
}

/// Names a send: the device, its count of sends, and the draft that went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stamp {
    pub device: u32,
    pub serial: u32,
    pub revision: Revision,
}

impl Stamp {
    pub fn read(value: &Value) -> Option<Self> {
        let [device, serial, count, page] = array(value) else { return None };
        let revision = Revision { number: number(count)?, page: number(page)? };
        Some(Self { device: number(device)?, serial: number(serial)?, revision })
    }

    pub fn write(self) -> Value {
        [self.device, self.serial, self.revision.number, self.revision.page].into_iter().collect()
    }

    /// Whether this is `other`, or a later send.
    pub fn covers(self, other: Self) -> bool {
        self.serial > other.serial || self == other
    }
}
