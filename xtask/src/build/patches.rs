//! Changes to the script that wasm2js writes. One that does not apply is an error. They depend
//! on the pinned release of wasm2js alone, and not on the compiler.

use anyhow::{Context, Result, ensure};

pub fn apply(script: &str) -> Result<String> {
    decode_natively(&mend_memory_growth(script)?)
}

fn replace(script: &str, old: &str, new: &str) -> Result<String> {
    ensure!(script.matches(old).count() == 1, "The script to patch no longer has one `{old}`");
    Ok(script.replace(old, new))
}

/// wasm2js grows the heap by copying it and leaves the old buffer attached, so wasm-bindgen's glue
/// goes on using views of that. Transferring the buffer detaches it, as real wasm does.
fn mend_memory_growth(script: &str) -> Result<String> {
    let changed = || "wasm2js no longer grows its memory in the way that this build mends";
    let (before, rest) =
        script.split_once("var newBuffer = new ArrayBuffer(").with_context(changed)?;
    let (between, after) = rest.split_once("newHEAP8.set(HEAP8);").with_context(changed)?;
    ensure!(between.len() < 200, changed());
    Ok([before, "var newBuffer = buffer.transferToFixedLength(", between, after].concat())
}

/// wasm2js unpacks its data with a loop that the interpreter takes long over.
fn decode_natively(script: &str) -> Result<String> {
    const DECODER: &str = "function base64DecodeToExistingUint8Array(uint8Array, offset, b64) {";
    let native = "return uint8Array.subarray(offset).setFromBase64(b64);";
    replace(script, DECODER, &[DECODER, native].concat())
}

#[cfg(test)]
mod tests {
    use super::{decode_natively, mend_memory_growth};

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
        for patch in [mend_memory_growth, decode_natively] {
            assert!(patch("var grown = new ArrayBuffer(size);").is_err());
        }
    }
}
