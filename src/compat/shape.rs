//! The released names of [`crate::shape`].

/// The name that [`PostParts`](crate::shape::PostParts) was released under.
pub type Post = crate::shape::PostParts;
