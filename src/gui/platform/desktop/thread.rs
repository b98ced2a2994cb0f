//! Work on a thread of its own. A panic in it is only a failure.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc,
        mpsc::{Receiver, channel},
    },
    time::Duration,
};

use egui::Context;

use crate::{
    gui::{platform::Running, work::Outcome},
    math::Progress,
};

pub struct Thread<T> {
    progress: Arc<Progress>,
    result: Receiver<Result<T, String>>,
}

/// What a panic said.
pub fn cause_of(panic: &(dyn std::any::Any + Send)) -> Option<&str> {
    panic.downcast_ref::<String>().map(String::as_str).or_else(|| panic.downcast_ref().copied())
}

impl<T: Send + 'static> Thread<T> {
    pub fn start(
        context: &Context,
        work: impl FnOnce(&Progress) -> Outcome<T> + Send + 'static,
    ) -> Self {
        let progress = Arc::<Progress>::default();
        let (sender, result) = channel();
        let (context, watched) = (context.clone(), Arc::clone(&progress));
        std::thread::spawn(move || {
            let outcome =
                catch_unwind(AssertUnwindSafe(|| work(&watched))).unwrap_or_else(|panic| {
                    let cause = cause_of(&*panic).unwrap_or("no cause is known");
                    Err(format!("this failed through a fault in sailbasis: {cause}").into())
                });
            if sender.send(outcome.map_err(|error| error.to_string())).is_ok() {
                context.request_repaint();
            }
        });
        Self { progress, result }
    }
}

impl<T> Running<T> for Thread<T> {
    fn poll(&mut self, patience: Duration) -> Option<Result<T, String>> {
        self.result.recv_timeout(patience).ok()
    }

    fn per_mille(&self) -> u16 {
        self.progress.per_mille()
    }
}

impl<T> Drop for Thread<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::{Running, Thread};

    #[test]
    fn a_panic_on_a_thread_is_an_error() {
        let mut thread = Thread::<()>::start(&egui::Context::default(), |_| panic!("an overflow"));
        let cause = thread.poll(Duration::from_mins(1)).unwrap().unwrap_err();
        assert!(cause.ends_with("a fault in sailbasis: an overflow"));
    }
}
