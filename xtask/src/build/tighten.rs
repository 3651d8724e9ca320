//! Takes steps out of the translation that change no result. Most of the scanner runs too seldom
//! to be optimised, so the browser would take each of them.

use anyhow::{Result, ensure};
use regex::{Captures, Regex};

/// A pattern, and what takes its place.
type Rule = (&'static str, &'static str);

/// A local holds a 32-bit integer or a comparison's result, so `| 0` is idle where either will do.
const IN_TRANSLATION: [Rule; 5] = [
    (r"([ (])\((\$\d+) \| 0\) ([=!<>]=|[<>]) ", "$1$2 $3 "),
    (r" ([=!<>]=|[<>]) \((\$\d+) \| 0\)", " $1 $2"),
    // A sum that overflowed would lie outside the memory either way.
    (r"(HEAPU?8\[\$\d+(?: \+ \d{1,6})?) \| 0\]", "$1]"),
    // The glue checks a handle itself before it drops it.
    (r"if \(\$\d+ >>> 0 (?:>= 1028|> 1027)\) \{\s+(\w+_drop_ref_\w+\(\$\d+) \| 0\)\s+\}", "$1);"),
    (r"__wasm_rotl_i32\((\$\d+), (\d+)\)", "($1 << $2 | $1 >>> 32 - $2)"),
];

/// wasm-bindgen's smallest helpers cost more to call than to run.
const IN_GLUE: [Rule; 5] = [
    (r"\bgetObject\((arg\d+)\)", "heap[$1]"),
    (r"\bisLikeNone\(ret\)", "(ret == null)"),
    (
        r"(?m)^    takeObject\(arg0\);",
        "if (arg0 >= 1028) heap[arg0] = heap_next, heap_next = arg0;",
    ),
    (
        r"getDataViewMemory0\(\)\.setInt32\(\(arg0 >>> 0\) \+ 4 \* (\d), (\w+), true\)",
        "getUint32ArrayMemory0()[(arg0 >>> 2) + $1] = $2",
    ),
    (r"(cached\w+)\.byteLength === 0", "$1[0] === undefined"),
];

pub fn translation(script: &str) -> Result<String> {
    index_frames(&rewrite(script, &IN_TRANSLATION)?)
}

pub fn glue(script: &str) -> Result<String> {
    rewrite(script, &IN_GLUE)
}

fn rewrite(script: &str, rules: &[Rule]) -> Result<String> {
    rules.iter().try_fold(script.to_owned(), |script, (old, new)| {
        let pattern = Regex::new(old)?;
        ensure!(pattern.is_match(&script), "The script to tighten no longer has `{old}`");
        Ok(pattern.replace_all(&script, *new).into_owned())
    })
}

/// Turns the address of a function's stack frame into an index once, and not for each word in it.
/// An address inside the frame cannot overflow.
fn index_frames(script: &str) -> Result<String> {
    let opening = Regex::new(r"(?m)^  (\$\d+) = __stack_pointer - \d+ \| 0;$")?;
    let word = Regex::new(r"HEAP32\[(\$\d+)(?: \+ (\d{1,6}))? >> 2\]")?;
    let address = Regex::new(r"(\(|, |= )((\$\d+) \+ \d{1,6}) \| 0([,;)])")?;
    let index = |function: &str| {
        let found = opening.captures(function)?;
        let (line, frame) = (&found[0], &found[1]);
        // The local may hold something else before or after.
        let (before, after) = function.split_once(line)?;
        let is_kept = !after.contains(&format!("{frame} = "));
        let indexed = word.replace_all(after, |word: &Captures| {
            match word.get(2).map_or(Ok(0_u32), |offset| offset.as_str().parse()) {
                Ok(0) if &word[1] == frame => "HEAP32[frame]".to_owned(),
                Ok(offset) if &word[1] == frame => format!("HEAP32[frame + {}]", offset / 4),
                _ => word[0].to_owned(),
            }
        });
        let indexed = address.replace_all(&indexed, |sum: &Captures| match &sum[3] == frame {
            true => [&sum[1], &sum[2], &sum[4]].concat(),
            false => sum[0].to_owned(),
        });
        (is_kept && indexed != after)
            .then(|| format!("{before}{line} var frame = {frame} >> 2;{indexed}"))
    };
    let functions = script.split_inclusive("\n }\n");
    let indexed: String = functions.map(|one| index(one).unwrap_or_else(|| one.into())).collect();
    ensure!(indexed != script, "wasm2js no longer opens a stack frame as it did");
    Ok(indexed)
}

#[cfg(test)]
mod tests {
    use super::{IN_TRANSLATION, glue, index_frames, rewrite, translation};

    #[test]
    fn a_call_and_a_switch_keep_their_conversions() {
        let kept = "f($1 | 0) == 2; switch ($1 | 0) { HEAP8[$1 + -2147483648 | 0] }";
        let script = format!("{kept} if (($1 | 0) <= ($2 | 0)) HEAPU8[$1 + 4 | 0]");
        let expected = format!("{kept} if ($1 <= $2) HEAPU8[$1 + 4]");
        assert_eq!(rewrite(&script, &IN_TRANSLATION[..3]).unwrap(), expected);
    }

    #[test]
    fn a_frame_is_indexed_unless_its_local_is_reused() {
        let function = |body: &str| format!("  $1 = __stack_pointer - 16 | 0;{body}\n }}\n");
        let reused = function("\n $1 = HEAP32[$1 + 8 >> 2];");
        let script =
            function("\n HEAP32[$1 >> 2] = f($1 + 4 | 0, HEAP32[$1 + 8 >> 2], $11 + 4 | 0);");
        let expected = function(
            " var frame = $1 >> 2;\n HEAP32[frame] = f($1 + 4, HEAP32[frame + 2], $11 + 4 | 0);",
        );
        assert_eq!(index_frames(&(script + &reused)).unwrap(), expected + &reused);
    }

    #[test]
    fn an_unknown_script_fails_the_build() {
        for tighten in [translation, glue, index_frames] {
            assert!(tighten("let other = 1;").is_err());
        }
    }
}
