//! Builds the scanner to wasm, and wraps that for each browser.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Result, ensure};

use super::{hints, patches, tighten, wasm_command};
use crate::setup::{Tools, WASM};
use crate::shell::{root, run};

const FEATURES: [&str; 8] = [
    "bulk-memory",
    "bulk-memory-opt",
    "call-indirect-overlong",
    "multivalue",
    "mutable-globals",
    "nontrapping-float-to-int",
    "reference-types",
    "sign-ext",
];

/// Chromium applies LinkedIn's content security policy to wasm, so it gets a translation.
const CHROME_ENTRY: &str = r#"
import * as glue from "./scanner_bg.js";
import * as wasm from "./translated.js";
glue.__wbg_set_wasm(wasm);
wasm.__wbindgen_start();
"#;

/// Chromium's content script. It compiles a content script on the tab's main thread, and a module
/// off it.
const CHROME_LOADER: &str = "import(chrome.runtime.getURL(\"scanner.js\"));\n";

/// The comment has V8 compile the whole module while it loads, and not each function on the main
/// thread when it is first called.
const CHROME_FORMAT: [&str; 2] = ["--format=esm", "--banner:js=//# allFunctionsCalledOnLoad"];

const FIREFOX_ENTRY: &str = r#"
import * as glue from "./scanner_bg.js";
import bytes from "./scanner_bg.wasm";
const wasm = new WebAssembly.Instance(new WebAssembly.Module(bytes), { "./scanner_bg.js": glue }).exports;
glue.__wbg_set_wasm(wasm);
wasm.__wbindgen_start();
"#;

const LARGEST_SCRIPT: u64 = 700_000;

/// Returns the folder that holds the scripts, in `chrome/` and `firefox/`.
pub fn build(tools: &Tools) -> Result<PathBuf> {
    // With reference types wasm-bindgen adds a second table, which wasm2js refuses. Nor can it
    // translate a saturating cast to 64 bits.
    let features = "-Ctarget-feature=-reference-types,-nontrapping-fptoint";
    // The default stack of a megabyte would be copied whenever the translated heap grows.
    let stack = "-Clink-arg=-zstack-size=262144";
    // The compile hints go by the functions' names.
    let names = "-Clink-arg=--keep-section=name";
    let mut cargo = wasm_command(tools, "cargo", "scanner", &[features, stack, names])?;
    cargo.args(["build", "--quiet", "--locked", "--profile", "scanner", "--target", WASM]);
    run(cargo.args(["--package", "inner-circle-content"]))?;

    let wasm = root().join("target/scanner").join(WASM).join("scanner/scanner.wasm");
    let out = root().join("target/scanner/out");
    let bind = |flags: &[&str]| {
        let mut bindgen = tools.command("wasm-bindgen");
        bindgen.arg(&wasm).args(["--target", "bundler", "--no-typescript"]).args(flags);
        run(bindgen.arg("--out-dir").arg(&out))
    };
    bind(&["--remove-name-section"])?;
    bundle(tools, &out, "firefox", FIREFOX_ENTRY, &["--format=iife"])?;
    bind(&[])?;

    let mut wasm2js = tools.command("wasm2js");
    // The browser compiles a function when it is first called, so rare work must stay apart.
    wasm2js
        .args(["scanner_bg.wasm", "-Os", "--debuginfo", "-o", "translated.js"])
        .args(["--one-caller-inline-max-function-size", "20"])
        .args(FEATURES.map(|name| format!("--enable-{name}")));
    // On a failure it prints the whole module.
    run(wasm2js.current_dir(&out).stdout(Stdio::null()))?;
    let translated = out.join("translated.js");
    let patched = tighten::translation(&patches::apply(&fs::read_to_string(&translated)?)?)?;
    fs::write(&translated, hints::apply(&patched, hints::FIRST_RUN))?;
    let glue = out.join("scanner_bg.js");
    fs::write(&glue, tighten::glue(&fs::read_to_string(&glue)?)?)?;

    bundle(tools, &out, "chrome", CHROME_ENTRY, &CHROME_FORMAT)?;
    fs::write(out.join("chrome/loader.js"), CHROME_LOADER)?;
    let size = fs::metadata(out.join("chrome/scanner.js"))?.len();
    ensure!(
        size <= LARGEST_SCRIPT,
        "Chromium's scanner has {size} bytes, and may have {LARGEST_SCRIPT}"
    );
    Ok(out)
}

fn bundle(tools: &Tools, out: &Path, name: &str, entry: &str, format: &[&str]) -> Result<()> {
    let entry_file = format!("{name}-entry.js");
    fs::write(out.join(&entry_file), entry)?;
    let mut esbuild = tools.command("esbuild");
    esbuild.args([
        &entry_file,
        "--bundle",
        "--minify",
        "--loader:.wasm=binary",
        "--log-level=error",
    ]);
    run(esbuild.args(format).arg(format!("--outfile={name}/scanner.js")).current_dir(out))
}
