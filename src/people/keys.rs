//! Works out all the ways in which one name can be written.
//!
//! "Dr. Owen K. Brask, PMP" on a card has to match "Owen Brask" on a list, without a comparison with
//! every line. So both are given_first into a few [`Key`]s, which are hashes of their words, and a card
//! matches a line if the two share one. A line gets a key for its name without titles and
//! credentials, and for variants such as first and last name alone. A card's name gets one for each
//! run of its words, as a line may hold only some of them.
//!
//! The *core* of a name is what stands before any comma, bar or dash, less what is in brackets or quotes.

use super::decorations::{is_credential, is_particle, is_title};
use super::key::{ADJACENT, GUESSED_FIRST_AND_LAST, Key};
use super::name::{Name, Word};

/// Makes keys, reusing its buffers from name to name.
#[derive(Default)]
pub(super) struct KeyMaker {
    name: Name,
    /// The words of the name's core.
    core: Vec<Word>,
}

/// The name on a line of a list.
pub(super) struct ListedName {
    /// The name without its decorations.
    pub key: Key,
    /// Whether the name is a single word, which many people will share.
    pub is_one_word: bool,
}

impl KeyMaker {
    /// Reads the name on a line. `None` where `text` has no word, or a single letter.
    pub fn listed(&mut self, text: &str) -> Option<ListedName> {
        self.read(text);
        let Self { name, core } = self;
        let words = &name.words[..];
        if matches!(words, [only] if only.initial) {
            return None;
        }
        if is_simple(words, core) {
            return Some(ListedName { key: Key::of(name, words)?, is_one_word: false });
        }
        if !is_full_name(name, core) {
            // The core is a single name, as in "Brask, Owen", so the words after it must match too.
            return Some(ListedName { key: Key::of(name, words)?, is_one_word: words.len() == 1 });
        }
        let key = Key::of(name, undecorated(name, core))?;
        // Brackets inside a name may hold a middle name. This key leaves it out, and so must not
        // match by first and last name, which would accept any other middle name.
        let is_bracketed =
            up_to_core_end(words).iter().skip(1).any(|word| word.aside && !word.quoted);
        Some(ListedName {
            key: if is_bracketed { key.with_kinds(ADJACENT) } else { key },
            is_one_word: false,
        })
    }

    /// Adds the keys of the other ways to write the name that [`listed`](Self::listed) read last.
    pub fn variants(&self, found: &mut Vec<Key>) {
        let Self { name, core } = self;
        let words = &name.words[..];
        if is_simple(words, core) {
            return;
        }
        if !is_full_name(name, core) {
            // The line may be written as "Last, First".
            let given = words.iter().filter(|word| word.part == 1 && !word.aside);
            let given_first: Vec<Word> = given.chain(core.iter()).copied().collect();
            if given_first.len() > core.len() {
                found.extend(Key::of(name, &given_first));
                found.extend(Key::of_first_and_last(name, &given_first));
            }
            return;
        }
        let plain = undecorated(name, core);
        found.extend(reversed(name, plain));
        if plain.len() > 2 {
            found.extend(Key::of_first_and_last(name, plain));
            found.extend(
                without_likely_credentials(name, plain)
                    .and_then(|rest| Key::of_first_and_last(name, rest)),
            );
            if name.text(&plain[0]).bytes().all(|byte| byte.is_ascii_digit()) {
                found.extend(Key::of_first_and_last(name, &plain[1..]));
            }
        }
        if words.iter().any(|word| word.part == 0 && word.aside) {
            found.extend(Key::of(name, undecorated(name, up_to_core_end(words))));
            let unquoted: Vec<Word> =
                up_to_core_end(words).iter().filter(|word| !word.quoted).copied().collect();
            found.extend(Key::of_first_and_last(name, undecorated(name, &unquoted)));
            let nickname = words.iter().filter(|word| word.part == 0 && word.quoted);
            let nicknamed: Vec<Word> = nickname.chain(&plain[1..]).copied().collect();
            if nicknamed.len() >= plain.len() {
                found.extend(Key::of_first_and_last(name, &nicknamed));
            }
        }
    }

    fn read(&mut self, text: &str) {
        self.name.read(text);
        self.core.clear();
        self.core.extend(self.name.words.iter().filter(|word| word.part == 0 && !word.aside));
    }

    /// The folded words of the core of `text`, without titles and credentials.
    pub fn bare_words(&mut self, text: &str) -> Vec<String> {
        self.read(text);
        undecorated(&self.name, &self.core)
            .iter()
            .map(|word| self.name.text(word).to_owned())
            .collect()
    }

