//! Collects the browser's events, and hands them to the [`Worker`] one at a time.

use futures_channel::mpsc::{self, UnboundedReceiver, UnboundedSender};
use futures_util::StreamExt;
use gloo_timers::callback::Timeout;
use inner_circle::journal::Part;
use inner_circle_browser::runtime::{self, Reply};
use inner_circle_browser::storage::{self, BrowserStorage};
use inner_circle_browser::{alarm, tabs, toolbar, window};
use inner_circle_protocol::WorkerRequest;
use js_sys::Date;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::Worker;

/// So many events share one round of the worker's own work.
const MAX_EVENTS: usize = 64;

enum Event {
    Request(WorkerRequest, Reply),
    StorageChanged,
    JournalChanged,
    /// The worker has been started, or its timer has run out.
    Time,
    Alarm,
    Installed {
        is_first: bool,
    },
}

/// Starts the worker. The browser wakes it only for the listeners that are added in this first turn.
#[wasm_bindgen(start)]
pub fn start() {
    let (sender, events) = mpsc::unbounded();
    let (requests, changes, entries) = (sender.clone(), sender.clone(), sender.clone());
    runtime::on_message(move |request, reply| push(&requests, Event::Request(request, reply)));
    storage::on_change(Worker::<BrowserStorage>::follows, move || {
        push(&changes, Event::StorageChanged);
    });
    storage::on_change(
        |_, key, is_removal| !is_removal && Part::of(key).is_some(),
        move || push(&entries, Event::JournalChanged),
    );
    runtime::wake_on_startup();
    let installs = sender.clone();
    runtime::on_install_or_update(move |is_first| push(&installs, Event::Installed { is_first }));
    window::on_command(|name, window| {
        if name == "open_panel" {
            window::open_panel(window);
        }
    });
    let alarms = sender.clone();
    alarm::on_ring(move || push(&alarms, Event::Alarm));
    push(&sender, Event::Time);
    spawn_local(serve(events, sender));
}

fn push(sender: &UnboundedSender<Event>, event: Event) {
    // The receiver lives for as long as the worker does.
    let _ = sender.unbounded_send(event);
}

async fn serve(events: UnboundedReceiver<Event>, sender: UnboundedSender<Event>) {
    let (mut worker, mut events) = (Worker::new(&BrowserStorage), events.ready_chunks(MAX_EVENTS));
    // Dropping the timer calls it off.
    let mut _timer = None;
    // What the browser's alarm was last set to, if this worker has set it.
    let mut last_alarm = None;
    while let Some(waiting) = events.next().await {
        // A sender asks again until it has its answer. So one that ticks gets it once the count is shown.
        let mut after_count = Vec::new();
        for event in waiting {
            match event {
                Event::Request(request, reply) => {
                    let changes_ticks = request.changes_ticks();
                    let response = worker.answer(request, Date::now()).await;
                    if changes_ticks {
                        after_count.push((reply, response))
                    } else {
                        reply.send(&response)
                    }
                }
                Event::StorageChanged => worker.storage_changed(),
                Event::JournalChanged => worker.count_again(Date::now()),
                Event::Installed { is_first } => {
                    if worker.installed(Date::now()).await != Ok(false) && is_first {
                        tabs::open("/options.html#welcome").await;
                    }
                }
                Event::Time => {}
                Event::Alarm => last_alarm = None,
            }
        }
        let sender = sender.clone();
        let wait = worker.work(Date::now()).await;
        if let Some(count) = worker.take_count() {
            toolbar::show_count(count).await;
        }
        after_count.into_iter().for_each(|(reply, response)| reply.send(&response));
        if let Some(time) = worker.alarm().filter(|&time| last_alarm.replace(time) != Some(time)) {
            alarm::set(time);
        }
        _timer = wait.map(|ms| Timeout::new(ms.ceil() as u32, move || push(&sender, Event::Time)));
    }
}
