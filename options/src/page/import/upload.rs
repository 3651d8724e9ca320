//! Gets a file's bytes from the browser, or those of the lists in an archive.

use std::sync::Arc;

use inner_circle::import::{self, Error, MAX_BYTES};
use web_sys::File;

use super::{blocks, errors};
use crate::text::t;

/// Or what to say of bytes that could not be had.
type Bytes = Result<Arc<[u8]>, String>;

#[derive(Clone)]
pub struct Upload {
    pub name: String,
    /// Each list in an archive with its name, or the file itself with none.
    pub lists: Vec<(Option<String>, Bytes)>,
}

impl Upload {
    pub async fn of(file: &File) -> Self {
        let lists =
            lists_in(file).await.unwrap_or_else(|| vec![(None, Err(t("error_unreadable")))]);
        Self { name: file.name(), lists }
    }
}

async fn lists_in(file: &File) -> Option<Vec<(Option<String>, Bytes)>> {
    let shared = |bytes: Result<Vec<u8>, Error>| bytes.map(Arc::from).map_err(errors::describe);
    let is_zip = import::is_zip(&blocks::slice(file, 0, 4).await?);
    if is_zip && let Ok(lists) = blocks::read_with(file, |zip| import::unpack(zip)).await? {
        return Some(lists.into_iter().map(|list| (Some(list.name), shared(list.bytes))).collect());
    }
    let bytes = match file.size() as u64 {
        size if size <= MAX_BYTES as u64 => Ok(blocks::slice(file, 0, size).await?),
        _ if is_zip && file.name().to_lowercase().ends_with(".zip") => Err(Error::Zip),
        _ => Err(Error::TooLarge),
    };
    Some(vec![(None, shared(bytes))])
}
