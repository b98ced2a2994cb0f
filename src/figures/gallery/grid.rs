//! Cells in lines that wrap. Each has a sail, its matrix beside it and its basis under it.

use crate::{
    figures::{
        GalleryFigure,
        framing::{Framing, Square},
        kit::style::SMALL,
        range::AxisRange,
        sail::{Layer, sketch},
    },
    math::{
        DiagonalForm, Filter, Index, Kind, Matrix, Vector,
        search::{Column, List, Query, Row},
        sublattices::DivisorClass,
    },
    notation::{lattices, phrases, sentences},
    scene::{Align, Axes, Font, Missing, Pen, Point, Rect, RectExt, Role, Room, Scene, Size},
    text::{Text, ToText, text},
};
use std::collections::BTreeSet;

/// Up to this n, `Auto` shows whole sails, so that no cell needs a scale of its own.
const WHOLE_UP_TO: u64 = 30;
/// The sides that a sail may have on screen, and those that it has where not all fit.
pub const SIDES: std::ops::RangeInclusive<u16> = Detail::Matrix.least_side()..=288;
const USUAL_SIDES: [f64; 2] = [50.0, 80.0];
/// That of a sail in a gallery of several pages.
const PAGE_SIDE: u16 = 62;
/// The heights of the tags over a line, and of the bases under it.
const TAG: f64 = 22.0;
const BASIS: f64 = 16.0;
/// Around what a cell holds, and between its sail and its matrix.
const PAD: f64 = 4.0;
/// To its left and right there is also room for the mark of a selected cell.
const INDENT: f64 = 6.0;
/// Beside a sail of this side or more, a matrix has larger type.
const LARGE_SIDE: f64 = 96.0;
/// More points would only grey a sail. A small one takes just those that are well apart.
const LEAST_DOT_SPACING: f64 = 14.0;
const LEAST_DOTTED_SIDE: f64 = 60.0;
const MOST_DOTS: f64 = 30.0;
const TAG_FONT: Font = Font { bold: true, ..SMALL };

/// What a cell has besides its sail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    MatrixAndBasis,
    Matrix,
    Nothing,
}

impl Detail {
    /// Below this side of a sail, the next detail goes.
    const fn least_side(self) -> u16 {
        match self {
            Self::MatrixAndBasis => 48,
            Self::Matrix => 36,
            Self::Nothing => 28,
        }
    }
}

/// What the cells of a gallery share, at any size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cells {
    n: Index,
    framing: Framing,
    range: Option<AxisRange>,
    across: Option<u8>,
    /// The widths of the longest matrix or diagonal point, and of the longest basis.
    outcome_width: f64,
    basis_width: f64,
}

/// Cells of one size, and how many stand in a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    cells: Cells,
    detail: Detail,
    /// That of a sail.
    pub side: f64,
    pub columns: u64,
    cell_width: f64,
}

fn matrix_text(matrix: Matrix, room: Room) -> Text {
    if room.is_on_screen { sentences::rough_matrix(matrix) } else { matrix.to_text() }
}

fn point_text(point: Vector, room: Room) -> Text {
    if room.is_on_screen { sentences::rough_point(point) } else { point.to_text() }
}

fn basis_text(form: DiagonalForm, room: Room) -> Text {
    let basis = phrases::basis(form.lattice());
    if room.is_on_screen { basis.rounded(7) } else { basis }
}

fn outcome_font(side: f64) -> Font {
    if side >= LARGE_SIDE { Font { size: SMALL.size + 2.0, ..SMALL } } else { SMALL }
}

fn widest(texts: impl IntoIterator<Item = Text>, room: Room) -> f64 {
    texts.into_iter().map(|text| room.font(SMALL).width(&text)).fold(0.0, f64::max).ceil() + 1.0
}

impl Cells {
    /// With room for the captions of these lattices.
    pub fn holding(figure: &GalleryFigure, forms: &[DiagonalForm], room: Room) -> Self {
        let GalleryFigure { n, framing, range, across, .. } = *figure;
        let outcome = |form: &DiagonalForm| match form.kind() {
            Kind::Good(reduced) => matrix_text(reduced.matrix(), room),
            Kind::Bad(basis) => point_text(basis.diagonal_point(), room),
        };
        Self {
            n,
            framing,
            range,
            across,
            outcome_width: widest(forms.iter().map(outcome).chain([text!("[bad] at")]), room),
            basis_width: widest(forms.iter().map(|&form| basis_text(form, room)), room),
        }
    }

