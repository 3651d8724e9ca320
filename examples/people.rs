//! Prints the people in a file, as the options page would find them.
//!
//!     cargo run --example people -- [--circles] Connections.csv [ENCODING]
//!
//! The list's lines go to standard output, and remarks to standard error. With `--circles` they stand
//! under their circles' names and have their notes, as in a new install.

use std::error::Error;
use std::process::ExitCode;

use inner_circle::import::{self, Contents, Plan, Sheet, Source};
use inner_circle::{Circle, CircleId, Settings};

fn main() -> ExitCode {
    match print_people() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn print_people() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args_os().skip(1).peekable();
    let with_circles = arguments.next_if(|flag| flag == "--circles").is_some();
    let path = arguments.next().ok_or("name a file, and its encoding if the guess is wrong")?;
    let encoding = arguments.next();
    let (bytes, encoding) =
        (std::fs::read(path)?, encoding.as_ref().and_then(|name| name.to_str()));
    if with_circles {
        return print_circles(&bytes, encoding);
    }
    if let Some(limit) = import::Limit::passed_in(&bytes, encoding) {
        Err(limit.to_string())?
    }
    let file = import::read(&bytes, encoding)?;
    if let Some(encoding) = file.legacy_encoding {
        eprintln!("not Unicode: read as {encoding}");
    }
    match file.contents {
        Contents::People(found) => {
            found.contacts.iter().for_each(|contact| println!("{}", contact.person.to_line()));
            found.skipped.iter().for_each(|(line, why)| eprintln!("line {line} skipped: {why:?}"));
        }
        Contents::Backup(settings) => {
            settings.lists().flat_map(str::lines).for_each(|line| println!("{line}"))
        }
        Contents::Table(table) => {
            Err(format!("the name columns cannot be told among {:?}", table.start(1).concat()))?
        }
    }
    Ok(())
}

fn print_circles(bytes: &[u8], encoding: Option<&str>) -> Result<(), Box<dyn Error>> {
    let source = match import::is_workbook(bytes) {
        true => Sheet::all_in(bytes)
            .map_err(import::Error::from)?
            .first()
            .ok_or(import::Error::Empty)?
            .source()?,
        false => Source::read(bytes, encoding)?,
    };
    if source.needs_name_column() || source.is_backup() {
        Err("this is no list, and no table whose headings tell the name columns")?
    }
    let (entries, mut settings) = (source.entries(source.columns())?, Settings::default());
    let plan = Plan::new(&entries, &settings, CircleId(0), |place| format!("Circle {}", place + 1));
    if plan.circles_after(&settings, &plan.suggestion()) > Settings::MAX_CIRCLES {
        Err(format!("the file has more than {} circles", Settings::MAX_CIRCLES))?
    }
    let new_circle =
        |all: &Settings| Circle { id: CircleId(all.circles.len() as u32), ..Circle::default() };
    plan.apply(&mut settings, &plan.suggestion(), new_circle);
    settings.circles.iter().for_each(|circle| println!("# {}\n{}", circle.name, circle.list));
    entries.skipped.iter().for_each(|(line, why)| eprintln!("line {line} skipped: {why:?}"));
    entries.unfollowed.iter().for_each(|line| eprintln!("line {line} skipped: Unfollowed"));
    Ok(())
}
