//! Dragging u or v to another point of ℤ².

use egui::CursorIcon;

use crate::{
    figures::{
        Figure, SailFigure,
        framing::Framing,
        kit::plane::{Picture, Plane},
        sail::{Layer, SailLook},
    },
    gui::{
        model::{Message, Notice, ViewContext},
        widgets::plot::{Canvas, REACH},
    },
    math::{Error, Lattice, Matrix, Vector},
    notation::phrases,
    scene::{Axes, Point, Role, Shape, Vec2, Viewport},
    text::{Text, ToText, text},
};

pub struct Drag {
    /// As it was when the drag began.
    from: SailFigure,
    /// The pair in hand, and which of the two moves.
    pair: [Vector; 2],
    held: usize,
    /// The picture holds still under the pointer, whatever the lattice.
    look: SailLook,
}

/// Which of u and v is under the pointer.
pub fn vector_at(figure: &SailFigure, view: &Viewport, pointer: Point) -> Option<usize> {
    let distances =
        figure.lattice.kind().vectors().map(|point| (view.place(point.into()) - pointer).length());
    let nearer = usize::from(distances[1] < distances[0]);
    (distances[nearer] < REACH && !figure.look.hidden.contains(&Layer::Basis)).then_some(nearer)
}

impl Drag {
    pub fn begin(figure: &SailFigure, view: &Viewport, grip: Point) -> Option<Self> {
        let look = SailLook {
            // The axes must stay as they are, whatever becomes of the given vectors.
            framing: if view.axes == Axes::Log { Framing::Log } else { Framing::Whole },
            camera: Some(view.moved(Vec2::ZERO, 1.0, grip)),
            ..figure.look.clone()
        };
        Some(Self {
            from: figure.clone(),
            pair: figure.lattice.kind().vectors(),
            held: vector_at(figure, view, grip)?,
            look,
        })
    }

    fn spanned(&self) -> Result<Lattice, Error> {
        Matrix::new(self.pair.map(Into::into)).and_then(Lattice::from_basis)
    }

    /// Whether the pair in hand is the u and v of the lattice that it spans.
    fn is_highlighted(&self, lattice: Lattice) -> bool {
        lattice.kind().vectors().iter().all(|vector| self.pair.contains(vector))
    }

    /// Selects the lattice of the pair under the pointer, and draws it.
    pub fn follow(&mut self, canvas: &mut Canvas, cx: &mut ViewContext) -> Picture {
        let mut figure = SailFigure::new(cx.selection.lattice(), self.look.clone());
        if let Some(pointer) = canvas.pointer() {
            self.pair[self.held] = figure.picture(&(), canvas.room).view.exact_at(pointer).into();
        }
        let spanned = self.spanned();
        if let Ok(lattice) = spanned
            && lattice != figure.lattice
        {
            cx.send(Message::Select(lattice));
            figure.lattice = lattice;
        }
        let mut picture = figure.picture(&(), canvas.room);
        if spanned.is_err() || !self.is_highlighted(figure.lattice) {
            let mut in_hand = Plane::new(canvas.room, picture.view);
            for vector in self.pair {
                in_hand.vector(vector, "", Shape::Ring, Role::Accent, Text::default);
            }
            picture.scene.insert(Point::default(), in_hand.bare());
        }
        let [first, second] = self.pair;
        canvas.cursor(CursorIcon::Grabbing);
        canvas.set_tooltip(match spanned {
            Ok(lattice) => text!(
                "{first} and {second} span this [lattice]: $n = {}$",
                lattice.index(),
                first,
                second
            ),
            Err(error) => phrases::sentence(&error.to_string()).to_text(),
        });
        picture
    }

    pub fn undo(&self, cx: &mut ViewContext) {
        let from = self.from.clone();
        cx.edit(|figure| *figure = from);
    }

    /// The whole drag is one move from where it began, or none.
    pub fn release(&self, cx: &mut ViewContext) {
        self.undo(cx);
        if let Ok(lattice) = self.spanned() {
            cx.jump(cx.view, lattice);
        }
        match self.spanned() {
            Ok(lattice) if self.is_highlighted(lattice) => {}
            Ok(lattice) => {
                let [first, second] = self.pair.map(|point| point.to_text());
                let [u, v] = lattice.kind().vectors().map(|point| point.to_text());
                cx.send(Message::Notify(Notice::done(text!("{first} and {second} are a basis of this lattice. The arrows show another, $u = {u}$ and $v = {v}$, where its sail meets the diagonal.", first, second, u, v).to_string())));
            }
            Err(error) => cx.send(Message::Notify(Notice::failure(&error.to_string()))),
        }
    }
}
