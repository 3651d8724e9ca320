//! Addresses on LinkedIn that the journal links to.

use percent_encoding::utf8_percent_encode;

use crate::Person;
use crate::people::ESCAPED;

pub(super) const SEARCH: &str = "https://www.linkedin.com/search/results/";

/// The user's own connections, where each row can teach an id.
pub const CONNECTIONS: &str = "https://www.linkedin.com/mynetwork/invite-connect/connections/";

/// Someone's recent activity or, without a link, a search for their name.
pub(crate) fn activity_url(person: &Person) -> String {
    match &person.profile {
        Some(profile) if profile.is_organisation() => profile.url() + "/posts/",
        Some(profile) => profile.url() + "/recent-activity/all/",
        None => format!("{SEARCH}all/?keywords={}", encode(&person.name)),
    }
}

pub(super) fn teaching_url(person: &Person) -> String {
    match &person.profile {
        Some(profile) => profile.url() + "/",
        None => format!("{SEARCH}people/?keywords={}", encode(&person.name)),
    }
}

pub(super) fn encode(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}
