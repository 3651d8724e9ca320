//! A feed's cards, and the marks that they get.

mod address;
mod card;
mod classifier;
mod comment;
mod details;
mod excerpt;
mod history;
pub mod labels;
mod phrases;
mod reason;
mod watch;
mod wording;

pub use address::PostAddress;
pub(crate) use address::time_in;
pub use card::{Card, Header};
pub use classifier::{Classifier, Mark};
pub use comment::{Comment, CommentId};
pub use details::PostDetails;
pub use excerpt::Excerpt;
pub use history::History;
pub use reason::{Reason, Reasons};
pub use watch::WatchWords;
pub use wording::says_promoted;
