//! The browsers that the demo and the tests drive.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::apt;

pub struct Browser {
    /// Names the program, for the user and for the scripts.
    pub variable: &'static str,
    programs: &'static [&'static str],
    package: &'static str,
}

impl Browser {
    pub const CHROMIUM: Self = Self {
        variable: "CHROMIUM",
        programs: &[
            "chromium",
            "chromium-browser",
            "google-chrome",
            "/Applications/Chromium.app/Contents/MacOS/Chromium",
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            r"C:\Program Files\Google\Chrome\Application\chrome.exe",
        ],
        package: "chromium",
    };

    pub const FIREFOX: Self = Self {
        variable: "FIREFOX",
        programs: &[
            "firefox",
            "firefox-esr",
            "/Applications/Firefox.app/Contents/MacOS/firefox",
            r"C:\Program Files\Mozilla Firefox\firefox.exe",
        ],
        package: "firefox-esr",
    };

    /// Returns the browser's program.
    pub fn install(&self) -> Result<PathBuf> {
        if self.find().is_none() && apt::is_available() {
            apt::install(&[self.package, "fonts-noto-core", "fonts-noto-color-emoji"])?;
        }
        self.find().with_context(|| {
            format!("Install {}, or set {} to its program.", self.programs[0], self.variable)
        })
    }

    fn find(&self) -> Option<PathBuf> {
        let on_path = || self.programs.iter().find_map(|program| which::which(program).ok());
        env::var_os(self.variable).map(PathBuf::from).or_else(on_path)
    }
}
