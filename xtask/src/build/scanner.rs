//! Builds the scanner to wasm, and wraps that for each browser.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::Result;

use super::{patches, script};
use crate::setup::Tools;
use crate::shell::run;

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

/// Returns the folder that holds the scripts, in `chrome/` and `firefox/`.
pub fn build(tools: &Tools) -> Result<PathBuf> {
    let out = script::compile(tools, "inner-circle-content", "scanner")?;
    script::embed(tools, &out, "scanner", "firefox/scanner.js")?;

    translate(tools, &out)?;
    script::bundle(tools, &out, CHROME_ENTRY, &CHROME_FORMAT, "chrome/scanner.js")?;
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
    Ok(fs::write(&translated, patches::mend_memory_growth(&fs::read_to_string(&translated)?)?)?)
}
