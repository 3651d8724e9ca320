//! What the pages, the scanners and the worker say to each other.
//!
//! All three come in one package, so these types can grow with each release. That is why they are
//! not in the core, whose public names stay for good.
//!
//! A page keeps its [`Change`]s in an [`Outbox`] until the worker's [`Status`] confirms them. It
//! hands them over as a [`WorkerRequest`], and leaves a copy of that in the [`queue`]. The popup
//! asks a tab's scanner with a [`TabRequest`], and a scanner tells the worker with a [`TabReport`].

mod outbox;
pub mod queue;
mod situation;
mod status;
mod tab;
mod worker;

pub use outbox::Outbox;
pub use situation::{Contact, Situation};
pub use status::Status;
pub use tab::{
    About, JumpKey, ListedComment, ListedPost, PersonOnScreen, TabReport, TabRequest, TabResponse,
    TabState,
};
pub use worker::{Batch, Change, PageId, Refusal, WorkerRequest, WorkerResponse};
