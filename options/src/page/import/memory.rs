//! What the user chose when they last imported a file with the same headings. It is kept on this
//! device, and has no names.

use std::collections::BTreeSet;

use inner_circle::calendar::Order;
use inner_circle::import::{ColumnChoice, Entry, Source, stored_hash};
use inner_circle::{CircleId, fold};
use inner_circle_browser::runtime::is_private;
use leptos::prelude::window;
use serde::{Deserialize, Serialize};

/// Its key in `localStorage`.
const KEY: &str = "icImports";
/// So many kinds of file are remembered, the latest first.
const MAX_FILES: usize = 10;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Memory {
    /// A hash of the headings, in whatever order they come.
    file: String,
    has_header: Option<bool>,
    /// The name, last name, circle, note and date, as places among the sorted headings.
    columns: Option<[Option<usize>; 5]>,
    is_day_first: Option<bool>,
    notes_job: bool,
    /// Some of [`Entry::stored_hashes`].
    unticked: BTreeSet<String>,
    /// The circles that its column has named.
    pub circles: Vec<CircleId>,
    /// For each of those, its column in the file at hand.
    #[serde(skip)]
    places: Vec<usize>,
}

fn stored() -> Option<Vec<Memory>> {
    serde_json::from_str(&window().local_storage().ok()??.get_item(KEY).ok()??).ok()
}

fn fields(choice: &mut ColumnChoice) -> [&mut Option<usize>; 5] {
    [
        &mut choice.name,
        &mut choice.last_name,
        &mut choice.circle,
        &mut choice.note,
        &mut choice.date,
    ]
}

impl Memory {
    pub fn of(source: &Source) -> Self {
        let mut sorted = Vec::from_iter(source.headings().into_iter().map(fold).zip(0..));
        sorted.sort();
        let (headings, places): (Vec<String>, Vec<usize>) = sorted.into_iter().unzip();
        let file = stored_hash(&headings.join("\n"));
        let known = stored().into_iter().flatten().find(|known| known.file == file);
        Self { file, places, ..known.unwrap_or_default() }
    }

    /// The last choice, or else the `guess`.
    pub fn columns(&self, mut guess: ColumnChoice) -> ColumnChoice {
        for (field, heading) in
            fields(&mut guess).into_iter().zip(self.columns.into_iter().flatten())
        {
            *field = heading.and_then(|heading| self.places.get(heading).copied());
        }
        guess.date_order =
            self.is_day_first.map(|is_so| if is_so { Order::DayFirst } else { Order::MonthFirst });
        (guess.notes_job, guess.has_header) =
            (self.notes_job, self.has_header.unwrap_or(guess.has_header));
        guess
    }

    pub fn is_unticked(&self, entry: &Entry) -> bool {
        !self.unticked.is_empty()
            && entry.stored_hashes().iter().flatten().any(|hash| self.unticked.contains(hash))
    }

    pub fn forget_tick(&mut self, entry: &Entry) {
        entry.stored_hashes().iter().flatten().for_each(|hash| _ = self.unticked.remove(hash));
    }

    /// Leaves `entry` out next time: in any circle, unless they were `taken` for another.
    pub fn untick(&mut self, entry: &Entry, is_taken: bool) {
        let [[here, anywhere], _] = entry.stored_hashes();
        self.unticked.insert(if is_taken { here } else { anywhere });
    }

    /// If it cannot be kept, the next import asks again.
    pub fn save(mut self, mut choice: ColumnChoice) {
        let heading = |column: &mut Option<usize>| {
            self.places.iter().position(|&place| Some(place) == *column)
        };
        self.columns = Some(fields(&mut choice).map(heading));
        self.is_day_first = choice.date_order.map(|order| order == Order::DayFirst);
        (self.notes_job, self.has_header) = (choice.notes_job, Some(choice.has_header));
        let others = stored().into_iter().flatten().filter(|other| other.file != self.file);
        let all = Vec::from_iter([self.clone()].into_iter().chain(others).take(MAX_FILES));
        if let (Ok(Some(storage)), Ok(json)) =
            (window().local_storage(), serde_json::to_string(&all))
            && !self.places.is_empty()
            && !is_private()
        {
            let _ = storage.set_item(KEY, &json);
        }
    }
}