    /// With room for the captions of any lattice of this index, without a look at them.
    pub fn for_any(figure: &GalleryFigure, room: Room) -> Self {
        let GalleryFigure { n, framing, range, across, .. } = *figure;

        // No entry is larger than n, and where both columns are long, neither is past n/2 + 1.
        let [whole, half] = [n.get(), n.get() / 2 + 1].map(with_all_digits);
        let matrix = |first: i64, second: i64| {
            Matrix::new([[first, 0], [0, second]]).expect("18 digits are within the limit")
        };
        let outcomes = [
            matrix_text(matrix(whole, 1), room),
            matrix_text(matrix(half, half), room),
            point_text(Vector::new(half, half), room),
            text!("[bad] at"),
        ];
        let basis = Text::join([Vector::new(whole, 0), Vector::new(whole, 1)], ", ").rounded(7);
        Self {
            n,
            framing,
            range,
            across,
            outcome_width: widest(outcomes, room),
            basis_width: widest([basis], room),
        }
    }

    /// The square that all cells show, but for those whose u or v is outside it.
    fn square(self) -> Square {
        let n = self.n.get();
        match self.framing {
            _ if let Some(range) = self.range => Square::linear(range.far().x),
            Framing::Auto if n > WHOLE_UP_TO => Square::linear(Square::usual(self.n).side.floor()),
            Framing::Auto | Framing::Whole => Square::linear(n as f64),
            Framing::Centre => Square::linear((3 * n.isqrt()).min(n) as f64),
            Framing::Log => Square::log(n as f64),
        }
    }

    /// What the tags and the axes mean.
    pub fn note(self, search: Option<&Query>, hides_answer: bool) -> Text {
        let order = search.map_or_else(
        || text!("Grouped by their first point $(e, e)$ on the diagonal: $e + 1 − n/e$ of a group are [good]."),
        lattices::searched,
    );
        let order =
            if hides_answer { text!("Where does each [sail] meet the diagonal?") } else { order };
        let is_whole = self.square().side >= self.n.get() as f64 && self.range.is_none();
        let reach =
            phrases::round_number(if is_whole { self.n.get() } else { self.square().side as u64 });
        let axes = if self.square().axes == Axes::Log { "Log axes" } else { "Axes" };
        let widened =
            (!is_whole && self.range.is_none()).then_some(", or past a grey square of that size");
        text!("{order} {axes} go from 0 to {reach}{widened}", order, axes, reach, widened)
    }

    fn beside_width(self, side: f64) -> f64 {
        self.outcome_width * outcome_font(side).size / SMALL.size
    }

    fn least_width(self, detail: Detail, side: f64) -> f64 {
        let with_matrix = side + self.beside_width(side) + PAD;
        2.0 * INDENT
            + match detail {
                Detail::MatrixAndBasis => with_matrix.max(self.basis_width),
                Detail::Matrix => with_matrix,
                Detail::Nothing => side - 2.0 * PAD,
            }
    }

    /// As many as fit in a width, and at least one.
    fn filling(self, detail: Detail, side: f64, width: f64) -> Grid {
        let least = self.least_width(detail, side);
        let columns = self.across.map_or((width / least).floor().max(1.0), f64::from);
        let cell_width = (width / columns).floor().max(least);
        Grid { cells: self, detail, side, columns: columns as u64, cell_width }
    }

    /// The last resort, where not even bare sails all fit.
    pub fn smallest(self, width: f64) -> Grid {
        self.filling(Detail::Nothing, Detail::Nothing.least_side().into(), width)
    }

    /// On pages of this width.
    pub fn on_pages(self, width: f64) -> Option<Grid> {
        self.fitting(Detail::MatrixAndBasis, PAGE_SIDE, 1, Size::new(width, f64::INFINITY))
    }

    /// So many side by side, as wide as they need.
    pub fn in_columns(self, side: f64, columns: u64) -> Grid {
        let detail = Detail::MatrixAndBasis;
        Grid {
            cells: self,
            detail,
            side,
            columns,
            cell_width: self.least_width(detail, side) + PAD,
        }
    }

