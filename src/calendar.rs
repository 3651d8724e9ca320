//! Days as files and fields write them. A day is a number, counted from 1970.

use chrono::{Datelike, NaiveDate};

/// With a slash for any run of separators.
const PLAIN_FORMATS: [&str; 7] =
    ["%Y/%m/%d", "%d/%B/%Y", "%d/%B/%y", "%B/%d/%Y", "%B/%d/%y", "%A/%d/%B/%Y", "%A/%B/%d/%Y"];
/// A spreadsheet's number for the first day of 1970, which a cell without a format shows.
const FIRST_SERIAL: i64 = 25_569;

/// Which comes first in a date such as 03/04/2026.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// It is in April.
    DayFirst,
    /// It is in March.
    MonthFirst,
}

/// The day with which `text` starts. A time after it is passed over.
pub fn read(text: &str, order: Order) -> Option<i64> {
    if let Ok(serial @ 30_000.0..100_000.0) = text.replace(',', ".").parse::<f64>() {
        return Some(serial as i64 - FIRST_SERIAL);
    }
    let ordered = match order {
        Order::DayFirst => ["%d/%m/%Y", "%d/%m/%y"],
        Order::MonthFirst => ["%m/%d/%Y", "%m/%d/%y"],
    };
    let parts = text.split(['.', '/', '-', ',', ' ']).filter(|part| !part.is_empty());
    let slashed = Vec::from_iter(parts).join("/");
    PLAIN_FORMATS.into_iter().chain(ordered).find_map(|format| {
        let (date, rest) = NaiveDate::parse_and_remainder(&slashed, format).ok()?;
        let is_whole = !rest.starts_with(|c: char| c.is_ascii_digit() || c == ':');
        (is_whole && date.year() > 1970).then(|| date.to_epoch_days().into())
    })
}

/// As in 2026-11-24.
pub fn write(day: i64) -> String {
    let date = i32::try_from(day).ok().and_then(NaiveDate::from_epoch_days);
    date.map(|date| date.to_string()).unwrap_or_default()
}

/// The order of a column's `cells`, if they tell it. Otherwise one that can be read both ways.
pub(crate) fn order_in<'a>(cells: impl Iterator<Item = &'a str>) -> Result<Order, &'a str> {
    let (mut has_day_first, mut has_month_first, mut doubtful) = (false, false, None);
    for cell in cells {
        match (read(cell, Order::DayFirst), read(cell, Order::MonthFirst)) {
            (Some(_), None) => has_day_first = true,
            (None, Some(_)) => has_month_first = true,
            (one, other) => doubtful = doubtful.or((one != other).then_some(cell)),
        }
    }
    match (has_day_first, has_month_first, doubtful) {
        (false, true, _) => Ok(Order::MonthFirst),
        (true, false, _) | (.., None) => Ok(Order::DayFirst),
        (.., Some(cell)) => Err(cell),
    }
}

/// As [`read`], and in the other order where only that gives a day.
pub(crate) fn read_in_any_order(text: &str, likely: Order) -> Option<i64> {
    [likely, Order::DayFirst, Order::MonthFirst].into_iter().find_map(|order| read(text, order))
}
