//! The journal as release 1.1 used it, with several writers at once.

use std::pin::Pin;
use std::task::{Context, Waker};

use inner_circle::journal::{self, Edition, Journal, Recorder, Writer};
use inner_circle::{Card, Classifier, Person};

use crate::model::{Device, finish, listing};

const NOW: u32 = 1_795_000_000;

fn classifier(list: &str) -> Classifier {
    Classifier::new(&listing(list).circles)
}

fn writer(list: &str) -> Writer {
    Writer::new(fastrand::u32(..), Edition::of(&listing(list)))
}

/// The batch for a post by Mira on which Owen has commented.
fn post(key: &str, list: &str) -> Journal {
    let (author, commenter) = (Person::new("Mira Tolland", None), Person::new("Owen Brask", None));
    let card = Card { author: Some(author), commenters: vec![commenter], ..Card::default() };
    let mut recorder = Recorder::default();
    recorder.note_post(NOW, key, &card, None, &classifier(list));
    assert!(!recorder.is_done(key, &card, None));
    recorder.take_batch()
}

#[test]
fn only_their_own_post_counts_as_seeing_someone() {
    let list = "Mira Tolland\n\nOwen Brask linkedin.com/in/owen";
    let people = post("key", list).people(&classifier(list));
    assert_eq!(people.iter().map(|one| one.last_seen).collect::<Vec<_>>(), [Some(NOW), None]);
    assert_eq!(people[0].name(), "Mira Tolland");
    assert_eq!(people[1].url(), "https://www.linkedin.com/in/owen/recent-activity/all/");
    assert_eq!(post("key", list).circle_feeds(&classifier(list))[0].left_out, 2);
}

/// Runs `tasks` side by side, a random one of them for one storage call at a time.
fn interleave(mut tasks: Vec<Pin<Box<dyn Future<Output = ()> + '_>>>) {
    while !tasks.is_empty() {
        let next = fastrand::usize(..tasks.len());
        if tasks[next].as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready() {
            drop(tasks.swap_remove(next));
        }
    }
}

#[test]
fn tabs_that_write_and_tidy_at_once_lose_nothing() {
    for seed in 0..300 {
        fastrand::seed(seed);
        let device = &Device { clock: NOW.into(), ..Device::default() };
        let browse = |tab: u32| -> Pin<Box<dyn Future<Output = ()>>> {
            // Each knows another edition, so that each tidies every time.
            let list = format!("Mira Tolland\nTab {tab}");
            Box::pin(async move {
                for number in 0..4 {
                    let batch = post(&format!("{tab} {number}"), &list);
                    writer(&list).add(device, &batch).await.unwrap();
                    let forget = |all: &mut Journal| all.forget_unlisted(&classifier(&list));
                    writer(&list).tidy(device, forget).await.unwrap();
                }
            })
        };
        interleave((0..3).map(browse).collect());
        let stored = finish(Journal::load(device)).unwrap();
        assert_eq!(stored.posts(&classifier("Mira Tolland")).len(), 12, "seed {seed}");
    }
}

#[test]
fn tidying_does_not_bring_back_what_was_cleared() {
    for seed in 0..300 {
        fastrand::seed(seed);
        let device = Device { clock: NOW.into(), ..Device::default() };
        finish(writer("Mira").add(&device, &post("key", "Mira"))).unwrap();
        let tidy = async { writer("Mira\nOwen").tidy(&device, |_| {}).await.unwrap() };
        let clear = async { journal::clear(&device).await.unwrap() };
        interleave(vec![Box::pin(tidy), Box::pin(clear)]);
        assert!(device.local.borrow().is_empty(), "seed {seed}");
    }
}
