//! Recording to the journal, and tidying it.

use inner_circle::journal::{Journal, Post, Recorder};
use inner_circle::roster::Roster;
use inner_circle::storage::{Area, Storage};
use inner_circle::{Card, Circle, CircleId, Classifier, Person, PostDetails};
use inner_circle_protocol::queue::Key;
use inner_circle_protocol::{Change, PageId, WorkerRequest, WorkerResponse};

use crate::model::finish;
use crate::profile::{DAY_MS, Page, Profile, at_every_step};

const LIST: &str = "Mira Tolland\nOwen Brask";

fn classifier(profile: &Profile) -> Classifier {
    Classifier::new(&profile.ready().unwrap().settings.circles)
}

/// What a tab hands over once it has seen a post by `author`, whose link has their member id.
fn sighting(profile: &Profile, author: &str, key: &str) -> WorkerRequest {
    let handle = author.replace(' ', "");
    let person = Person::new(author, Some(&format!("/in/{handle}?miniProfileUrn=ACoAA{handle}")));
    let (mut recorder, now) = (Recorder::default(), profile.device.now());
    recorder.note_member(now, &person, &classifier(profile));
    let card = Card { author: Some(person), ..Card::default() };
    recorder.note_card(now, key, &card, &PostDetails::default(), &classifier(profile));
    WorkerRequest::Record(recorder.take_batch())
}

fn posts(profile: &Profile) -> Vec<Post> {
    finish(Journal::load(profile.device)).unwrap().posts(&classifier(profile))
}

fn journal_has(profile: &Profile, text: &str) -> bool {
    let local = profile.device.local.borrow();
    profile.keys("icJournal").iter().any(|key| local[key].to_string().contains(text))
}

/// A profile with a post by each of two people. Mira's is ticked off.
fn with_posts() -> Profile {
    let mut profile = Profile::listing(LIST);
    profile.ask(sighting(&profile, "Mira Tolland", "1"));
    let tick = posts(&profile)[0].ticked(true, profile.device.now());
    profile.change(Change::AddToJournal(tick));
    profile.ask(sighting(&profile, "Owen Brask", "2"));
    profile
}

/// Has the worker stopped, and woken so much later.
fn sleep(profile: &mut Profile, ms: u32) {
    profile.rest();
    profile.stop();
    profile.device.pass(ms);
    profile.ask(WorkerRequest::Wake);
}

#[test]
fn someone_who_is_moved_by_cut_and_paste_keeps_their_posts_ticks_and_id() {
    let mut profile = with_posts();
    profile.write_list("Owen Brask");
    assert_eq!(posts(&profile).len(), 1);
    sleep(&mut profile, DAY_MS / 2);
    let second = Circle { id: CircleId(1), list: "Mira Tolland".into(), ..Circle::default() };
    profile.edit(|settings| settings.circles.push(second));
    sleep(&mut profile, 2 * DAY_MS);
    assert_eq!(posts(&profile).iter().filter(|post| post.done).count(), 1);
    let journal = finish(Journal::load(profile.device)).unwrap();
    let roster = Roster::new(&profile.ready().unwrap().settings.circles);
    let feed = journal.learned_ids(&classifier(&profile)).circle_feed(&roster, CircleId(1));
    assert_eq!((feed.searches.len(), feed.left_out), (1, 0));
}

#[test]
fn someone_who_stays_off_the_lists_is_deleted_at_the_first_wake_after_a_day() {
    let mut profile = with_posts();
    profile.write_list("Owen Brask");
    sleep(&mut profile, DAY_MS - 600_000);
    assert!(journal_has(&profile, "Mira"));
    sleep(&mut profile, 600_000);
    assert!(!journal_has(&profile, "Mira") && !journal_has(&profile, "done"));
    assert!(journal_has(&profile, "Owen") && profile.keys("icJournal.unlisted").is_empty());
}

#[test]
fn clearing_deletes_the_unlisted_too() {
    let mut profile = with_posts();
    profile.write_list("Owen Brask");
    profile.rest();
    profile.change(Change::ClearJournal);
    assert_eq!(profile.keys("icJournal"), [""; 0]);
}

#[test]
fn a_tidying_that_is_stopped_at_any_step_loses_nothing() {
    at_every_step(|calls| {
        let mut profile = with_posts();
        let before = posts(&profile);
        profile.stop();
        profile.device.pass(2 * DAY_MS);
        let (got_through, _) = profile.handle(None, calls);
        assert_eq!(posts(&profile), before);
        sleep(&mut profile, 0);
        assert_eq!((posts(&profile), profile.keys("icJournal").len()), (before, 3));
        got_through
    });
}