    /// With the user's side, or the largest at which all cells are in view, or else the usual one.
    pub fn on_screen(self, side: Option<u16>, count: u64, room: Size) -> Grid {
        // So many across may not fit a window.
        let any_across = Self { across: None, ..self };
        let sized = |side: u16| {
            let has_basis = side >= Detail::MatrixAndBasis.least_side();
            let detail = if has_basis { Detail::MatrixAndBasis } else { Detail::Matrix };
            let side = side.clamp(*SIDES.start(), *SIDES.end()).into();
            Some(self.filling(detail, side, room.width))
                .filter(|grid| grid.width() <= room.width)
                .unwrap_or_else(|| any_across.filling(detail, side, room.width))
        };
        let fitting = |detail: Detail| self.fitting(detail, *SIDES.end(), count, room);
        side.map(sized)
            .or_else(|| fitting(Detail::MatrixAndBasis))
            .or_else(|| fitting(Detail::Matrix))
            .unwrap_or_else(|| {
                sized((room.width / 6.0).clamp(USUAL_SIDES[0], USUAL_SIDES[1]) as u16)
            })
    }

    /// The largest sails, up to `most`, with which `count` cells keep a detail and fit a room.
    pub fn fitting(self, detail: Detail, most: u16, count: u64, room: Size) -> Option<Grid> {
        let sides = (detail.least_side()..=most).rev().step_by(2);
        sides
            .map(|side| self.filling(detail, side.into(), room.width))
            .find(|grid| grid.width() <= room.width && grid.height(count) <= room.height)
    }
}

/// A number as long as `bound`, which no notation shortens for being round.
fn with_all_digits(bound: u64) -> i64 {
    (0..=bound.ilog10().min(17)).fold(0, |number, _| 10 * number + 8)
}

impl Grid {
    pub fn line_height(&self) -> f64 {
        let under = if self.detail == Detail::MatrixAndBasis { BASIS } else { 0.0 };
        TAG + self.side + under + 2.0 * PAD
    }

    pub fn width(&self) -> f64 {
        self.columns as f64 * self.cell_width
    }

    pub fn height(&self, count: u64) -> f64 {
        count.div_ceil(self.columns) as f64 * self.line_height()
    }

    /// The room of one lattice in a line, under the tags.
    pub fn cell(&self, column: usize) -> Rect {
        let left = column as f64 * self.cell_width;
        Rect::new(left, TAG, left + self.cell_width, self.line_height())
    }

    /// One line of a list. Its cells are tagged by their class, or by the column that it is sorted by.
    pub fn line(
        &self,
        list: List,
        forms: &[DiagonalForm],
        hidden: &BTreeSet<Layer>,
        room: Room,
    ) -> Scene {
        let mut scene = room.resized(Size::new(self.width(), self.line_height())).scene();
        if self.detail == Detail::Nothing && Layer::Labels.is_shown(hidden) {
            scene.report_missing(Missing::Captions);
        }
        let List { all, filter, found } = list;
        let tagged =
            if found.is_some() { list.order().map(|order| order.column) } else { Some(Column::E) };
        let tagged =
            tagged.filter(|_| Layer::Labels.is_shown(hidden) && Layer::Answer.is_shown(hidden));
        let value = |form: &DiagonalForm| Row::new(form.lattice()).value(tagged?);
        let mut column = 0;
        for run in forms.chunk_by(|one, other| value(one) == value(other)) {
            let span =
                self.cell(column).union(self.cell(column + run.len() - 1)).inflate(-INDENT, 0.0);
            rule(&mut scene, span);
            let slot = Rect { y0: 0.0, y1: TAG, ..span };
            if found.is_none() && tagged.is_some() {
                let class = all.class(all.rank(run[0].e()));
                let is_start =
                    all.rows_before(filter, run[0]) == all.rows_before(filter, class.member(0));
                tag(&mut scene, slot, class, is_start.then_some(filter), room);
            } else if let Some(sorted) = tagged {
                let words =
                    text!("{} {}", sorted.heading(), lattices::value(run[0].lattice(), sorted));
                scene.caption(slot, Align::Left, room.worded(words), TAG_FONT, Role::Ink);
            }
            for &form in run {
                self.member(
                    &mut scene,
                    self.cell(column).inflate(-INDENT, -PAD),
                    form,
                    hidden,
                    room,
                );
                column += 1;
            }
        }
        scene
    }

