//! What goes when the journal is full.

use inner_circle::Reason;
use inner_circle::journal::{Journal, Post};

use crate::reader::{DAY, NOW, Reader, person, post};

/// Reads the posts with these numbers. Of every three, one is open, one answered and one only liked.
fn read(reader: &mut Reader, numbers: std::ops::Range<u32>, words: &str) {
    for number in numbers {
        let mut seen = post("activity", DAY - number, "Mira", &format!("{number} {words}"));
        match number % 3 {
            0 => {}
            1 => seen = seen.reacted(true),
            _ => {
                (seen.card.author, seen.card.header) = (None, vec![(person("Mira"), Reason::Like)])
            }
        }
        // A tab of its own for each few keeps the test quick.
        if number % 50 == 0 {
            reader.journal.append(std::mem::take(&mut reader.tab).take_batch());
        }
        reader.note(&seen);
    }
    reader.hand_over();
    reader.journal = reader.journal.clone().at(NOW);
}

fn open(reader: &Reader) -> usize {
    reader.posts().iter().filter(|post| post.is_to_answer(NOW)).count()
}

#[test]
fn five_thousand_posts_fit_and_the_open_ones_go_last() {
    let mut reader = Reader::listing(&["Mira"]);
    read(&mut reader, 0..6000, &"word ".repeat(40));
    assert_eq!((reader.posts().len(), open(&reader), reader.journal.dropped()), (5000, 2000, 0));
    assert!(reader.posts().iter().all(|post| post.excerpt.is_some()));
    assert!(!reader.stored_text().contains("\\t1 word"), "a dropped post leaves no excerpt");
}

#[test]
fn open_posts_that_have_no_room_are_counted_for_thirty_days() {
    let (mut reader, words) = (Reader::listing(&["Mira"]), "<".repeat(140));
    read(&mut reader, 0..6300, &words);
    read(&mut reader, 6300..6600, &words);
    let dropped = reader.journal.dropped();
    assert!(dropped > 100 && dropped + open(&reader) == 2200, "{dropped}");
    assert_eq!(reader.posts()[0].time, NOW - DAY + 6597);
    // Chromium stores this sign in six bytes.
    assert!(reader.stored_text().replace('<', "\\u003C").len() <= Journal::MAX_BYTES);
    assert!(reader.journal.at(NOW + 31 * DAY).is_empty());
}

#[test]
fn ticking_putting_off_and_undoing_never_cost_a_post() {
    let mut reader = Reader::listing(&["Mira"]);
    read(&mut reader, 0..2400, &"<".repeat(140));
    let before = reader.posts();
    assert!(before.len() < 2400, "the journal is full");
    let steps: [fn(&Post) -> Journal; 4] = [
        |post| post.opened(NOW),
        |post| post.put_off(NOW + DAY, NOW),
        |post| post.ticked(true, NOW + 1),
        |post| post.restored(NOW + 1),
    ];
    for step in steps {
        before.iter().for_each(|post| reader.journal.append(step(post)));
        reader.journal = reader.journal.clone().at(NOW);
        assert_eq!(reader.posts().len(), before.len());
    }
}
