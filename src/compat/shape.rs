//! The released names of [`crate::shape`].

#[deprecated = "use `PostParts`"]
pub type Post = crate::shape::PostParts;
