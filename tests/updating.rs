//! Importing a file over lists that have people already, and our own table's trip there and back.
#![allow(clippy::unwrap_used)]

use inner_circle::import::{Choice, Entries, Kind, Plan, Skip, Source};
use inner_circle::roster::Roster;
use inner_circle::{Circle, CircleId, Settings, export};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

fn unnamed(place: usize) -> String {
    format!("Circle {}", place + 1)
}

/// Reads `A: line|line¦B: line`.
fn circles(short: &str) -> Settings {
    let circle = |(circle, id): (&str, u32)| {
        let (name, list) = circle.split_once(':').unwrap();
        Circle {
            id: CircleId(id),
            name: name.into(),
            list: list.trim().replace('|', "\n").into(),
            ..Circle::default()
        }
    };
    Settings { circles: short.split('¦').zip(0..).map(circle).collect(), ..Settings::default() }
}

fn short(settings: &Settings) -> String {
    let circle = |circle: &Circle| {
        format!("{}: {}", circle.name, circle.list.replace('\n', "|")).trim().to_owned()
    };
    settings
        .circles
        .iter()
        .map(circle)
        .collect::<Vec<_>>()
        .join("¦")
        .replace("https://www.linkedin.com", "")
}

fn entries(file: &str) -> Entries {
    let source = Source::read(file.as_bytes(), None).unwrap();
    source.entries(source.columns()).unwrap()
}

fn plan(settings: &Settings, file: &str) -> Plan {
    Plan::new(&entries(file), settings, CircleId(0), unnamed)
}

fn applied(settings: &Settings, plan: &Plan, choice: &Choice) -> Settings {
    let mut after = settings.clone();
    plan.apply(&mut after, choice, |all| Circle {
        id: CircleId(all.circles.len() as u32),
        ..Circle::default()
    });
    assert_eq!(after.circles.len(), plan.circles_after(settings, choice));
    after
}

fn imported(settings: &Settings, file: &str) -> Settings {
    let plan = plan(settings, file);
    applied(settings, &plan, &plan.suggestion())
}

