//! Keeps rare work out of the function that awaits it.

use std::pin::Pin;
use std::task::{Context, Poll};

/// A browser compiles the scanner function by function, as each is first called. Awaited directly,
/// `work` would be part of its caller, and be compiled in every tab.
pub(crate) fn seldom<F: Future>(work: F) -> impl Future<Output = F::Output> {
    Apart(Box::pin(work))
}

struct Apart<F>(Pin<Box<F>>);

impl<F: Future> Future for Apart<F> {
    type Output = F::Output;

    #[inline(never)]
    fn poll(mut self: Pin<&mut Self>, context: &mut Context) -> Poll<F::Output> {
        self.0.as_mut().poll(context)
    }
}
