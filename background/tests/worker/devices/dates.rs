//! The dates of last contact between devices.

use inner_circle::journal::DateKind::{Contact, Set};
use inner_circle::journal::{Dated, Journal, Recorder};
use inner_circle::{Card, Classifier, Person, PostDetails};
use inner_circle_protocol::{Change, WorkerRequest};

use super::server::Account;
use crate::profile::NOW;

const LONG_AGO: u32 = NOW - 9_000_000;

fn last(account: &mut Account, name: &str) -> [Option<u32>; 2] {
    account.agree();
    [0, 1].map(|device| account.dates(device)[name].last())
}

fn in_sync(account: &Account) -> String {
    let sync = account.profiles[0].device.sync.borrow();
    sync.get("icDates").map_or("", |value| value.as_str().unwrap()).to_owned()
}

#[test]
fn a_date_set_by_hand_holds_on_every_device_and_against_an_old_backup() {
    let mut account = Account::new(2, &["Ann Lee\nBo Dahl"]);
    let answer = account.note_date(0, "Ann Lee", Contact, Some(NOW));
    account.note_date(1, "Bo Dahl", Contact, Some(LONG_AGO));
    assert_eq!(last(&mut account, "Ann Lee"), [Some(NOW); 2]);
    assert_eq!(last(&mut account, "Bo Dahl"), [Some(LONG_AGO); 2]);

    let set = account.note_date(1, "Ann Lee", Set, Some(LONG_AGO));
    account.agree();
    account.add_date(0, "Ann Lee", answer);
    assert_eq!(last(&mut account, "Ann Lee"), [Some(LONG_AGO); 2]);
    account.add_date(1, "Ann Lee", set.undone());
    assert_eq!(last(&mut account, "Ann Lee"), [Some(NOW); 2]);
    account.note_date(0, "Ann Lee", Set, None);
    assert_eq!(last(&mut account, "Ann Lee"), [None; 2]);
}

#[test]
fn a_reaction_counts_on_the_other_device_until_it_is_taken_back() {
    let (mut account, mut tab) = (Account::new(2, &["Ann Lee"]), Recorder::default());
    let lists = Classifier::new(&account.settings(0).circles);
    let card = Card { author: Some(Person::new("Ann Lee", None)), ..Card::default() };
    for is_given in [false, true, false] {
        let (mut details, now) = (PostDetails::default(), account.profiles[0].device.clock.get());
        details.has_reaction = Some(is_given);
        tab.note_card(now, "1", &card, &details, &lists);
        account.profiles[0].ask(WorkerRequest::Record(tab.take_batch()));
        assert_eq!(last(&mut account, "Ann Lee"), [is_given.then_some(now); 2]);
    }
}

#[test]
fn dates_wait_for_their_list_and_leave_with_their_person() {
    let mut account = Account::new(2, &["Ann Lee"]);
    account.save(0, |settings| settings.circles[0].list = "Ann Lee\nBo Dahl".into());
    account.note_date(0, "Bo Dahl", Set, Some(LONG_AGO));
    account.wait(5000);
    account.upload(0, |_| true);
    account.download(1, |key| key == "icDates");
    account.wait(5000);
    assert_eq!(account.profiles[1].device.sync.borrow()["icDates"], in_sync(&account));
    assert_eq!(last(&mut account, "Bo Dahl"), [Some(LONG_AGO); 2]);
    account.save(1, |settings| settings.circles[0].list = "Ann Lee".into());
    account.agree();
    assert_eq!(in_sync(&account), "");
}

#[test]
fn the_newest_dates_get_the_room_and_all_give_way_to_the_lists() {
    let names = Vec::from_iter((0..600).map(|number| format!("Person No{number}")));
    let mut account = Account::new(2, &[&names.join("\n")]);
    let notes = names
        .iter()
        .zip(LONG_AGO..)
        .map(|(name, time)| (Person::new(name, None), Dated::answer(time)));
    account.profiles[0].change(Change::AddToJournal(Journal::of_dates(notes)));
    assert_eq!(last(&mut account, "Person No599"), [Some(LONG_AGO + 599); 2]);
    assert_eq!(last(&mut account, "Person No0"), [Some(LONG_AGO), None]);
    assert!((7900..7990).contains(&in_sync(&account).len()));

    for (bytes, has_dates) in [(86_000, false), (60_000, true)] {
        let list = format!("{}\n# {}", names.join("\n"), "x".repeat(bytes));
        account.save(0, |settings| settings.circles[0].list = list.into());
        assert_eq!(last(&mut account, "Person No599"), [Some(LONG_AGO + 599); 2]);
        assert_eq!(!in_sync(&account).is_empty(), has_dates);
    }
}

#[test]
fn clearing_the_journal_leaves_the_dates() {
    let mut account = Account::new(2, &["Ann Lee"]);
    account.note_date(0, "Ann Lee", Set, Some(LONG_AGO));
    account.profiles[0].change(Change::ClearJournal);
    assert_eq!(account.dates(0)["Ann Lee"].last(), Some(LONG_AGO));
}
