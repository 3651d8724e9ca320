//! The lines of the lists, with when a post was last seen.

use std::collections::{HashMap, HashSet};

use crate::journal::views::links;
use crate::journal::{CircleFeed, Journal};
use crate::people::{ListLine, is_meant_for_someone};
use crate::roster::Roster;
use crate::{Circle, CircleId, Classifier, Person, Reason};

/// A line of a list. It is parsed only when asked, as there may be tens of thousands.
#[deprecated = "use `roster::Row` and `Activity`"]
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Listed {
    /// As typed.
    pub line: String,
    /// The earliest circle that has this line.
    pub circle: CircleId,
    /// When a post of theirs was last seen, in seconds since 1970.
    pub last_seen: Option<u32>,
    /// What a page called them.
    shown_as: Option<String>,
}

impl Listed {
    /// The name on the line. For a link alone, the name that a page showed, or else the link.
    pub fn name(&self) -> String {
        let listed = Person::from_line(&self.line);
        let link = || listed.profile.as_ref().map_or(self.line.clone(), |profile| profile.url());
        let typed = Some(listed.name.clone()).filter(|name| !name.is_empty());
        typed.or(self.shown_as.clone()).unwrap_or_else(|| link().replacen("https://www.", "", 1))
    }

    /// What follows ` # ` on the line.
    pub fn note(&self) -> Option<&str> {
        ListLine::parse(&self.line).note
    }

    /// All that they can be searched by.
    pub fn words(&self) -> String {
        [&self.line, " ", self.shown_as.as_deref().unwrap_or_default()].concat()
    }

    /// Their recent activity on LinkedIn or, for a name alone, a search for it.
    pub fn url(&self) -> String {
        links::activity_url(&Person::from_line(&self.line))
    }
}

impl Journal {
    /// For each circle, the searches for those whose id is on its list or was learned.
    #[deprecated = "use `learned_ids` and `LearnedIds::circle_feed`"]
    pub fn circle_feeds(&self, classifier: &Classifier) -> Vec<CircleFeed> {
        let circles: Vec<Circle> =
            classifier.circles().iter().map(|(circle, _)| circle.clone()).collect();
        let (roster, ids) = (Roster::new(&circles), self.learned_ids(classifier));
        circles.iter().map(|circle| ids.circle_feed(&roster, circle.id)).collect()
    }

    /// The lines of all circles, in order, each once.
    #[deprecated = "use `roster::Roster` and `activities`"]
    pub fn people(&self, classifier: &Classifier) -> Vec<Listed> {
        let posted = |time, reason| (reason == Reason::Post).then_some(time);
        let seen = self.seen_people().map(|(who, reason, time)| (who, posted(time, reason)));
        let seen: Vec<_> = self.members().map(|member| (member, None)).chain(seen).collect();
        let (mut people, mut known) = (Vec::new(), HashSet::new());
        for (circle, index) in classifier.circles() {
            let mut news: HashMap<usize, (&str, Option<u32>)> = HashMap::new();
            for (person, time) in &seen {
                for number in index.lines_for(person) {
                    let (name, latest) = news.entry(number).or_default();
                    (*name, *latest) = (&person.name, (*time).max(*latest));
                }
            }
            for (line, number) in lines(circle).filter(|(line, _)| known.insert(*line)) {
                let news = news.get(&number);
                people.push(Listed {
                    line: line.to_owned(),
                    circle: circle.id,
                    last_seen: news.and_then(|(_, time)| *time),
                    shown_as: news
                        .map(|(name, _)| name.to_string())
                        .filter(|name| !name.is_empty()),
                });
            }
        }
        people
    }
}

/// The lines that may name someone, each with its number.
fn lines(circle: &Circle) -> impl Iterator<Item = (&str, usize)> {
    circle
        .list
        .lines()
        .map(str::trim)
        .zip(1..)
        .filter(|(line, _)| line.contains(char::is_alphanumeric) && is_meant_for_someone(line))
}
