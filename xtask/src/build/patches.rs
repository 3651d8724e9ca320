//! Changes to the script that wasm2js writes. One that no longer applies is an error.

use anyhow::{Context, Result, ensure};

pub fn apply(script: &str) -> Result<String> {
    let patches = [mend_memory_growth, decode_natively, copy_words, import_directly, trap_at_once];
    patches.iter().try_fold(script.to_owned(), |script, patch| patch(&script))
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

/// Most copies move one struct, for which a loop is quicker than a call into the browser.
fn copy_words(script: &str) -> Result<String> {
    const HEAD: &str = " var Math_imul = Math.imul;";
    // Inside the module it hides the function of the same name, and sees the heap's views.
    const COPY: &str = "
 var wasm2js_memory_copy = (to, from, size) => {
  if (size > 128 || (to | from | size) & 3 || to > from && to < from + size) {
   HEAPU8.copyWithin(to, from, from + size);
  } else for (to >>= 2, from >>= 2; size; size -= 4) HEAP32[to++] = HEAP32[from++];
 };";
    replace(script, HEAD, &[HEAD, COPY].concat())
}

/// Passed as an object, each import gets a getter from the bundler, which each tab has to compile.
fn import_directly(script: &str) -> Result<String> {
    let script = replace(script, r#"var $_scanner_bg_js = imports["./scanner_bg.js"];"#, "")?;
    replace(&script, r#""./scanner_bg.js": $_scanner_bg_js,"#, "")
}

/// Drops the call before each trap. It never returns, and builds a message that nothing shows.
fn trap_at_once(script: &str) -> Result<String> {
    let is_call = |line: &str| {
        let (name, rest) = line.trim().split_once('(').unwrap_or_default();
        rest.ends_with(");") && name.chars().all(|c| c.is_alphanumeric() || "_$".contains(c))
    };
    let mut lines: Vec<&str> = Vec::new();
    for line in script.lines() {
        if line.trim() == "wasm2js_trap();" {
            lines.pop_if(|last| is_call(last));
        }
        lines.push(line);
    }
    ensure!(lines.len() < script.lines().count(), "wasm2js no longer writes its traps as it did");
    Ok(lines.join("\n"))
}

#[cfg(test)]
mod tests {
    use super::{mend_memory_growth, trap_at_once};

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
        for patch in [mend_memory_growth, trap_at_once] {
            assert!(patch("var grown = new ArrayBuffer(size);").is_err());
        }
    }

    #[test]
    fn only_the_call_before_a_trap_goes() {
        let kept = "a(1);\nwasm2js_trap();\n}\nwasm2js_trap();\nif (b) c();\nwasm2js_trap();";
        assert_eq!(trap_at_once(&kept.replace("a(1);", "a(1);\n $2(3, 4);")).unwrap(), kept);
    }
}
