//! The interface's words, from `_locales`.

use inner_circle::{Circle, Reason, Settings};
use inner_circle_browser::i18n::message;
use js_sys::{Array, Date, Intl, Number, Object, Reflect};

pub fn t(key: &str) -> String {
    message(key, &[])
}

/// A text with `values` in place of `$1`, `$2` and so on.
pub fn fill(key: &str, values: &[&str]) -> String {
    message(key, values)
}

/// The text `key_one` or `key_other`, as the language has it, with `count` in place of `$1`.
pub fn plural(key: &str, count: usize) -> String {
    let is_one = count == 1 || count == 0 && t("zero_form") == "one";
    let form = if is_one { "_one" } else { "_other" };
    message(&[key, form].concat(), &[&number(count)])
}

/// The browser takes long to load its number formats, so only a number with groups asks for them.
pub fn number(value: usize) -> String {
    match value {
        ..1000 => value.to_string(),
        _ => Number::from(value as f64).to_locale_string(&t("locale")).into(),
    }
}

/// The name that the user gave `circle`, or one made from its place.
pub fn circle_name(settings: &Settings, circle: &Circle) -> String {
    let place = settings.circles.iter().position(|other| other.id == circle.id).unwrap_or_default();
    if circle.name.trim().is_empty() { unnamed_circle(place) } else { circle.name.clone() }
}

/// What a circle at this place, from 0, is called until the user names it.
pub fn unnamed_circle(place: usize) -> String {
    fill("circle_unnamed", &[&number(place + 1)])
}

/// Why more people cannot be added.
pub fn over_limit() -> String {
    fill("over_limit", &[&number(Settings::MAX_PEOPLE), &number(Settings::MAX_BYTES / 1_000_000)])
}

/// What someone did on a post.
#[derive(Clone, Copy)]
pub struct Activity {
    pub reason: Reason,
    pub is_job_change: bool,
    pub is_plain_repost: bool,
    /// Whether the user wrote the post.
    pub is_on_own_post: bool,
}

impl Activity {
    /// What follows their name, where the post is by `author`.
    pub fn words(self, author: Option<&str>) -> String {
        match (self.reason, author) {
            _ if self.is_job_change => t("did_job"),
            (Reason::Post, _) if self.is_plain_repost => t("did_plain_repost"),
            (Reason::Post, _) => t("did_post"),
            (Reason::Comment, _) if self.is_on_own_post => t("did_comment_own"),
            (Reason::Comment, Some(author)) => fill("did_comment", &[author]),
            (Reason::Like, Some(author)) => fill("did_like", &[author]),
            (Reason::Repost, Some(author)) => fill("did_repost", &[author]),
            (Reason::Inner, Some(author)) => fill("did_inner", &[author]),
            (_, None) => t("did_update"),
        }
    }
}

/// A reason as something to choose.
pub fn reason_name(reason: Reason) -> String {
    match reason {
        Reason::Post => t("reason_post"),
        Reason::Comment => t("reason_comment"),
        Reason::Like => t("reason_like"),
        Reason::Repost => t("reason_repost"),
        Reason::Inner => t("reason_inner"),
    }
}

/// "2 hours ago", in the largest unit that `seconds` fill.
pub fn ago(seconds: u32) -> String {
    const UNITS: [(u32, &str); 4] =
        [(365 * 86_400, "year"), (30 * 86_400, "month"), (86_400, "day"), (3600, "hour")];
    let (size, unit) =
        UNITS.into_iter().find(|(size, _)| seconds >= *size).unwrap_or((60, "minute"));
    // A format is slow to make, and each row needs one.
    thread_local!(static FORMAT: Intl::RelativeTimeFormat =
        Intl::RelativeTimeFormat::new(&Array::of1(&t("locale").into()), &Object::new()));
    FORMAT.with(|format| format.format(-f64::from((seconds / size).max(1)), unit).into())
}

/// The day that `time` falls on in the user's time zone, counted from 1970.
pub fn day_of(time: u32) -> i64 {
    let minutes_behind = Date::new(&(1000.0 * f64::from(time)).into()).get_timezone_offset();
    (i64::from(time) - 60 * minutes_behind as i64).div_euclid(86_400)
}

/// When this `hour` begins on a day that [`day_of`] gave, unless that is before 1970.
pub fn time_on(day: i64, hour: i32) -> Option<u32> {
    let date =
        Date::new_with_year_month_day_hr(1970, 0, i32::try_from(day).ok()?.checked_add(1)?, hour);
    u32::try_from((date.get_time() / 1000.0) as i64).ok()
}

/// "today", "yesterday" or "40 days ago". Beyond the longest rhythm it counts months, and then years.
pub fn days_ago(days: i64) -> String {
    let (size, unit) = match days {
        ..100 => (1, "day"),
        100..730 => (30, "month"),
        _ => (365, "year"),
    };
    thread_local!(static FORMAT: Intl::RelativeTimeFormat =
        Intl::RelativeTimeFormat::new(&Array::of1(&t("locale").into()), &object(&[("numeric", "auto")])));
    FORMAT.with(|format| format.format(-((days.max(0) / size) as f64), unit).into())
}

/// A day that [`day_of`] gave, with its month in words.
pub fn date_of(day: i64) -> String {
    in_style(86_400.0 * day as f64, &[("dateStyle", "long"), ("timeZone", "UTC")])
}

/// The next six o'clock in the morning that is at least four hours after `now`.
pub fn next_morning(now: u32) -> u32 {
    const HOUR: u32 = 6;
    let date = Date::new(&(1000.0 * (f64::from(now) + 4.0 * 3600.0)).into());
    date.set_date(date.get_date() + u32::from(date.get_hours() >= HOUR));
    date.set_hours(HOUR);
    date.set_minutes(0);
    (date.set_seconds(0) / 1000.0) as u32
}

/// "Today", "Yesterday", or the weekday and the date of a day that [`day_of`] gave.
pub fn day_name(day: i64, now: u32) -> String {
    match day_of(now) - day {
        0 => t("today"),
        1 => t("yesterday"),
        _ => {
            let style =
                [("weekday", "long"), ("day", "numeric"), ("month", "long"), ("timeZone", "UTC")];
            in_style(86_400.0 * day as f64, &style)
        }
    }
}

/// The date and the time of day. `time` is in seconds since 1970.
pub fn moment(time: u32) -> String {
    in_style(f64::from(time), &[("dateStyle", "medium"), ("timeStyle", "short")])
}

fn in_style(seconds: f64, style: &[(&str, &str)]) -> String {
    Date::new(&(1000.0 * seconds).into()).to_locale_string(&t("locale"), &object(style)).into()
}

fn object(options: &[(&str, &str)]) -> Object {
    let object = Object::new();
    for &(option, value) in options {
        let _ = Reflect::set(&object, &option.into(), &value.into());
    }
    object
}
