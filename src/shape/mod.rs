//! Finds posts, and who plays which part in them, by the shape of a page alone.
//!
//! The rules see an [`Outline`]: how elements nest, which are controls, and where links lead.
//! They know no class, key, word or layout. `docs/reading.md` gives them in prose.
//!
//! ```text
//! slot: the widest element that holds nothing foreign
//! ┌ card ────────────────────────────────────────────┐
//! │ (o) Ida Rusk likes this                          │  header: a name in a sentence
//! │ ┌ body ────────────────────────────────────────┐ │
//! │ │ (o) Mira Tolland                             │ │  head: the author's avatar and name
//! │ │     with Pat Quill • 4h                      │ │    and a co-author, beside the age
//! │ │ The post's own words                         │ │  content
//! │ │ ┌──────────────────────────────────────────┐ │ │
//! │ │ │ (o) Owen Brask                           │ │ │  quoted: a second actor before the bar
//! │ │ │ The quoted words                         │ │ │  content
//! │ │ └──────────────────────────────────────────┘ │ │
//! │ │ [Like] [Comment] [Repost] [Send]             │ │  bar
//! │ └──────────────────────────────────────────────┘ │
//! │ (o) Zoe Marren                                   │  comment: an actor after the bar
//! │     Well put.  [Like] [3] [Reply]                │    with a lighter bar of its own
//! └──────────────────────────────────────────────────┘
//! ```
//!
//! An *actor* is a pair of links to one person: an avatar, `(o)`, and then a name. One link may
//! hold both. `signs` finds the actors and the bars. For each bar, `body` decides whether it is a
//! post's, `bounds` widens the body to the card and the slot, and `parts` finds the rest.
//!
//! ```
//! use inner_circle::shape::{Face, Outline};
//!
//! let mut page = Outline::default();
//! page.open();
//! page.link("/in/mira/", || Face::Blank);
//! let name = page.link("/in/mira/", || Face::Lines);
//! page.open();
//! for _ in 0..4 {
//!     page.button();
//! }
//! page.close();
//! page.close();
//! assert_eq!(page.posts(&|_| String::new())[0].author, Some(name));
//! ```

mod analysis;
mod body;
mod bounds;
mod node;
mod outline;
mod parts;
mod posts;
mod signs;
mod text;

pub use crate::compat::shape::*;
pub use outline::{Face, Outline};
pub use posts::PostParts;
pub use text::Texts;
