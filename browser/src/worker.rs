//! The background worker, as pages and tabs reach it.

use gloo_timers::future::TimeoutFuture;
use inner_circle::storage::Current;
use inner_circle_protocol::{Status, TabReport, WorkerRequest, WorkerResponse, queue};
use js_sys::Promise;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::runtime::is_alive;
use crate::storage::{BrowserStorage, set_local};
use crate::value::{from_js, outcome, to_js};

/// The pauses before a message is sent again. It is lost if the worker is stopped before it answers.
const RETRIES_MS: [u32; 3] = [50, 250, 1000];

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["chrome", "runtime"], js_name = sendMessage)]
    fn send_message(message: &JsValue) -> Result<Promise, JsValue>;
}

/// Sends `request` at once, not when first awaited, as the page may be closing.
pub fn ask(request: &WorkerRequest) -> impl Future<Output = WorkerResponse> + use<> {
    let answer = send(to_js(request).unwrap_or_default());
    async { answer.await.and_then(from_js).unwrap_or_else(WorkerResponse::Failed) }
}

/// Sends a tab's `report` likewise, and gives the answer as it came.
pub fn tell(report: &TabReport) -> impl Future<Output = Result<JsValue, String>> + use<> {
    send(to_js(report).unwrap_or_default())
}

fn send(message: JsValue) -> impl Future<Output = Result<JsValue, String>> {
    let sent = send_message(&message);
    async move {
        let mut answer = outcome(sent).await;
        for pause in RETRIES_MS {
            if answer.as_ref().is_ok_and(JsValue::is_truthy) || !is_alive() {
                break;
            }
            TimeoutFuture::new(pause).await;
            answer = outcome(send_message(&message)).await;
        }
        answer
    }
}

/// Has the worker finish whatever a stop may have interrupted, and does not wait for that.
pub fn wake() {
    let answer = tell(&TabReport::Wake);
    spawn_local(async { _ = answer.await });
}

/// Leaves a copy of `message` in the queue. If there is no room, the message is still on its way.
pub fn leave_copy(key: queue::Key, message: &impl Serialize) {
    let written = set_local(&key.name(), &to_js(message).unwrap_or_default());
    spawn_local(async { _ = written.await });
}

/// The settings in force. The worker is asked only if storage does not have them ready.
pub async fn current() -> Result<(Current, Status), String> {
    if let (Some(current), items) = Current::load(&BrowserStorage, &[Status::KEY]).await? {
        return Ok((current, Status::read(&items)));
    }
    match ask(&WorkerRequest::GetCurrent).await {
        WorkerResponse::Current(current, status) => Ok((current, status)),
        WorkerResponse::Failed(message) => Err(message),
        WorkerResponse::Done | WorkerResponse::Refused(_) => {
            Err("no settings in the answer".into())
        }
    }
}
