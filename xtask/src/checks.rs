//! `cargo xtask test` and `cargo xtask check`: the quick steps first.

use std::path::PathBuf;

use anyhow::Result;

use crate::build;
use crate::setup::{Browser, Tools, WASM};
use crate::shell::{root, run, step};

/// The packages that need no browser.
const NATIVE: [&str; 4] =
    ["inner-circle", "inner-circle-background", "inner-circle-protocol", "xtask"];
/// Between them these run the scanner, the worker and all three pages.
const SHORT_RUN: [&str; 3] = ["catchup", "marks", "pages"];

/// Samples to check beside the project's own, by environment variable.
type Samples<'a> = &'a [(&'a str, PathBuf)];

/// The whole check.
pub fn all(saved: Samples) -> Result<()> {
    let tools = Tools::install()?;
    lint(&tools)?;
    test_natively(&tools, saved)?;
    build::all(&tools)?;

    let mut suites = Vec::new();
    for entry in root().join("tests/browser").read_dir()? {
        suites.extend(
            Some(entry?.path()).filter(|path| path.to_string_lossy().ends_with(".test.js")),
        );
    }
    suites.sort();
    for (name, browser) in [("chrome", Browser::CHROMIUM), ("firefox", Browser::FIREFOX)] {
        test_in_browser(&tools, (name, browser), &suites, saved)?;
    }
    step("Checking the package with web-ext lint", || {
        run(tools.command("node").args(["--test", "tests/package.test.js"]))
    })
}

/// The linters, the native tests, and a few of the browser tests in Chromium.
pub fn quick() -> Result<()> {
    let tools = Tools::install()?;
    lint(&tools)?;
    test_natively(&tools, &[])?;
    build::all(&tools)?;
    let suites = SHORT_RUN.map(|name| root().join(format!("tests/browser/{name}.test.js")));
    test_in_browser(&tools, ("chrome", Browser::CHROMIUM), &suites, &[])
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

fn test_in_browser(
    tools: &Tools,
    (name, browser): (&str, Browser),
    suites: &[PathBuf],
    saved: Samples,
) -> Result<()> {
    let environment = browser.install()?;
    step(&format!("Running the browser tests on dist/{name} (a few minutes)"), || {
        let mut node = tools.command("node");
        node.args(["--test", "--test-concurrency=1", "--test-reporter=spec"]).args(suites);
        run(node.env("TARGET", name).envs(environment).envs(saved.iter().cloned()))
    })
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
