//! Which ids a page teaches, and who is then in a circle's link.

use inner_circle::{CircleId, Person};

use crate::reader::{NOW, Reader};

fn maria(number: u32) -> Person {
    Person::new("Maria Garcia", Some(&format!("/in/maria-{number}?miniProfileUrn=ACoAA{number}")))
}

impl Reader {
    /// Shows `people` at `path`, and hands over after each.
    fn visit(&mut self, path: &str, people: &[Person]) {
        self.tab.enter_page(path);
        for person in people {
            self.tab.note_member(NOW, person, &self.classifier);
            let doubtful = self.tab.take_withdrawn().unwrap_or_default();
            self.journal.subtract(&doubtful);
            self.hand_over();
        }
    }

    /// The ids in the first circle's links, and the places of the rows that are in none.
    fn feed(&self) -> (Vec<String>, Vec<usize>) {
        let feed =
            self.journal.learned_ids(&self.classifier).circle_feed(&self.roster(), CircleId(0));
        let ids = feed
            .searches
            .iter()
            .flat_map(|search| search.url.split("%22").skip(1).step_by(2).take(search.count));
        (ids.map(str::to_owned).collect(), feed.missing_rows)
    }
}

#[test]
fn a_name_alone_learns_no_id_from_a_page_with_namesakes() {
    let without_id = Person::new("Maria Garcia Lopez", Some("/in/lopez"));
    for page in [[maria(1), maria(2), maria(1)], [maria(1), without_id, maria(1)]] {
        let mut reader = Reader::listing(&["Maria Garcia"]);
        reader.visit("/search/", &page);
        assert_eq!((reader.feed(), reader.journal.is_empty()), ((vec![], vec![0]), true));
        reader.visit("/in/maria-1/", &[maria(1)]);
        reader.visit("/search/", &page);
        assert_eq!(reader.feed(), (vec!["ACoAA1".into()], vec![]));
    }
}

#[test]
fn a_link_learns_its_id_among_namesakes() {
    let mut reader = Reader::listing(&["Maria Garcia Lopez /in/maria-2\nMaria Garcia"]);
    reader.visit("/search/", &[maria(1), maria(2), maria(3)]);
    assert_eq!(reader.feed(), (vec!["ACoAA2".into()], vec![1]));
}

#[test]
fn of_two_ids_none_is_used_until_the_wrong_one_is_removed_which_can_be_taken_back() {
    let mut reader = Reader::listing(&["Maria Garcia"]);
    (1..3).for_each(|number| reader.visit(&format!("/in/maria-{number}/"), &[maria(number)]));
    assert_eq!(reader.feed(), (vec![], vec![0]));
    let ids = reader.journal.learned_ids(&reader.classifier);
    let (old, new) = ids.of(&reader.roster().rows()[0])[0].removal(NOW);
    reader.journal.subtract(&old);
    reader.store(new);
    reader.visit("/feed/", &[maria(1)]);
    assert_eq!(reader.feed(), (vec!["ACoAA2".into()], vec![]));

    let ids = reader.journal.learned_ids(&reader.classifier);
    let row = reader.roster().rows()[0].clone();
    for (old, new) in [ids.removed(&row)[0].restoral(NOW), ids.of(&row)[0].removal(NOW)] {
        reader.journal.subtract(&old);
        reader.store(new);
    }
    assert_eq!(reader.feed(), (vec!["ACoAA1".into()], vec![]));
}

#[test]
fn someone_with_a_longer_name_and_a_line_of_their_own_is_no_namesake() {
    let mut reader = Reader::listing(&["Maria Garcia\nMaria Garcia Lopez"]);
    reader.visit("/", &[maria(1), Person { name: "Maria Garcia Lopez".into(), ..maria(2) }]);
    assert_eq!(reader.feed(), (vec!["ACoAA1".into(), "ACoAA2".into()], vec![]));
}

#[test]
fn a_listed_company_learns_its_number_and_its_name() {
    let mut reader = Reader::listing(&["/company/kiln\n/company/quay"]);
    for (link, number) in
        [("/company/kiln", "42"), ("/company/quay", "4,3"), ("/company/other", "44")]
    {
        let company = Person::new("Kiln & Co", Some(link));
        reader.tab.note_number(NOW, &company, number, &reader.classifier);
        reader.tab.note_name(NOW, &company, &reader.classifier);
    }
    reader.hand_over();
    assert_eq!(reader.feed(), (vec!["42".into()], vec![1]));
    assert_eq!(reader.activities(NOW, |one| one.shown_name == Some("Kiln & Co")), [true, true]);
    assert!(!reader.stored_text().contains("other"));
}
