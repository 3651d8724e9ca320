//! The core of Inner Circle. It knows no browser and no markup.
//!
//! The scanner reads each card of a feed into a [`Card`]; a [`Classifier`], made from the user's
//! [`Circle`]s, gives it a [`Mark`] or none.
//!
//! ```
//! use inner_circle::{Card, Circle, Classifier, Person, Reason};
//!
//! let friends = Circle { list: "Zoe Marren".into(), ..Circle::default() };
//! let card = Card {
//!     author: Some(Person::new("Owen Brask", Some("/in/owen-brask/"))),
//!     commenters: vec![Person::new("Zoë Marrén, PhD", None)],
//!     ..Card::default()
//! };
//! let mark = Classifier::new(&[friends]).classify(&card);
//! assert_eq!(mark.map(|mark| mark.reason), Some(Reason::Comment));
//! ```
//!
//! A [`roster`] shows and edits the lists person by person.
//! [`shape`] finds the cards of a page whose markup is unknown, and [`journal`] remembers
//! what was marked.
//! [`storage`] keeps the [`Settings`], and [`message`] describes a tab's posts to the popup.
//! With the `files` feature, `import` and `export` read and write the user's files.

#[cfg(feature = "files")]
mod backup;
mod compat;
mod decompose;
#[cfg(feature = "files")]
pub mod export;
mod feed;
mod fingerprint;
mod fold;
#[cfg(feature = "files")]
pub mod import;
pub mod journal;
mod look;
pub mod message;
#[cfg(feature = "files")]
mod own_files;
mod people;
mod rhythm;
mod settings;
pub mod shape;
pub mod storage;

#[cfg(feature = "files")]
pub use backup::Backup;
#[cfg(feature = "lent-unicode")]
pub use decompose::lend_nfkd;
pub use feed::{
    Card, Classifier, Excerpt, Header, History, Mark, PostAddress, PostDetails, Reason, Reasons,
    WatchWords, labels, says_promoted,
};
pub use fold::fold;
pub use look::{Color, Look, Opacity};
pub use people::{
    Concern, Index, LinkFault, NearMatch, Nearness, Person, Profile, Review, roster, site_path,
    split_people,
};
pub use rhythm::{Rhythm, Rhythms};
pub use settings::{Circle, CircleId, Preferences, Settings};
