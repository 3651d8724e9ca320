//! `cargo xtask release`: the files that a version is published as.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use sha2::{Digest, Sha256};

use crate::build::{self, VERSION, zip_name};
use crate::setup::Tools;
use crate::shell::{empty_folder, output, root, run, step};

const STEPS: &str = "REVIEWER-STEPS.txt";

/// Writes `dist/release/` and `dist/release-notes.md`. A `tag` has to be this version's.
pub fn package(tag: Option<&str>) -> Result<()> {
    check_tag(tag)?;
    let changelog = fs::read_to_string(root().join("CHANGELOG.md"))?;
    let notes = section(&changelog, VERSION)
        .with_context(|| format!("CHANGELOG.md says nothing under `## {VERSION}`."))?;
    let changes = output(git().args(["status", "--porcelain"]))
        .context("A release is made from a git checkout.")?;
    ensure!(
        changes.is_empty(),
        "Commit these first, or the source archive would lack them:\n\n{changes}"
    );

    let tools = Tools::install()?;
    build::all(&tools)?;
    step("Writing dist/release", || {
        let (dist, folder) = (root().join("dist"), root().join("dist/release"));
        empty_folder(&folder)?;
        let [by_hand, chrome, firefox, source] =
            ["by-hand", "chrome", "firefox", "source"].map(zip_name);
        fs::copy(build::by_hand_zip(), folder.join(&by_hand))?;
        for name in [&chrome, &firefox] {
            fs::copy(dist.join(name), folder.join(name))?;
        }
        fs::write(folder.join(STEPS), reviewer_steps(&build::built_with(&tools)?))?;
        let mut archive = git();
        archive.args(["archive", "--add-file"]).arg(folder.join(STEPS));
        run(archive.arg("--output").arg(folder.join(&source)).arg("HEAD"))?;
        fs::write(
            folder.join("SHA256SUMS"),
            checksums(&folder, &[&by_hand, &chrome, &firefox, &source, STEPS])?,
        )?;
        Ok(fs::write(dist.join("release-notes.md"), format!("{notes}\n"))?)
    })
}

fn git() -> Command {
    let mut git = Command::new("git");
    git.current_dir(root());
    git
}

fn check_tag(tag: Option<&str>) -> Result<()> {
    let Some(tag) = tag else { return Ok(()) };
    ensure!(
        tag == format!("v{VERSION}"),
        "The tag is {tag}, but Cargo.toml has version {VERSION}."
    );
    Ok(())
}

/// What the changelog says of `version`.
fn section<'a>(changelog: &'a str, version: &str) -> Option<&'a str> {
    let text =
        changelog.split("\n## ").find_map(|part| part.strip_prefix(version)?.strip_prefix('\n'))?;
    Some(text.trim()).filter(|text| !text.is_empty())
}

/// `build-for-amo.sh` reads the lines of `built_with` from these.
fn reviewer_steps(built_with: &str) -> String {
    let package = zip_name("firefox");
    format!(
        "\
How to rebuild {package}

It was made with:

{built_with}
The WebAssembly is the same only with that compiler on that kind of host.

1. On such a host, install Node.js 20 or later, a C compiler and curl.
2. Unpack the source archive, and run `npm run build-for-amo` in it. That installs the compiler
   with rustup, and downloads the crates and npm packages that the lock files name.
3. Compare dist/firefox/ with the package, or dist/{package} with its checksum.

docs/releasing.md says which source each file is made from.
"
    )
}

/// In the form that `sha256sum --check` reads.
fn checksums(folder: &Path, names: &[&str]) -> Result<String> {
    let line =
        |name: &&str| Ok(format!("{:x}  {name}\n", Sha256::digest(fs::read(folder.join(name))?)));
    names.iter().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::{VERSION, check_tag, checksums, empty_folder, fs, root, section};

    #[test]
    fn only_this_versions_tag_is_taken() {
        assert!(check_tag(Some(&format!("v{VERSION}"))).is_ok());
        assert!(check_tag(Some("v0.0.1")).unwrap_err().to_string().contains(VERSION));
    }

    #[test]
    fn the_notes_are_one_versions_part_of_the_changelog() {
        let changelog =
            "# Changelog\n\n## 1.2.10\n\nTen.\n\n## 1.2.1\n\nOne.\n### More\n\n## 1.2.0\n";
        let notes = ["1.2.1", "1.2.0", "1.3.0"].map(|version| section(changelog, version));
        assert_eq!(notes, [Some("One.\n### More"), None, None]);
        assert!(section(include_str!("../../CHANGELOG.md"), VERSION).is_some());
    }

    #[test]
    fn checksums_are_written_as_sha256sum_does() {
        let folder = root().join("target/tmp/checksums");
        empty_folder(&folder).unwrap();
        fs::write(folder.join("a.zip"), "abc").unwrap();
        let expected = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  a.zip\n";
        assert_eq!(checksums(&folder, &["a.zip"]).unwrap(), expected);
    }
}
