//! Tries again to mark what the page took the mark off in a tight loop.

use gloo_timers::callback::Timeout;
use web_sys::Element;

use super::Scanner;
use crate::dom::guard::attempt;
use crate::linkedin::card_around;

/// The wait doubles while the page goes on, so a fight costs next to nothing.
const SHORTEST_MS: u32 = 500;
const MAX_DOUBLINGS: u32 = 3;

#[derive(Default)]
pub struct Contested {
    waiting: Vec<Element>,
    /// The tries in a row that had something to mark.
    tries: u32,
    is_timed: bool,
}

impl Contested {
    pub fn add(&mut self, elements: &[Element]) {
        for element in elements {
            if !self.waiting.contains(element) {
                self.waiting.push(element.clone());
            }
            self.set_timer();
        }
    }

    fn set_timer(&mut self) {
        if !std::mem::replace(&mut self.is_timed, true) {
            let wait = SHORTEST_MS << self.tries.min(MAX_DOUBLINGS);
            Timeout::new(wait, || _ = Scanner::with(Scanner::try_contested)).forget();
        }
    }
}

impl Scanner {
    fn try_contested(&mut self) {
        let Contested { waiting, tries, .. } = std::mem::take(&mut self.contested);
        if waiting.is_empty() || !self.is_on() {
            return;
        }
        // The next turn finds out whether the page has calmed.
        self.contested.tries = tries + 1;
        self.contested.set_timer();
        let mut changes = self.pending();
        for element in waiting.iter().filter(|element| element.is_connected()) {
            changes.add_card_or_names(element);
            // It may be a post without hooks, whose slot was taken off.
            attempt(|| card_around(element).is_none().then(|| changes.add_surroundings(element)));
        }
        self.apply(changes);
    }
}
