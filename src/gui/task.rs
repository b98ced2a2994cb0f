//! Work off the interface thread, with progress and cancel.

use std::{
    sync::{
        Arc,
        mpsc::{Receiver, RecvTimeoutError, channel},
    },
    time::Duration,
};

use egui::{Context, Ui};

use crate::math::Progress;

/// Quick work is waited for this long, so that no progress bar flickers.
const PATIENCE: Duration = Duration::from_millis(4);

#[cfg(test)]
thread_local! {
    /// How many tasks the window on this thread holds.
    pub static ALIVE: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// Work on a thread of its own. Dropping it cancels the work.
pub struct Task<T> {
    progress: Arc<Progress>,
    result: Receiver<T>,
    polled: bool,
}

impl<T: Send + 'static> Task<T> {
    pub fn start(context: &Context, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let progress = Arc::<Progress>::default();
        let (sender, result) = channel();
        let (context, watched) = (context.clone(), Arc::clone(&progress));
        std::thread::spawn(move || {
            // A pool of its own, so that a long search elsewhere cannot hold this one up.
            let value = match rayon::ThreadPoolBuilder::new().build() {
                Ok(pool) => pool.install(|| work(&watched)),
                Err(_) => work(&watched),
            };
            if sender.send(value).is_ok() {
                context.request_repaint();
            }
        });
        #[cfg(test)]
        ALIVE.set(ALIVE.get() + 1);
        Self { progress, result, polled: false }
    }

    /// The result, once.
    pub fn poll(&mut self) -> Option<T> {
        let wait =
            if std::mem::replace(&mut self.polled, true) { Duration::ZERO } else { PATIENCE };
        match self.result.recv_timeout(wait) {
            Err(RecvTimeoutError::Disconnected) => panic!("a background task failed"),
            result => result.ok(),
        }
    }

    /// The result, once, with no waiting at all.
    pub fn take_if_done(&mut self) -> Option<T> {
        self.polled = true;
        self.poll()
    }

    /// A bar and a Cancel button, which it returns.
    pub fn show_progress(&self, ui: &mut Ui) -> egui::Response {
        ui.ctx().request_repaint_after(Duration::from_millis(80));
        let share = f32::from(self.progress.per_mille()) / 1000.0;
        let row = ui.horizontal(|ui| {
            let width = (ui.available_width() - 80.0).clamp(20.0, 260.0);
            ui.add(
                egui::ProgressBar::new(share)
                    .desired_width(width)
                    .text(format!("Working: {:.0} %", 100.0 * share)),
            );
            ui.button("Cancel")
        });
        row.inner
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        #[cfg(test)]
        ALIVE.set(ALIVE.get() - 1);
        self.progress.cancel();
    }
}

enum State<T> {
    Running(Task<Option<T>>),
    Done(Arc<T>),
    Cancelled,
}

/// The result of a search for the latest key. A new key cancels the search for the old one.
pub struct Search<K, T>(Option<(K, State<T>)>);

impl<K, T> Default for Search<K, T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, T: Send + 'static> Search<K, T> {
    /// The result for `key`. Until it is there, this shows progress in `ui`.
    /// `work` gives `None` when it is cancelled.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        key: K,
        work: impl FnOnce(&Progress) -> Option<T> + Send + 'static,
    ) -> Option<Arc<T>> {
        self.0.take_if(|(old, _)| *old != key);
        let (_, state) =
            self.0.get_or_insert_with(|| (key, State::Running(Task::start(ui.ctx(), work))));
        if let State::Running(task) = state {
            match task.poll() {
                Some(Some(value)) => *state = State::Done(Arc::new(value)),
                None if !task.show_progress(ui).clicked() => {}
                _ => *state = State::Cancelled,
            }
        }
        match state {
            State::Done(value) => return Some(Arc::clone(value)),
            State::Cancelled if ui.button("Cancelled. Start again").clicked() => {
                self.0 = None;
                ui.ctx().request_repaint();
            }
            _ => {}
        }
        None
    }

    /// The result, if the search for `key` is done.
    pub fn get(&self, key: &K) -> Option<Arc<T>> {
        match &self.0 {
            Some((old, State::Done(value))) if old == key => Some(Arc::clone(value)),
            _ => None,
        }
    }

    /// Stops a search that is still running; it starts again when next shown.
    pub fn pause(&mut self) {
        self.0.take_if(|(_, state)| matches!(state, State::Running(_)));
    }
}

/// A value that is worked out again, on the spot, only when its key changes.
pub struct Memo<K, T>(Option<(K, T)>);

impl<K, T> Default for Memo<K, T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, T> Memo<K, T> {
    pub fn get(&mut self, key: K, work: impl FnOnce() -> T) -> &T {
        self.0.take_if(|(old, _)| *old != key);
        &self.0.get_or_insert_with(|| (key, work())).1
    }
}
