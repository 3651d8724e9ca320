//! The one change to the script that wasm2js writes. If it does not apply, that is an error. It
//! depends on the pinned release of wasm2js alone, and not on the compiler.

use anyhow::{Context, Result, ensure};

/// wasm2js grows the heap by copying it and leaves the old buffer attached, so wasm-bindgen's glue
/// goes on using views of that. Transferring the buffer detaches it, as real wasm does.
pub fn mend_memory_growth(script: &str) -> Result<String> {
    let changed = || "wasm2js no longer grows its memory in the way that this build mends";
    let (before, rest) =
        script.split_once("var newBuffer = new ArrayBuffer(").with_context(changed)?;
    let (between, after) = rest.split_once("newHEAP8.set(HEAP8);").with_context(changed)?;
    ensure!(between.len() < 200, changed());
    Ok([before, "var newBuffer = buffer.transferToFixedLength(", between, after].concat())
}

#[cfg(test)]
mod tests {
    use super::mend_memory_growth;

    #[test]
    fn growth_transfers_the_buffer() {
        let script = "a; var newBuffer = new ArrayBuffer(size); b; newHEAP8.set(HEAP8); c";
        assert_eq!(
            mend_memory_growth(script).unwrap(),
            "a; var newBuffer = buffer.transferToFixedLength(size); b;  c"
        );
    }

    #[test]
    fn an_unknown_translation_fails_the_build() {
        assert!(mend_memory_growth("var grown = new ArrayBuffer(size);").is_err());
    }
}
