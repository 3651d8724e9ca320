//! A user with a journal, and the tabs in which they read.

use inner_circle::journal::{Activity, Journal, Post, Recorder};
use inner_circle::roster::Roster;
use inner_circle::{
    Card, Circle, CircleId, Classifier, Comment, CommentId, Excerpt, Person, PostAddress,
    PostDetails,
};

pub const NOW: u32 = 1_795_000_000;
pub const HOUR: u32 = 3600;
pub const DAY: u32 = 86_400;

pub struct Reader {
    pub journal: Journal,
    pub classifier: Classifier,
    pub tab: Recorder,
}

/// A card as the scanner reads it.
#[derive(Clone, Default)]
pub struct Seen {
    pub key: String,
    pub card: Card,
    pub details: PostDetails,
}

pub fn person(name: &str) -> Person {
    Person::new(name, None)
}

/// A card with no address.
pub fn card(key: &str, author: &str, words: &str) -> Seen {
    let mut seen = Seen { key: key.to_owned(), ..Seen::default() };
    seen.card.author = Some(person(author));
    seen.details.excerpt = Excerpt::of(words);
    seen
}

/// A card whose id is of this `kind`, and was made `age` seconds ago.
pub fn post(kind: &str, age: u32, author: &str, words: &str) -> Seen {
    let urn = format!("urn:li:{kind}:{}", (u64::from(NOW - age) * 1000) << 22);
    card(&urn, author, words).with(|details| details.address = PostAddress::find(&urn))
}

/// A comment from `age` seconds ago. The viewer is called "Me".
pub fn comment(writer: &str, age: u32) -> Comment {
    let key = format!("urn:li:comment:(activity:1,{})", (u64::from(NOW - age) * 1000) << 22);
    Comment {
        writer: person(writer),
        id: CommentId::find(&key),
        is_own: writer == "Me",
        excerpt: Excerpt::of(&format!("{writer} said {age}")),
        ..Comment::default()
    }
}

impl Seen {
    /// The same card with these comments under it.
    pub fn showing(&self, comments: &[Comment]) -> Self {
        let mut seen = self.with(|details| details.comments = comments.to_vec());
        seen.card.commenters = comments.iter().map(|one| one.writer.clone()).collect();
        seen
    }

    pub fn with(&self, change: impl FnOnce(&mut PostDetails)) -> Self {
        let mut changed = self.clone();
        change(&mut changed.details);
        changed
    }

    pub fn reacted(&self, is_given: bool) -> Self {
        self.with(|details| details.has_reaction = Some(is_given))
    }
}

impl Reader {
    pub fn listing(lists: &[&str]) -> Self {
        let circle = |(list, id): (&&str, u32)| Circle {
            id: CircleId(id),
            list: (*list).into(),
            ..Circle::default()
        };
        let circles: Vec<Circle> = lists.iter().zip(0..).map(circle).collect();
        Self {
            journal: Journal::default(),
            classifier: Classifier::new(&circles),
            tab: Recorder::default(),
        }
    }

    pub fn note(&mut self, seen: &Seen) {
        self.tab.note_card(NOW, &seen.key, &seen.card, &seen.details, &self.classifier);
    }

    pub fn see(&mut self, seen: &Seen) {
        self.note(seen);
        self.hand_over();
    }

    pub fn hand_over(&mut self) {
        let batch = self.tab.take_batch();
        self.store(batch);
    }

    /// Stores `batch` as text, and lets the tab follow.
    pub fn store(&mut self, batch: Journal) {
        self.journal.append(serde_json::from_value(serde_json::json!(batch)).unwrap());
        self.tab.follow(self.journal.clone(), &mut self.classifier);
    }

    pub fn reload(&mut self) {
        self.tab = Recorder::default();
        self.store(Journal::default());
    }

    pub fn posts(&self) -> Vec<Post> {
        self.journal.clone().at(NOW).posts(&self.classifier)
    }

    /// What `read` makes of each row's activity, at the time `now`.
    pub fn activities<T>(&self, now: u32, read: impl Fn(Activity) -> T) -> Vec<T> {
        let activities = self.journal.clone().at(now).activities(&self.classifier);
        self.roster().rows().iter().map(|row| read(activities.of(row))).collect()
    }

    pub fn roster(&self) -> Roster {
        Roster::new(&Vec::from_iter(
            self.classifier.circles().iter().map(|(circle, _)| circle.clone()),
        ))
    }

    pub fn only_post(&self) -> Post {
        let [post] = self.posts().try_into().unwrap();
        post
    }

    pub fn shows_done(&self, seen: &Seen) -> bool {
        self.tab.is_card_done(&seen.key, &seen.card, &seen.details, &self.classifier)
    }

    pub fn toggle(&mut self, seen: &Seen) {
        self.tab.toggle(NOW, &seen.key, &seen.card, &seen.details, &self.classifier);
        self.hand_over();
    }

    pub fn stored_text(&self) -> String {
        serde_json::json!(self.journal).to_string()
    }
}
