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
    if let Some(address) = repository(&fs::read_to_string(root().join("Cargo.toml"))?)? {
        manifest.insert("homepage_url".to_owned(), address.into());
    }
    let of_the_other = match target {
        Target::Chrome => ["browser_specific_settings", "sidebar_action"],
        Target::Firefox => ["minimum_chrome_version", "side_panel"],
    };
    manifest.retain(|key, _| !of_the_other.contains(&&key[..]));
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

/// Gives the manifest in `folder` our key, from which Chrome then takes the extension's id.
pub fn add_key(folder: &Path) -> Result<()> {
    let path = folder.join("manifest.json");
    let mut manifest: Value = serde_json::from_slice(&fs::read(&path)?)?;
    manifest["key"] = include_str!("public-key.txt").trim().into();
    Ok(fs::write(path, serde_json::to_string_pretty(&manifest)? + "\n")?)
}

/// The project's address, if `Cargo.toml` has one. The pages take their links to it from the manifest.
fn repository(cargo_toml: &str) -> Result<Option<String>> {
    let cargo: Value = toml::from_str(cargo_toml)?;
    let places = [&cargo["package"], &cargo["workspace"]["package"]];
    let address = places.into_iter().find_map(|package| package["repository"].as_str());
    let Some(address) = address else { return Ok(None) };
    ensure!(
        address.starts_with("https://"),
        "`repository` in Cargo.toml has to start with https://"
    );
    Ok(Some(address.trim_end_matches('/').trim_end_matches(".git").to_owned()))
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
        Target::Firefox => {
            manifest["background"] = json!({ "scripts": ["background.js"] });
            // Its sidebar needs no permission.
            if let Some(permissions) = manifest["permissions"].as_array_mut() {
                permissions.retain(|name| name != "sidePanel");
            }
        }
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
    use super::{Target, repository, write};

    #[test]
    fn the_address_comes_from_cargo_toml_or_is_left_out() {
        let address = Some("https://example.org/ic");
        for (cargo_toml, expected) in [
            ("[package]\nname = 'ic'", None),
            ("[package]\nrepository = 'https://example.org/ic/'", address),
            ("[workspace.package]\nrepository = 'https://example.org/ic.git'", address),
        ] {
            assert_eq!(repository(cargo_toml).unwrap().as_deref(), expected, "{cargo_toml}");
        }
        assert!(repository("[package]\nrepository = 'git@example.org:ic'").is_err());
    }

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
