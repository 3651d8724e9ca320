//! `cargo xtask`: sets up, builds, tests and packages Inner Circle.

mod build;
mod checks;
mod dev;
mod fuzz;
mod release;
mod setup;
mod shell;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};

use setup::{Browser, Tools};
use shell::run;

const USAGE: &str = "\
cargo xtask <command>

  demo        Build, and open Chromium on a feed of made-up people
  build       Write dist/chrome, dist/firefox and a ZIP of each
  dev         Build, and again on each change
  check       Run the linters, the native tests and a few browser tests
  test        The whole check: those, and all browser tests in both browsers
                --feeds FOLDER      also check every card of these labelled pages
                --pages FOLDER      also check these pages of other kinds
                --cases FILE        also check this table of lines and names
                --imports FOLDER    also check how many people these files give
  fuzz        Give damaged input to each parser
                --runs N            cases for each (20000)
                --seed N            repeat an earlier run
  bench       Measure the extension in Chromium
                --feeds FOLDER      replay these pages, not the project's fixtures
                --baseline FOLDER   measure this unpacked extension beside it
                --earlier FOLDER    and this earlier build of Inner Circle, or several
                --runs N            runs to take the median of (5)
                --only PATTERN      run the cases whose names match
  release     Build, and write the ZIPs, the source and their checksums to dist/release
                --tag TAG           fail unless this is the version's tag
  pictures    Draw the pictures of the README and the stores from the demo

Each command installs what it needs.";

fn main() -> ExitCode {
    let Err(error) = dispatch() else { return ExitCode::SUCCESS };
    error.chain().for_each(|cause| eprintln!("\n{cause}"));
    ExitCode::FAILURE
}

fn dispatch() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["demo"] => in_chromium("tests/demo/open.js", &[]),
        ["hints"] => {
            println!(
                "`hints` is no longer needed: Chromium compiles the whole scanner in the background."
            );
            Ok(())
        }
        ["pictures"] => in_chromium("tests/demo/pictures.js", &[]),
        ["bench", ref flags @ ..] => in_chromium("tests/bench/run.js", flags),
        ["build"] => build::all(&Tools::install()?),
        ["release"] => release::package(None),
        ["release", "--tag", tag] => release::package(Some(tag)),
        ["dev"] => dev::watch(&Tools::install()?),
        ["check"] => checks::quick(),
        ["test", ref flags @ ..] => checks::all(&samples(flags)?),
        ["fuzz", ref flags @ ..] => fuzz::run(flags),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("`{}` is not a command.\n\n{USAGE}", arguments.join(" ")),
    }
}

/// The paths that `test` is given, each under the variable that hands it to the tests.
fn samples(flags: &[&str]) -> Result<Vec<(&'static str, PathBuf)>> {
    let folder = |pair: &[&str]| {
        let known = checks::SAMPLES.iter().find(|(flag, _)| *flag == pair[0]);
        let (Some(&(_, variable)), Some(folder)) = (known, pair.get(1)) else {
            bail!("`test` does not take `{}`.\n\n{USAGE}", pair.join(" "));
        };
        let found = Path::new(folder).canonicalize();
        Ok((variable, found.with_context(|| format!("There is no {folder}"))?))
    };
    flags.chunks(2).map(folder).collect()
}

/// Builds, and runs a script that drives Chromium. Paths in `flags` are from the caller's folder.
fn in_chromium(script: &str, flags: &[&str]) -> Result<()> {
    let tools = Tools::install()?;
    let browser = Browser::CHROMIUM.install()?;
    build::all(&tools)?;
    let mut node = tools.command("node");
    node.current_dir(std::env::current_dir()?).envs(browser);
    run(node.arg(shell::root().join(script)).args(flags))
}