    fn member(
        &self,
        scene: &mut Scene,
        cell: Rect,
        form: DiagonalForm,
        hidden: &BTreeSet<Layer>,
        room: Room,
    ) {
        let lattice = form.lattice();
        let square = self.cells.square();
        let square = if self.cells.range.is_some() { square } else { square.holding(lattice) };
        let dots = square.side.powi(2) / self.cells.n.get() as f64;
        let has_answer = Layer::Answer.is_shown(hidden);
        // With no answer, the dots are all that there is to see.
        let most_dots = if self.side >= LEAST_DOTTED_SIDE {
            MOST_DOTS
        } else {
            (self.side / LEAST_DOT_SPACING).powi(2)
        };
        let is_dotted = dots <= most_dots || !has_answer;
        if !is_dotted && Layer::Lattice.is_shown(hidden) {
            scene.report_too_dense(text!("the [lattice]"));
        }
        let shows = |layer: Layer| layer.is_shown(hidden) && (layer != Layer::Lattice || is_dotted);
        scene.insert(cell.origin(), sketch(lattice, self.side, square, &shows));
        if self.detail == Detail::Nothing || !shows(Layer::Labels) {
            return;
        }
        let left = cell.x0 + self.side + PAD;
        let beside = Rect { x0: left, x1: left + self.cells.beside_width(self.side), ..cell };
        let middle = self.side / 2.0;
        let font = outcome_font(self.side);
        match form.kind() {
            _ if !has_answer => {
                scene.caption(beside.slot(middle), Align::Centre, "?", font, Role::Muted);
            }
            Kind::Good(reduced) => {
                let matrix = matrix_text(reduced.matrix(), room);
                scene.caption(beside.slot(middle), Align::Left, matrix, font, Role::Ink);
            }
            Kind::Bad(basis) => {
                let point = point_text(basis.diagonal_point(), room);
                for (down, words) in [(-0.62, text!("[bad] at")), (0.62, point)] {
                    scene.caption(
                        beside.slot(middle + down * font.size),
                        Align::Left,
                        words,
                        font,
                        Role::Bad,
                    );
                }
            }
        }
        if self.detail == Detail::MatrixAndBasis {
            // Under the middle of the sail, as far as the cell allows.
            let basis = basis_text(form, room);
            let spare = (self.side - room.font(SMALL).width(&basis)).max(0.0);
            let under = Rect { x0: cell.x0 + spare / 2.0, ..cell }.slot(self.side + BASIS / 2.0);
            scene.caption(under, Align::Left, basis, SMALL, Role::Muted);
        }
    }
}

/// The line over the cells that share a tag.
fn rule(scene: &mut Scene, span: Rect) {
    scene.line(&[span.x0, span.x1].map(|x| Point::new(x, TAG - 2.0)), Pen::solid(Role::Faint, 1.4));
}

/// Names the class of some cells. Where it starts in a list, its count follows if there is room.
fn tag(scene: &mut Scene, slot: Rect, class: DivisorClass, starts_in: Option<Filter>, room: Room) {
    let name = room.worded(text!("$e = {}$", class.e));
    let Some(filter) = starts_in else {
        return scene.caption(slot, Align::Left, name, SMALL, Role::Muted);
    };
    let rest = Rect { x0: slot.x0 + room.font(TAG_FONT).width(&name) + 2.0 * PAD, ..slot };
    scene.caption(slot, Align::Left, name, TAG_FONT, Role::Ink);
    let (counts, role) = match class.good() {
        0 => (vec![text!("all [bad]")], Role::Bad),
        good if filter == Filter::Bad => (vec![text!("{} [bad]", class.e - good)], Role::Bad),
        good => (
            vec![text!("{} [good]", sentences::term(class)), text!("{good} [good]", good)],
            Role::Good,
        ),
    };
    let fits = |count: &Text| room.font(SMALL).width(count) <= rest.width();
    if let Some(count) = counts.into_iter().map(|count| room.worded(count)).find(fits) {
        scene.caption(rest, Align::Left, count, SMALL, role);
    }
}
