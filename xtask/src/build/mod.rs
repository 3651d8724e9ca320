//! Builds the extension for both browsers.

mod icons;
mod manifest;
mod notices;
mod package;
mod patches;
mod record;
mod scanner;
mod script;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::setup::Tools;
use crate::shell::{empty_folder, root, run, step};
pub use record::built_with;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// A browser to build for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Chrome,
    Firefox,
}

impl Target {
    fn name(self) -> &'static str {
        match self {
            Self::Chrome => "chrome",
            Self::Firefox => "firefox",
        }
    }
}

/// The file name of this version's ZIP for a browser, or of its source.
pub fn zip_name(kind: &str) -> String {
    format!("inner-circle-{VERSION}-{kind}.zip")
}

/// Writes `dist/`.
pub fn all(tools: &Tools) -> Result<()> {
    let scanners =
        step("Building the scanner (about a minute the first time)", || scanner::build(tools))?;
    let worker = step("Building the worker", || build_worker(tools))?;
    let pages = step("Building the options page and the popup (3 minutes the first time)", || {
        build_pages(tools)
    })?;
    step("Packaging", || {
        let notices = notices::text(tools)?;
        let record = built_with(tools)?;
        empty_folder(&root().join("dist"))?;
        for target in [Target::Chrome, Target::Firefox] {
            let folder = root().join("dist").join(target.name());
            copy_folder(&root().join("public"), &folder)?;
            copy_folder(&pages, &folder)?;
            // Chromium has no plain Portuguese, and does not fall back from one country to the other.
            copy_folder(&folder.join("_locales/pt_BR"), &folder.join("_locales/pt_PT"))?;
            copy_folder(&scanners.join(target.name()), &folder)?;
            fs::copy(&worker, folder.join("background.js"))?;
            fs::copy(root().join("LICENSE"), folder.join("LICENSE"))?;
            fs::write(folder.join("THIRD-PARTY-NOTICES.txt"), &notices)?;
            fs::write(folder.join("BUILT-WITH.txt"), &record)?;
            icons::draw(&folder.join("icons"))?;
            manifest::write(target, &folder)?;
            let zip = zip_name(target.name());
            package::zip(&folder, &root().join("dist").join(&zip))?;
            eprintln!("    dist/{} and dist/{zip}", target.name());
        }
        package_by_hand()
    })
}

/// The ZIP for installing in Chrome by hand. It stays out of `dist/`, whose ZIPs have no key.
pub fn by_hand_zip() -> PathBuf {
    root().join("target").join(zip_name("by-hand"))
}

/// A key changes the id, and so the storage. The ZIP has a folder of its own, to land on no earlier install.
fn package_by_hand() -> Result<()> {
    let outer = root().join("target/by-hand");
    let folder = outer.join("inner-circle-by-hand");
    empty_folder(&outer)?;
    copy_folder(&root().join("dist/chrome"), &folder)?;
    manifest::add_key(&folder)?;
    package::zip(&outer, &by_hand_zip())
}

/// Returns the worker's script. Both browsers let it run wasm.
fn build_worker(tools: &Tools) -> Result<PathBuf> {
    let out = script::compile(tools, "inner-circle-background", "background")?;
    script::embed(tools, &out, "background", "bundled.js")?;
    Ok(out.join("bundled.js"))
}

/// Returns the folder with Trunk's output.
fn build_pages(tools: &Tools) -> Result<PathBuf> {
    // Type-erased components build in half the time. wasm-bindgen reads the section that is kept.
    let mut trunk = wasm_command(
        tools,
        "trunk",
        "pages",
        &["--cfg", "erase_components", "-Clink-arg=--keep-section=target_features"],
    )?;
    run(trunk
        .args(["build", "--log", "warn"])
        .env("CARGO_TERM_QUIET", "true")
        .env_remove("NO_COLOR"))?;
    Ok(root().join("target/pages/out"))
}

/// A command that compiles with `flags`, in a folder of its own, and leaves no local path in the result.
fn wasm_command(tools: &Tools, program: &str, folder: &str, flags: &[&str]) -> Result<Command> {
    let mut command = tools.command(program);
    command
        .env("CARGO_ENCODED_RUSTFLAGS", tools.rust.flags(flags)?)
        .env("CARGO_TARGET_DIR", root().join("target").join(folder));
    Ok(command)
}

fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    for (name, path) in package::files(from)? {
        let copy = to.join(name);
        fs::create_dir_all(copy.parent().unwrap_or(to))?;
        fs::copy(path, copy)?;
    }
    Ok(())
}
