//! The journal as the pages show it: by post, by person and by circle.

pub mod activity;
mod by_line;
pub mod ids;
pub mod links;
pub mod posts;
pub mod searches;
