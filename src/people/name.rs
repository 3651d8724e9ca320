//! Splits a name into folded words, noting which are in brackets or behind a comma.

use super::decorations::{generation, is_credential};
use crate::fold::{Role, push_folded, role};

/// Only this many bytes of a name are read. LinkedIn's own limit is well below this.
pub(super) const MAX_NAME_BYTES: usize = 400;

pub(super) fn clip(text: &str) -> &str {
    &text[..text.floor_char_boundary(MAX_NAME_BYTES)]
}

/// Whether a `#` after `text` ends a name. After a single letter it is part of a word, as in "C#".
pub(super) fn can_end_name(text: &str) -> bool {
    let word = text.rsplit(char::is_whitespace).next().unwrap_or_default();
    let letters = word.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
    let is_sharp = matches!(letters.as_bytes(), [letter] if letter.is_ascii_alphabetic());
    !text.is_empty() && (!is_sharp || word.contains("/in/"))
}

/// Drops a possessive ending, as in "Mira’s" or "Jonas’", which a link in a header takes in.
pub(crate) fn owner(name: &str) -> Option<&str> {
    ["’s", "'s", "’"].iter().find_map(|ending| name.strip_suffix(ending))
}

/// `name` with some or all of ä ö ø ü å written as ae oe ue aa. Folding takes the accents off.
pub(super) fn respelled(name: &str) -> impl Iterator<Item = String> {
    /// Letters that vary on their own. Any further ones follow the last of these.
    const FREE: usize = 3;
    let second_half = |c| match c {
        'ä' | 'ö' | 'ø' | 'ü' | 'Ä' | 'Ö' | 'Ø' | 'Ü' | '\u{308}' => Some('e'),
        'å' | 'Å' | '\u{30a}' => Some('a'),
        _ => None,
    };
    let name = if name.is_ascii() { "" } else { clip(name) };
    let count = name.chars().filter_map(second_half).count();
    (1..1_u32 << count.min(FREE)).map(move |chosen| {
        let (mut spelled, mut place) = (String::with_capacity(name.len() + count), 0);
        for c in name.chars() {
            spelled.push(c);
            if let Some(half) = second_half(c) {
                spelled.extend((chosen >> place & 1 == 1).then_some(half));
                place = (place + 1).min(FREE - 1);
            }
        }
        spelled
    })
}

#[derive(Clone, Copy)]
pub(super) struct Word {
    start: usize,
    end: usize,
    /// 0 for the name itself; each comma, bar or dash starts another part.
    pub part: u8,
    /// In brackets or quotes.
    pub aside: bool,
    /// In quotes, as a nickname is.
    pub quoted: bool,
    /// Hyphenated to the word before it.
    pub joined: bool,
    /// Tied to it by any one sign, as in "CIPP/E".
    pub tied: bool,
    /// Starts with two capitals, as a credential does.
    pub capitals: bool,
    pub ideographic: bool,
    /// Followed by a full stop.
    pub dotted: bool,
    /// A single letter.
    pub initial: bool,
}

/// A parsed name. Reading many names into one value saves allocating for each.
#[derive(Default)]
pub(super) struct Name {
    letters: String,
    pub words: Vec<Word>,
    /// What its "Jr." or the like stands for, or 0.
    pub generation: u8,
}

impl Name {
    pub fn text(&self, word: &Word) -> &str {
        &self.letters[word.start..word.end]
    }

    /// The letters of neighbouring `words`, with nothing between them.
    pub fn letters_of(&self, words: &[Word]) -> &str {
        let ends = words.first().zip(words.last());
        ends.and_then(|(first, last)| self.letters.get(first.start..last.end)).unwrap_or_default()
    }

