//! Asking before showing: the question, the reply, and picking points by pointer or keys.

use egui::{EventFilter, Key, Ui};

use crate::{
    figures::{SailFigure, kit::plane::Picture},
    gui::{
        model::{Message, ViewContext},
        style::{
            fonts::BODY,
            measures::{GAP, MARGIN, TARGET},
        },
        views::{
            chain::{self, Link},
            inspector::badge,
        },
        widgets::{self, Button, access, plot::Canvas},
    },
    math::{Index, Lattice, Vector, search::List},
    notation::sentences,
    scene::{Pen, Point, Rect, RectExt, Role},
    text::{Text, text},
};

pub const BY_KEYS: &str = "By keys: press Enter, move with the arrows, and press Enter again. Escape and Down go to the next lattice.";
/// With fewer pixels to a unit, only lattice points can be picked.
const LEAST_UNIT: f64 = 9.0;

pub fn question(lattice: Lattice) -> Text {
    let [first, second] = lattice.basis().rows();
    text!(
        "Where does the [sail] of ℤ{first} + ℤ{second} meet the diagonal? If the [lattice] is [good], pick the two neighbouring points on either side. If it is [bad], pick the one point on it.",
        first,
        second
    )
}

/// Returns the link of the chain that is pointed at.
pub fn panel(
    ui: &mut Ui,
    cx: &mut ViewContext,
    figure: &SailFigure,
    list: Option<List>,
) -> Option<Link> {
    let lattice = figure.lattice;
    let reply = figure.attempt.words(lattice).filter(|_| !figure.attempt.given_up);
    let mut lit = None;
    widgets::scrolled(ui, "The exercise", |ui| {
        // Under the picture there is room for the question or for the reply.
        let is_tight = widgets::is_stacked(ui);
        if !figure.hides_answer() {
            let is_good = lattice.kind().is_good();
            access::announced(&widgets::title(
                ui,
                badge(is_good) + if is_good { "Good lattice" } else { "Bad lattice" },
            ));
        } else if !is_tight || reply.is_none() {
            if !is_tight {
                widgets::title(ui, "Good or bad?");
            }
            widgets::body(ui, question(lattice));
        }
        if let Some(reply) = reply {
            widgets::card(ui, |ui| access::announced(&widgets::body(ui, reply)));
        }
        ui.horizontal_wrapped(|ui| buttons(ui, cx, figure, list));
        if !figure.hides_answer() {
            lit = chain::show(ui, cx);
        } else if !is_tight {
            ui.add_space(GAP);
            widgets::aside(
                ui,
                text!(
                    "The [sail] is the boundary of the [convex hull] of the [lattice] points in the first quadrant, without the origin."
                ),
            );
            widgets::aside(ui, BY_KEYS);
        }
    });
    lit
}

/// The same in a few lines over the plot, for when the panel is out of sight.
pub fn strip(ui: &mut Ui, cx: &mut ViewContext, figure: &SailFigure, list: Option<List>) {
    let words = match figure.attempt.words(figure.lattice) {
        _ if !figure.hides_answer() => sentences::outcome(figure.lattice.kind()),
        reply => reply.unwrap_or_else(|| question(figure.lattice)),
    };
    egui::Frame::new().inner_margin(egui::vec2(MARGIN, GAP)).show(ui, |ui| {
        ui.vertical(|ui| {
            // The plot holds still while the words change.
            ui.set_min_height(2.0 * TARGET);
            access::announced(&widgets::banner(ui, words, BODY, Role::Ink));
        });
        ui.horizontal(|ui| buttons(ui, cx, figure, list));
    });
}

fn buttons(ui: &mut Ui, cx: &mut ViewContext, figure: &SailFigure, list: Option<List>) {
    if Button::new("Show me").enabled(figure.hides_answer()).clicked(ui) {
        cx.edit(|figure: &mut SailFigure| figure.attempt.given_up = true);
    }
    // After the last comes the first.
    let next = list.and_then(|list| {
        let row = list.position(figure.lattice).map_or(0, |row| row + 1);
        list.get(row).or_else(|| list.get(0)).filter(|&next| next != figure.lattice)
    });
    if Button::new("Next lattice").primary().enabled(next.is_some()).clicked(ui) {
        cx.messages.extend(next.map(Message::Select));
    }
}

