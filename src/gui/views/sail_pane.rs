//! The plot of one sail, with its framings and layers.

use egui::{CursorIcon, Ui};
use strum::VariantArray;

use crate::{
    figures::{
        SailFigure,
        kit::plane::{Picture, Plane},
        sail::{Framing, Layer, SailLook},
    },
    gui::{
        model::{Command, Message, Notice, ViewContext, ViewId},
        widgets::{
            self,
            plot::{self, Canvas, REACH},
        },
    },
    math::{Error, Lattice, Matrix, Vector},
    notation::text,
    scene::{Point, Role, Shape},
};

const FRAMINGS: [(Framing, &str); 3] =
    [(Framing::Whole, "Whole sail"), (Framing::Centre, "Centre"), (Framing::Log, "Log axes")];

/// The framing buttons. `shown` is what `framing` comes to, if that is automatic.
pub fn choose_framing(
    ui: &mut Ui,
    cx: &ViewContext,
    framing: Framing,
    shown: Framing,
) -> Option<Framing> {
    let chosen = widgets::choice(ui, shown, &FRAMINGS);
    let mut is_automatic = framing == Framing::Auto;
    let hint = "Choose by itself between the whole sail, its centre near the diagonal, and log axes: whichever shows u and v best.";
    if widgets::explain(ui.checkbox(&mut is_automatic, "Best fit"), hint).changed() {
        return Some(if is_automatic { Framing::Auto } else { shown });
    }
    chosen.or(cx.pressed(Command::NextFraming).then(|| widgets::following(shown, &FRAMINGS)))
}

const fn layer_name(layer: Layer) -> &'static str {
    match layer {
        Layer::Grid => "Points of ℤ²",
        Layer::Lattice => "Lattice points",
        Layer::Hull => "Convex hull",
        Layer::Sail => "Sail",
        Layer::Diagonal => "Diagonal",
        Layer::Basis => "Arrows u and v",
        Layer::Labels => "Labels",
        Layer::Axes => "Axes",
        Layer::Legend => "Legend",
    }
}

pub struct SailPane {
    pub figure: SailFigure,
    /// Which of u and v is being dragged.
    held: Option<usize>,
}

impl SailPane {
    pub const fn new(look: SailLook, lattice: Lattice) -> Self {
        Self { figure: SailFigure { lattice, look }, held: None }
    }

    /// The figure for a lattice. A chosen framing keeps its zoom among the lattices of one n.
    pub fn at(&mut self, lattice: Lattice) -> &SailFigure {
        let old = std::mem::replace(&mut self.figure.lattice, lattice);
        if old != lattice {
            self.held = None;
            if self.figure.look.framing == Framing::Auto || old.index() != lattice.index() {
                self.figure.look.camera = None;
            }
        }
        &self.figure
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, view: ViewId) {
        let lattice = self.at(cx.selection.lattice()).lattice;
        widgets::introduction(ui, view.explanation());
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().button_padding.x =
                if ui.available_width() < 440.0 { 4.0 } else { 9.0 };
            let look = &mut self.figure.look;
            if let Some(framing) =
                choose_framing(ui, cx, look.framing, look.framing.resolved(lattice))
            {
                (look.framing, look.camera) = (framing, None);
            }
            widgets::menu(ui, "Layers", |ui| {
                for &layer in Layer::VARIANTS {
                    let mut is_shown = !look.hidden.contains(&layer);
                    if ui.checkbox(&mut is_shown, layer_name(layer)).changed()
                        && !look.hidden.remove(&layer)
                    {
                        look.hidden.insert(layer);
                    }
                }
            });
        });
        plot::show(ui, cx, &format!("Sail of {}", text::basis(lattice)), |canvas, cx| {
            let view_before = self.figure.viewport(canvas.size);
            let is_draggable = !self.figure.look.hidden.contains(&Layer::Basis);
            let vector_at = |pointer: Point| {
                let distance = |&i: &usize| {
                    (view_before.place(lattice.kind().vectors()[i].into()) - pointer).length()
                };
                (0..2)
                    .filter(|i| is_draggable && distance(i) < REACH)
                    .min_by(|i, j| distance(i).total_cmp(&distance(j)))
            };
            if let Some(grip) = canvas.grabbed() {
                self.held = vector_at(grip);
            }
            if self.held.is_none() {
                self.figure.look.camera = canvas.steer(&view_before, self.figure.look.camera);
            }
            let mut picture = self.figure.picture(canvas.size);
            match (self.held, canvas.pointer()) {
                (Some(held), Some(pointer)) => {
                    drag(canvas, cx, &mut picture, lattice, held, pointer);
                }
                (None, Some(pointer)) if vector_at(pointer).is_some() => {
                    canvas.cursor(CursorIcon::Grab);
                }
                _ => {}
            }
            self.held.take_if(|_| !canvas.response.dragged());
            canvas.name_point(&mut picture);
            picture.scene
        });
    }
}

/// Shows where a dragged vector would land, and goes to the new lattice when it is let go.
fn drag(
    canvas: &mut Canvas,
    cx: &mut ViewContext,
    picture: &mut Picture,
    lattice: Lattice,
    held: usize,
    pointer: Point,
) {
    let mut vectors = lattice.kind().vectors();
    vectors[held] = Vector::from(picture.view.exact_at(pointer));
    let target: Result<Lattice, Error> =
        Matrix::new(vectors.map(Into::into)).and_then(Lattice::from_basis);
    if canvas.response.drag_stopped() {
        return match target {
            Ok(target) => cx.jump(ViewId::Lattice, target),
            Err(error) => cx.send(Message::Notify(Notice::failure(&error.to_string()))),
        };
    }
    let mut ghost = Plane::new(canvas.size, picture.view, 1.0);
    ghost.vector(vectors[held], "", Shape::Ring, Role::Accent, "");
    picture.scene.insert(Point::default(), ghost.bare());
    canvas.cursor(CursorIcon::Grabbing);
    let outcome = target.map_or_else(
        |error| error.to_string(),
        |target| format!("n = {}", text::number(target.index())),
    );
    canvas.set_tooltip(format!("{} = {}: {outcome}", ["u", "v"][held], text::point(vectors[held])));
}
