//! Raney's machine: the letters read and written, and the state between them.

mod states;
mod tape;

use serde::{Deserialize, Serialize};

use self::tape::Tape;
use super::{
    Error, Figure, FractionFigure,
    kit::style::{LABEL, LANDSCAPE, SMALL},
    sail::{Layer, thumbnail},
};
use crate::{
    figures::{
        Focus,
        kit::{Body, sheet::Sheet},
    },
    math::{
        Expansion, Filter, Image, Index, Lattice, Matrix, Progress, ReducedMatrix, Sublattices,
        Transduction,
    },
    notation::{machine, parse_slope, phrases},
    scene::{
        Align, Axes, Font, Missing, Paragraph, Point, Rect, RectExt, Role, Room, Scene, Size, Vec2,
    },
    text::{Text, ToText, text},
};

/// What a matrix is that is passed between two states.
const ON_THE_WAY: &str = "On the way";
/// The least room of the state and of its story.
const LEAST_STATE: f64 = 52.0;
/// How much the tapes grow where there is room.
const LARGEST_TAPE: f64 = 1.8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct MachineFigure {
    /// θ as it was typed.
    pub theta: String,
    pub matrix: Matrix,
    /// How many terms of the image are written in all.
    pub terms: usize,
    /// How many moves are done. Past the last, all are.
    pub step: usize,
    /// Set while the matrix is that of the selected lattice. A bad one has none.
    pub of_lattice: Option<Lattice>,
}