/// The point that the keys move, while the plot has the focus.
#[derive(Default)]
pub struct Cursor {
    pub wants_focus: bool,
    at: Option<Vector>,
}

impl Cursor {
    /// The point that is picked in this frame.
    pub fn pick(
        &mut self,
        canvas: &Canvas,
        picture: &mut Picture,
        lattice: Lattice,
    ) -> Option<Vector> {
        let response = &canvas.response;
        let picked = if response.has_focus() {
            self.steer(canvas, picture, lattice)
        } else {
            self.at = None;
            None
        };
        if std::mem::take(&mut self.wants_focus) {
            response.request_focus();
            response.ctx.request_repaint();
        }
        let clicked = canvas.pointer().filter(|_| {
            response.clicked_by(egui::PointerButton::Primary) && !response.double_clicked()
        });
        let is_near =
            |point: &Vector| point.x.unsigned_abs().max(point.y.unsigned_abs()) <= Index::MAX.get();
        picked.or_else(|| point_at(picture, lattice, clicked?)).filter(is_near)
    }

    fn steer(
        &mut self,
        canvas: &Canvas,
        picture: &mut Picture,
        lattice: Lattice,
    ) -> Option<Vector> {
        let context = &canvas.response.ctx;
        let view = picture.view;
        let filter = EventFilter {
            horizontal_arrows: true,
            vertical_arrows: true,
            ..EventFilter::default()
        };
        context.memory_mut(|memory| memory.set_focus_lock_filter(canvas.response.id, filter));
        let is_in_view = |point: &Vector| view.rect.contains(view.place((*point).into()));
        let start = [Vector::ZERO, lattice.point_near(view.exact_at(view.rect.center()).into())];
        let mut at = self.at.into_iter().chain(start).find(is_in_view)?;
        let [right, up] = if view.scale >= LEAST_UNIT {
            [Vector::new(1, 0), Vector::new(0, 1)]
        } else {
            steps(lattice)
        };
        for (key, step) in [
            (Key::ArrowRight, right),
            (Key::ArrowLeft, -right),
            (Key::ArrowUp, up),
            (Key::ArrowDown, -up),
        ] {
            for _ in 0..context.input(|input| input.num_presses(key)) {
                at = Some(at + step).filter(is_in_view).unwrap_or(at);
            }
        }
        self.at = Some(at);
        picture.scene.frame(Rect::around(view.place(at.into()), 8.0), Pen::solid(Role::Good, 2.0));
        context
            .input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Space))
            .then_some(at)
    }

    /// What a sighted user sees under it.
    pub fn announce(&self, ui: &Ui, lattice: Lattice) {
        if let Some(at) = self.at {
            let dot = lattice.contains(at).then_some(", in the lattice");
            access::announce(ui, "cursor", text!("{at}{dot}", at, dot));
        }
    }
}

/// Two short lattice vectors: one more or less to the right, and one more or less upwards.
fn steps(lattice: Lattice) -> [Vector; 2] {
    let [p, q] = lattice.shortest_basis();
    let is_flatter = i128::from(p.x.abs()) * i128::from(q.y.abs())
        >= i128::from(q.x.abs()) * i128::from(p.y.abs());
    let [right, up] = if is_flatter { [p, q] } else { [q, p] };
    [if right.x < 0 { -right } else { right }, if up.y < 0 { -up } else { up }]
}

/// A lattice point within the reach of a finger, unless another point of ℤ² is plainly meant.
fn point_at(picture: &Picture, lattice: Lattice, pointer: Point) -> Option<Vector> {
    let view = &picture.view;
    let distance = |at: Point| at.distance(pointer);
    let dots = picture.spots.iter().filter(|spot| lattice.contains(spot.point));
    let nearest = dots.min_by(|one, other| distance(one.at).total_cmp(&distance(other.at)));
    let has_grid = view.scale >= LEAST_UNIT;
    let reach = if has_grid { (0.75 * view.scale).min(TARGET.into()) } else { TARGET.into() };
    let whole = (has_grid && view.rect.grown(reach).contains(pointer))
        .then(|| view.exact_at(pointer).into());
    nearest.filter(|spot| distance(spot.at) <= reach).map(|spot| spot.point).or(whole)
}
