//! The days of last contact in files.
#![allow(clippy::unwrap_used)]

use inner_circle::calendar::{self, Order};
use inner_circle::import::{Kind, Plan, Source};
use inner_circle::{Circle, CircleId, Settings, export};

fn day(text: &str) -> Option<i64> {
    calendar::read(text, Order::DayFirst)
}

/// A table with a person for each of `cells`.
fn table(heading: &str, cells: &[&str]) -> Source {
    let rows = cells.iter().zip(0..).map(|(cell, number)| format!("Ida No{number};{cell}\n"));
    Source::read(format!("Name;{heading}\n{}", String::from_iter(rows)).as_bytes(), None).unwrap()
}

fn dates(source: &Source, order: Option<Order>) -> Vec<String> {
    let mut columns = source.columns();
    columns.date_order = order;
    let all = source.entries(columns).unwrap().all;
    all.iter().map(|entry| entry.last_contact.map(calendar::write).unwrap_or_default()).collect()
}

#[test]
fn a_date_reads_the_same_however_a_spreadsheet_writes_it() {
    let cells = "2026-11-24|2026/11/24 09:30|2026-11-24T23:30:00Z|24.11.2026|24. 11. 2026 14:05|24/11/26|11/24/2026 2:05 PM|\
        11-24-26|24-Nov-26|24 November 2026|Nov 24, 2026|Tuesday, November 24, 2026|46350|46350,58";
    for cell in cells.split('|') {
        assert_eq!(dates(&table("Last Contacted", &[cell]), None), ["2026-11-24"], "{cell}");
    }
}

#[test]
fn what_is_no_date_is_told_and_costs_no_person() {
    let source = table(
        "Letzter Kontakt",
        &["", "soon", "31.02.2026", "30.12.1899", "0202-11-12", "24.11. 14:05"],
    );
    assert_eq!(dates(&source, None), [""; 6]);
    assert_eq!(source.entries(source.columns()).unwrap().unread_dates, [3, 4, 5, 6, 7]);
    assert_eq!(dates(&table("Connected On", &["24 Nov 2026"]), None), [""]);
}

#[test]
fn the_whole_column_tells_day_from_month_or_else_the_user() {
    let with = |other| table("Last contact", &["03/04/2026", other]);
    assert_eq!(dates(&with("13/04/2026"), None), ["2026-04-03", "2026-04-13"]);
    assert_eq!(dates(&with("04/13/2026"), None), ["2026-03-04", "2026-04-13"]);
    let doubtful = with("05/05/2026");
    assert_eq!(doubtful.table().unwrap().doubtful_date(doubtful.columns()), Some("03/04/2026"));
    assert_eq!(dates(&doubtful, Some(Order::MonthFirst)), ["2026-03-04", "2026-05-05"]);
}

fn listing(list: &str) -> Settings {
    Settings {
        circles: vec![Circle { list: list.into(), ..Circle::default() }],
        ..Settings::default()
    }
}

#[test]
fn an_import_moves_a_date_only_forward_and_not_past_today() {
    let source = table(
        "Last contacted",
        &["2026-05-01", "2026-06-01", "2026-07-01", "2027-01-01", "2026-05-01"],
    );
    let (entries, settings) =
        (source.entries(source.columns()).unwrap(), listing("Ida No0\nIda No1\nIda No2\nIda No3"));
    let mut plan = Plan::new(&entries, &settings, CircleId(0), |_| String::new());
    plan.compare_dates(day("2026-12-31").unwrap(), |_| day("2026-06-01"));
    let steps = Vec::from_iter(plan.steps.iter().map(|step| (step.kind, step.new_date)));
    let same = (Kind::Same, None);
    assert_eq!(
        steps,
        [same, same, (Kind::Changes, day("2026-07-01")), same, (Kind::New, day("2026-05-01"))]
    );
}

#[test]
fn our_table_has_the_dates_and_gives_them_back() {
    let text = export::table_with_dates(
        &listing("Ida Rusk # 2026-03-04\nBo Dahl"),
        |_| "Mine".into(),
        |row| day(row.first().note()?),
    );
    assert_eq!(text, include_str!("fixtures/formats/1-people-dates.csv"));
    assert_eq!(dates(&Source::read(text.as_bytes(), None).unwrap(), None), ["2026-03-04", ""]);
}
