//! The clock of Play.

use egui::Context;

/// It has the time at which the next step is due, while it plays.
#[derive(Default)]
pub struct Player(Option<f64>);

impl Player {
    pub const fn is_on(&self) -> bool {
        self.0.is_some()
    }

    pub const fn stop(&mut self) {
        self.0 = None;
    }

    /// Stops, or starts with a first step after `delay` seconds.
    pub fn toggle(&mut self, context: &Context, delay: f64) {
        self.0 = self.0.is_none().then(|| context.time() + delay);
    }

    /// Whether a step is due. The next is then due in `period` seconds, and gets its frame.
    pub fn tick(&mut self, context: &Context, period: f64) -> bool {
        let (Some(due), now) = (&mut self.0, context.time()) else { return false };
        let is_due = *due <= now;
        if is_due {
            *due = now + period;
        }
        context.request_repaint_after_secs((*due - now) as f32);
        is_due
    }
}
