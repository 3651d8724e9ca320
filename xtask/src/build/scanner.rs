//! Builds the scanner to wasm, and wraps that for each browser.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::Result;

use super::{patches, wasm_command};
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

/// Returns the folder that holds the scripts, in `chrome/` and `firefox/`.
pub fn build(tools: &Tools) -> Result<PathBuf> {
    // With reference types wasm-bindgen adds a second table, which wasm2js refuses. Nor can it
    // translate a saturating cast to 64 bits.
    let features = "-Ctarget-feature=-reference-types,-nontrapping-fptoint";
    let mut cargo = wasm_command(tools, "cargo", "scanner", &[features])?;
    cargo.args(["build", "--quiet", "--locked", "--profile", "scanner", "--target", WASM]);
    run(cargo.args(["--package", "inner-circle-content"]))?;

    let wasm = root().join("target/scanner").join(WASM).join("scanner/scanner.wasm");
    let out = root().join("target/scanner/out");
    let mut bindgen = tools.command("wasm-bindgen");
    bindgen.arg(&wasm).args(["--target", "bundler", "--no-typescript"]);
    run(bindgen.arg("--out-dir").arg(&out))?;
    bundle(tools, &out, "firefox", FIREFOX_ENTRY, &["--format=iife"])?;

    translate(tools, &out)?;
    bundle(tools, &out, "chrome", CHROME_ENTRY, &CHROME_FORMAT)?;
    fs::write(out.join("chrome/loader.js"), CHROME_LOADER)?;
    Ok(out)
}

/// Translates the wasm in `out` to `translated.js`.
fn translate(tools: &Tools, out: &Path) -> Result<()> {
    let mut wasm2js = tools.command("wasm2js");
    wasm2js
        .args(["scanner_bg.wasm", "-Os", "-o", "translated.js"])
        .args(FEATURES.map(|name| format!("--enable-{name}")));
    // On a failure it prints the whole module.
    run(wasm2js.current_dir(out).stdout(Stdio::null()))?;
    let translated = out.join("translated.js");
    Ok(fs::write(&translated, patches::apply(&fs::read_to_string(&translated)?)?)?)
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