    /// Adds every key under which `text`, a name on a card, is looked up.
    pub fn shown(&mut self, text: &str, found: &mut Vec<Key>) {
        self.read(text);
        let Self { name, core } = self;
        let words = &name.words[..];
        if is_simple(words, core) {
            found.extend(Key::prefixes(name, words));
            found.extend(Key::of(name, &words[1..]).map(|key| key.with_kinds(ADJACENT)));
            return found
                .extend(Key::of_first_and_last(name, words).filter(|_| is_full_name(name, core)));
        }
        let end_of_name =
            if is_full_name(name, core) { up_to_core_end(words).len() } else { words.len() };
        for start in 0..end_of_name {
            found.extend(Key::prefixes(name, &words[start..]));
        }
        if core.len() < end_of_name {
            for start in 0..core.len() {
                found.extend(Key::prefixes(name, &core[start..]));
            }
        }
        if is_full_name(name, core) {
            let plain = undecorated(name, core);
            found.extend(reversed(name, plain).map(|key| key.with_kinds(ADJACENT)));
            found.extend(Key::of_first_and_last(name, plain));
            let guessed = without_likely_credentials(name, plain)
                .and_then(|rest| Key::of_first_and_last(name, rest));
            found.extend(guessed.map(|key| key.with_kinds(GUESSED_FIRST_AND_LAST)));
        }
        // What follows the core may be the same name in another script. It matches only as a whole,
        // so that "Assistant to Ida Rusk" is not taken for Ida Rusk.
        for tail in words[end_of_name..].chunk_by(|a, b| (a.part, a.aside) == (b.part, b.aside)) {
            if is_full_name(name, tail) {
                found.extend(
                    Key::of(name, undecorated(name, tail)).map(|key| key.with_kinds(ADJACENT)),
                );
            }
        }
    }
}

/// Whether a name is just two words, as most are. It then has no variants.
fn is_simple(words: &[Word], core: &[Word]) -> bool {
    words.len() == 2 && core.len() == 2 && !words[0].ideographic
}

/// The words up to the last one of the core, with any brackets and quotes before that.
fn up_to_core_end(words: &[Word]) -> &[Word] {
    let last = words.iter().rposition(|word| word.part == 0 && !word.aside);
    &words[..last.map_or(0, |place| place + 1)]
}

/// Whether `words` can be more than a first name or a surname.
fn is_full_name(name: &Name, words: &[Word]) -> bool {
    match words {
        [] => false,
        [word] => word.ideographic && name.text(word).chars().nth(1).is_some(),
        [small @ .., _] => small.iter().any(|word| !is_particle(name.text(word))),
    }
}

/// Drops titles and credentials for as long as a full name is left.
fn undecorated<'a>(name: &Name, mut words: &'a [Word]) -> &'a [Word] {
    while let [first, rest @ ..] = words
        && is_full_name(name, rest)
        && is_title(name.text(first), first.dotted)
    {
        words = rest;
    }
    // "Ph.D." and "M.B.A." are several words each.
    while let Some(rest) = (1..=3).find_map(|count| {
        let (rest, last) = words.split_at(words.len().checked_sub(count)?);
        let abbreviated = count == 1 || last[..count - 1].iter().all(|word| word.dotted);
        (abbreviated && is_full_name(name, rest) && is_credential(name.letters_of(last)))
            .then_some(rest)
    }) {
        words = rest;
    }
    words
}

/// Drops the words in capitals at the end, which may be credentials that no table knows. As they
/// may also be a surname, the result is only ever a further key.
fn without_likely_credentials<'a>(name: &Name, words: &'a [Word]) -> Option<&'a [Word]> {
    let mut rest = words;
    while let [first, .., last] = rest
        && !first.capitals
        && let Some(count) = compound_credential_length(name, rest)
            .or((last.capitals || last.initial && last.dotted).then_some(1))
        && is_full_name(name, &rest[..rest.len() - count])
    {
        rest = &rest[..rest.len() - count];
    }
    let is_one_initial = matches!(words[rest.len()..], [word] if word.initial);
    let splits_word = words.get(rest.len()).is_none_or(|word| word.joined);
    (!is_one_initial && !splits_word).then_some(rest)
}

/// How many of the last `words` are one credential with signs in it, such as "CIPP/E" or "M.Sc.Eng".
fn compound_credential_length(name: &Name, words: &[Word]) -> Option<usize> {
    let last = &words[words.iter().rposition(|word| !word.tied)?..];
    let starts_with_one = |count| is_credential(name.letters_of(&last[..count]));
    (last.len() > 1 && (last[0].capitals || (1..last.len()).any(starts_with_one)))
        .then_some(last.len())
}

/// A Chinese, Japanese or Korean name in the other order.
fn reversed(name: &Name, words: &[Word]) -> Option<Key> {
    match *words {
        [first, last] if first.ideographic && last.ideographic => Key::of(name, &[last, first]),
        _ => None,
    }
}
