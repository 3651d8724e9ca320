//! Seeded random runs on three devices: all kinds of edit, dates, keys that come late, out of order and
//! crossed, workers that are stopped, and a device that is away.

use inner_circle::journal::{DateKind, Dated, Dates};
use inner_circle::{Circle, CircleId, Color, Rhythm, Rhythms, Settings};
use inner_circle_protocol::{Change, WorkerRequest};

use super::oracle::Oracle;
use super::server::Account;
use crate::profile::NOW;

fn add(circle: &mut Circle, line: &str) {
    let mut lines: Vec<&str> = circle.list.lines().filter(|other| *other != line).collect();
    lines.insert(fastrand::usize(..=lines.len()), line);
    circle.list = lines.join("\n").into();
}

fn take(circle: &mut Circle) -> Option<String> {
    let mut lines: Vec<&str> = circle.list.lines().collect();
    let line = lines.remove(fastrand::choice(0..lines.len())?).to_owned();
    circle.list = lines.join("\n").into();
    Some(line).filter(|line| !line.is_empty())
}

/// Whatever it brings in has the number `step`, and so is new.
fn random_edit(settings: &mut Settings, step: u32) {
    let circles = &mut settings.circles;
    let [here, there] = [(); 2].map(|()| fastrand::usize(..circles.len()));
    match fastrand::u8(..20) {
        0..5 => add(&mut circles[here], &format!("New{step}")),
        5..9 => _ = take(&mut circles[here]),
        9..12 => _ = take(&mut circles[here]).map(|line| add(&mut circles[there], &line)),
        12..15 => {
            let noted = take(&mut circles[here])
                .map(|line| format!("{} # {step}", line.split(' ').next().unwrap()));
            noted.inspect(|line| add(&mut circles[here], line));
        }
        15 => circles[here].name = format!("Name {step}"),
        16 => circles[here].look.color = Color([1, 1, step as u8]),
        17 => circles.push(Circle { id: CircleId(100 + step), ..Circle::default() }),
        18 => circles.swap(here, there),
        _ if circles.len() > 1 => _ = circles.remove(here),
        _ => {}
    }
}

/// Sets or imports the date of someone whom `device` lists, or undoes an earlier of the `notes`.
fn random_date(account: &mut Account, device: usize, notes: &mut Vec<(String, Dated)>) {
    let Some(name) = fastrand::choice(account.dates(device).into_keys()) else { return };
    let date = Some(NOW - fastrand::u32(..10_000_000));
    let earlier = notes.iter().rfind(|(whose, _)| *whose == name).map(|(_, note)| note.undone());
    let note = match (fastrand::u8(..5), earlier) {
        (0, Some(undoing)) => {
            account.add_date(device, &name, undoing);
            undoing
        }
        (1 | 2, _) => account.note_date(device, &name, DateKind::Set, date),
        _ => account.note_date(device, &name, DateKind::Contact, date),
    };
    notes.push((name, note));
}

/// Returns whether lists were joined.
fn run(seed: u64) -> bool {
    fastrand::seed(seed);
    // Every twentieth run has lists of several chunks, the first of them too long for `icNames`.
    let note = if seed.is_multiple_of(20) { "x".repeat(2500) } else { String::new() };
    let lists = ["A", "B", "C"]
        .map(|list| [1, 2, 3, 4].map(|one| format!("{list}{one} # {note}.")).join("\n"));
    let (mut account, mut oracle) =
        (Account::new(3, &lists.each_ref().map(String::as_str)), Oracle::default());
    oracle.note(&Settings { circles: Vec::new(), ..Settings::default() }, &account.settings(0));
    let away = fastrand::u32(..60)..fastrand::u32(30..120);
    // How many keys in a hundred travel at each chance.
    let share = [100, 85, 50][seed as usize % 3];
    let mut notes = Vec::new();
    for step in 0..100 {
        let device = fastrand::usize(..3);
        let is_online = device > 0 || !away.contains(&step);
        match fastrand::u8(..23) {
            20.. => random_date(&mut account, device, &mut notes),
            0..5 => {
                let (before, mut after) = (account.settings(device), account.settings(device));
                random_edit(&mut after, step);
                oracle.note(&before, &after);
                oracle.excuse_what_is_early(
                    &before,
                    &after,
                    &account.lists_sent_to(device),
                    device,
                );
                account.profiles[device].edit(|settings| *settings = after);
            }
            5 => {
                let rhythm =
                    fastrand::choice([Rhythm::None, Rhythm::Weekly, Rhythm::Monthly]).unwrap();
                account.profiles[device]
                    .change(Change::Rhythms(Rhythms::from_iter([(CircleId(0), rhythm)])));
            }
            6..10 if is_online => account.upload(device, |_| fastrand::u8(..100) < share),
            10..15 if is_online => account.download(device, |_| fastrand::u8(..100) < share),
            15 | 16 => {
                let profile = &mut account.profiles[device];
                profile.device.pass(3000);
                profile.handle(None, fastrand::usize(1..16));
                profile.ask(WorkerRequest::Wake);
            }
            _ => account.wait(fastrand::u32(..8000)),
        }
    }
    account.agree_at_pace([1000, 4000, 25_000][fastrand::usize(..3)]);
    let (end, was_joined) = (account.settings(0), account.was_joined());
    assert_eq!(oracle.losses(&end), [""; 0], "lost");
    assert!(was_joined || oracle.comebacks(&end).is_empty(), "back: {:?}", oracle.comebacks(&end));
    for (name, dates) in (0..3).flat_map(|device| account.dates(device)) {
        let all: Dates =
            notes.iter().filter(|(whose, _)| *whose == name).map(|(_, note)| *note).collect();
        assert_eq!(dates.last(), all.last(), "the date of {name}");
    }
    was_joined
}

#[test]
fn three_devices_agree_and_nothing_is_lost_or_comes_back() {
    let count: u64 = std::env::var("SEEDS").map_or(60, |count| count.parse().unwrap());
    let first: u64 = std::env::var("FIRST_SEED").map_or(0, |seed| seed.parse().unwrap());
    let outcomes: Vec<_> =
        (first..first + count).map(|seed| (seed, std::panic::catch_unwind(|| run(seed)))).collect();
    let failed: Vec<u64> =
        outcomes.iter().filter(|(_, outcome)| outcome.is_err()).map(|(seed, _)| *seed).collect();
    let joined = outcomes.iter().filter(|(_, outcome)| matches!(outcome, Ok(true))).count();
    println!("Lists were joined in {joined} of {count} runs.");
    assert_eq!(failed, [0; 0], "these seeds failed");
    // Joining excuses a comeback, so most runs have to do without. Here it follows from an `icNames`
    // that is long ahead of its send, and is edited meanwhile.
    assert!(joined as u64 <= count / 3);
}
