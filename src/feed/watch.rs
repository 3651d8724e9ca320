//! Finds the user's watch words in a post's text.

use std::ops::Range;

use crate::fold::{Role, push_folded, role};

/// Words and phrases to find, as whole words and blind to case and accents.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WatchWords {
    /// Each as it was typed, and as tokens.
    phrases: Vec<(String, Vec<Token>)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Token {
    text: String,
    /// In UTF-16 units, as the DOM counts.
    place: Range<u32>,
    /// A sentence or a clause ended just before it.
    after_stop: bool,
    /// One of [`SIGNS`] that stands right before it.
    sign: Option<char>,
    /// That sign starts the word, as in ".NET", and does not join it to another, as in "Node.js".
    starts_with_sign: bool,
    /// That sign joins it to the word before as in an address: "example.net", but not "ASP.NET".
    is_in_address: bool,
}

/// A watch word that starts with one of these is found only with it.
const SIGNS: &str = ".#@+$€£¥";

impl WatchWords {
    /// Reads words or phrases with commas between them.
    pub fn new(field: &str) -> Self {
        let phrases = field.split([',', ';', '\n', '，', '、', '،']).map(str::trim);
        let phrases = phrases.map(|typed| (typed.to_owned(), tokens(typed)));
        Self { phrases: phrases.filter(|(_, tokens)| !tokens.is_empty()).collect() }
    }

    /// Whether there is nothing to look for.
    pub fn is_empty(&self) -> bool {
        self.phrases.is_empty()
    }

    /// Where the words stand in `text`, in UTF-16 units. Of two that overlap, the first and
    /// longest counts.
    pub fn find(&self, text: &str) -> Vec<Range<u32>> {
        self.matches(text).into_iter().map(|(_, place)| place).collect()
    }

    /// As [`find`](Self::find), with each word as it was typed.
    pub fn matches(&self, text: &str) -> Vec<(&str, Range<u32>)> {
        let tokens = tokens(text);
        let mut rest = &tokens[..];
        let mut found = Vec::new();
        while let [first, ..] = rest {
            let here = self.phrases.iter().filter(|(_, phrase)| starts_with(rest, phrase));
            let longest = here.rev().max_by_key(|(_, phrase)| phrase.len());
            let length = longest.map_or(1, |(_, phrase)| phrase.len());
            let has_sign = longest.is_some_and(|(_, phrase)| phrase[0].starts_with_sign);
            let place = first.place.start - u32::from(has_sign)..rest[length - 1].place.end;
            found.extend(longest.map(|(typed, _)| (&typed[..], place)));
            rest = &rest[length..];
        }
        found
    }
}

fn starts_with(text: &[Token], phrase: &[Token]) -> bool {
    text.len() >= phrase.len()
        && text.iter().zip(phrase).enumerate().all(|(place, (seen, wanted))| {
            seen.text == wanted.text
                && (!wanted.starts_with_sign || seen.sign == wanted.sign && !seen.is_in_address)
                && (place == 0 || wanted.after_stop || !seen.after_stop)
        })
}

/// Where spaces are optional, each character is a token. An apostrophe ends a word here, so that
/// "Acme" is found in "Acme’s".
fn tokens(text: &str) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut open: Option<Role> = None;
    let mut after_stop = false;
    let mut at = 0;
    let mut before = [' '; 2];
    for c in text.chars() {
        let [earlier, last] = before;
        before = [last, c];
        let place = at..at + c.len_utf16() as u32;
        at = place.end;
        let role = role(c);
        let continues = match (open, role) {
            // In "C++17" the version is a word of its own.
            _ if matches!(last, '+' | '#') && c.is_ascii_digit() => false,
            (Some(_), Role::Silent) | (Some(Role::Letter), Role::Letter) => true,
            // Voicing marks and the later letters of a Hangul syllable.
            (Some(Role::Ideograph), _) => {
                matches!(c, '\u{3099}' | '\u{309a}' | 'ﾞ' | 'ﾟ' | '\u{1161}'..='\u{11ff}')
            }
            // "C++" and "C#" are not "C".
            (Some(Role::Letter), _) => {
                matches!(c, '+' | '#')
                    && tokens.last().is_some_and(|t| t.text.trim_end_matches('+').len() == 1)
            }
            _ => false,
        };
        if !continues {
            open = matches!(role, Role::Letter | Role::Ideograph).then_some(role);
            if open.is_none() {
                after_stop |= matches!(c, '.' | ',' | ';' | ':' | '!' | '?' | '。' | '、' | '，');
                continue;
            }
            let after_stop = std::mem::take(&mut after_stop);
            let sign = Some(last).filter(|&last| SIGNS.contains(last));
            let starts_with_sign = sign.is_some() && earlier.is_whitespace();
            let is_in_address =
                earlier.is_alphanumeric() && (last == '@' || last == '.' && !c.is_uppercase());
            let (text, place) = (String::new(), place.clone());
            tokens.push(Token { text, place, after_stop, sign, starts_with_sign, is_in_address });
        }
        if let Some(token) = tokens.last_mut() {
            token.place.end = place.end;
            push_folded(c, &mut token.text);
        }
    }
    tokens
}
