//! Prints the people in a file, as the options page would find them.
//!
//!     cargo run --example people -- Connections.csv [ENCODING]
//!
//! The list's lines go to standard output, and remarks to standard error.

use std::error::Error;
use std::process::ExitCode;

use inner_circle::import::{self, Contents};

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
    let mut arguments = std::env::args_os().skip(1);
    let path = arguments.next().ok_or("name a file, and its encoding if the guess is wrong")?;
    let encoding = arguments.next();
    let file =
        import::read(&std::fs::read(path)?, encoding.as_ref().and_then(|name| name.to_str()))?;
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