/// The kind of case, the circles, the rows of name, link, circle and note, what they come to, the
/// circles afterwards, and the lines that are missing from the file.
#[rustfmt::skip]
const CASES: &[[&str; 6]] = &[
    ["a new install", ":", "Ida Rusk,/in/ida,A,potter|Owen Brask,,B,|Ida Rusk,/in/ida,B,", "New New New", "A: Ida Rusk /in/ida # potter¦B: Owen Brask|Ida Rusk /in/ida", ""],
    ["no change", "A: # Oslo||1. ida RUSK  # potter", "Ida Rusk,,a,potter", "Same", "A: # Oslo||1. ida RUSK  # potter", ""],
    ["a circle's spellings", "Won: Ida Rusk", "Ida Rusk,,won.,|Owen Brask,,Ｗｏｎ,", "Same New", "Won: Ida Rusk|Owen Brask", ""],
    ["a move", "A: ida rusk # potter|Owen Brask¦B: Lena Park", "Ida Rusk,,B,|Owen Brask,,A,", "Moves Same", "A: Owen Brask¦B: Lena Park|ida rusk # potter", "Lena Park"],
    ["a move to a new circle", "A: Ida Rusk", "Ida Rusk,/in/ida,B,won", "Moves", "A:¦B: Ida Rusk /in/ida # won", ""],
    ["a circle that the file does not know", "A: Ida Rusk¦B: Ida Rusk|Owen Brask", "Ida Rusk,,C,|Owen Brask,,B,", "Moves Same", "A: Ida Rusk¦B: Owen Brask¦C: Ida Rusk", ""],
    ["two such circles", "A: Ida Rusk¦B: Ida Rusk", "Ida Rusk,,C,", "Elsewhere", "A: Ida Rusk¦B: Ida Rusk¦C: Ida Rusk", ""],
    ["one of two circles", "A: Ida Rusk¦B: Ida Rusk # too", "Ida Rusk,,A,|Owen Brask,,B,", "Same New", "A: Ida Rusk¦B: Ida Rusk # too|Owen Brask", "Ida Rusk # too"],
    ["no circle", "A: Lena Park¦B: Ida Rusk|Owen Brask|Pat Quill", "Ida Rusk,,,|Owen Brask,/in/owen,,|Tom Reed,,,", "Elsewhere Changes New", "A: Lena Park|Tom Reed¦B: Ida Rusk|Owen Brask /in/owen|Pat Quill", "Lena Park"],
    ["notes", "A: Ida Rusk # mine|Owen Brask # mine|Lena Park # met|Pat Quill # a; lead", "Ida Rusk,,,theirs|Owen Brask,,,|Lena Park,,,met in May|Pat Quill,,,lead", "Changes Same Changes Same", "A: Ida Rusk # mine; theirs|Owen Brask # mine|Lena Park # met in May|Pat Quill # a; lead", ""],
    ["notes that have grown", "A: Ida Rusk # met in May|Owen Brask # mine; met in May.; too|Lena Park # lead", "Ida Rusk,,,Called twice met in May|Owen Brask,,,won. met in May and June|Lena Park,,,no lead", "Changes Changes Changes", "A: Ida Rusk # Called twice met in May|Owen Brask # mine; won. met in May and June; too|Lena Park # lead; no lead", ""],
    ["a note that is only like the old one", "A: Ida Rusk # no client", "Ida Rusk,,,client", "Changes", "A: Ida Rusk # no client; client", ""],
    ["a link before a note", "A: ida rusk# potter", "Ida Rusk,/in/ida,,", "Changes", "A: ida rusk /in/ida # potter", ""],
    ["a link for a lead", "A: Ida Rusk /in/ACwAAB1", "Ida Rusk,/in/ida,,", "Changes", "A: Ida Rusk /in/ACwAAB1 /in/ida", ""],
    ["namesakes in the file", "A: Ola Dahl", "Ola Dahl,/in/a,,|Ola Dahl,/in/b,,", "New New", "A: Ola Dahl|Ola Dahl /in/a|Ola Dahl /in/b", ""],
    ["a namesake on the list", "A: Ola Dahl /in/a", "Ola Dahl,/in/b,,", "New", "A: Ola Dahl /in/a|Ola Dahl /in/b", "Ola Dahl /in/a"],
    ["a name for either of two", "A: Ola Dahl /in/a|Ola Dahl /in/b", "Ola Dahl,,B,x", "Unclear", "A: Ola Dahl /in/a|Ola Dahl /in/b", ""],
    ["a name above its namesakes", ":", "Ola Dahl,,,|Ola Dahl,/in/a,,|Ola Dahl,/in/b,,", "New New New", ": Ola Dahl|Ola Dahl /in/a|Ola Dahl /in/b", ""],
    ["generations", "A: Sam Reed Sr.", "Sam Reed Jr.,,,|Sam Reed II,,,|Sam Reed Sr,,,", "New New Same", "A: Sam Reed Sr.|Sam Reed Jr.|Sam Reed II", ""],
    ["a generation on one side", "A: Sam Reed|Ola Dahl III", "Sam Reed Jr.,,,|Ola Dahl,,,", "Same Same", "A: Sam Reed|Ola Dahl III", ""],
    ["a new name", "A: Lena Park /in/lena", "Lena Ortiz,/in/lena,,", "Same", "A: Lena Park /in/lena", ""],
    ["the other kind of link", "A: Lena Park /in/ACoAAB12", "Lena Park,/in/lena,,", "Same", "A: Lena Park /in/ACoAAB12", ""],
    ["two ways to name one circle", "A: Ida Rusk", "Ida Rusk,,A,one|Ida Rusk,,,two", "Changes Same", "A: Ida Rusk # one; two", ""],
    ["an entity in a name, and in a note", ":", "Zo&euml; Reed,,,R&amp;D", "New", ": Zoë Reed # R&amp;D", ""],
    ["a row that is repeated", ":", "Ida Rusk,,,one|Ida Rusk,/in/ida,,two", "New", ": Ida Rusk /in/ida # one; two", ""],
    ["someone's link as a note", ":", "Ida Rusk,,,/in/owen", "New", ": Ida Rusk # /in/owen", ""],
];

#[test]
fn each_kind_of_row_has_its_effect_and_none_the_second_time() {
    for [case, before, rows, kinds, after, missing] in CASES {
        let (settings, file) = (
            circles(before),
            format!("Name,LinkedIn URL,Circle,Note\n{}", rows.replace('|', "\n")),
        );
        let first = plan(&settings, &file);
        let found: Vec<String> =
            first.steps.iter().map(|step| format!("{:?}", step.kind)).collect();
        let left: Vec<&str> = first.missing.iter().map(|line| line.text()).collect();
        let once = imported(&settings, &file);
        assert_eq!(
            [found.join(" "), short(&once), left.join("|")],
            [*kinds, after, missing],
            "{case}"
        );
        assert_eq!(imported(&once, &file), once, "{case}");
    }
}

