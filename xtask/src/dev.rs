//! `cargo xtask dev`: builds again on each change.

use std::sync::mpsc;
use std::time::Duration;

use anyhow::Result;
use notify::{Event, RecursiveMode, Watcher};

use crate::build;
use crate::setup::Tools;
use crate::shell::root;

const SOURCES: [&str; 8] =
    ["assets", "background", "browser", "content", "options", "protocol", "public", "src"];
const FILES: [&str; 3] = ["Cargo.toml", "Trunk.toml", "manifest.json"];

pub fn watch(tools: &Tools) -> Result<()> {
    let (sender, changes) = mpsc::channel();
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
        let is_source = |path: &std::path::PathBuf| {
            SOURCES.iter().chain(&FILES).any(|name| path.starts_with(root().join(name)))
        };
        if event.is_ok_and(|event| !event.kind.is_access() && event.paths.iter().any(is_source)) {
            let _ = sender.send(());
        }
    })?;
    // Editors save by replacing a file, so the single files are watched through their folder.
    watcher.watch(root(), RecursiveMode::NonRecursive)?;
    for folder in SOURCES {
        watcher.watch(&root().join(folder), RecursiveMode::Recursive)?;
    }
    loop {
        match build::all(tools) {
            Ok(()) => {
                eprintln!("Built. Reload the extension in the browser. Waiting for a change.")
            }
            Err(error) => eprintln!("{error:#}\nWaiting for a change."),
        }
        changes.recv()?;
        while changes.recv_timeout(Duration::from_millis(200)).is_ok() {}
    }
}
