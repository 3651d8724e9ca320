//! Reads an OpenDocument spreadsheet. Calamine would first fill in every empty cell.

use std::borrow::Cow;
use std::collections::HashSet;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::cells::{CELL_BYTES, Cells, MAX_COLUMNS, Sheets};
use crate::import::error::{Refusal, damaged};

type Xml<'a> = Reader<&'a [u8]>;

/// A cell with something in it, and the columns that it fills.
struct Run {
    columns: std::ops::Range<u32>,
    text: String,
    formula: Option<String>,
}

/// `content` is the file's `content.xml`.
pub(super) fn read(content: &str, sheets: &mut Sheets) -> Result<(), Refusal> {
    let mut xml = Reader::from_str(content);
    xml.config_mut().expand_empty_elements = true;
    let (mut style, mut hidden_styles) = (None, HashSet::new());
    while let Some(tag) = next_inside(&mut xml, "office:document-content")? {
        match tag.name().0 {
            "style:style" => style = attribute(&tag, "style:name"),
            "style:table-properties"
                if attribute(&tag, "table:display").is_some_and(|shown| shown == "false") =>
            {
                hidden_styles.extend(style.take());
            }
            "table:table"
                if attribute(&tag, "table:style-name")
                    .is_none_or(|own| !hidden_styles.contains(&own)) =>
            {
                sheets.add(&attribute(&tag, "table:name").unwrap_or_default(), || table(&mut xml));
            }
            _ => {}
        }
    }
    Ok(())
}

fn table(xml: &mut Xml) -> Result<Cells, Refusal> {
    let (mut cells, mut top) = (Cells::default(), 0_u32);
    while let Some(tag) = next_inside(xml, "table:table")? {
        if tag.name().0 != "table:table-row" {
            continue;
        }
        let (rows, runs) =
            (top..top.saturating_add(repeats(&tag, "table:number-rows-repeated")), row(xml)?);
        top = rows.end;
        let bytes = |run: &Run| {
            run.columns.len().saturating_mul(
                CELL_BYTES + run.text.len() + run.formula.as_ref().map_or(0, String::len),
            )
        };
        cells.expect(
            runs.iter().map(bytes).fold(0, usize::saturating_add).saturating_mul(rows.len()),
        )?;
        for run in &runs {
            for place in
                rows.clone().flat_map(|row| run.columns.clone().map(move |column| (row, column)))
            {
                cells.put(place, run.text.clone(), run.formula.as_deref())?;
            }
        }
    }
    Ok(cells)
}

fn row(xml: &mut Xml) -> Result<Vec<Run>, Refusal> {
    let (mut runs, mut left) = (Vec::new(), 0_u32);
    while let Some(tag) = next_inside(xml, "table:table-row")? {
        let right = left.saturating_add(repeats(&tag, "table:number-columns-repeated"));
        // The first column past the limit stands for all of those.
        let columns =
            std::mem::replace(&mut left, right).min(MAX_COLUMNS)..right.min(MAX_COLUMNS + 1);
        let (shown, formula) = (text_inside(xml, &tag)?, attribute(&tag, "table:formula"));
        let is_error = ["office:value-type", "calcext:value-type"]
            .iter()
            .any(|key| attribute(&tag, key).is_some_and(|kind| kind == "error"));
        let stated =
            ["office:value", "office:string-value"].iter().find_map(|key| attribute(&tag, key));
        let text = if is_error {
            String::new()
        } else {
            // A date is shown in the spreadsheet's language, and stated in one way for all.
            let date = attribute(&tag, "office:date-value");
            let day = date.and_then(|date| Some(date.split('T').next()?.to_owned()));
            day.or(stated.filter(|_| shown.is_empty())).unwrap_or(shown)
        };
        let is_link = formula.as_ref().is_some_and(|formula| formula.contains("HYPERLINK"));
        if !columns.is_empty() && (is_link || !text.trim().is_empty()) {
            runs.push(Run { columns, text, formula });
        }
    }
    Ok(runs)
}

/// Reads to the end of `cell`, and leaves out its comment.
fn text_inside(xml: &mut Xml, cell: &BytesStart) -> Result<String, Refusal> {
    let mut text = String::new();
    loop {
        match xml.read_event().map_err(damaged)? {
            Event::Text(part) => text.push_str(&part.xml10_content()),
            Event::GeneralRef(name) => {
                text.push_str(&unescape(&format!("&{};", name.xml10_content())).map_err(damaged)?)
            }
            Event::Start(tag) => match tag.name().0 {
                "office:annotation" => _ = xml.read_to_end(tag.name()).map_err(damaged)?,
                "text:p" if text.is_empty() => {}
                "text:p" | "text:s" | "text:tab" | "text:line-break" => text.push(' '),
                _ => {}
            },
            Event::End(tag) if tag.name() == cell.name() => return Ok(text),
            Event::Eof => return Err(Refusal::Unreadable),
            _ => {}
        }
    }
}

/// The next element that starts before the end of `parent`.
fn next_inside<'a>(xml: &mut Xml<'a>, parent: &str) -> Result<Option<BytesStart<'a>>, Refusal> {
    loop {
        match xml.read_event().map_err(damaged)? {
            Event::Start(tag) => return Ok(Some(tag)),
            Event::End(tag) if tag.name().0 == parent => return Ok(None),
            Event::Eof => return Err(Refusal::Unreadable),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, key: &str) -> Option<String> {
    tag.try_get_attribute(key)
        .ok()??
        .normalized_value(XmlVersion::Implicit1_0)
        .ok()
        .map(Cow::into_owned)
}

fn repeats(tag: &BytesStart, key: &str) -> u32 {
    attribute(tag, key).and_then(|count| count.parse().ok()).unwrap_or(1)
}
