//! What earlier releases made public, and today's code has no use for.
//!
//! Each name is deprecated, and is re-exported where it used to be. Outside this folder only the
//! scanner's answers to old messages use any of them.
#![expect(missing_docs, reason = "a renamed item says in its deprecation what it has become")]
#![expect(deprecated, reason = "the old names are built on each other")]

pub(crate) mod journal;
mod listed;
mod look;
pub(crate) mod message;
pub(crate) mod renamed;
mod rhythm;
mod saver;
pub(crate) mod shape;
pub(crate) mod storage;
