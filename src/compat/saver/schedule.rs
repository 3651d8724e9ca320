//! One kind of a page's work on storage: when it is due, and how it last went.

#[derive(Debug, Default)]
pub(super) struct Schedule {
    /// When the next job is to start.
    pub due: Option<f64>,
    pub running: u32,
    /// Why the last job failed.
    pub error: Option<String>,
}

impl Schedule {
    pub fn is_idle(&self) -> bool {
        self.due.is_none() && self.running == 0
    }

    /// Starts a job, if one is due.
    pub fn start(&mut self, now: f64) -> bool {
        let is_due = self.due.take_if(|due| *due <= now).is_some();
        self.running += u32::from(is_due);
        is_due
    }

    /// Ends a job. One that failed is tried again at `retry`.
    pub fn end<T>(&mut self, result: Result<T, String>, retry: f64) -> Option<T> {
        self.running -= 1;
        self.error = result.as_ref().err().cloned();
        self.due = self.due.or(self.error.as_ref().map(|_| retry));
        result.ok()
    }
}
