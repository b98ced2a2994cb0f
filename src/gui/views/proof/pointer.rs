//! Clicks and drags in the picture of a step.

use egui::CursorIcon;

use super::{ProofPane, controls::with_divisor};
use crate::{
    figures::{
        Figure,
        kit::plane::Picture,
        proof::{Board, Card, Choice, Light, Moves, Page, ProofStep, slope},
    },
    gui::{
        model::{Message, ViewContext},
        widgets::plot::{Canvas, REACH},
    },
    math::{Index, Lattice, Matrix, Vector},
    scene::{Pen, Point, Role, Scene, Viewport},
};

/// What the pointer has taken hold of.
#[derive(Clone, Copy)]
pub enum Held {
    /// u or v, by its row.
    Row(usize),
    P,
}

fn shine(canvas: &mut Canvas, picture: &Picture, light: &Light, lattice: Lattice) {
    let view = &picture.view;
    match light {
        Light::Points(points) => canvas.glow_points(view, points.iter().copied()),
        Light::Lattice => canvas.glow_points(
            view,
            picture.spots.iter().map(|spot| spot.point).filter(|&point| lattice.contains(point)),
        ),
        Light::Path(points) => {
            for &[from, to] in points.array_windows() {
                canvas.glow(view, &view.path(from.into(), to.into()));
            }
        }
        &Light::Line([p, q]) if p != q => canvas.glow(view, &view.whole_line(p.into(), q.into())),
        Light::Line(_) | Light::Cards => {}
    }
}

impl ProofPane {
    pub(super) fn plot(&mut self, canvas: &mut Canvas, cx: &mut ViewContext) -> Scene {
        let all = cx.selection.all();
        let mut picture = match self.figure.picture(all, canvas.room) {
            Board::Plane(picture) => picture,
            Board::Cards { mut scene, cards } => {
                for card in cards.iter().filter(|_| self.lights.contains(&Light::Cards)) {
                    scene.rounded_frame(card.rect, Pen::solid(Role::Accent, 2.0));
                }
                self.point_at_cards(canvas, cx, &mut scene, &cards);
                return scene;
            }
        };
        let before = self.figure.clone();
        self.point_at_plane(canvas, cx, &picture.view);
        if self.figure != before
            && let Board::Plane(moved) = self.figure.picture(all, canvas.room)
        {
            picture = moved;
        }
        let form = self.figure.lattice.diagonal_form();
        let handles = match self.figure.step {
            ProofStep::Inequalities => {
                self.figure.rows().rows().into_iter().zip([Role::U, Role::V]).collect()
            }
            ProofStep::Sorting | ProofStep::Square => vec![(form.p(), Role::Accent)],
            _ => Vec::new(),
        };
        for (point, role) in handles {
            canvas.halo(&picture.view, picture.view.place(point.into()), role);
        }
        for light in &self.lights {
            shine(canvas, &picture, light, self.figure.lattice);
        }
        let Moves { rows, along, slopes_up, doubled, .. } = self.figure.moves;
        canvas.shows(
            (self.figure.page() as u8, self.figure.lattice, rows, along, slopes_up, doubled),
            picture.view,
        );
        canvas.name_point(&mut picture);
        picture.scene
    }

    fn select(&mut self, cx: &mut ViewContext, lattice: Lattice) {
        if lattice != self.figure.lattice {
            cx.send(Message::Select(lattice));
            self.figure.follow(lattice);
        }
    }

    fn point_at_cards(
        &mut self,
        canvas: &Canvas,
        cx: &mut ViewContext,
        scene: &mut Scene,
        cards: &[Card],
    ) {
        let under = |pointer: Point| cards.iter().find(|card| card.rect.contains(pointer));
        let Some(card) = canvas.pointer().and_then(under) else { return };
        canvas.cursor(CursorIcon::PointingHand);
        scene.rounded_frame(card.rect, Pen::solid(Role::Good, 2.0));
        match card.choice {
            _ if !canvas.response.clicked() => {}
            Choice::Subtract(step) => self.figure.subtract(step),
            Choice::Divisor(e) => {
                self.select(
                    cx,
                    with_divisor(cx.selection.all(), self.figure.lattice.diagonal_form(), e)
                        .lattice(),
                );
                self.open(Page::Square, self.figure.lattice);
            }
        }
    }

    /// The place for p that is nearest to a pixel.
    fn place_near(&self, cx: &ViewContext, view: &Viewport, pointer: Point) -> Lattice {
        let all = cx.selection.all();
        let form = self.figure.lattice.diagonal_form();
        let [x, y] = view.exact_at(pointer);
        let t = (x - form.gap().cast_signed()).midpoint(y).max(0).unsigned_abs();
        all.class(all.rank(form.e())).member(t.min(form.e() - 1)).lattice()
    }

    fn handle_at(&self, cx: &ViewContext, view: &Viewport, pointer: Point) -> Option<Held> {
        let is_near = |point: Vector| (view.place(point.into()) - pointer).length() < 1.5 * REACH;
        match self.figure.step {
            ProofStep::Inequalities => {
                self.figure.rows().rows().into_iter().rposition(is_near).map(Held::Row)
            }
            ProofStep::Sorting | ProofStep::Square => {
                is_near(self.place_near(cx, view, pointer).diagonal_form().p()).then_some(Held::P)
            }
            _ => None,
        }
    }

    fn point_at_plane(&mut self, canvas: &mut Canvas, cx: &mut ViewContext, view: &Viewport) {
        let clicked = canvas.pointer().filter(|_| canvas.response.clicked());
        if let Some(grip) = canvas.grabbed().or(clicked) {
            self.held = self.handle_at(cx, view, grip);
            self.before_drag = self.figure.clone();
        }
        if self.held.take_if(|_| canvas.is_pinched()).is_some() {
            self.select(cx, self.before_drag.lattice);
            self.figure = self.before_drag.clone();
        }
        match (self.held, canvas.pointer()) {
            (Some(Held::Row(row)), Some(pointer)) => {
                let mut entries = self.figure.rows().entries();
                entries[row] = view
                    .exact_at(pointer)
                    .map(|entry| entry.clamp(0, Index::MAX.get().cast_signed()));
                self.figure.moves.rows = Matrix::new(entries).ok();
            }
            (Some(Held::P), Some(pointer)) => self.select(cx, self.place_near(cx, view, pointer)),
            _ => self.figure.moves.camera = canvas.steer(view, self.figure.moves.camera),
        }
        if let Some(pointer) =
            clicked.filter(|_| matches!(self.figure.page(), Page::OnSail | Page::Neighbours))
        {
            self.figure.moves.along =
                Some(slope::nearest(&self.figure.lattice.sail(), view.real_at(pointer)));
        }
        if self.held.is_some()
            || canvas.pointer().is_some_and(|pointer| self.handle_at(cx, view, pointer).is_some())
        {
            canvas.cursor(CursorIcon::Grab);
        }
        if !canvas.response.dragged() {
            self.held = None;
        }
    }
}
