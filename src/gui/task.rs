//! Work off the interface thread, with progress and cancel.

use std::{sync::Arc, time::Duration};

use egui::{Context, Ui};

use super::{
    platform::Running,
    style::measures::MARGIN,
    widgets::{self, Button},
    work::{self, AnyWork, Work},
};
use crate::math::Progress;

/// Work is waited for this long at first, so that no progress bar flickers.
const PATIENCE: Duration = Duration::from_millis(4);

#[cfg(test)]
thread_local! {
    /// How many tasks the window on this thread holds.
    pub static ALIVE: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// Work that is under way. Dropping it cancels the work.
pub struct Task<T> {
    running: Box<dyn Running<T>>,
    polled: bool,
}

impl<T> From<Box<dyn Running<T>>> for Task<T> {
    fn from(running: Box<dyn Running<T>>) -> Self {
        #[cfg(test)]
        ALIVE.set(ALIVE.get() + 1);
        Self { running, polled: false }
    }
}

impl<T> Task<T> {
    pub fn start(context: &Context, work: impl Work<Output = T> + Into<AnyWork>) -> Self {
        work::start(context, work).into()
    }

    /// The result, once.
    pub fn poll(&mut self) -> Option<Result<T, String>> {
        let is_first = !std::mem::replace(&mut self.polled, true);
        self.running.poll(if is_first { PATIENCE } else { Duration::ZERO })
    }

    /// The result, once, with no waiting at all.
    pub fn take_if_done(&mut self) -> Option<Result<T, String>> {
        self.running.poll(Duration::ZERO)
    }

    /// A bar and a Cancel button, which it returns.
    pub fn show_progress(&self, ui: &mut Ui) -> egui::Response {
        ui.ctx().request_repaint_after(Duration::from_millis(80));
        let share = f32::from(self.running.per_mille()) / 1000.0;
        let row = ui.horizontal(|ui| {
            widgets::progress(ui, share);
            Button::new("Cancel").show(ui)
        });
        row.inner
    }
}

#[cfg(test)]
impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        ALIVE.set(ALIVE.get() - 1);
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

/// The result of the latest work of one kind. Other work of that kind cancels it.
pub struct Search<W: Work>(Option<(W, State<W::Output>)>);

impl<W: Work> Default for Search<W> {
    fn default() -> Self {
        Self(None)
    }
}

impl<W: Work + Into<AnyWork> + Clone + PartialEq> Search<W> {
    /// Starts the work unless that is done, and gives its result once it is there.
    pub fn run(&mut self, context: &Context, work: W) -> Option<Arc<W::Output>> {
        self.0.take_if(|(earlier, _)| *earlier != work);
        let (_, state) = self.0.get_or_insert_with(|| {
            let key = work.clone();
            let state = if work.is_quick() {
                work.run(&Progress::default()).map_err(|error| error.to_string()).into()
            } else {
                State::Running(Task::start(context, work))
            };
            (key, state)
        });
        if let State::Running(task) = state
            && let Some(result) = task.poll()
        {
            *state = result.into();
        }
        self.result()
    }

    pub fn result(&self) -> Option<Arc<W::Output>> {
        if let Some((_, State::Done(value))) = &self.0 { Some(Arc::clone(value)) } else { None }
    }

    pub const fn has_failed(&self) -> bool {
        matches!(self.0, Some((_, State::Failed(_))))
    }

    /// The result. Until it is there, this shows the progress, or why there is none.
    pub fn show(&mut self, ui: &mut Ui) -> Option<Arc<W::Output>> {
        let (_, state) = self.0.as_mut()?;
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
        self.0.take_if(|_| starts_again.inner);
        None
    }

    /// Stops a search that is still running; it starts again when it is next run.
    pub fn pause(&mut self) {
        self.0.take_if(|(_, state)| matches!(state, State::Running(_)));
    }
}
