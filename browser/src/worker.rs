//! The background worker, as pages and tabs reach it.

use gloo_timers::future::TimeoutFuture;
use inner_circle::storage::{Area, Current, Storage};
use inner_circle_protocol::{Status, WorkerRequest, WorkerResponse, queue};
use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::runtime::is_alive;
use crate::storage::BrowserStorage;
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
    let message = to_js(request).unwrap_or_default();
    let sent = send_message(&message);
    async move {
        let mut response = outcome(sent).await.and_then(from_js);
        for pause in RETRIES_MS {
            if response.is_ok() || !is_alive() {
                break;
            }
            TimeoutFuture::new(pause).await;
            response = outcome(send_message(&message)).await.and_then(from_js);
        }
        response.unwrap_or_else(WorkerResponse::Failed)
    }
}

/// Has the worker finish whatever a stop may have interrupted, and does not wait for that.
pub fn wake() {
    let asked = ask(&WorkerRequest::Wake);
    spawn_local(async { _ = asked.await });
}

/// Leaves a copy of `request` in the queue. If there is no room, the message is still on its way.
pub fn leave_copy(key: queue::Key, request: &WorkerRequest) {
    let written = BrowserStorage.set(Area::Local, [key.item(request)].into_iter().collect());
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
