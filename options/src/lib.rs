//! The options page, the popup, and the catch-up page, which is also the side panel.
//!
//! The popup is a program of its own, so that it opens without loading the readers of files.

mod catchup;
mod compat;
mod page;
mod parts;
mod popup;
mod store;
mod text;

use futures_util::future::join;
use inner_circle_browser::{window, worker};
use leptos::prelude::*;

use store::Store;
use text::{fill, t};

/// Draws the popup.
pub fn show_popup() {
    show(|| popup::Popup().into_any());
}

/// Draws the page that the body's id names.
pub fn show_page() {
    show(|| match &document().body().map(|body| body.id()).unwrap_or_default()[..] {
        "catchUp" => catchup::CatchUp().into_any(),
        "panel" => catchup::Panel().into_any(),
        _ => page::Page().into_any(),
    });
}

fn show(draw: fn() -> AnyView) {
    wasm_bindgen_futures::spawn_local(async move {
        // Nothing is drawn before the settings are in, so no default can be typed over and saved.
        let (stored, ()) = join(worker::current(), window::locate()).await;
        if let Some(root) = document().document_element() {
            let _ = root.set_attribute("lang", &t("locale"));
        }
        parts::ignore_repeats();
        parts::hold_layout_after_presses();
        mount_to_body(move || match stored {
            Ok((current, status)) => {
                let store = Store::new(current, status);
                provide_context(store);
                compat::take_unsaved_edits(store);
                draw()
            }
            Err(error) => view! {
                <main class="problem" role="alert">
                    {fill("load_failed", &[&error])}
                </main>
            }
            .into_any(),
        });
    });
}
