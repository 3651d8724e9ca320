//! Offers to mend a line that comes close to someone on screen.

use inner_circle::{Circle, Index, NearMatch, Nearness, Person};
use leptos::prelude::*;

use crate::store::{in_circle, store};
use crate::text::{fill, t};

/// For someone whom no circle lists.
#[component]
pub fn Near(person: Person) -> impl IntoView {
    let store = store();
    let name = person.name.clone();
    let found = Memo::new(move |_| {
        let near_in = |(circle, index): &(Circle, Index)| {
            Some((circle.id, NearMatch::find(&circle.list, index, &person)?))
        };
        store.classifier.read().circles().iter().find_map(near_in)
    });
    move || {
        let (circle, near) = found.get()?;
        let listed = Person::from_line(&near.line).name;
        let remark = match near.nearness {
            Nearness::Address => fill("near_address", &[&listed]),
            _ => fill("near_name", &[&listed]),
        };
        let label = format!("{}: {name}", t("near_mend"));
        let button = near.mended.clone().map(|mended| {
            let mend = move |_| {
                let change = in_circle(circle, |circle| {
                    circle.list = near.mend(&circle.list).map_or(circle.list.clone(), Into::into);
                });
                store.edit_undoably(fill("near_mended", &[&mended]), change);
            };
            view! {
                <button class="link" aria-label=label disabled=move || store.is_locked() on:click=mend>
                    {t("near_mend")}
                </button>
            }
        });
        Some(view! { <span class="near">{remark} " " {button}</span> })
    }
}
