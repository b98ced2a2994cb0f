//! A cloud on screen: a small sample at once, refined and binned again off the interface thread.

use std::sync::Arc;

use egui::CursorIcon;

use super::inspector::badge;
use crate::{
    figures::{
        cloud::{Binned, Cloud, CloudKind, Dots},
        framing::Framing,
        kit::plane::Picture,
        sail::sketch,
    },
    gui::{
        model::{Message, Notice, ViewContext},
        task::Task,
        widgets::plot::{Canvas, REACH, Tooltip},
        work::BinCloud,
    },
    math::{Index, Lattice, Progress},
    notation::{phrases, sentences},
    scene::{Camera, Rect, RectExt, Role, Scene, Vec2, Viewport},
    text::{Text, text},
};

/// The sizes on the way to the whole. The first is quick enough for the interface thread.
const STAGES: [u64; 2] = [4000, 120_000];

const PREVIEW: f64 = 80.0;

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
    binned: Arc<Binned>,
    /// The size that its cloud was asked for.
    size: u64,
    /// The view that it is right for.
    corners: ViewCorners,
}

/// What will be shown once its task is done.
struct Awaited {
    task: Task<Binned>,
    size: u64,
    corners: ViewCorners,
}

impl Awaited {
    fn start(context: &egui::Context, work: BinCloud) -> Self {
        Self { size: work.size, corners: corners(&work.view), task: Task::start(context, work) }
    }

    fn take_if_done(&mut self) -> Option<Result<Shown, String>> {
        let size = self.size;
        let corners = self.corners;
        Some(self.task.take_if_done()?.map(|binned| Shown {
            binned: Arc::new(binned),
            size,
            corners,
        }))
    }
}

impl Shown {
    /// For the first stage only.
    fn at_once(cloud: Arc<Cloud>, view: &Viewport) -> Self {
        Self { binned: Arc::new(Binned::new(cloud, view)), size: STAGES[0], corners: corners(view) }
    }
}

#[derive(Default)]
pub struct CloudPlot {
    hovered: Option<Lattice>,
    question: Option<(Index, CloudKind)>,
    shown: Option<Shown>,
    refining: Option<Awaited>,
    binning: Option<Awaited>,
    is_past_first_frame: bool,
    /// After a failure the sample stays as it is.
    has_failed: bool,
}

impl CloudPlot {
    /// Draws a figure with the best dots that there are, and follows its view and the pointer.
    pub fn show(
        &mut self,
        canvas: &mut Canvas,
        cx: &mut ViewContext,
        cloud_kind: CloudKind,
        camera: &mut Option<Camera>,
        draw: impl Fn(Option<Camera>, &Dots) -> Picture,
    ) -> Scene {
        let all = cx.selection.all();
        let question = Some((all.index(), cloud_kind));
        if self.question != question {
            *self = Self { question, ..Self::default() };
        }
        self.collect(cx);
        let earlier = self.shown.as_ref().map(|shown| Arc::clone(&shown.binned));
        let mut dots = Dots::none(all);
        dots.binned.clone_from(&earlier);
        dots.hovered = self.hovered;
        let picture = canvas.steered(camera, |camera| draw(camera, &dots));
        let binned = self.binned(cx, cloud_kind, picture.view);
        self.hovered = point_at(canvas, cx, &binned, &picture.view);
        if earlier.is_some_and(|earlier| Arc::ptr_eq(&earlier, &binned)) {
            return picture.scene;
        }
        dots.binned = Some(binned);
        draw(*camera, &dots).scene
    }

    /// Takes what has come from the background, before drawing, so that the frame draws only once.
    fn collect(&mut self, cx: &mut ViewContext) {
        let refined = self.refining.as_mut().and_then(Awaited::take_if_done);
        if refined.is_some() {
            self.refining = None;
        }
        if let Some(result) = refined.or_else(|| self.binning.as_mut()?.take_if_done()) {
            self.binning = None;
            match result {
                Ok(better) => self.shown = Some(better),
                Err(cause) => {
                    self.has_failed = true;
                    cx.send(Message::Notify(Notice::failure(&cause)));
                }
            }
        }
    }

    /// The best that there is for this view. It may be of an earlier view, or of a smaller sample.
    fn binned(
        &mut self,
        cx: &mut ViewContext,
        cloud_kind: CloudKind,
        view: Viewport,
    ) -> Arc<Binned> {
        let context = cx.egui;
        let all = cx.selection.all();
        let shown = self.shown.get_or_insert_with(|| {
            let cloud = Cloud::compute(all, cloud_kind, STAGES[0], &Progress::default());
            Shown::at_once(cloud.expect("nothing cancels it").into(), &view)
        });
        if self.has_failed {
            return Arc::clone(&shown.binned);
        }
        let cloud = Arc::clone(&shown.binned.cloud);
        // A sample may fall a point short of its size in each layer.
        let next = [STAGES[1], cloud_kind.full_size(all)]
            .into_iter()
            .find(|&size| cloud.is_sample() && cloud.size() + 2 < size);
        if !std::mem::replace(&mut self.is_past_first_frame, true) {
            // The first frame of an n is its longest, and refining would take both cores from it.
            context.request_repaint();
            return Arc::clone(&shown.binned);
        }
        let work = |size: u64, cloud: Option<Arc<Cloud>>| BinCloud {
            n: all.index(),
            cloud_kind,
            size,
            view,

            cloud,
        };
        if let (Some(size), None) = (next, &self.refining) {
            self.refining = Some(Awaited::start(context, work(size, None)));
        }
        if shown.corners != corners(&view) && self.binning.is_none() {
            if shown.size == STAGES[0] && cloud.has_points() && !shown.binned.is_image() {
                *shown = Shown::at_once(cloud, &view);
            } else {
                self.binning = Some(Awaited::start(context, work(shown.size, Some(cloud))));
            }
        }
        Arc::clone(&shown.binned)
    }
}

/// The lattice under the pointer. A click selects it; where several share a dot, they take turns.
fn point_at(
    canvas: &mut Canvas,
    cx: &mut ViewContext,
    binned: &Binned,
    view: &Viewport,
) -> Option<Lattice> {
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
    let hint = match hit.count {
        count if lattices.len() > 1 => {
            text!("{count} share this dot: click again for the next.", count)
        }
        count @ 2.. => text!("One of {count} at this pixel. Zoom in to separate them.", count),
        _ => text!("Click to select it."),
    };
    let lattice = *lattices.get(selected.unwrap_or(0))?;
    canvas.tooltip = Some(preview(lattice, &hint));
    Some(lattice)
}

/// The lattice under the pointer, as a tooltip.
pub fn preview(lattice: Lattice, hint: &Text) -> Tooltip {
    let kind = lattice.kind();
    let picture = sketch(lattice, PREVIEW, Framing::Centre.square(lattice), &|_| true);
    let words = text!(
        "{}{}\n{}\n{}",
        badge(kind.is_good()),
        sentences::outcome(kind),
        phrases::span(lattice),
        hint.clone().in_role(Role::Muted)
    );
    Tooltip { text: words.brief(), picture: Some(picture) }
}