    pub fn read(&mut self, name: &str) {
        self.letters.clear();
        self.words.clear();
        let name = clip(name);
        let mut open: Option<Word> = None;
        let mut part = 0;
        let (mut aside_end, mut quoted, mut hyphen_end) = (0, false, usize::MAX);
        let mut sign_end = usize::MAX;
        for (at, c) in name.char_indices() {
            let role = role(c);
            if matches!(role, Role::Letter | Role::Ideograph) {
                let ideographic = role == Role::Ideograph;
                match &mut open {
                    Some(word) if word.ideographic == ideographic => word.initial = false,
                    _ => {
                        self.close(open, false);
                        let start = self.letters.len();
                        let initial = !ideographic && !c.is_ascii_digit();
                        let aside = at < aside_end;
                        open = Some(Word {
                            start,
                            end: start,
                            part,
                            aside,
                            quoted: aside && quoted,
                            joined: at == hyphen_end,
                            tied: at == sign_end,
                            capitals: c.is_ascii_uppercase()
                                && name.as_bytes().get(at + 1).is_some_and(u8::is_ascii_uppercase),
                            ideographic,
                            dotted: false,
                            initial,
                        });
                    }
                }
                push_folded(c, &mut self.letters);
            } else if role == Role::Break || role == Role::Apostrophe && open.is_none() {
                if open.is_some() && matches!(c, '-' | '‐'..='–') {
                    hyphen_end = at + c.len_utf8();
                }
                if open.is_some() && !c.is_whitespace() {
                    sign_end = at + c.len_utf8();
                }
                self.close(open.take(), c == '.');
                if c == ' ' || at < aside_end {
                    continue;
                }
                let (before, after) = (&name[..at], &name[at + c.len_utf8()..]);
                if let Some(length) = aside_length(c, after) {
                    aside_end = name.len() - after.len() + length;
                    quoted = !matches!(c, '(' | '（' | '[' | '{' | '【');
                } else if starts_part(c, before, after)
                    && self.words.iter().any(|w| w.part == part && !w.aside)
                {
                    part = part.saturating_add(1);
                }
            }
        }
        self.close(open, false);
        self.generation = self.find_generation().unwrap_or(0);
    }

    /// It follows two words, and only credentials follow it in its part: "Sr. Engineer" is none.
    fn find_generation(&self) -> Option<u8> {
        (2..self.words.len()).find_map(|place| {
            let (word, rest) = self.words[place..].split_first()?;
            let found = generation(self.text(word))?;
            let is_beside = |other: &&Word| (other.part, other.aside) == (word.part, word.aside);
            let is_decoration = |other: &Word| is_credential(self.text(other));
            // In a part of its own it stands first, as "Engineer II" does not.
            let is_first = word.part == 0 && !word.aside || !is_beside(&&self.words[place - 1]);
            (is_first && rest.iter().take_while(is_beside).all(is_decoration)).then_some(found)
        })
    }

    fn close(&mut self, word: Option<Word>, dotted: bool) {
        let end = self.letters.len();
        if let Some(word) = word.filter(|word| word.start < end) {
            self.words.push(Word { end, dotted, ..word });
        }
    }
}

/// Bytes up to and including what closes `opener`, if it opens anything.
fn aside_length(opener: char, after: &str) -> Option<usize> {
    let closers: &[char] = match opener {
        '(' | '（' => &[')', '）'],
        '[' => &[']'],
        '{' => &['}'],
        '【' => &['】'],
        '「' => &['」'],
        '«' => &['»'],
        '"' | '“' | '„' | '”' => &['"', '”', '“'],
        '\'' | '‘' | '’' => &['\'', '’'],
        _ => return None,
    };
    after.char_indices().find_map(|(at, c)| {
        let end = at + c.len_utf8();
        let inside_word =
            || role(c) == Role::Apostrophe && after[end..].starts_with(char::is_alphanumeric);
        (closers.contains(&c) && !inside_word()).then_some(end)
    })
}

fn starts_part(c: char, before: &str, after: &str) -> bool {
    match c {
        ',' | ';' | '|' | '•' | '，' | '、' | '｜' | '،' | '\t' => true,
        // Unspaced, these join the halves of one name.
        '-' | '–' | '—' | '·' | '/' | ':' | '@' => {
            before.ends_with(' ') || after.starts_with(' ')
        }
        '#' => can_end_name(before),
        _ => false,
    }
}