impl Default for MachineFigure {
    fn default() -> Self {
        let FractionFigure { theta, terms, .. } = FractionFigure::default();
        Self { theta, matrix: doubling(), terms, step: 0, of_lattice: None }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Work {
    pub run: Transduction,
    theta: Text,
    /// The determinant, and how many states it has.
    n: Index,
    states: u64,
}

/// A scene, and where in it the reduced states are.
pub struct MachinePicture {
    pub scene: Scene,
    pub states: Vec<Placed>,
}

impl From<MachinePicture> for Scene {
    fn from(picture: MachinePicture) -> Self {
        picture.scene
    }
}

pub struct Placed {
    pub rect: Rect,
    pub state: ReducedMatrix,
}

/// The matrix of θ ↦ 2θ.
fn doubling() -> Matrix {
    Matrix::new([[2, 0], [0, 1]]).expect("its entries are small")
}

impl MachineFigure {
    /// Doubling √3 visits both states, where √2 stays in one.
    pub fn example() -> Self {
        Self { theta: "sqrt(3)".to_owned(), ..Self::default() }
    }

    pub fn has_matrix(&self) -> bool {
        self.of_lattice.is_none_or(|lattice| lattice.kind().is_good())
    }

    pub fn step_in(&self, work: &Work) -> usize {
        self.step.min(work.run.moments.len() - 1)
    }

    fn draw(&self, Body { scene, rect: room, .. }: &mut Body, work: &Work) -> Vec<Placed> {
        let run = &work.run;
        let step = self.step_in(work);
        let map = machine::map(self.matrix);
        let width = room.width();
        let longest = run.input.iter().chain(&run.output).map(num_bigint::BigInt::bits).max();
        let largest = if longest > Some(32) { 1.0 } else { LARGEST_TAPE };
        let scale = (width / 420.0).min(room.height() / 350.0 - 0.1).clamp(1.0, largest);
        let spare = room.height() - 2.0 * scale * Tape::HEIGHT;
        // The state is the point, so the tapes go first.
        if spare < LEAST_STATE - 8.0 {
            scene.report_missing(Missing::Tapes);
            return Self::state(scene, *room, run, step).into_iter().collect();
        }
        let middle = (spare - 8.0 - states::height(scene, work, width).min(0.5 * spare))
            .min(0.26 * width)
            .max(spare.min(96.0));
        let mut top = room.y0;
        let [above, middle, below] =
            [scale * Tape::HEIGHT, middle, scale * Tape::HEIGHT].map(|height| {
                top += height;
                Rect { y0: top - height, y1: top, ..*room }
            });
        let [read, written] = Tape::both(run, step, scale, scene.typeface);
        read.draw(scene, above, text!("In: θ"), &run.input, run.is_rational);
        let gap = (spare - LEAST_STATE).clamp(0.0, 4.0);
        let state = Self::state(scene, middle.without_margins(0.0, gap, 0.0, 1.5 * gap), run, step);
        let name =
            if scene.font(LABEL).width(&map) < 0.4 * width { map } else { text!("the image") };
        written.draw(scene, below, text!("Out: {name}", name), run.image(), run.is_complete());
        let states = states::draw(scene, Rect { y0: top + 8.0, ..*room }, work, step);
        room.y1 = states.last().map_or(room.y1.min(top + 30.0), |last| last.rect.y1 + 4.0);
        state.into_iter().chain(states).collect()
    }

    /// The matrix, its sail, and what the last move did.
    fn state(scene: &mut Scene, room: Rect, run: &Transduction, step: usize) -> Option<Placed> {
        let state = run.moments[step].state;
        let is_narrow = room.width() < 480.0;
        let font = scene.font(Font::regular(if is_narrow { 16.0 } else { 28.0 }));
        let matrix = phrases::coloured_rows(state);
        if room.height() < font.matrix_height() {
            scene.report_missing(Missing::State);
            return None;
        }
        let reduced = ReducedMatrix::new(state).ok();
        let column =
            font.width(&matrix).min(0.3 * room.width()).max(scene.font(LABEL).width(ON_THE_WAY));
        let slot = Rect { x1: room.x0 + column, ..room };
        scene.caption(slot, Align::Centre, matrix, font, Role::Ink);
        if room.height() > font.matrix_height() + 36.0 {
            let above = slot.center() - Vec2::new(0.0, font.matrix_height() / 2.0 + 11.0);
            let name = if reduced.is_some() { "State" } else { ON_THE_WAY };
            scene.text(above, Align::Centre, name, LABEL, Role::Ink);
        }
        let side = room.height().min(0.2 * room.width()).min(104.0);
        let frame = Rect::from_origin_size(
            Point::new(room.x0 + column + 14.0, room.center().y - side / 2.0),
            Size::new(side, side),
        );
        if let Ok(lattice) = Lattice::from_basis(state) {
            // Until it is reduced again, the rows are not the central sailbasis.
            let shows = |layer: Layer| match layer {
                Layer::Labels | Layer::Grid => false,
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
        let words = Rect { x0: frame.x1 + 14.0, ..room };
        let [read, written] = machine::letters(run, step)
            .map(|word| if word.is_empty() { text!("nothing") } else { word });
        let wordings = [
            (
                machine::story(run, step).rounded(13),
                Font::regular(if is_narrow { SMALL.size } else { 15.0 }),
            ),
            (text!("It reads {read} and writes {written}", read, written), SMALL),
        ];
        let mut stories = wordings
            .iter()
            .map(|(story, font)| Paragraph::new(story, scene.font(*font), words.width()));
        match stories.find(|story| story.height() <= words.height() && words.width() > LEAST_STATE)
        {
            Some(story) => {
                let top = Point::new(words.x0, words.center().y - story.height() / 2.0);
                story.draw(scene, top, Align::Left, Role::Ink);
            }
            None => scene.report_missing(Missing::LastMove),
        }
        reduced.map(|state| Placed { rect: Rect { x0: room.x0, ..frame }, state })
    }
}

impl Figure for MachineFigure {
    type Computed = Work;
    type Picture = MachinePicture;

    fn focus(&self) -> Focus {
        self.of_lattice.map_or(Focus::Nothing, Focus::Lattice)
    }

    fn follow(&mut self, lattice: Lattice) {
        let Some(own) = &mut self.of_lattice else { return };
        if std::mem::replace(own, lattice) != lattice {
            self.step = 0;
        }
        self.matrix = lattice.kind().reduced().map_or_else(doubling, ReducedMatrix::matrix);
    }

    fn check(&self) -> Result<(), Error> {
        parse_slope(&self.theta)?;
        Expansion::check_terms(self.terms)?;
        // The window also shows the image under a matrix that the machine cannot take.
        Ok(Image::check(self.matrix)?)
    }

    fn question(&self) -> Self {
        Self { step: 0, ..self.clone() }
    }

    fn is_quick(&self) -> bool {
        false
    }

    fn compute(&self, progress: &Progress) -> Result<Work, Error> {
        if !self.has_matrix() {
            return Err(Error::NoMatrix);
        }
        let slope = parse_slope(&self.theta)?;
        let run = Transduction::watched(self.matrix, &slope, self.terms, progress)?;
        let n = Lattice::from_basis(self.matrix)?.index();
        Ok(Work {
            run,
            theta: slope.to_text().rounded(20),
            n,
            states: Sublattices::new(n).count(Filter::Good),
        })
    }

    fn picture(&self, work: &Work, room: Room) -> MachinePicture {
        let map = machine::map(self.matrix);
        let (scene, states) = Sheet::new(room)
            .heading(text!("Raney’s machine turns θ = {} into {map}", work.theta, map))
            .with_body_of(2.0 * Tape::HEIGHT + LEAST_STATE)
            .fill(|body| self.draw(body, work));
        MachinePicture { scene, states }
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("machine {} {}", self.theta, self.matrix)
    }
}
