//! A cloud on screen: a small sample at once, refined and binned again off the interface thread.

use std::sync::Arc;

use egui::{Context, CursorIcon};

use super::preview::Hover;
use crate::{
    figures::{
        cloud::{Binned, Binning, Cloud, Subject},
        kit::plane::Picture,
    },
    gui::{
        model::{Message, ViewContext},
        task::Task,
        widgets::plot::{Canvas, REACH},
    },
    math::{Index, Lattice, Progress, Sublattices},
    scene::{Camera, Rect, RectExt, Scene, Vec2, Viewport},
};

/// The sizes on the way to the whole. The first is quick enough for the interface thread.
const STAGES: [u64; 2] = [6000, 120_000];

/// What a binning was made for: the view in pixels, and two of its corners in the plane.
#[derive(Clone, Copy, PartialEq)]
struct ViewCorners {
    rect: Rect,
    in_plane: [Vec2; 2],
}

fn corners(view: &Viewport) -> ViewCorners {
    let [one, _, other, _] = view.rect.corners();
    ViewCorners { rect: view.rect, in_plane: [one, other].map(|corner| view.real_at(corner)) }
}

struct Shown {
    question: (Index, Subject),
    binned: Arc<Binned>,
    corners: ViewCorners,
}

#[derive(Default)]
pub struct CloudPane {
    pub hover: Option<Hover>,
    shown: Option<Shown>,
    refining: Option<Task<Option<(Binned, ViewCorners)>>>,
    binning: Option<Task<(Binned, ViewCorners)>>,
}

impl CloudPane {
    /// Draws a figure with the best dots that there are, and follows its view and the pointer.
    pub fn show(
        &mut self,
        canvas: &mut Canvas,
        cx: &mut ViewContext,
        subject: Subject,
        camera: &mut Option<Camera>,
        draw: impl Fn(Option<Camera>, &Binning, Option<Lattice>) -> Picture,
    ) -> Scene {
        let all = cx.selection.all();
        if self.shown.as_ref().is_some_and(|shown| shown.question != (all.index(), subject)) {
            self.pause();
        }
        let hovered = self.hover.map(|hover| hover.lattice);
        let earlier = self.shown.as_ref().map(|shown| Arc::clone(&shown.binned));
        let picture = canvas.steered(camera, |camera| draw(camera, &|_| earlier.clone(), hovered));
        let binned = self.binned(&canvas.response.ctx, all, subject, picture.view);
        self.hover = point_at(canvas, cx, &binned, &picture.view);
        if earlier.is_some_and(|earlier| Arc::ptr_eq(&earlier, &binned)) {
            return picture.scene;
        }
        draw(*camera, &|_| Some(Arc::clone(&binned)), hovered).scene
    }

    pub fn pause(&mut self) {
        *self = Self::default();
    }

    /// The best that there is for this view. It may be of an earlier view, or of a smaller sample.
    fn binned(
        &mut self,
        context: &Context,
        all: &Arc<Sublattices>,
        subject: Subject,
        view: Viewport,
    ) -> Arc<Binned> {
        let question = (all.index(), subject);

        let shown = self.shown.get_or_insert_with(|| {
            let cloud = Cloud::compute(all, subject, STAGES[0], &Progress::default())
                .expect("nothing cancels it");
            Shown {
                question,
                binned: Arc::new(Binned::new(Arc::new(cloud), &view)),
                corners: corners(&view),
            }
        });
        if let Some((binned, corners)) = self.binning.as_mut().and_then(Task::take_if_done) {
            (shown.binned, shown.corners, self.binning) = (Arc::new(binned), corners, None);
        }
        if let Some((binned, corners)) =
            self.refining.as_mut().and_then(Task::take_if_done).flatten()
        {
            (shown.binned, shown.corners, self.binning, self.refining) =
                (Arc::new(binned), corners, None, None);
        }

        let cloud = Arc::clone(&shown.binned.cloud);
        // A sample may fall a point short of its size in each layer.
        let next = [STAGES[1], subject.full_size(all)]
            .into_iter()
            .find(|&size| cloud.is_sample() && cloud.size() + 2 < size);
        if let (Some(size), None) = (next, &self.refining) {
            let all = Arc::clone(all);
            self.refining = Some(Task::start(context, move |progress| {
                let cloud = Cloud::compute(&all, subject, size, progress).ok()?;
                Some((Binned::new(Arc::new(cloud), &view), corners(&view)))
            }));
        }
        if shown.corners != corners(&view) && self.binning.is_none() {
            if cloud.size() <= STAGES[0] && !shown.binned.is_image() {
                (shown.binned, shown.corners) =
                    (Arc::new(Binned::new(cloud, &view)), corners(&view));
            } else {
                self.binning = Some(Task::start(context, move |_| {
                    (Binned::new(cloud, &view), corners(&view))
                }));
            }
        }
        if self.refining.is_some() || self.binning.is_some() {
            context.request_repaint_after_secs(0.2);
        }
        Arc::clone(&shown.binned)
    }
}

/// The lattice under the pointer. A click selects it; where several share a dot, they take turns.
fn point_at(
    canvas: &Canvas,
    cx: &mut ViewContext,
    binned: &Binned,
    view: &Viewport,
) -> Option<Hover> {
    let pointer = canvas
        .pointer()
        .filter(|&pointer| view.rect.contains(pointer) && !canvas.response.dragged())?;
    let hit = binned.at(view, pointer, REACH)?;
    let lattices: Vec<_> = hit
        .members
        .iter()
        .filter_map(|&member| binned.cloud.lattice(cx.selection.all(), member))
        .collect();
    let selected = lattices.iter().position(|&lattice| lattice == cx.selection.lattice());
    canvas.cursor(CursorIcon::PointingHand);
    if canvas.response.clicked() {
        cx.send(Message::Select(*lattices.get(selected.map_or(0, |k| (k + 1) % lattices.len()))?));
    }
    Some(Hover {
        lattice: *lattices.get(selected.unwrap_or(0))?,
        sharing: hit.count,
        takes_turns: lattices.len() > 1,
    })
}
