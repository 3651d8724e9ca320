//! Turns a crate's wasm into one script. The scanner and the worker share these steps.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::wasm_command;
use crate::setup::{Tools, WASM};
use crate::shell::{root, run};

/// Compiles the library `name` of `package`. Returns the folder with its wasm and its glue.
pub fn compile(tools: &Tools, package: &str, name: &str) -> Result<PathBuf> {
    // With reference types wasm-bindgen adds a second table, which wasm2js refuses. Nor can it
    // translate a saturating cast to 64 bits.
    let features = "-Ctarget-feature=-reference-types,-nontrapping-fptoint";
    let mut cargo = wasm_command(tools, "cargo", "scripts", &[features])?;
    cargo.args(["rustc", "--quiet", "--locked", "--release", "--target", WASM]);
    run(cargo.args(["--crate-type", "cdylib", "--package", package]))?;

    let target = root().join("target/scripts");
    let (wasm, out) = (target.join(WASM).join(format!("release/{name}.wasm")), target.join(name));
    let mut bindgen = tools.command("wasm-bindgen");
    bindgen.arg(&wasm).args(["--target", "bundler", "--no-typescript"]);
    run(bindgen.arg("--out-dir").arg(&out))?;
    Ok(out)
}

/// Writes `script` in `out`, with the wasm of `name` embedded. It starts in the script's first turn.
pub fn embed(tools: &Tools, out: &Path, name: &str, script: &str) -> Result<()> {
    let entry = format!(
        r#"
import * as glue from "./{name}_bg.js";
import bytes from "./{name}_bg.wasm";
const wasm = new WebAssembly.Instance(new WebAssembly.Module(bytes), {{ "./{name}_bg.js": glue }}).exports;
glue.__wbg_set_wasm(wasm);
wasm.__wbindgen_start();
"#
    );
    bundle(tools, out, &entry, &["--format=iife"], script)
}

/// Writes `script` in `out`, with `entry` and all that it imports from there.
pub fn bundle(tools: &Tools, out: &Path, entry: &str, format: &[&str], script: &str) -> Result<()> {
    fs::write(out.join("entry.js"), entry)?;
    let mut esbuild = tools.command("esbuild");
    esbuild.args(["entry.js", "--bundle", "--minify", "--loader:.wasm=binary"]);
    esbuild.args(format).args(["--log-level=error", &format!("--outfile={script}")]);
    run(esbuild.current_dir(out))
}
