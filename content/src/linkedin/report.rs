//! An outline of the page's markup for a bug report.
//!
//! Any attribute can hold a name or an id, so only the words in [`WORDS`] are let through.

use inner_circle::site_path;
use web_sys::{Document, Element};

use super::CARD;
use crate::dom::guard::attempt;
use crate::dom::{Dom, Js, child_elements, js};

const MAIN: Js = js!("main");
const MAX_LINES: usize = 600;
/// Of a run of siblings, only the first few are outlined.
const MAX_SIBLINGS: usize = 8;
const WORDS: &str = "action activity actor aggregate aria article author avatar body box button card carousel \
    class column comment commentary comments company component componentkey components container content contents \
    control data description detail dir display entity expandable expanded false feed group groups header hidden href \
    id image in item label lazy li link list listitem main menu meta mount name post reaction replaceable role school \
    sdui section shared showcase social sub testid text title tools true type update urn view wrapper";

/// Outlines the main part of each document. `work` is a line on what the scanner has done.
pub fn report(work: String, documents: &[Document]) -> String {
    let mut lines = vec![["Inner Circle ", env!("CARGO_PKG_VERSION")].concat(), work];
    for document in documents {
        lines.push(format!("document with {} cards", document.all(CARD).count()));
        if let Some(root) = document.first(MAIN).or_else(|| document.body().map(Into::into)) {
            let limit = lines.len() + MAX_LINES;
            outline(&root, 0, limit, &mut lines);
        }
    }
    lines.join("\n")
}

fn outline(element: &Element, depth: usize, limit: usize, lines: &mut Vec<String>) {
    let tag = element.local_name();
    if lines.len() >= limit || matches!(tag.as_str(), "script" | "style" | "svg" | "code") {
        return;
    }
    let mut line = " ".repeat(depth) + &if tag.contains('-') { masked(&tag) } else { tag };
    for name in element.get_attribute_names().iter().filter_map(|name| name.as_string()) {
        let value = element.get_attribute(&name).unwrap_or_default();
        match name.as_str() {
            // Of a link, only the kind: `in`, `company`, `feed`.
            "href" => {
                let section = site_path(&value).and_then(|path| path.split('/').nth(1));
                line += &[" href=", &masked(section.unwrap_or("*"))].concat();
            }
            "class" | "role" | "componentkey" | "data-testid" | "data-view-name" | "data-urn"
            | "aria-hidden" => {
                line += &[" ", &name, "=", &masked(&value)].concat();
            }
            _ if name.starts_with("data-") => line += &[" ", &masked(&name)].concat(),
            _ => {}
        }
    }
    lines.push(line);
    child_elements(element)
        .take(MAX_SIBLINGS)
        .for_each(|child| _ = attempt(|| outline(&child, depth + 1, limit, lines)));
}

/// The known words of `value` with hyphens between them, and a star for each run of others.
fn masked(value: &str) -> String {
    let mut spaced = String::new();
    for c in value.chars() {
        if c.is_ascii_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if c.is_alphanumeric() { c.to_ascii_lowercase() } else { ' ' });
    }
    let known = |word| WORDS.split(' ').find(|known| *known == word).unwrap_or("*");
    let mut words: Vec<&str> = spaced.split_ascii_whitespace().map(known).collect();
    words.dedup();
    words.join("-")
}
