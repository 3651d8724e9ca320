//! How Inner Circle's own files are spelled. `export` writes them so, and `import` knows them by it.

use unicode_normalization::UnicodeNormalization;

use crate::{Settings, fold};

/// A heading that says that lines follow, where their commas would make them pass for a table.
pub(crate) const PLAIN_LIST: &str = "# Inner Circle";

/// Tells a backup from other JSON.
pub(crate) const APP: &str = "inner-circle";

/// What each circle is called in a table. No two are alike.
pub(crate) fn circle_labels(settings: &Settings, unnamed: impl Fn(usize) -> String) -> Vec<String> {
    let mut labels: Vec<String> = Vec::new();
    for (place, circle) in settings.circles.iter().enumerate() {
        let name = if circle.name.trim().is_empty() {
            unnamed(place)
        } else {
            circle.name.trim().to_owned()
        };
        let numbered = (2..).map(|number| format!("{name} ({number})"));
        let is_free =
            |label: &String| labels.iter().all(|other| circle_key(other) != circle_key(label));
        labels.extend(std::iter::once(name.clone()).chain(numbered).find(is_free));
    }
    labels
}

/// The same for all spellings of a circle's label.
pub(crate) fn circle_key(label: &str) -> String {
    let lower = label.nfkc().collect::<String>().to_lowercase();
    let words = Vec::from_iter(lower.split_whitespace()).join(" ");
    words.strip_suffix('.').filter(|rest| !rest.is_empty()).unwrap_or(&words).to_owned()
}

/// Whether this is the header of one of our tables. Their cells are the user's own text, to the letter.
pub(crate) fn is_own_header(header: &str) -> bool {
    header.len() < 100 && fold(header).replace(' ', "").starts_with("namelinkedinurlcircle")
}

/// Always quoted, as a spreadsheet may split at semicolons too and so find a formula further in.
pub(crate) fn cell(text: &str) -> String {
    ["\"", if is_formula(text) { "'" } else { "" }, &text.replace('"', "\"\""), "\""].concat()
}

/// Apostrophes are looked past, so that a name that starts with one and a sign comes back whole.
fn is_formula(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// Takes off the apostrophe that keeps a spreadsheet from running a cell.
pub(crate) fn unescaped(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| is_formula(text)).unwrap_or(cell)
}
