//! Random conversations, read in several tabs, against a plain model of what each answer covers.

use std::collections::BTreeSet;

use inner_circle::Comment;
use inner_circle::journal::{Journal, Recorder};

use crate::reader::{DAY, HOUR, NOW, Reader, Seen, comment, post};

/// One post by Mira, what is under it on LinkedIn, and what the user has done. The post is 0, and
/// each comment is its place in `comments` plus one.
struct World {
    reader: Reader,
    card: Seen,
    comments: Vec<Comment>,
    is_liked: bool,
    /// What the journal has been told of.
    known: BTreeSet<usize>,
    covered: BTreeSet<usize>,
    batches: Vec<Journal>,
    now: u32,
}

impl World {
    fn write(&mut self, writer: &str) {
        let new = Comment { has_reaction: Some(false), ..comment(writer, NOW - self.now) };
        self.comments.push(Comment { is_to_viewer: true, ..new });
    }

    /// The tab shows these comments. Whatever answers it shows reach the journal.
    fn show(&mut self, shown: &[usize]) {
        let comments: Vec<Comment> =
            shown.iter().map(|&one| self.comments[one - 1].clone()).collect();
        for (&one, comment) in shown.iter().zip(&comments) {
            self.known.extend((!comment.is_own).then_some(one));
            self.covered.extend(if comment.is_own { 0..one } else { 0..0 });
            self.covered.extend((comment.has_reaction == Some(true)).then_some(one));
        }
        self.known.insert(0);
        self.covered.extend(self.is_liked.then_some(0));
        let Seen { key, card, details } = self.card.reacted(self.is_liked).showing(&comments);
        self.reader.tab.note_card(self.now, &key, &card, &details, &self.reader.classifier);
        let batch = self.reader.tab.take_batch();
        self.store(batch);
    }

    fn store(&mut self, batch: Journal) {
        self.batches.push(batch.clone());
        self.reader.store(batch);
    }

    /// Opens the post in a new tab, which shows some of its comments, and perhaps answers there.
    fn visit(&mut self, random: &mut fastrand::Rng) {
        self.reader.tab = Recorder::default();
        self.reader.store(Journal::default());
        let mut shown: Vec<usize> = (1..=self.comments.len()).filter(|_| random.bool()).collect();
        random.shuffle(&mut shown);
        self.show(&shown);
        match random.u8(..6) {
            0 if !self.is_liked => {
                self.is_liked = true;
                self.covered.extend(&shown);
            }
            1 => {
                self.write("Me");
                shown.push(self.comments.len());
            }
            2 => {
                let theirs = shown.iter().find(|&&one| !self.comments[one - 1].is_own);
                theirs.into_iter().for_each(|one| self.comments[one - 1].has_reaction = Some(true));
            }
            3 => {
                self.covered.extend(&self.known);
                self.store(self.reader.only_post().ticked(true, self.now));
            }
            _ => {}
        }
        self.show(&shown);
    }
}

#[test]
fn exactly_what_is_covered_is_done_in_whatever_order_the_tabs_report() {
    let mut outcomes = [0, 0];
    for seed in 0..300 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut world = World {
            reader: Reader::listing(&["Mira\nOwen\nIda"]),
            card: post("activity", DAY, "Mira", "Kilns"),
            comments: Vec::new(),
            is_liked: false,
            known: BTreeSet::new(),
            covered: BTreeSet::new(),
            batches: Vec::new(),
            now: NOW - 10 * HOUR,
        };
        for _ in 0..12 {
            world.now += 1200;
            if random.bool() {
                world.write(["Mira", "Owen", "Ida", "Ida", "Me"][random.usize(..5)]);
                continue;
            }
            world.visit(&mut random);
            let is_done = world.known.is_subset(&world.covered);
            assert_eq!(world.reader.only_post().done, is_done, "seed {seed}");
            outcomes[usize::from(is_done)] += 1;
        }
        let summary = |reader: &Reader| {
            let posts = reader.posts().into_iter();
            posts.map(|post| (post.done, post.answer, post.deeds)).collect::<Vec<_>>()
        };
        let in_order = summary(&world.reader);
        random.shuffle(&mut world.batches);
        world.reader.journal = Journal::default();
        world.batches.into_iter().for_each(|batch| world.reader.store(batch));
        assert_eq!(summary(&world.reader), in_order, "seed {seed}");
    }
    assert!(outcomes.iter().all(|&count| count > 300), "{outcomes:?}");
}