#[test]
fn only_what_is_chosen_is_removed_replaced_or_added_again() {
    let settings = circles("A: Lena Park|Tom Reed|Owen Brask # mine¦B: Ida Rusk");
    let plan = plan(&settings, "Name,Note\nIda Rusk,\nOwen Brask,theirs\nPat Quill,");
    let mut choice = Choice::default();
    assert_eq!(applied(&settings, &plan, &choice), settings);
    (choice.steps, choice.removed, choice.replaces_notes) =
        (vec![0, 1], plan.missing[1..].to_vec(), true);
    assert_eq!(
        short(&applied(&settings, &plan, &choice)),
        "A: Lena Park|Owen Brask # theirs|Ida Rusk¦B: Ida Rusk"
    );
}

#[test]
fn any_column_can_give_the_circle_or_the_note() {
    let file = "First Name;Last Name;Stage;Company;Notes\nIda;Rusk;Won;\"<b>Kiln</b> &amp;\nCo\";x\nOwen;Brask;N/A;NULL;";
    assert_eq!(short(&imported(&circles("A:"), file)), "A: Ida Rusk # x|Owen Brask");
    let source = Source::read(file.as_bytes(), None).unwrap();
    let mut columns = source.columns();
    (columns.circle, columns.note) = (Some(2), Some(3));
    let plan = Plan::new(&source.entries(columns).unwrap(), &circles("A:"), CircleId(0), unnamed);
    assert_eq!(
        short(&applied(&circles("A:"), &plan, &plan.suggestion())),
        "A: Owen Brask¦Won: Ida Rusk # Kiln & Co"
    );
}

#[test]
fn a_cell_with_several_groups_gives_several_circles_unless_one_has_that_name() {
    let file = "Circle,Name\nWon ::: * myContacts,Ida Rusk\nWork; Golf,Bo Dahl\n* starred,Cy Roy\nR;D ::: Work,Dee Fox";
    let expected = "A: Cy Roy¦Won: Ida Rusk¦Work: Bo Dahl|Dee Fox¦Golf: Bo Dahl¦R;D: Dee Fox";
    assert_eq!(short(&imported(&circles("A:"), file)), expected);
    let expected = "A: Cy Roy¦work; golf: Bo Dahl¦Won: Ida Rusk¦R;D: Dee Fox¦Work: Dee Fox";
    assert_eq!(short(&imported(&circles("A:¦work; golf:"), file)), expected);
    let own = export::table(&circles("Work;Golf: Bo Dahl¦* x: Cy Roy"), unnamed);
    assert_eq!(short(&imported(&circles(":"), &own)), "Work;Golf: Bo Dahl¦* x: Cy Roy");
}

#[test]
fn a_vcard_gives_its_categories_its_note_and_if_asked_its_job() {
    let file = "BEGIN:VCARD\nFN:Ida Rusk\nCATEGORIES:myContacts,Won,R\\,D\nNOTE:Kilns\\, quays;\\nand more\nORG:Kiln\nTITLE:Potter\nEND:VCARD";
    let line = "Ida Rusk # Kilns, quays; and more";
    assert_eq!(short(&imported(&circles("A:"), file)), format!("A:¦Won: {line}¦R,D: {line}"));
    let source = Source::read(file.as_bytes(), None).unwrap();
    let mut columns = source.columns();
    (columns.circle, columns.note, columns.notes_job) = (None, None, true);
    let [entry] = &source.entries(columns).unwrap().all[..] else { panic!() };
    assert_eq!([&entry.circle, &entry.note], ["", "Potter, Kiln"]);
}

#[test]
fn the_people_of_a_circle_that_the_file_filled_before_are_missing() {
    let (settings, file) = (
        circles("Lead: Bo Dahl¦Won: Ida Rusk¦Friends: Cy Roy"),
        entries("Name,Circle\nIda Rusk,Won"),
    );
    let plan = Plan::covering(&file, &settings, CircleId(0), unnamed, &[CircleId(0)]);
    assert_eq!(Vec::from_iter(plan.missing.iter().map(|line| line.text())), ["Bo Dahl"]);
}

#[test]
fn unfollowed_people_are_counted_beside_the_other_skipped_rows() {
    let file = entries(
        "Date,Status,FullName\n2026,Unfollow,Lena Park\n2026,Active,Ola Dahl\n2026,Active,",
    );
    assert_eq!(
        (file.all.len(), file.unfollowed, file.skipped),
        (1, vec![2], vec![(4, Skip::NoName)])
    );
}

