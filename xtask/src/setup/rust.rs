//! A Rust toolchain that can build for wasm.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use super::{apt, cache};
use crate::shell::{empty_folder, output, root, run, step};

pub const WASM: &str = "wasm32-unknown-unknown";
const DEBIAN_FOLDER: &str = "/usr/bin";
const DEBIAN_PACKAGES: [&str; 7] = [
    "rustc-web",
    "cargo-web",
    "rust-web-src",
    "rust-web-llvm",
    "lld-22",
    "rust-web-clippy",
    "rustfmt-web",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rust {
    /// The one that runs this program.
    Own,
    /// Debian's, for where rustup cannot download the wasm target.
    Debian,
}

impl Rust {
    pub fn install() -> Result<Self> {
        if let Some(ready) =
            [Self::Own, Self::Debian].into_iter().find(|rust| rust.has_wasm() && rust.is_recent())
        {
            return Ok(ready);
        }
        let added = step("Adding the wasm target with rustup", || {
            run(Command::new("rustup").args(["target", "add", WASM]))
        });
        if added.is_ok() && Self::Own.has_wasm() {
            return Ok(Self::Own);
        }
        ensure!(
            apt::is_available(),
            "The wasm target is missing. Run this, then try again:\n\n    rustup target add {WASM}"
        );
        eprintln!("    rustup could not add it, so Debian's Rust is used.");
        apt::install(&DEBIAN_PACKAGES)?;
        step(
            "Building the standard library for wasm, once (about a minute)",
            build_debian_library,
        )?;
        Ok(Self::Debian)
    }

    /// Makes sure of clippy and rustfmt.
    pub fn install_linters(self) -> Result<()> {
        match self {
            _ if ["clippy", "fmt"]
                .iter()
                .all(|linter| output(self.cargo().args([linter, "--version"])).is_some()) =>
            {
                Ok(())
            }
            Self::Own => {
                run(Command::new("rustup").args(["component", "add", "clippy", "rustfmt"]))
            }
            Self::Debian => apt::install(&DEBIAN_PACKAGES),
        }
    }

    /// The folders of the search path, with this toolchain's first.
    pub fn folders(self) -> Result<Vec<PathBuf>> {
        let inherited = env::var_os("PATH").context("PATH is not set")?;
        // Debian's folder may have an older Node.js than the user's.
        let node = which::which("node")?
            .parent()
            .map(Path::to_owned)
            .filter(|folder| !folder.join("cargo").exists());
        let own = node.into_iter().chain([DEBIAN_FOLDER.into()]).filter(|_| self == Self::Debian);
        Ok(own.chain(env::split_paths(&inherited)).collect())
    }

    /// A command that uses this toolchain, whichever `cargo xtask` was started with.
    pub fn command(self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        // What `cargo run` says of this package would make build scripts run again.
        let ours = env::vars_os().map(|(name, _)| name).filter(|name| {
            name.to_str().is_some_and(|name| {
                name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")
            })
        });
        ours.for_each(|name| _ = command.env_remove(name));
        if self == Self::Debian {
            command.env_remove("RUSTUP_TOOLCHAIN").env_remove("LD_LIBRARY_PATH");
            command.envs(
                ["cargo", "rustc", "rustdoc", "rustfmt"]
                    .map(|name| (name.to_uppercase(), self.program(name))),
            );
        }
        command
    }

    pub fn cargo(self) -> Command {
        self.command(self.program("cargo"))
    }

    /// A subcommand such as `clippy`. Cargo itself would look for it among rustup's first.
    pub fn cargo_plugin(self, name: &str) -> PathBuf {
        self.program(&format!("cargo-{name}"))
    }

    /// A value for `CARGO_ENCODED_RUSTFLAGS`: `flags`, and those that keep local paths out of the result.
    pub fn flags(self, flags: &[&str]) -> Result<String> {
        let sysroot = output(self.command(self.program("rustc")).args(["--print", "sysroot"]));
        let home = env::var_os("CARGO_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(env::home_dir()?.join(".cargo")));
        let registries = fs::read_dir(home.context("CARGO_HOME is not set")?.join("registry/src"));
        let remaps =
            [(sysroot.context("rustc does not run")?.into(), "/rust"), (root().to_owned(), ".")]
                .into_iter()
                .chain(
                    registries
                        .into_iter()
                        .flatten()
                        .flatten()
                        .map(|registry| (registry.path(), "/crates")),
                )
                .map(|(from, to)| format!("--remap-path-prefix={}={to}", from.display()));
        Ok(flags.iter().map(|&flag| flag.to_owned()).chain(remaps).collect::<Vec<_>>().join("\x1f"))
    }

    fn program(self, name: &str) -> PathBuf {
        match self {
            Self::Own => name.into(),
            Self::Debian => Path::new(DEBIAN_FOLDER).join(name),
        }
    }

    fn wasm_library(self) -> Option<PathBuf> {
        output(self.command(self.program("rustc")).args([
            "--print",
            "target-libdir",
            "--target",
            WASM,
        ]))
        .map(PathBuf::from)
    }

    fn is_recent(self) -> bool {
        let minor = |version: &str| version.split('.').nth(1)?.parse::<u32>().ok();
        let version = output(self.command(self.program("rustc")).arg("--version"));
        version.as_deref().and_then(minor) >= minor(env!("CARGO_PKG_RUST_VERSION"))
    }

    fn has_wasm(self) -> bool {
        let files =
            self.wasm_library().and_then(|folder| fs::read_dir(folder).ok()).into_iter().flatten();
        files.flatten().any(|file| file.file_name().to_string_lossy().starts_with("libstd-"))
    }
}

/// Debian ships the standard library's source, but no build of it for wasm.
fn build_debian_library() -> Result<()> {
    let rust = Rust::Debian;
    let scratch = cache()?.join("std");
    empty_folder(&scratch)?;
    let manifest =
        "[package]\nname = \"empty\"\nedition = \"2024\"\n[lib]\npath = \"lib.rs\"\n[workspace]\n";
    fs::write(scratch.join("Cargo.toml"), manifest)?;
    fs::write(scratch.join("lib.rs"), "")?;
    let mut cargo = rust.cargo();
    cargo.args(["build", "--quiet", "--release", "--target-dir", "target", "--target", WASM]);
    cargo.arg("-Zbuild-std=std,panic_abort,test").env("RUSTC_BOOTSTRAP", "1").current_dir(&scratch);
    run(cargo.env(
        "CARGO_ENCODED_RUSTFLAGS",
        rust.flags(&["-Cembed-bitcode=yes", "-Zforce-unstable-if-unmarked"])?,
    ))?;

    let staged = scratch.join("lib");
    fs::create_dir(&staged)?;
    for file in fs::read_dir(scratch.join("target").join(WASM).join("release/deps"))? {
        let (path, name) = file.map(|file| (file.path(), file.file_name()))?;
        let is_library =
            path.extension().is_some_and(|extension| extension == "rlib" || extension == "rmeta");
        if is_library && !name.to_string_lossy().starts_with("libempty") {
            fs::rename(path, staged.join(name))?;
        }
    }
    let library = rust.wasm_library().context("Debian's rustc does not run")?;
    let copy = format!("mkdir -p '{0}' && cp '{1}'/* '{0}'", library.display(), staged.display());
    run(Command::new("sh").args(["-c", &copy])).with_context(|| {
        format!("Installing needs root. Run this, then try again:\n\n    sudo sh -c \"{copy}\"")
    })?;
    Ok(fs::remove_dir_all(scratch)?)
}
