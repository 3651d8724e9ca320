//! Lets code that reads and seeks work on a browser's file, of which only the parts it wants are fetched.

use std::collections::BTreeMap;
use std::io::{self, Read, Seek, SeekFrom};

use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::Blob;

const BLOCK: u64 = 4 << 20;
/// More than an archive's directory and its lists can take.
const MAX_BLOCKS: usize = 32;

#[derive(Default)]
pub struct Blocks {
    size: u64,
    position: u64,
    fetched: BTreeMap<u64, Vec<u8>>,
    /// The first block that was read before it was fetched.
    missed: Option<u64>,
}

/// The bytes from `start` to `end`, unless the browser cannot read them.
pub async fn slice(file: &Blob, start: u64, end: u64) -> Option<Vec<u8>> {
    let part = file.slice_with_f64_and_f64(start as f64, end as f64).ok()?;
    Some(Uint8Array::new(&JsFuture::from(part.array_buffer()).await.ok()?).to_vec())
}

/// Runs `work` until it has had all the blocks that it reads. A browser's file cannot be waited for
/// in the middle of a read.
pub async fn read_with<T>(file: &Blob, work: impl Fn(&mut Blocks) -> T) -> Option<T> {
    let mut blocks = Blocks { size: file.size() as u64, ..Blocks::default() };
    loop {
        blocks.position = 0;
        let result = work(&mut blocks);
        let Some(block) = blocks.missed.take().filter(|_| blocks.fetched.len() < MAX_BLOCKS) else {
            return Some(result);
        };
        blocks.fetched.insert(block, slice(file, block * BLOCK, (block + 1) * BLOCK).await?);
    }
}

impl Read for Blocks {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.position >= self.size {
            return Ok(0);
        }
        let Some(block) = self.fetched.get(&(self.position / BLOCK)) else {
            self.missed.get_or_insert(self.position / BLOCK);
            return Err(io::ErrorKind::NotFound.into());
        };
        let count =
            block.get((self.position % BLOCK) as usize..).unwrap_or_default().read(buffer)?;
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for Blocks {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => self.size.checked_add_signed(offset),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