#[test]
fn a_table_of_release_1_1_gives_its_people_and_notes() {
    let settings = circles(": Ida Rusk /in/ida # potter|/in/owen # met¦B: Lena Park # C# trainer");
    assert_eq!(short(&imported(&circles(":"), &export::csv(&settings))), short(&settings));
}

#[test]
fn the_table_has_notes_in_a_column_of_their_own_and_names_every_circle() {
    let settings = circles(": Ida Rusk /in/ida # =potter¦Team: # Oslo|Owen Brask¦team: Lena Park");
    let sample = include_str!("fixtures/formats/1-people-notes.csv");
    assert_eq!(export::table(&settings, unnamed), sample);
    assert_eq!(
        short(&imported(&circles(":"), sample)),
        ": Ida Rusk /in/ida # =potter¦Team: Owen Brask¦team (2): Lena Park"
    );
}

#[test]
fn a_shared_circle_has_no_notes_and_imports_or_pastes_alike() {
    let cases = [
        (
            "A: # Secret|Ida Rusk <ida@example.org> # owes me|=Owen Brask /in/owen",
            "Ida Rusk|Owen Brask /in/owen",
        ),
        ("A: Ida Rusk /in/ida Owen Brask /in/owen", "Ida Rusk /in/ida|Owen Brask /in/owen"),
        ("A: Ida Rusk #owes me|Owen Brask /in/owen#owes Secret", "Ida Rusk|Owen Brask /in/owen"),
        ("A: Ida Rusk#owes me # too|C# Corner\t#Secret /in/owen", "Ida Rusk|C# Corner"),
        ("A: Lena Park, CFA|Dahl, Ola /in/ola", "Lena Park, CFA|Dahl, Ola /in/ola"),
    ];
    for (circle, lines) in cases {
        let text = export::shared(&circles(circle).circles[0]);
        assert_eq!(short(&imported(&circles(":"), &text)), format!(": {lines}"));
        let pasted = Roster::new(&circles(&format!(": {text}")).circles);
        assert!(pasted.rows().len() == 2 && !text.contains("owes") && !text.contains("Secret"));
    }
}

#[rustfmt::skip]
const PEOPLE: &[&str] = &[
    "Ida Rusk", "Owen Brask linkedin.com/in/owen", "/in/ren%C3%A9", "Kiln, Inc. /company/kiln", "Park, Lena", "Sari", "佐藤 健",
    "=SUM(A1) Reed", "'@Pat Quill", "Tom \"Ace\" Hale; CFA", "Ola Dahl /in/a", "Ola Dahl /in/b", "C# Corner", "Zoë Marrén /in/ACoAAB12",
];
const TEXTS: &[&str] = &[
    "",
    "",
    "N/A",
    "-",
    "=1+1",
    "'+x",
    "\"a\", b; c|d",
    "<b>&amp;</b>",
    "C# # x",
    "/in/other",
    "Name",
    "Circle 2",
    "é\t王",
];

/// For each circle with anyone in it, its people with their notes.
fn people(settings: &Settings) -> Vec<Vec<(String, Option<String>)>> {
    let lines = |circle: &Circle| {
        let roster = Roster::new(std::slice::from_ref(circle));
        roster
            .rows()
            .iter()
            .map(|row| (row.person().to_line(), row.first().note().map(str::to_owned)))
            .collect()
    };
    settings.circles.iter().map(lines).filter(|lines: &Vec<_>| !lines.is_empty()).collect()
}

fn circle() -> impl Strategy<Value = (String, String)> {
    let note = prop_oneof![select(TEXTS).prop_map(str::to_owned), "[ -~]{0,12}", "[a-z ]{450}"];
    let lines = prop::collection::btree_map(select(PEOPLE), note, 1..6);
    let list = lines
        .prop_map(|lines| lines.iter().map(|(who, note)| format!("{who} # {note}\n")).collect());
    (select(TEXTS).prop_map(str::to_owned), list)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn circles_go_through_the_table_and_back(lists in prop::collection::vec(circle(), 1..5)) {
        let circle = |((name, list), id): ((String, String), u32)| Circle { id: CircleId(id), name, list: list.into(), ..Circle::default() };
        let settings = Settings { circles: lists.into_iter().zip(0..).map(circle).collect(), ..Settings::default() };
        let table = export::table(&settings, unnamed);
        let back = imported(&Settings::default(), &table);
        prop_assert_eq!(people(&back), people(&settings));
        prop_assert_eq!(export::table(&back, unnamed), table.clone());
        let again = plan(&settings, &table);
        prop_assert!(again.missing.is_empty() && again.steps.iter().all(|step| step.kind == Kind::Same));
    }
}
