//! Makes each browser's manifest from the one `manifest.json`.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use serde_json::{Map, Value, json};

use super::{Target, VERSION};
use crate::shell::root;

const SITE: &str = "https://www.linkedin.com/*";

/// Writes the manifest into `folder`, which has to hold every file that it names.
pub fn write(target: Target, folder: &Path) -> Result<()> {
    let mut manifest: Map<String, Value> =
        serde_json::from_slice(&fs::read(root().join("manifest.json"))?)?;
    manifest.insert("version".to_owned(), VERSION.into());
    manifest.remove(match target {
        Target::Chrome => "browser_specific_settings",
        Target::Firefox => "minimum_chrome_version",
    });
    let mut manifest = Value::Object(manifest);
    patch(target, &mut manifest);
    let missing: Vec<&str> =
        named_files(&manifest).into_iter().filter(|name| !folder.join(name).is_file()).collect();
    ensure!(
        missing.is_empty(),
        "The manifest names files that the build lacks: {}",
        missing.join(", ")
    );
    Ok(fs::write(folder.join("manifest.json"), serde_json::to_string_pretty(&manifest)? + "\n")?)
}

/// Sets the fields that differ between the browsers.
fn patch(target: Target, manifest: &mut Value) {
    match target {
        Target::Chrome => {
            manifest["background"] = json!({ "service_worker": "background.js" });
            // The loader imports the scanner as a module, which has to be web-accessible. Its
            // address changes with each session, so the page cannot probe for it.
            manifest["content_scripts"][0]["js"] = json!(["loader.js"]);
            manifest["web_accessible_resources"] = json!([{ "resources": ["scanner.js"], "matches": [SITE], "use_dynamic_url": true }]);
        }
        // Firefox gets no web-accessible file, as its address would identify the user.
        Target::Firefox => manifest["background"] = json!({ "scripts": ["background.js"] }),
    }
}

fn named_files(value: &Value) -> Vec<&str> {
    match value {
        Value::String(text)
            if [".js", ".css", ".html", ".png"].iter().any(|end| text.ends_with(end)) =>
        {
            vec![text]
        }
        Value::Array(values) => values.iter().flat_map(named_files).collect(),
        Value::Object(fields) => fields.values().flat_map(named_files).collect(),
        _ => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::{Target, write};

    #[test]
    fn a_missing_file_fails_the_build() {
        let error = write(Target::Chrome, "no-such-folder".as_ref()).unwrap_err().to_string();
        for name in
            ["background.js", "loader.js", "scanner.js", "feed.css", "popup.html", "icons/128.png"]
        {
            assert!(error.contains(name), "{error}");
        }
    }
}
