//! Remembers the last picture of a plot, to move from it to the next.

use std::{hash::Hash, sync::Arc};

use egui::{Context, Id};

use crate::{
    gui::style::measures::MOTION_TIME,
    scene::{
        Scene, Viewport,
        morph::{self, Faded, Still},
    },
};

#[derive(Clone, Copy)]
pub struct Keyframe {
    key: u64,
    view: Viewport,
}

impl Keyframe {
    pub fn new(what: impl Hash, view: Viewport) -> Self {
        Self { key: egui::util::hash(what), view }
    }
}

#[derive(Clone)]
struct Shown {
    scene: Arc<Scene>,
    keyframe: Keyframe,
}

impl Shown {
    fn still(&self) -> Still<'_> {
        Still { scene: &self.scene, view: &self.keyframe.view }
    }
}

#[derive(Clone)]
struct Memory {
    last: Shown,
    pass: u64,
    /// When the keyframe last changed, and what it is moving away from.
    changed: f64,
    from: Option<Shown>,
}

/// From 0 to 1, starting and ending gently.
pub fn eased(share: f64) -> f64 {
    share * share * (3.0 - 2.0 * share)
}

/// What to paint in place of the scene, while it is still on its way.
///
/// A change that comes before the last has ended is shown at once, so a held key is never slowed.
pub fn moment(
    context: &Context,
    scene: &Arc<Scene>,
    keyframe: Keyframe,
    may_move: bool,
) -> Option<Vec<Faded>> {
    let id = Id::unique("last picture");
    let now = context.time();
    let pass = context.cumulative_pass_nr();
    let shown = Shown { scene: Arc::clone(scene), keyframe };
    let before = context.data(|data| data.get_temp::<Memory>(id));
    let before = before.filter(|before| {
        may_move && before.pass + 1 == pass && before.last.scene.size == scene.size
    });
    let (changed, from) = match before {
        Some(before) if before.last.keyframe.key == keyframe.key => (before.changed, before.from),
        Some(before) => (now, (now - before.changed >= MOTION_TIME).then_some(before.last)),
        None => (f64::NEG_INFINITY, None),
    };
    let from = from.filter(|_| now - changed < MOTION_TIME);
    let moment = from.as_ref().map(|from| {
        context.request_repaint();
        // It starts with a step, so that the key is seen to act.
        let share = ((now - changed) / MOTION_TIME).mul_add(0.92, 0.08);
        morph::moment(from.still(), shown.still(), eased(share))
    });
    context.data_mut(|data| data.insert_temp(id, Memory { last: shown, pass, changed, from }));
    moment
}
