//! Replaces a textarea's text without moving the caret from the words it is at.

use web_sys::HtmlTextAreaElement;

pub fn replace_text(area: &HtmlTextAreaElement, text: &str) {
    let (old, new) = (area.value(), text.replace("\r\n", "\n"));
    if old == new {
        return;
    }
    let selection = [area.selection_start(), area.selection_end()]
        .map(|place| place.ok().flatten().unwrap_or_default());
    let scroll = area.scroll_top();
    area.set_value(&new);
    let [old, new] = [&old, &new].map(|text| text.encode_utf16().collect::<Vec<u16>>());
    let [start, end] = selection.map(|place| follow(&old, &new, place as usize) as u32);
    let _ = area.set_selection_range(start, end);
    area.set_scroll_top(scroll);
}

/// Where `caret`, a place in `old`, is in `new`.
fn follow(old: &[u16], new: &[u16], caret: usize) -> usize {
    const NEWLINE: u16 = b'\n' as u16;
    let Some((before, after)) = old.split_at_checked(caret) else { return new.len() };
    let line_start = before.iter().rposition(|&unit| unit == NEWLINE).map_or(0, |place| place + 1);
    let line = old[line_start..].split(|&unit| unit == NEWLINE).next().unwrap_or_default();
    let in_same_line = || {
        let mut start = 0;
        new.split(|&unit| unit == NEWLINE).find_map(|other| {
            let place = (other == line).then_some(start + caret - line_start);
            start += other.len() + 1;
            place
        })
    };
    if new.starts_with(before) {
        caret
    } else {
        let from_end = || new.ends_with(after).then(|| new.len() - after.len());
        in_same_line().filter(|_| !line.is_empty()).or_else(from_end).unwrap_or(caret)
    }
}
