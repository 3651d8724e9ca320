//! The core of Inner Circle. It knows no browser and no markup.
//!
//! # Match people
//!
//! An [`Index`] finds the lines of a list that mean a [`Person`], by link or by name.
//!
//! ```
//! use inner_circle::{Index, Person};
//!
//! let list = Index::new("Mira Tolland\nOwen Brask\nlinkedin.com/in/ida-rusk");
//! assert_eq!(list.lines_for(&Person::new("Dr. Owen K. Brask, PMP", None)), [2]);
//! assert_eq!(list.lines_for(&Person::new("Ida R.", Some("/in/ida-rusk/"))), [3]);
//! ```
//!
//! # Classify a card
//!
//! A [`Classifier`], made from the user's [`Circle`]s, gives a feed's [`Card`] a [`Mark`] or none.
//!
//! ```
//! use inner_circle::{Card, Circle, Classifier, Person, Reason};
//!
//! let friends = Circle { list: "Zoe Marren".into(), ..Circle::default() };
//! let card = Card { commenters: vec![Person::new("Zoë Marrén", None)], ..Card::default() };
//! let mark = Classifier::new(&[friends]).classify(&card);
//! assert_eq!(mark.map(|mark| mark.reason), Some(Reason::Comment));
//! ```
//!
//! # Read a file
//!
//! With the default feature `files`, `import::read` finds the people in a table, a workbook or vCards.
//!
//! ```
//! use inner_circle::import::{Contents, read};
//!
//! let file = read(b"Nachname;Vorname\nBrask;Owen\n", None)?;
//! let Contents::People(found) = file.contents else { panic!("its headings name the columns") };
//! assert_eq!(found.contacts[0].person.name, "Owen Brask");
//! # Ok::<(), inner_circle::import::Error>(())
//! ```
//!
//! The other modules are mostly for the extension's own programs.

#[cfg(feature = "files")]
mod backup;
#[cfg(feature = "files")]
#[doc(hidden)]
pub mod calendar;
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
#[doc(hidden)]
pub use feed::{Comment, CommentId};
pub use fold::fold;
pub use look::{Color, Look, Opacity};
pub use people::{
    Concern, Index, LinkFault, NearMatch, Nearness, Person, Profile, Review, roster, site_path,
    split_people,
};
#[doc(hidden)]
pub use rhythm::{Due, monday_of};
pub use rhythm::{Rhythm, Rhythms};
pub use settings::{Circle, CircleId, Preferences, Settings};
