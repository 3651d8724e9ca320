//! The entries that decide whether a post is done: the user's own ticks, and their answers on LinkedIn.

use crate::journal::lines::{Entry, fields};

/// What happened to a post. A comment is given by the number in its id, where the page had one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Event<'a> {
    /// The user has ticked the post (`true`), has unticked it (`false`), or has undone that (`None`).
    ByHand(Option<bool>),
    /// The user has put the post off until this time. Zero takes that back.
    Later(u32),
    /// The viewer has given a reaction or taken it back: to a comment by the person with the name
    /// `to`, or to the post if that is empty.
    Reaction { to: &'a str, comment: Option<u64>, is_given: bool },
    /// The viewer has written this comment.
    Comment(Option<u64>),
    /// The card with this hash has turned out to be an advertisement, old, or the viewer's own.
    /// Release 1.2 left the hash empty, which stands for any card.
    Ignored(&'a str),
}

/// An event as it is stored.
#[derive(Clone, Copy)]
pub struct Tick<'a> {
    pub event: Event<'a>,
    pub time: u32,
    /// Whether a tab saw this answer being given. If not, it may be much older than `time`.
    pub is_witnessed: bool,
    /// The comments that it covers, with spaces between them. Releases up to 1.2 did not say.
    covers: Option<&'a str>,
}

impl<'a> Tick<'a> {
    const WITNESSED: &'static str = "live";
    /// How the list of what a tick covers begins, so that it is never empty.
    const POST: &'static str = "post";
    /// So many covers fit on a line. A tick with more takes several lines of one time.
    const COVERS_ON_A_LINE: usize = 40;

    pub fn new(event: Event<'a>, time: u32, is_witnessed: bool) -> Self {
        Self { event, time, is_witnessed, covers: None }
    }

    pub fn read(entry: &'a Entry) -> Self {
        let [_, state, cause, to, live, comment, covers] = fields(&entry.text);
        let (is_done, comment) = (state == "done", comment.parse().ok());
        let event = match cause {
            "reaction" => Event::Reaction { to, comment, is_given: is_done },
            "comment" => Event::Comment(comment),
            "later" => Event::Later(to.parse().unwrap_or_default()),
            "undo" => Event::ByHand(None),
            "ignored" => Event::Ignored(to),
            _ => Event::ByHand(Some(is_done)),
        };
        let (is_witnessed, covers) = (live == Self::WITNESSED, covers.strip_prefix(Self::POST));
        Self { event, time: entry.time, is_witnessed, covers }
    }

    /// The comments that it covers beside the post, unless it is from a release that did not say.
    pub fn covers(self) -> Option<impl Iterator<Item = Cover>> {
        Some(self.covers?.split(' ').filter_map(Cover::read))
    }

    /// Its lines, with `covers` as what it covers. `post` is the post's address, or failing that its card.
    pub fn entries(self, post: &str, covers: &[Cover]) -> Vec<Entry> {
        let until;
        let (is_done, cause, to, comment) = match self.event {
            Event::ByHand(Some(is_done)) => (is_done, "", "", None),
            Event::ByHand(None) => (false, "undo", "", None),
            Event::Later(time) => {
                until = time.to_string();
                (false, "later", &until[..], None)
            }
            Event::Reaction { to, comment, is_given } => (is_given, "reaction", to, comment),
            Event::Comment(comment) => (true, "comment", "", comment),
            Event::Ignored(card) => (false, "ignored", card, None),
        };
        let live = if self.is_witnessed { Self::WITNESSED } else { "" };
        let comment = comment.map(|number| number.to_string()).unwrap_or_default();
        let line = |covers: &[Cover]| {
            let list =
                covers.iter().fold(Self::POST.to_owned(), |list, one| list + " " + &one.text());
            let (state, list) = if is_done { ("done", &list[..]) } else { ("open", "") };
            let all = [post, state, cause, to, live, &comment, list];
            Entry::new(self.time, &all[..=all.iter().rposition(|field| !field.is_empty())?])
        };
        let lines =
            covers.chunks(Self::COVERS_ON_A_LINE).chain(covers.is_empty().then_some(covers));
        lines.filter_map(line).collect()
    }
}

/// Comments of one writer that a tick covers. The writer is given by a hash of their name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    /// The comment with this number, written as `writer:number`.
    Comment { writer: u32, number: u64 },
    /// Where no id was known: all that they wrote until this time, written as `writer<time`.
    Until { writer: u32, time: u32 },
}

impl Cover {
    fn read(text: &str) -> Option<Self> {
        if let Some((writer, time)) = text.split_once('<') {
            return Some(Self::Until { writer: writer.parse().ok()?, time: time.parse().ok()? });
        }
        let (writer, number) = text.split_once(':')?;
        Some(Self::Comment { writer: writer.parse().ok()?, number: number.parse().ok()? })
    }

    fn text(self) -> String {
        match self {
            Self::Comment { writer, number } => format!("{writer}:{number}"),
            Self::Until { writer, time } => format!("{writer}<{time}"),
        }
    }
}
