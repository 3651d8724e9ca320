//! Reads vCard 2.1, 3 and 4, as far as names, links, jobs, notes and categories go.

use encoding_rs::Encoding;
use quoted_printable::ParseMode;
use unicode_normalization::UnicodeNormalization;

use super::columns::{full_name, person_unless_address, with_generation};
use super::file_row::FileRow;
use super::markup::{without_closed_tags, without_tags};
use super::{Contact, decode, groups};
use crate::{Person, Profile};

pub(super) fn is_vcard(text: &str) -> bool {
    text.lines()
        .filter(|line| !line.trim().is_empty())
        .take(10)
        .any(|line| line.trim().eq_ignore_ascii_case("BEGIN:VCARD"))
}

pub(super) fn read(text: &str) -> Vec<FileRow> {
    let mut cards: Vec<(usize, Card)> = Vec::new();
    let mut after_agent = false;
    let mut in_agent = false;
    for (number, line) in unfolded(text) {
        let Some(property) = Property::parse(&line) else { continue };
        match property.name.as_str() {
            // A card inside a card is the person's assistant.
            "BEGIN" if after_agent => in_agent = true,
            "BEGIN" => cards.push((number, Card::default())),
            "END" => in_agent = false,
            _ => cards
                .last_mut()
                .filter(|_| !in_agent)
                .into_iter()
                .for_each(|(_, card)| card.note(&property)),
        }
        after_agent = property.name == "AGENT" && property.value.trim().is_empty();
    }
    let people = cards.into_iter().filter(|(_, card)| !card.is_group);
    let row = |(line, card): (usize, Card)| {
        let groups = groups::users_own(card.categories.iter().map(String::as_str));
        let (circle, note) = (card.categories.join(","), card.notes.join("; "));
        FileRow { circle, groups, note, ..FileRow::new(line, card.contact()) }
    };
    people.map(row).collect()
}

/// Each property on one line, with the number of its first.
fn unfolded(text: &str) -> Vec<(usize, String)> {
    let mut lines: Vec<(usize, String)> = Vec::new();
    // Version 2.1 folds at a space, and keeps it. Later ones add a space to fold.
    let (mut keeps_space, mut printable) = (false, false);
    for (line, number) in text.lines().zip(1..) {
        match lines.last_mut() {
            Some((_, open))
                if printable && open.ends_with('=') && !line.eq_ignore_ascii_case("END:VCARD") =>
            {
                open.pop();
                open.push_str(line);
            }
            Some((_, open)) if line.starts_with([' ', '\t']) => {
                open.push_str(&line[usize::from(!keeps_space || open.contains("://"))..])
            }
            _ => {
                let (head, value) = line.split_once(':').unwrap_or((line, ""));
                printable = head.to_ascii_uppercase().contains("QUOTED-PRINTABLE");
                keeps_space = if head.eq_ignore_ascii_case("VERSION") {
                    value.trim() == "2.1"
                } else {
                    keeps_space
                };
                lines.push((number, line.to_owned()));
            }
        }
    }
    lines
}

struct Property<'a> {
    /// In capitals, without its group.
    name: String,
    /// In capitals.
    parameters: String,
    value: &'a str,
}

