//! When the draft may be sent.

/// Spaces the sends to stay within sync's 1,800 writes an hour. Times are in milliseconds.
#[derive(Clone, Copy, Debug, Default)]
pub struct SyncThrottle {
    after_edit: f64,
    after_send: f64,
    failures: u8,
}

impl SyncThrottle {
    /// How long a send waits after an edit.
    const PAUSE: f64 = 600.0;
    /// How long it waits after the send before it.
    const GAP: f64 = 2_200.0;

    /// Notes an edit. A send waits for a pause in the typing.
    pub fn edited(&mut self, now: f64) {
        self.after_edit = now + Self::PAUSE;
    }

    /// Notes a send. Each failure in a row doubles the wait, up to about a minute.
    pub fn sent(&mut self, now: f64, succeeded: bool) {
        self.failures = if succeeded { 0 } else { (self.failures + 1).min(5) };
        self.after_send = now + self.gap();
    }

    /// How long the next send has to wait. A wait that seems to have grown is over, as the clock has
    /// been set back.
    pub fn wait(&self, now: f64) -> f64 {
        let left =
            |end: f64, length: f64| if end > now + length { 0.0 } else { (end - now).max(0.0) };
        left(self.after_edit, Self::PAUSE).max(left(self.after_send, self.gap()))
    }

    fn gap(&self) -> f64 {
        Self::GAP * f64::from(1_u8 << self.failures)
    }
}
