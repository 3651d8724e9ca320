//! Lists the restore points, each with what restoring it would change.

use inner_circle::storage::{Area, RestorePoint};
use inner_circle_browser::storage::{BrowserStorage, follow};
use inner_circle_protocol::Change;
use leptos::prelude::*;

use super::difference::{lines, people_change};
use crate::parts::focus;
use crate::store::store;
use crate::text::{fill, moment, plural, t};

#[component]
pub fn RestorePoints() -> impl IntoView {
    let (store, points, is_asking) = (store(), RwSignal::new(Vec::new()), RwSignal::new(false));
    follow(
        |key| RestorePoint::is_key(Area::Local, key),
        move || async move {
            match RestorePoint::load(&BrowserStorage, &points.get_untracked()).await {
                Ok(loaded) => points.set(loaded),
                Err(error) => store.refuse(fill("points_failed", &[&error])),
            }
        },
    );
    let ask = move |asks: bool| {
        is_asking.set(asks);
        focus(if asks { "keepPoints" } else { "pointsTitle" });
    };
    let delete = move |_| {
        ask(false);
        store.push(Change::DeleteRestorePoints);
    };
    view! {
        <section id="restorePoints" class="panel" aria-labelledby="pointsTitle">
            <div class="heading">
                <h3 id="pointsTitle" tabindex="-1">
                    {t("points")}
                </h3>
                <Show when=move || !points.read().is_empty() && !is_asking.get()>
                    <button id="deletePoints" on:click=move |_| ask(true)>
                        {t("points_delete")}
                    </button>
                </Show>
            </div>
            <p class="hint">{t("points_hint")}</p>
            <Show when=move || is_asking.get()>
                <div class="row" role="group" aria-labelledby="deleteQuestion">
                    <p id="deleteQuestion">{t("points_delete_sure")}</p>
                    <button id="deleteConfirm" on:click=delete>
                        {t("points_delete")}
                    </button>
                    <button id="keepPoints" on:click=move |_| ask(false)>
                        {t("cancel")}
                    </button>
                </div>
            </Show>
            <ul class="found points">
                <For each=move || points.get() key=|point| point.key.clone() children=|point| view! { <Point point /> } />
            </ul>
        </section>
    }
}

#[component]
fn Point(point: RestorePoint) -> impl IntoView {
    let store = store();
    let (when, people) =
        (moment(point.time), plural("people_listed", lines(&point.settings).count()));
    let (then, others) = (StoredValue::new(point.settings), StoredValue::new(point.others));
    let switches = others.read_value().as_ref().map(|(switches, _)| *switches);
    let lists = store.select(|now| {
        now.circles.iter().map(|circle| (circle.id, circle.list.clone())).collect::<Vec<_>>()
    });
    let people_change = Memo::new(move |_| {
        // A memo follows its source only once it has been read.
        drop(lists.read());
        people_change(&then.read_value(), &store.settings.read_untracked())
    });
    let change = move || {
        people_change.get().unwrap_or_else(|| {
            let has_same_others = others.read_value().as_ref().is_none_or(|(switches, rhythms)| {
                *switches == store.preferences.get()
                    && rhythms.iter().all(|(id, one)| store.rhythms.read().of(id) == one)
            });
            let is_same = has_same_others && *then.read_value() == *store.settings.read();
            if is_same { t("point_same") } else { t("point_other_settings") }
        })
    };
    let label = format!("{}: {when}, {people}", t("point_restore"));
    let done = fill("point_restored", &[&when]);
    let restore = move |_| {
        let others = others.get_value();
        if store.replace(done.clone(), then.get_value())
            && let Some((switches, rhythms)) = others
        {
            store.restore_others(Some(switches), rhythms);
        }
        focus("undo");
    };
    view! {
        <li class="steady">
            <span class="who">
                <span>
                    <strong>{when}</strong>
                    " · "
                    {people}
                </span>
                <span class="hint">{change}</span>
                {move || store.would_delete_words(switches).then(|| view! { <span class="hint warning">{t("restore_deletes_words")}</span> })}
            </span>
            <button data-restore="" aria-label=label on:click=restore>
                {t("point_restore")}
            </button>
        </li>
    }
}
