//! Unicode's compatibility decomposition (NFKD) of one character.
//!
//! Its tables would be a quarter of the scanner, which borrows the browser's instead.

#[cfg(not(all(feature = "lent-unicode", target_arch = "wasm32")))]
pub(crate) use unicode_normalization::char::decompose_compatible as decompose;

#[cfg(all(feature = "lent-unicode", target_arch = "wasm32"))]
pub(crate) use lent::decompose;
#[cfg(feature = "lent-unicode")]
pub use lent::lend_nfkd;

#[cfg(feature = "lent-unicode")]
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "native code has the tables"))]
mod lent {
    use std::cell::Cell;

    /// The cache holds this many characters, which is enough for the alphabets of a list or a page.
    const CACHE_SIZE: usize = 512;

    thread_local! {
        static NFKD: Cell<fn(char) -> String> = const { Cell::new(String::from) };
        /// The browser's answers, by the low bits of their character, as asking it is slow. Each is
        /// taken out of its cell while in use, as a trap would leave a `RefCell` borrowed.
        static CACHE: Vec<Cell<(char, String)>> = (0..CACHE_SIZE).map(|_| Cell::default()).collect();
    }

    /// Has wasm code fold with `nfkd`. Call it first: until then, accents and styles stay on.
    pub fn lend_nfkd(nfkd: fn(char) -> String) {
        NFKD.set(nfkd);
        CACHE.with(|cache| cache.iter().for_each(|entry| _ = entry.take()));
    }

    pub(crate) fn decompose(c: char, mut each: impl FnMut(char)) {
        // The unified ideographs have no parts, and are too many to remember.
        if matches!(c, '\u{4e00}'..='\u{9fff}') {
            return each(c);
        }
        CACHE.with(|cache| {
            let entry = &cache[c as usize % CACHE_SIZE];
            let (cached, parts) = entry.take();
            let parts = if cached == c { parts } else { NFKD.get()(c) };
            parts.chars().for_each(each);
            entry.set((c, parts));
        });
    }
}
