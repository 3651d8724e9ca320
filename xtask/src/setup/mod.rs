//! Installs what is missing, and nothing that is already there.

mod apt;
mod browser;
mod rust;

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::shell::{output, root, run, step};
pub use browser::Browser;
pub use rust::{Rust, WASM};

/// A program that cargo builds into the user's cache, where every checkout finds it.
struct Tool {
    package: &'static str,
    program: &'static str,
    version: &'static str,
    flags: &'static [&'static str],
}

const TOOLS: [Tool; 2] = [
    // The version has to equal the crate's, in the workspace's Cargo.toml.
    Tool { package: "wasm-bindgen-cli", program: "wasm-bindgen", version: "0.2.130", flags: &[] },
    Tool {
        package: "trunk",
        program: "trunk",
        version: "0.21.14",
        flags: &["--locked", "--no-default-features", "--features", "rustls"],
    },
];

/// Everything that a build needs.
pub struct Tools {
    pub rust: Rust,
    path: OsString,
}

impl Tools {
    pub fn install() -> Result<Self> {
        install_packages()?;
        let rust = Rust::install()?;
        let mut folders = vec![root().join("node_modules/.bin")];
        for tool in &TOOLS {
            folders.extend(tool.install(&rust)?);
        }
        folders.extend(rust.folders()?);
        Ok(Self { rust, path: env::join_paths(folders)? })
    }

    /// A command that runs in the checkout, with the tools on its path.
    pub fn command(&self, program: &str) -> Command {
        let found = which::which_in(program, Some(&self.path), root());
        let mut command =
            self.rust.command(found.as_deref().map_or(OsStr::new(program), OsStr::new));
        command.env("PATH", &self.path).current_dir(root());
        command
    }
}

impl Tool {
    /// Returns the folder to put on the path, unless the right version is on it already.
    fn install(&self, rust: &Rust) -> Result<Option<PathBuf>> {
        let is_right = |program: PathBuf| {
            let answer = output(Command::new(program).arg("--version"));
            answer.is_some_and(|answer| answer.split(' ').any(|word| word == self.version))
        };
        if is_right(self.program.into()) {
            return Ok(None);
        }
        let home = cache()?.join(format!("{}-{}", self.package, self.version));
        if !is_right(home.join("bin").join(self.program)) {
            // Unoptimised, it builds in half the time, and is quick enough.
            let mut cargo = rust.cargo();
            cargo.args(["install", "--quiet", "--debug", "--force", self.package]);
            cargo.args(["--version", self.version, "--bin", self.program]).args(self.flags);
            cargo.arg("--root").arg(&home).env("CARGO_PROFILE_DEV_DEBUG", "false");
            // Without this, the libdeflate in Trunk's lock file asks for a target that GCC 16 lacks.
            let c_flags = env::var("CFLAGS").unwrap_or_default() + " -D__EVEX512__";
            cargo.envs(is_gcc_16().then_some(("CFLAGS", c_flags)));
            let what = format!("Building {} {}, once (2 to 7 minutes)", self.program, self.version);
            step(&what, || run(&mut cargo))?;
        }
        Ok(Some(home.join("bin")))
    }
}

/// Whether the C compiler is GCC 16 or later.
fn is_gcc_16() -> bool {
    let ask = |flag| output(Command::new(env::var_os("CC").unwrap_or("cc".into())).arg(flag));
    let major =
        ask("-dumpversion").and_then(|version| version.split('.').next()?.parse::<u32>().ok());
    major >= Some(16) && ask("--version").is_some_and(|about| !about.contains("clang"))
}

fn cache() -> Result<PathBuf> {
    let named =
        ["XDG_CACHE_HOME", "LOCALAPPDATA"].into_iter().find_map(env::var_os).map(PathBuf::from);
    let base = named.or_else(|| Some(env::home_dir()?.join(".cache")));
    Ok(base
        .context("There is no home folder to keep tools in. Set XDG_CACHE_HOME.")?
        .join("inner-circle"))
}

fn install_packages() -> Result<()> {
    let version = output(Command::new("node").arg("--version")).unwrap_or_default();
    let major = version.trim_start_matches('v').split('.').next();
    let major = major.and_then(|major| major.parse::<u32>().ok());
    ensure!(
        major >= Some(20),
        "Node.js 20 or later is needed. Install it from https://nodejs.org/."
    );

    let (lock, stamp) =
        (fs::read(root().join("package-lock.json"))?, root().join("node_modules/.installed"));
    if fs::read(&stamp).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    step("Installing the npm packages (under a minute)", || {
        let npm = which::which("npm").context("npm is needed. It comes with Node.js.")?;
        run(Command::new(npm)
            .args(["ci", "--no-audit", "--no-fund", "--loglevel=error"])
            .current_dir(root()))?;
        Ok(fs::write(stamp, lock)?)
    })
}
