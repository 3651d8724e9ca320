//! `cargo xtask test` and `cargo xtask check`: the quick steps first.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::build;
use crate::setup::{Browser, Tools, WASM};
use crate::shell::{root, run, run_side_by_side, step};

/// The packages that need no browser.
const NATIVE: [&str; 4] =
    ["inner-circle", "inner-circle-background", "inner-circle-protocol", "xtask"];
/// Between them these run the scanner, the worker and all three pages.
const SHORT_RUN: [&str; 3] = ["catchup", "marks", "pages"];

/// The flags that name further samples, each with the variable that hands its path to the tests.
pub const SAMPLES: [(&str, &str); 4] =
    [("--feeds", "FEEDS"), ("--pages", "PAGES"), ("--cases", "CASES"), ("--imports", "IMPORTS")];

/// Samples to check beside the project's own, by environment variable.
type Samples<'a> = &'a [(&'a str, PathBuf)];

/// The whole check.
pub fn all(saved: Samples) -> Result<()> {
    let tools = Tools::install()?;
    lint(&tools)?;
    test_natively(&tools, saved)?;
    build::all(&tools)?;
    step("Checking the packages, and Firefox's with web-ext lint", || {
        run(tools.command("node").args(["--test", "tests/package.test.js"]))
    })?;

    let files = root().join("tests/browser").read_dir()?.map(|entry| Ok(entry?.path()));
    let mut suites = files.collect::<Result<Vec<_>>>()?;
    suites.sort();
    let mut chromium = browser_tests(&tools, ("chrome", Browser::CHROMIUM), &suites, saved)?;
    let mut firefox = browser_tests(&tools, ("firefox", Browser::FIREFOX), &suites, saved)?;
    let result = step("Running the browser tests in Chromium, and beside it in Firefox", || {
        run_side_by_side(&mut chromium, &mut firefox)
    });
    for browser in ["chrome", "firefox"] {
        print!("{}", fs::read_to_string(root().join(summary_file(browser)))?);
    }
    for (flag, _) in SAMPLES.iter().filter(|(_, name)| saved.iter().all(|(own, _)| own != name)) {
        println!("Only the project's own samples were checked, as `{flag}` was not given.");
    }
    result
}

/// Where a browser's run leaves its counts, and the reason for each test that it skipped.
fn summary_file(browser: &str) -> String {
    format!("target/summary-{browser}.txt")
}

/// The linters, the native tests, and a few of the browser tests in Chromium.
pub fn quick() -> Result<()> {
    let tools = Tools::install()?;
    lint(&tools)?;
    test_natively(&tools, &[])?;
    build::all(&tools)?;
    let suites = SHORT_RUN.map(|name| root().join(format!("tests/browser/{name}.test.js")));
    let mut chromium = browser_tests(&tools, ("chrome", Browser::CHROMIUM), &suites, &[])?;
    step("Running some browser tests in Chromium", || run(&mut chromium))
}

fn native_packages() -> Vec<&'static str> {
    NATIVE.into_iter().flat_map(|package| ["-p", package]).collect()
}

fn test_natively(tools: &Tools, saved: Samples) -> Result<()> {
    step("Running the native tests", || {
        let test = |scope: &[&str]| {
            let mut cargo = tools.command("cargo");
            cargo.args(["test", "--quiet", "--locked"]).args(native_packages());
            run(cargo.args(scope).envs(saved.iter().cloned()))
        };
        test(&[])?;
        // tests/samples.rs names each test after its variable.
        let mut native = saved.iter().filter(|(name, _)| ["CASES", "IMPORTS"].contains(name));
        native.try_for_each(|(name, _)| {
            test(&["--test", "samples", "--", "--ignored", &name.to_lowercase()])
        })
    })
}

/// Installs the browser, and returns the command that tests `dist/<name>` in it.
fn browser_tests(
    tools: &Tools,
    (name, browser): (&str, Browser),
    suites: &[PathBuf],
    saved: Samples,
) -> Result<Command> {
    let mut node = tools.command("node");
    // While one file waits for a timer of the extension's, the other has the processor.
    node.args(["--test", "--test-concurrency=2"]);
    node.args(["--test-reporter=spec", "--test-reporter-destination=stdout"]);
    node.args(["--test-reporter=./tests/support/summary.js", "--test-reporter-destination"]);
    node.arg(summary_file(name)).args(suites);
    node.env("TARGET", name).envs(browser.install()?).envs(saved.iter().cloned());
    Ok(node)
}

fn lint(tools: &Tools) -> Result<()> {
    tools.rust.install_linters()?;
    let plugin = |name: &str| {
        let mut command = tools.command(&tools.rust.cargo_plugin(name).to_string_lossy());
        command.arg(name);
        command
    };
    step("Checking formats, JavaScript and its types", || {
        run(plugin("fmt").args(["--all", "--check"]))?;
        run(tools.command("prettier").args(["--check", "--log-level", "warn", "."]))?;
        run(tools.command("eslint").args(["--max-warnings", "0"]))?;
        run(&mut tools.command("tsc"))
    })?;
    step("Running clippy, native and wasm (3 minutes the first time)", || {
        let clippy = |scope: &[&str]| {
            run(plugin("clippy")
                .args(["--quiet", "--locked"])
                .args(scope)
                .args(["--", "-D", "warnings"]))
        };
        clippy(&[native_packages(), vec!["--all-targets"]].concat())?;
        clippy(&["--workspace", "--exclude", "xtask", "--target", WASM])
    })
}
