//! Answers the messages of releases 1.0 and 1.1, which outside checks may still send.
#![expect(deprecated, reason = "the old messages keep their answers")]

use inner_circle::message::{Overview, Page, Query, Request, Response, Sighting};
use inner_circle_browser::runtime::on_message;
use inner_circle_protocol::{TabRequest, TabResponse, TabState};

use crate::answers::answer;

pub fn answer_old_messages() {
    on_message(|request, reply| reply.send(&respond(request)));
    on_message(|_: Query, reply| match answer(TabRequest::GetState) {
        Some(TabResponse::State(state)) => reply.send(&overview(state)),
        _ => reply.send(&()),
    });
}

fn respond(request: Request) -> Option<Response> {
    let request = match request {
        Request::Page => TabRequest::GetState,
        Request::Show(post) => TabRequest::ShowPost(post),
        Request::Report => TabRequest::GetReport,
    };
    match answer(request)? {
        TabResponse::State(state) => Some(Response::Page(overview(state).page)),
        TabResponse::Shown(was_found) => Some(Response::Shown(was_found)),
        TabResponse::Report(text) => Some(Response::Report(text)),
        TabResponse::Failed | TabResponse::Changed => None,
    }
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
