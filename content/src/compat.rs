//! Answers the messages of releases 1.0 and 1.1, which outside checks may still send.
#![expect(deprecated, reason = "the old messages keep their answers")]

use inner_circle::message::{Overview, Page, PostId, Response, Sighting};
use inner_circle_browser::runtime::Reply;
use inner_circle_protocol::{TabRequest, TabResponse, TabState};

use crate::answers::answer;

/// Answers the message called `name`, or one that asks to show a post. Returns false for any other.
pub fn answer_old_message(name: &str, shown: Option<PostId>, reply: Reply) -> bool {
    let request = match (name, shown) {
        ("Page" | "Overview", _) => TabRequest::GetState,
        ("Report", _) => TabRequest::GetReport,
        (_, Some(post)) => TabRequest::ShowPost(post),
        _ => return false,
    };
    match answer(request) {
        Some(TabResponse::State(state)) if name == "Overview" => reply.send(&overview(state)),
        Some(TabResponse::State(state)) => reply.send(&Response::Page(overview(state).page)),
        Some(TabResponse::Shown(was_found)) => reply.send(&Response::Shown(was_found)),
        Some(TabResponse::Report(text)) => reply.send(&Response::Report(text)),
        Some(TabResponse::Failed | TabResponse::Changed | TabResponse::HasDraft(_)) | None => {
            reply.send(&())
        }
    }
    true
}

fn overview(state: TabState) -> Overview {
    let mut overview = Overview::default();
    let unrecognised = state.is_unrecognised();
    overview.guessing = state.is_guessing();
    overview.has_subject = state.people.iter().any(|one| one.owns_page);
    let (marked, earners) = state.marked.into_iter().map(|row| (row.post, row.earner)).unzip();
    let people =
        state.people.into_iter().map(|one| Sighting { person: one.person, part: one.part });
    overview.earners = earners;
    overview.page = Page {
        posts: state.posts,
        readings: state.readings,
        unrecognised,
        marked,
        people: people.collect(),
    };
    overview
}
