//! Work off the interface thread, with progress and cancel.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc,
        mpsc::{Receiver, channel},
    },
    time::Duration,
};

use egui::{Context, Ui};

use super::widgets;
use crate::{
    gui::{style::measures::MARGIN, widgets::Button},
    math::Progress,
};

/// Quick work is waited for this long, so that no progress bar flickers.
const PATIENCE: Duration = Duration::from_millis(4);

#[cfg(test)]
thread_local! {
    /// How many tasks the window on this thread holds.
    pub static ALIVE: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// A value, or a cause that can be shown.
pub type Outcome<T> = Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// Work on a thread of its own. Dropping it cancels the work, and a panic in it is only a failure.
pub struct Task<T> {
    progress: Arc<Progress>,
    result: Receiver<Result<T, String>>,
    polled: bool,
}

/// What a panic said.
pub fn cause_of(panic: &(dyn std::any::Any + Send)) -> Option<&str> {
    panic.downcast_ref::<String>().map(String::as_str).or_else(|| panic.downcast_ref().copied())
}

impl<T: Send + 'static> Task<T> {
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
        #[cfg(test)]
        ALIVE.set(ALIVE.get() + 1);
        Self { progress, result, polled: false }
    }

    /// The result, once.
    pub fn poll(&mut self) -> Option<Result<T, String>> {
        let wait =
            if std::mem::replace(&mut self.polled, true) { Duration::ZERO } else { PATIENCE };
        self.result.recv_timeout(wait).ok()
    }

    /// The result, once, with no waiting at all.
    pub fn take_if_done(&mut self) -> Option<Result<T, String>> {
        self.result.try_recv().ok()
    }

    /// A bar and a Cancel button, which it returns.
    pub fn show_progress(&self, ui: &mut Ui) -> egui::Response {
        ui.ctx().request_repaint_after(Duration::from_millis(80));
        let share = f32::from(self.progress.per_mille()) / 1000.0;
        let row = ui.horizontal(|ui| {
            widgets::progress(ui, share);
            Button::new("Cancel").show(ui)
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
    Running(Task<T>),
    Done(Arc<T>),
    Failed(String),
    Cancelled,
}

impl<T> From<Result<T, String>> for State<T> {
    fn from(result: Result<T, String>) -> Self {
        result.map_or_else(Self::Failed, |value| Self::Done(Arc::new(value)))
    }
}

/// The result of a search for the latest key. A new key cancels the search for the old one.
pub struct Search<K, T>(Memo<K, State<T>>);

impl<K, T> Default for Search<K, T> {
    fn default() -> Self {
        Self(Memo::default())
    }
}

impl<K: PartialEq, T: Send + 'static> Search<K, T> {
    /// Starts the search for `key` unless that is done, and gives its result once it is there.
    pub fn run(
        &mut self,
        context: &Context,
        key: K,
        work: impl FnOnce(&Progress) -> Outcome<T> + Send + 'static,
    ) -> Option<Arc<T>> {
        let state = self.0.get(key, || State::Running(Task::start(context, work)));
        if let State::Running(task) = state
            && let Some(result) = task.poll()
        {
            *state = result.into();
        }
        self.result()
    }

    /// The same for work that is quick, and so is done on the spot.
    pub fn run_now(&mut self, key: K, work: impl FnOnce(&Progress) -> Outcome<T>) {
        self.0.get(key, || work(&Progress::default()).map_err(|error| error.to_string()).into());
    }

    pub fn result(&self) -> Option<Arc<T>> {
        if let Some((_, State::Done(value))) = &self.0.0 { Some(Arc::clone(value)) } else { None }
    }

    pub const fn has_failed(&self) -> bool {
        matches!(self.0.0, Some((_, State::Failed(_))))
    }

    /// The result. Until it is there, this shows the progress, or why there is none.
    pub fn show(&mut self, ui: &mut Ui) -> Option<Arc<T>> {
        let (_, state) = self.0.0.as_mut()?;
        if let State::Done(value) = state {
            return Some(Arc::clone(value));
        }
        let starts_again = egui::Frame::new().inner_margin(MARGIN).show(ui, |ui| {
            match state {
                State::Running(task) if task.show_progress(ui).clicked() => {
                    *state = State::Cancelled;
                }
                State::Failed(cause) => widgets::complaint(ui, cause),
                State::Cancelled => return Button::new("Cancelled. Start again").clicked(ui),
                _ => {}
            }
            false
        });
        self.0.0.take_if(|_| starts_again.inner);
        None
    }

    /// Stops a search that is still running; it starts again when it is next run.
    pub fn pause(&mut self) {
        self.0.0.take_if(|(_, state)| matches!(state, State::Running(_)));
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
    pub fn get(&mut self, key: K, work: impl FnOnce() -> T) -> &mut T {
        self.0.take_if(|(old, _)| *old != key);
        &mut self.0.get_or_insert_with(|| (key, work())).1
    }
}

#[cfg(test)]
mod tests {
    use egui_kittest::{Harness, kittest::Queryable};

    use super::Search;

    #[test]
    fn a_panic_in_a_task_is_shown_as_an_error() {
        let mut search = Search::<(), ()>::default();
        let mut window = Harness::new_ui(|ui| {
            // The fonts take effect in the next pass.
            if ui.ctx().cumulative_pass_nr() == 0 {
                return crate::gui::style::install(ui.ctx());
            }
            search.run(ui.ctx(), (), |_| panic!("out of luck"));
            search.show(ui);
        });
        while window.query_by_role(egui::Role::ProgressIndicator).is_some() {
            window.step();
        }
        window.get_by_label("This failed through a fault in sailbasis: out of luck");
    }
}
