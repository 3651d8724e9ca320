//! Reads the popup's questions. Each is a name, or an object with its argument under that name.

use inner_circle::message::PostId;
use inner_circle_browser::runtime::Reply;
use inner_circle_browser::value::field;
use inner_circle_protocol::{JumpKey, TabRequest};
use wasm_bindgen::JsValue;

use crate::scanner::Scanner;
use crate::{answers, compat, news};

/// Answers `message`, now or later. Returns false if it is none for the scanner.
pub fn receive(message: JsValue, reply: Reply) -> bool {
    match read(&message) {
        Some(TabRequest::AwaitChange(_))
            if Scanner::with(|scanner| scanner.is_asleep) == Some(true) =>
        {
            news::answer_in_a_while(reply)
        }
        Some(TabRequest::AwaitChange(seen)) => news::await_change(seen, reply),
        Some(request) => reply.send(&answers::answer(request)),
        None => {
            let name = message.as_string().unwrap_or_default();
            return compat::answer_old_message(&name, post_id(&field(&message, "Show")), reply);
        }
    }
    true
}

fn read(message: &JsValue) -> Option<TabRequest> {
    let argument = |name| field(message, name);
    let word = message.as_string().or_else(|| argument("press").as_string());
    match word.as_deref() {
        Some("getState") => Some(TabRequest::GetState),
        Some("getAbout") => Some(TabRequest::GetAbout),
        Some("findDraft") => Some(TabRequest::FindDraft),
        Some("getReport") => Some(TabRequest::GetReport),
        Some("next") => Some(TabRequest::Press(JumpKey::Next)),
        Some("previous") => Some(TabRequest::Press(JumpKey::Previous)),
        Some("done") => Some(TabRequest::Press(JumpKey::Done)),
        _ => (number(&argument("awaitChange")).map(TabRequest::AwaitChange))
            .or_else(|| number(&argument("showComment")).map(TabRequest::ShowComment))
            .or_else(|| post_id(&argument("showPost")).map(TabRequest::ShowPost)),
    }
}

fn post_id(pair: &JsValue) -> Option<PostId> {
    Some(PostId(number(&field(pair, "0"))?, number(&field(pair, "1"))?))
}

fn number(value: &JsValue) -> Option<u32> {
    value.as_f64().map(|number| number as u32)
}
