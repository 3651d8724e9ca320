//! Writes ZIPs that depend on nothing but their files' names and bytes.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use walkdir::WalkDir;
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

/// The files under `folder` in a fixed order, each with its name from there.
pub fn files(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let mut files = Vec::new();
    for entry in WalkDir::new(folder).sort_by_file_name() {
        let path = entry?.into_path();
        if path.is_file() {
            files.push((path.strip_prefix(folder)?.to_string_lossy().replace('\\', "/"), path));
        }
    }
    Ok(files)
}

pub fn zip(folder: &Path, archive: &Path) -> Result<()> {
    let options = SimpleFileOptions::default()
        .last_modified_time(DateTime::default())
        .unix_permissions(0o644);
    let mut writer = ZipWriter::new(fs::File::create(archive)?);
    for (name, path) in files(folder)? {
        writer.start_file(name, options)?;
        writer.write_all(&fs::read(path)?)?;
    }
    writer.finish()?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::time::{Duration, SystemTime};

    #[test]
    fn a_zip_does_not_depend_on_when_or_in_which_order_its_files_were_written() {
        let zips = [(["a", "b"], 0), (["b", "a"], 400)].map(|(names, days)| {
            let folder = crate::shell::root().join(format!("target/tmp/zip-{days}"));
            crate::shell::empty_folder(&folder).unwrap();
            for name in names {
                fs::write(folder.join(name), name).unwrap();
                let file = fs::File::options().write(true).open(folder.join(name)).unwrap();
                file.set_modified(SystemTime::now() - Duration::from_secs(days * 86_400)).unwrap();
            }
            super::zip(&folder, &folder.with_extension("zip")).unwrap();
            fs::read(folder.with_extension("zip")).unwrap()
        });
        assert_eq!(zips[0], zips[1]);
    }
}
