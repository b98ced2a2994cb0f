//! Work on a thread of its own. A panic in it is only a failure.

use std::{
    any::Any,
    marker::PhantomData,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc,
        mpsc::{Receiver, channel},
    },
    time::Duration,
};

use egui::Context;

use crate::{
    gui::platform::{Outcome, Running},
    math::Progress,
};

/// Any result, so that the thread and its channel are compiled once, and not for each kind of work.
type Boxed = Box<dyn Any + Send>;
type Job = Box<dyn FnOnce(&Progress) -> Outcome<Boxed> + Send>;

pub struct Thread<T> {
    progress: Arc<Progress>,
    result: Receiver<Result<Boxed, String>>,
    output: PhantomData<T>,
}

/// What a panic said.
pub fn cause_of(panic: &(dyn Any + Send)) -> Option<&str> {
    panic.downcast_ref::<String>().map(String::as_str).or_else(|| panic.downcast_ref().copied())
}

fn spawn(context: Context, progress: Arc<Progress>, job: Job) -> Receiver<Result<Boxed, String>> {
    let (sender, result) = channel();
    std::thread::spawn(move || {
        // Linux may start it on the window's core, where an equal would hold a frame for 4 ms.
        // There a priority is that of one thread, and if it is refused, nothing else is lost.
        #[cfg(target_os = "linux")]
        let _ = rustix::process::nice(10);
        let outcome = catch_unwind(AssertUnwindSafe(|| job(&progress))).unwrap_or_else(|panic| {
            let cause = cause_of(&*panic).unwrap_or("no cause is known");
            Err(format!("this failed through a fault in sailbasis: {cause}").into())
        });
        if sender.send(outcome.map_err(|error| error.to_string())).is_ok() {
            context.request_repaint();
        }
    });
    result
}

impl<T: Send + 'static> Thread<T> {
    pub fn start(
        context: &Context,
        work: impl FnOnce(&Progress) -> Outcome<T> + Send + 'static,
    ) -> Self {
        let progress = Arc::<Progress>::default();
        let job: Job = Box::new(|progress| Ok(Box::new(work(progress)?)));
        let result = spawn(context.clone(), Arc::clone(&progress), job);
        Self { progress, result, output: PhantomData }
    }
}

impl<T: 'static> Running<T> for Thread<T> {
    fn poll(&mut self, patience: Duration) -> Option<Result<T, String>> {
        let result = self.result.recv_timeout(patience).ok()?;
        Some(result.map(|boxed| *boxed.downcast().expect("the job gives a T")))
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
