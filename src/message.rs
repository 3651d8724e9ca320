//! The posts of a tab, as its scanner tells of them in messages.

use serde::{Deserialize, Serialize};

pub use crate::compat::message::*;
use crate::{CircleId, Reason};

/// Names a post within one tab.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct PostId(pub u32, pub u32);

/// A post that a listed person had a part in.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarkedPost {
    /// Its name in this tab.
    pub id: PostId,
    /// The listed person's name on the card.
    pub who: String,
    /// What they did.
    pub reason: Reason,
    /// Whose post it is.
    pub author: Option<String>,
    /// The circle that marks it.
    pub circle: CircleId,
    /// The post's own address, where the card gave it.
    pub link: Option<String>,
    /// Whether its card is still on the page.
    pub loaded: bool,
}