impl<'a> Property<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let mut quoted = false;
        let (head, value) = line.split_once(|c| {
            quoted ^= c == '"';
            c == ':' && !quoted
        })?;
        let (name, parameters) = head.split_once(';').unwrap_or((head, ""));
        let name = name.rsplit('.').next()?.trim().to_ascii_uppercase();
        Some(Self { name, parameters: parameters.to_ascii_uppercase(), value })
    }

    fn decoded(&self) -> String {
        if !self.parameters.contains("QUOTED-PRINTABLE") {
            return self.value.to_owned();
        }
        let bytes = quoted_printable::decode(self.value, ParseMode::Robust).unwrap_or_default();
        let label =
            self.parameters.split(';').find_map(|parameter| parameter.strip_prefix("CHARSET="));
        let encoding =
            label.and_then(|label| Encoding::for_label(label.trim_matches('"').as_bytes()));
        encoding.unwrap_or_else(|| decode::guess(&bytes)).decode(&bytes).0.nfc().collect()
    }

    /// A link, or a user name where the service is said to be LinkedIn.
    fn social_profile(&self) -> Option<Profile> {
        let value = self.parts().join(";");
        let parameters =
            self.parameters.split(';').filter_map(|parameter| parameter.split_once('='));
        let is_linkedin = parameters
            .clone()
            .any(|(name, value)| name.ends_with("TYPE") && value.contains("LINKEDIN"));
        let named = parameters.filter(|(name, _)| matches!(*name, "X-USER" | "USERNAME"));
        let bare = value.trim().trim_start_matches("x-apple:");
        let of_user = |user: &str| {
            let user = user.trim_matches(['"', '@', '/']).trim_start_matches("in/");
            let is_handle =
                user.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_' | '%'));
            (is_linkedin && is_handle && !user.contains("%20"))
                .then(|| Profile::parse(&["/in/", user].concat()))?
        };
        let mut users = std::iter::once(bare).chain(named.map(|(_, user)| user));
        Profile::parse(bare).or_else(|| users.find_map(of_user))
    }

    /// The value's parts between semicolons, unescaped.
    fn parts(&self) -> Vec<String> {
        self.split(&[';'])
    }

    fn split(&self, separators: &[char]) -> Vec<String> {
        let (mut parts, mut part) = (Vec::new(), String::new());
        let decoded = self.decoded();
        let mut chars = decoded.chars();
        while let Some(c) = chars.next() {
            match c {
                '\\' => {
                    part.extend(chars.next().map(|c| if matches!(c, 'n' | 'N') { ' ' } else { c }))
                }
                _ if separators.contains(&c) => parts.push(std::mem::take(&mut part)),
                _ => part.push(c),
            }
        }
        parts.push(part);
        parts
    }
}

#[derive(Default)]
struct Card {
    is_group: bool,
    formatted: String,
    /// Family, given, middle, prefix and suffix.
    parts: Vec<String>,
    links: Vec<Profile>,
    company: String,
    position: String,
    notes: Vec<String>,
    categories: Vec<String>,
}

impl Card {
    fn note(&mut self, property: &Property) {
        match property.name.as_str() {
            "FN" if self.formatted.is_empty() => self.formatted = property.parts().join(";"),
            "N" if self.parts.is_empty() => self.parts = property.parts(),
            "ORG" if self.company.is_empty() => self.company = property.parts().swap_remove(0),
            "TITLE" if self.position.is_empty() => self.position = property.parts().join(";"),
            "NOTE" => {
                let text = without_closed_tags(&property.parts().join(";"));
                let note = Vec::from_iter(text.split_whitespace()).join(" ");
                self.notes.extend(Some(note).filter(|note| !note.is_empty()));
            }
            "CATEGORIES" => self.categories.extend(property.split(&[',', ';'])),
            "KIND" | "X-ADDRESSBOOKSERVER-KIND" => {
                self.is_group = property.value.trim().eq_ignore_ascii_case("group")
            }
            "URL" => self.links.extend(Profile::parse(&property.parts().join(";"))),
            "X-SOCIALPROFILE" | "SOCIALPROFILE" => self.links.extend(property.social_profile()),
            _ => {}
        }
    }

    fn contact(self) -> Contact {
        let part = |place: usize| self.parts.get(place).map_or("", |part| part.trim());
        // A formatted name does not say which of its words LinkedIn may leave out.
        let has_extras = (2..5).any(|place| !part(place).is_empty())
            && !part(0).is_empty()
            && !part(1).is_empty();
        let is_address = self.formatted.contains('@') && !self.formatted.trim().contains(' ');
        let plain = with_generation(full_name(part(1), part(2), part(0)), part(4));
        let name = if has_extras || is_address || self.formatted.trim().is_empty() {
            &plain
        } else {
            &self.formatted
        };
        let mut person = if name.contains('@') {
            person_unless_address(name).0
        } else {
            Person::new(&without_tags(name), None)
        };
        let is_organisation = person.name.is_empty() || person.name == self.company.trim();
        let own =
            self.links.into_iter().filter(|profile| is_organisation || !profile.is_organisation());
        person.profile = own.min_by_key(Profile::is_organisation);
        Contact {
            person,
            company: Person::new(&self.company, None).name,
            position: Person::new(&self.position, None).name,
        }
    }
}