#[test]
fn a_long_scroll_leaves_few_keys() {
    let mut profile = Profile::listing(LIST);
    for post in 0..100 {
        profile.ask(sighting(&profile, "Mira Tolland", &post.to_string()));
    }
    assert_eq!(posts(&profile).len(), 100);
    assert!(profile.keys("icJournal").len() <= 64);
}

#[test]
fn what_a_closing_tab_leaves_in_the_queue_counts_once() {
    let mut profile = Profile::listing(LIST);
    let seen = sighting(&profile, "Mira Tolland", "1");
    profile.stop();
    let copy = Key { page: PageId(1), serial: 0 }.item(&seen);
    finish(profile.device.set(Area::Local, [copy].into_iter().collect())).unwrap();
    profile.settle();
    assert_eq!((posts(&profile).len(), profile.keys("icInbox").len()), (1, 0));
    profile.ask(seen);
    assert_eq!(posts(&profile).len(), 1);
}

#[test]
fn a_batch_that_was_on_its_way_is_dropped_once_the_journal_is_off() {
    let mut profile = Profile::listing(LIST);
    let (seen, before) =
        (sighting(&profile, "Owen Brask", "1"), profile.ready().unwrap().preferences);
    let mut after = before;
    after.keeps_journal = false;
    profile.change(Change::Preferences { before, after });
    profile.ask(seen);
    assert_eq!((profile.ready().unwrap().preferences, profile.keys("icJournal").len()), (after, 0));
}

#[test]
fn a_tick_that_storage_refuses_is_withdrawn() {
    let mut profile = Profile::listing(LIST);
    profile.ask(sighting(&profile, "Mira Tolland", "1"));
    let mut page = Page::open(&mut profile);
    page.outbox.push(Change::AddToJournal(posts(&profile)[0].ticked(true, profile.device.now())));
    profile.device.broken.replace(vec![Area::Local]);
    assert!(matches!(page.send(&mut profile), WorkerResponse::Refused(_)));
    profile.device.broken.take();
    page.send(&mut profile);
    assert!(!posts(&profile)[0].done);
}

#[test]
fn an_answer_outlasts_its_post_for_as_long_as_the_person_is_listed() {
    let mut profile = Profile::listing(LIST);
    let (mut tab, now, mira) =
        (Recorder::default(), profile.device.now(), Person::new("Mira Tolland", None));
    let (card, mut details) =
        (Card { author: Some(mira.clone()), ..Card::default() }, PostDetails::default());
    details.has_reaction = Some(true);
    tab.note_card(now, "1", &card, &details, &classifier(&profile));
    profile.ask(WorkerRequest::Record(tab.take_batch()));
    let answers = |profile: &Profile| finish(Journal::load(profile.device)).unwrap().answers();
    (0..10).for_each(|_| sleep(&mut profile, 40 * DAY_MS));
    assert_eq!((posts(&profile).len(), answers(&profile)), (0, vec![(mira, now)]));
    profile.write_list("Owen Brask");
    sleep(&mut profile, DAY_MS);
    assert_eq!(answers(&profile), []);
}

#[test]
fn an_addition_is_taken_out_again_however_often_it_was_made() {
    let mut profile = with_posts();
    let contact = |time| Journal::of_answers([(&Person::new("Mira Tolland", None), time)]);
    [1, 2].into_iter().for_each(|time| profile.change(Change::AddToJournal(contact(time))));
    assert!(journal_has(&profile, "answered"));
    profile.change(Change::RemoveFromJournal(contact(2)));
    assert_eq!((journal_has(&profile, "answered"), posts(&profile).len()), (false, 2));
}

#[test]
fn a_clock_that_is_wrong_for_a_moment_erases_nothing() {
    for days in [-40, 40, 400] {
        let mut profile = with_posts();
        let (before, right) = (posts(&profile), profile.device.now());
        for time in [right.strict_add_signed(days * 86_400), right + 600, right + 3 * 86_400] {
            profile.device.clock.set(time);
            sleep(&mut profile, 0);
            profile.rest();
        }
        assert_eq!(posts(&profile), before, "{days}");
        assert!(journal_has(&profile, "ACoAAMira") && profile.keys("icJournal.runOut").is_empty());
    }
}

#[test]
fn what_has_run_out_is_deleted_a_day_after_it_was_found_so() {
    let mut profile = with_posts();
    for (ms, is_kept) in [(31 * DAY_MS, true), (DAY_MS - 600_000, true), (600_000, false)] {
        sleep(&mut profile, ms);
        assert_eq!(profile.keys("icJournal.posts").len(), usize::from(is_kept));
    }
}
