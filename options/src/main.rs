//! The options page and the popup. One program draws both.

mod page;
mod parts;
mod popup;
mod store;
mod text;

use inner_circle::storage::Snapshot;
use inner_circle_browser::storage::BrowserStorage;
use leptos::prelude::*;

use store::Store;
use text::{fill, t};

fn main() {
    wasm_bindgen_futures::spawn_local(async {
        // Nothing is drawn before the settings are in, so no default can be typed over and saved.
        let stored = Snapshot::load(&BrowserStorage).await;
        if let Some(root) = document().document_element() {
            let _ = root.set_attribute("lang", &t("locale"));
        }
        let is_popup = document().get_element_by_id("popup").is_some();
        mount_to_body(move || match stored {
            Ok(snapshot) => {
                provide_context(Store::new(snapshot));
                if is_popup { popup::Popup().into_any() } else { page::Page().into_any() }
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
