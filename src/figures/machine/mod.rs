//! Raney's machine: the letters read and written, and the state between them.

mod states;
mod tape;

use serde::{Deserialize, Serialize};

use self::tape::Tape;
use super::{
    AnyFigure, Error, Figure,
    kit::{
        caption,
        matrix::SetMatrix,
        style::{HEADING, LABEL, LANDSCAPE, SMALL},
    },
    sail::{Layer, thumbnail},
};
use crate::{
    math::{Expansion, Lattice, Matrix, Progress, ReducedMatrix, Sublattices, Transduction, raney},
    notation::{machine, parse_slope, phrases},
    scene::{Align, Axes, Font, Point, Rect, RectExt, Role, Scene, Size, Vec2},
    text::{Text, ToText, text},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MachineFigure {
    /// θ as it was typed.
    pub theta: String,
    pub matrix: Matrix,
    /// How many terms of the image are written in all.
    pub terms: usize,
    /// How many moves are done. Past the last, all are.
    pub step: usize,
}

pub struct Work {
    pub run: Transduction,
    theta: Text,
    all: Sublattices,
}

/// A scene, and where in it the reduced states are.
pub struct MachinePicture {
    pub scene: Scene,
    pub states: Vec<Placed>,
}

pub struct Placed {
    pub rect: Rect,
    pub state: ReducedMatrix,
}

/// The matrix of θ ↦ 2θ.
pub fn doubling() -> Matrix {
    Matrix::new([[2, 0], [0, 1]]).expect("its entries are small")
}

impl MachineFigure {
    pub fn step_in(&self, work: &Work) -> usize {
        self.step.min(work.run.moments.len() - 1)
    }

    pub fn picture(&self, work: &Work, size: Size) -> MachinePicture {
        let mut picture = MachinePicture { scene: Scene::new(size), states: Vec::new() };
        let (run, step, map) = (&work.run, self.step_in(work), machine::map(self.matrix));
        let mut room = size.to_rect().without_margins(10.0, 2.0, 10.0, 4.0);
        let (width, spare) = (room.width(), room.height() - 2.0 * Tape::HEIGHT);
        let mut take = |height: f64| {
            room.y0 += height;
            Rect { y0: room.y0 - height, y1: room.y0, ..room }
        };
        if spare > 130.0 {
            let theta = &work.theta;
            let wordings = [
                text!("Raney’s machine turns θ = {theta} into {map}", theta, map),
                text!("From θ = {theta} to {map}", theta, map),
                text!("Raney’s machine"),
            ];
            caption::line(
                &mut picture.scene,
                take(30.0),
                Align::Left,
                caption::first_fitting(&wordings, HEADING, width),
                HEADING,
                Role::Ink,
            );
        }
        let [read, written] = Tape::both(run, step);
        read.draw(
            &mut picture.scene,
            take(Tape::HEIGHT),
            text!("Reads θ"),
            &run.input,
            run.is_rational,
        );
        let middle = if spare > 130.0 {
            (spare - 38.0 - states::height(work, width).min(0.5 * spare))
                .min(0.36 * width)
                .max(100.0)
        } else {
            spare.max(0.0)
        };
        Self::state(&mut picture, take(middle).without_margins(0.0, 4.0, 0.0, 6.0), run, step);
        let name = if LABEL.width(&map) < 0.4 * width {
            text!("Writes {map}", map)
        } else {
            text!("Writes the image")
        };
        written.draw(&mut picture.scene, take(Tape::HEIGHT), &name, run.image(), run.is_complete());
        states::draw(&mut picture, room.without_margins(0.0, 8.0, 0.0, 0.0), work, step);
        picture
    }

    /// The matrix, its sail, and what the last move did.
    fn state(picture: &mut MachinePicture, room: Rect, run: &Transduction, step: usize) {
        let (scene, state) = (&mut picture.scene, run.moments[step].state);
        let is_narrow = room.width() < 480.0;
        let set = SetMatrix::new(
            phrases::coloured_rows(state),
            Font::bold(if is_narrow { 16.0 } else { 26.0 }),
            0.3 * room.width(),
        );
        if room.height() < set.size().height {
            return;
        }
        let column = set.size().width.max(40.0);
        let centre = Point::new(room.x0 + column / 2.0, room.center().y);
        set.draw(scene, centre);
        if room.height() > set.size().height + 36.0 {
            scene.text(
                centre - Vec2::new(0.0, set.size().height / 2.0 + 11.0),
                Align::Centre,
                "State",
                LABEL,
                Role::Ink,
            );
        }
        let (reduced, side) = (
            ReducedMatrix::new(state).ok(),
            room.height().min(if is_narrow { 0.26 } else { 0.34 } * room.width()),
        );
        let frame = Rect::from_origin_size(
            Point::new(room.x0 + column + 14.0, room.center().y - side / 2.0),
            Size::new(side, side),
        );
        if let Ok(lattice) = Lattice::from_basis(state) {
            // Until it is reduced again, the rows are not the central sailbasis.
            let shows = |layer: Layer| match layer {
                Layer::Labels => false,
                Layer::Grid => lattice.index().get() < 30,
                Layer::Basis => reduced.is_some(),
                _ => true,
            };
            let reach = state
                .entries()
                .as_flattened()
                .iter()
                .fold(2.0, |most: f64, &entry| most.max(entry as f64));
            scene.insert(
                Point::new(frame.x0, frame.y0),
                thumbnail(lattice, side, Axes::Linear, 1.5 * reach, &shows),
            );
        }
        picture
            .states
            .extend(reduced.map(|state| Placed { rect: Rect { x0: room.x0, ..frame }, state }));

        let words = Rect { x0: frame.x1 + 14.0, ..room };
        let [read, written] = machine::letters(run, step)
            .map(|word| if word.is_empty() { text!("nothing") } else { word });
        let wordings = [
            (
                machine::story(run, step).elided(13),
                Font::regular(if is_narrow { SMALL.size } else { 15.0 }),
            ),
            (text!("It reads {read} and writes {written}", read, written), SMALL),
        ];
        let height = |(story, font): &(Text, Font)| {
            font.wrap(story, words.width()).len() as f64 * 1.35 * font.size
        };
        if let Some(wording) = wordings.iter().find(|wording| height(wording) <= words.height()) {
            let top = words.center().y - height(wording) / 2.0;
            caption::block(
                scene,
                Rect { y0: top, ..words },
                Align::Left,
                &wording.0,
                wording.1,
                Role::Ink,
            );
        }
    }
}

impl Figure for MachineFigure {
    type Computed = Work;

    fn check(&self) -> Result<(), Error> {
        parse_slope(&self.theta)?;
        crate::math::Error::check(
            "the number of terms",
            self.terms as u64,
            Expansion::MAX_TERMS as u64,
        )?;
        Ok(raney::check(self.matrix)?)
    }

    fn compute(&self, progress: &Progress) -> Result<Work, Error> {
        let slope = parse_slope(&self.theta)?;
        let run = Transduction::watched(self.matrix, &slope, self.terms, progress)?;
        Ok(Work {
            run,
            theta: slope.to_text().elided(20),
            all: Sublattices::new(Lattice::from_basis(self.matrix)?.index()),
        })
    }

    fn scene(&self, work: &Work, size: Size) -> Scene {
        self.picture(work, size).scene
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("machine {} {}", self.theta, self.matrix)
    }

    fn into_any(self) -> AnyFigure {
        AnyFigure::Machine(self)
    }
}
